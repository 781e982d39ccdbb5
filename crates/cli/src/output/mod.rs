//! What commands print.

pub mod table;
pub mod text;

use std::io::{Write, stdout};

use anyhow::Result;
use serde::Serialize;

/// The form of a command's result.
#[derive(Clone, Copy, Debug, PartialEq, Eq, clap::ValueEnum)]
pub enum Format {
    Text,
    /// Amounts are strings with 9 decimals
    Json,
}

/// Prints text and a newline to standard output.
pub fn print(text: impl AsRef<str>) -> Result<()> {
    Ok(writeln!(stdout().lock(), "{}", text.as_ref())?)
}

/// Prints one JSON value.
pub fn print_json(value: &impl Serialize) -> Result<()> {
    print(serde_json::to_string_pretty(value)?)
}
