//! Every build must honour what each release left in `tests/fixtures/VERSION`. Those never change.

mod idl;
mod record;
mod stored;

use frs_tests::in_checkout;
use serde_json::Value;

/// The file of this name from each release.
fn releases(file: &str) -> Vec<Value> {
    let folders = std::fs::read_dir(in_checkout("tests/fixtures")).unwrap();
    let texts = folders.map(|folder| std::fs::read(folder.unwrap().path().join(file)).unwrap());
    let all: Vec<_> = texts.map(|text| serde_json::from_slice(&text).unwrap()).collect();
    assert!(!all.is_empty());
    all
}

fn list(value: &Value) -> &[Value] {
    value.as_array().map_or(&[], Vec::as_slice)
}
