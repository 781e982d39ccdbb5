//! What commands print.

pub mod audit;
pub mod basket;
pub mod bridge;
pub mod checks;
pub mod cover;
pub mod csv;
pub mod desk;
pub mod event;
pub mod judgement;
pub mod period;
pub mod secret;
pub mod statement;
mod stream;
pub mod table;
pub mod text;
pub mod warnings;

use anyhow::Result;
use serde::Serialize;
use serde_json::{Map, Value};
pub use stream::{is_closed, is_on_chain, lost, mark_on_chain, print, tell};
pub use warnings::{heed, note_all, tell_warning, warn};

/// The form of a command's result.
#[derive(Clone, Copy, Debug, PartialEq, Eq, clap::ValueEnum)]
pub enum Format {
    Text,
    /// Amounts are strings with 9 decimals
    Json,
    /// For simulate, audit, events, statement, holders and desk trades
    Csv,
}

/// Prints one JSON object.
pub fn print_json(value: &impl Serialize) -> Result<()> {
    let warnings = warnings::take_unlisted();
    if warnings.is_empty() {
        print(serde_json::to_string_pretty(value)?);
        return Ok(());
    }
    let mut value = serde_json::to_value(value)?;
    let own = value["warnings"].as_array().cloned().unwrap_or_default();
    let others = warnings.into_iter().map(Value::String).filter(|it| !own.contains(it));
    value["warnings"] = own.iter().cloned().chain(others).collect();
    print_json(&value)
}

impl Format {
    /// Prints a result that has these two forms.
    pub fn show(self, text: impl AsRef<str>, json: &impl Serialize) -> Result<()> {
        match self {
            Self::Text | Self::Csv => print(text),
            Self::Json => print_json(json)?,
        }
        Ok(())
    }
}

/// One object with the fields of two.
pub fn merged(first: Value, second: Value) -> Value {
    let fields = |value: Value| if let Value::Object(fields) = value { fields } else { Map::new() };
    fields(first).into_iter().chain(fields(second)).collect()
}
