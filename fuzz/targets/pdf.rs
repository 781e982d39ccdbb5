//! A whole PDF. The seeds are not compressed, so that a change reaches the pages.

#![no_main]

libfuzzer_sys::fuzz_target!(init: frs_fuzz::forgive_libraries(), |bytes: &[u8]| {
    frs_fuzz::check(&[b"%PDF-1.7\n", bytes, b"\n%%EOF"].concat(), Default::default());
});
