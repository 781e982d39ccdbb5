//! What commands print.

pub mod csv;
pub mod event;
pub mod table;
pub mod text;

use std::io::{Write, stdout};

use anyhow::Result;
use serde::Serialize;
use serde_json::{Map, Value};

/// The form of a command's result.
#[derive(Clone, Copy, Debug, PartialEq, Eq, clap::ValueEnum)]
pub enum Format {
    Text,
    /// Amounts are strings with 9 decimals
    Json,
    /// For simulate, audit and statement
    Csv,
}

/// Prints text and a newline to standard output.
pub fn print(text: impl AsRef<str>) -> Result<()> {
    Ok(writeln!(stdout().lock(), "{}", text.as_ref())?)
}

/// Prints a warning to standard error.
pub fn warn(text: impl AsRef<str>) {
    eprintln!("warning: {}", text::plain(text.as_ref()));
}

/// Prints one JSON value.
pub fn print_json(value: &impl Serialize) -> Result<()> {
    print(serde_json::to_string_pretty(value)?)
}

impl Format {
    /// Prints a result that has these two forms.
    pub fn show(self, text: impl AsRef<str>, json: &impl Serialize) -> Result<()> {
        match self {
            Self::Text | Self::Csv => print(text),
            Self::Json => print_json(json),
        }
    }
}

/// One object with the fields of two.
pub fn merged(first: Value, second: Value) -> Value {
    let fields = |value: Value| if let Value::Object(fields) = value { fields } else { Map::new() };
    fields(first).into_iter().chain(fields(second)).collect()
}
