//! The harness of the suites in `program/`: the built bytecode on a bank, beside the real Token-2022.

mod bank;
pub mod basket;
pub mod compute;
pub mod desk;
mod keys;
mod token;

use std::{path::PathBuf, str::FromStr};

pub use bank::{Bank, Done, Outcome, Refused, basket_event, desk_event};
use frs_math::{Asset, DAY, ParseError, Q, Rate, Tokens};
pub use keys::{key, sign, vault};
pub use token::{Token, order, terms};

/// Day 0 of every test: 2026-03-18T00:00:00Z.
pub const START: u64 = 1_773_792_000;

/// 00:00 UTC on a day of the test.
pub fn day(number: u64) -> u64 {
    START + number * DAY
}

fn parse<T: FromStr<Err = ParseError>>(text: &str) -> T {
    text.parse().unwrap()
}

pub fn tokens(text: &str) -> Tokens {
    parse(text)
}

pub fn asset(text: &str) -> Asset {
    parse(text)
}

pub fn q(text: &str) -> Q {
    parse(text)
}

pub fn percent(text: &str) -> Rate {
    Rate(parse::<Rate>(text).0 / 100)
}

/// A path in the checkout that the tests are running from.
pub fn in_checkout(path: &str) -> PathBuf {
    let package = std::env::var("CARGO_MANIFEST_DIR").expect("run the tests through Cargo");
    PathBuf::from(package).join("..").join(path)
}

/// A program's bytecode, from `SBF_OUT_DIR` if that holds it, or else from `target/deploy`.
pub fn bytecode(name: &str) -> Vec<u8> {
    let folders = std::env::var_os("SBF_OUT_DIR")
        .map(PathBuf::from)
        .into_iter()
        .chain([in_checkout("target/deploy")]);
    let found = folders.map(|folder| folder.join(format!("{name}.so"))).find(|path| path.exists());
    std::fs::read(
        found.unwrap_or_else(|| panic!("{name}.so is not built: run scripts/build-program")),
    )
    .unwrap()
}
