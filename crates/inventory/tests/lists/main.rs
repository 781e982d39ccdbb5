//! Lists in custodians' layouts, written here and read back.

mod compare;
mod fates;
mod formats;
mod layouts;
mod lots;
mod pdf;
mod pdf_writer;
mod totals;
mod workbooks;

use frs_inventory::{Error, Inventory, Options};

fn options(change: impl FnOnce(&mut Options)) -> Options {
    let mut options = Options::default();
    change(&mut options);
    options
}

fn read(list: impl AsRef<[u8]>, unit: &str) -> Result<Inventory, Error> {
    frs_inventory::read(list.as_ref(), &options(|it| it.unit = Some(unit.into())))
}

/// The count and the total.
#[track_caller]
fn sum(list: Result<Inventory, Error>) -> String {
    let list = list.unwrap();
    format!("{} {}", list.count, list.total.to_string().trim_end_matches('0').trim_end_matches('.'))
}

#[track_caller]
fn refused(list: Result<Inventory, Error>, cause: &str) {
    let error = list.unwrap_err().to_string();
    assert!(error.contains(cause), "{error}");
}
