//! Every build must honour what each release left in `tests/fixtures/VERSION`. Those never change.

mod basket;
mod desk;
mod idl;
mod record;
mod stored;
mod written;

use frs_tests::in_checkout;
use serde_json::Value;

/// The file of this name from each release that has one.
fn pinned(file: &str) -> Vec<Value> {
    let folders = std::fs::read_dir(in_checkout("tests/fixtures")).unwrap();
    let paths = folders.map(|folder| folder.unwrap().path().join(file));
    let texts = paths.filter(|path| path.exists()).map(|path| std::fs::read(path).unwrap());
    texts.map(|text| serde_json::from_slice(&text).unwrap()).collect()
}

/// The same, where some release must have it.
fn releases(file: &str) -> Vec<Value> {
    let all = pinned(file);
    assert!(!all.is_empty(), "no release has {file}");
    all
}

fn list(value: &Value) -> &[Value] {
    value.as_array().map_or(&[], Vec::as_slice)
}
