//! A layout, and after a form feed a list to read by it.

#![no_main]

libfuzzer_sys::fuzz_target!(init: frs_fuzz::forgive_libraries(), |text: &str| {
    let (layout, list) = text.split_once('\x0c').unwrap_or((text, "Serial,Fine oz\nA1,400.5\n"));
    let mut options = frs_inventory::Options::default();
    options.layout = layout.parse().ok();
    if options.layout.is_some() {
        frs_fuzz::check(list.as_bytes(), options);
    }
});
