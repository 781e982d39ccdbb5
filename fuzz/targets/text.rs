//! CSV and aligned text.

#![no_main]

libfuzzer_sys::fuzz_target!(init: frs_fuzz::forgive_libraries(), |bytes: &[u8]| {
    frs_fuzz::check(bytes, Default::default());
});
