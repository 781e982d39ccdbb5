//! A routes file.

#![no_main]

libfuzzer_sys::fuzz_target!(|text: &str| {
    if let Ok(file) = toml::from_str::<frs_client::bridge::RoutesFile>(text) {
        drop(file.routes(|_| None));
    }
});
