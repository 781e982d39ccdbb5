//! What must hold of any bytes that are given as a list.

use std::panic;

use frs_inventory::{Options, compare, explain, find, read};

/// The reader turns a library's panic into a refusal. One of its own is a finding, caught or not.
pub fn forgive_libraries() {
    let abort = panic::take_hook();
    panic::set_hook(Box::new(move |it| {
        if !it.location().is_some_and(|place| place.file().contains("/registry/")) {
            abort(it);
        }
    }));
}

/// In each of the units that take another path through the reader.
pub fn check(bytes: &[u8], mut options: Options) {
    options.keep_lots = true;
    options.unit = [None, Some("tCO2e"), None, Some("kg")][bytes.len() % 4].map(Into::into);
    let Ok(explained) = explain(bytes, &options, |_, _| {}) else { return };
    let printed = explained.layout.parse();
    assert!(
        printed.is_ok() || explained.layout.len() > 60_000,
        "{printed:?}\n{}",
        explained.layout
    );
    options.layout = printed.ok();
    let again = read(bytes, &options).map(|it| (it.count, it.total));
    let Ok(list) = explained.list else { return };

    assert!(explained.rows.iter().all(|row| row.fate != "unread"), "a row has no fate");
    assert!(explained.rows.iter().filter(|row| row.fate == "lot").count() <= list.count);
    assert!(list.uncovered <= list.count);
    assert!(again.is_err() || again == Ok((list.count, list.total)), "{}", explained.layout);
    let itself = compare(&list, &list).expect("a list can be compared with itself");
    assert!(itself.came.is_empty() && itself.went.is_empty() && itself.changed.is_empty());
    assert!(itself.same.iter().take(3).all(|lot| !find(&list, &lot.serial).is_empty()));
}
