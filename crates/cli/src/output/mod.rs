//! What commands print.

pub mod basket;
pub mod bridge;
pub mod csv;
pub mod event;
pub mod judgement;
pub mod secret;
pub mod statement;
mod stream;
pub mod table;
pub mod text;

use std::sync::{Mutex, PoisonError};

use anyhow::Result;
use serde::Serialize;
use serde_json::{Map, Value};
pub use stream::{lost, mark_on_chain, print, tell};

/// The warnings so far, for the JSON.
static WARNINGS: Mutex<Vec<String>> = Mutex::new(Vec::new());

/// The form of a command's result.
#[derive(Clone, Copy, Debug, PartialEq, Eq, clap::ValueEnum)]
pub enum Format {
    Text,
    /// Amounts are strings with 9 decimals
    Json,
    /// For simulate, audit, events and statement
    Csv,
}

/// Prints a warning to standard error, and adds it to the `warnings` of the JSON.
pub fn warn(warning: impl ToString) {
    let warning = warning.to_string();
    tell_warning(&warning);
    WARNINGS.lock().unwrap_or_else(PoisonError::into_inner).push(warning);
}

/// Only prints it.
pub fn tell_warning(warning: impl AsRef<str>) {
    tell(format!("warning: {}\n", text::plain(warning.as_ref())));
}

/// Prints one JSON object.
pub fn print_json(value: &impl Serialize) -> Result<()> {
    let warnings = std::mem::take(&mut *WARNINGS.lock().unwrap_or_else(PoisonError::into_inner));
    if warnings.is_empty() {
        print(serde_json::to_string_pretty(value)?);
        return Ok(());
    }
    let mut value = serde_json::to_value(value)?;
    let own = value["warnings"].as_array().into_iter().flatten().cloned();
    value["warnings"] = own.chain(warnings.into_iter().map(Value::String)).collect();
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
