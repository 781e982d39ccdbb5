//! A published history: the transactions under a true first line, or else the whole file.

#![no_main]

use std::sync::LazyLock;

use frs_client::{Chain, history::History};

const HEADING: &str = include_str!("../../tests/fixtures/0.2.0/cli/history.jsonl");
const MINT: &str = "Bqf1f4YEpkZM8AdqZnEjT1VPcnFGVKpzVoaQkJeP67Ky";

/// Reading a file asks the node nothing.
static CHAIN: LazyLock<Chain> =
    LazyLock::new(|| Chain::connect(&["http://127.0.0.1:8899"]).expect("it is a URL"));

libfuzzer_sys::fuzz_target!(|bytes: &[u8]| {
    let heading = HEADING.split_inclusive('\n').next().filter(|_| !bytes.starts_with(b"{\"format"));
    let file = tempfile::NamedTempFile::new().expect("there is a temporary folder");
    std::fs::write(&file, [heading.unwrap_or("").as_bytes(), bytes].concat()).expect("it has room");
    let token = CHAIN.token(MINT.parse().expect("it is an address"));
    drop(History::open(&CHAIN, token, &Default::default()).start_from(file.path()));
});
