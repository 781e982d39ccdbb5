//! CSV that a spreadsheet can open safely.

use anyhow::Result;
use serde::Serialize;

use super::{print, text::plain};

/// Prints rows under a header of their field names.
pub fn print_csv(rows: impl IntoIterator<Item = impl Serialize>) -> Result<()> {
    let mut writer = csv::Writer::from_writer(Vec::new());
    rows.into_iter().try_for_each(|row| writer.serialize(row))?;
    print(String::from_utf8(writer.into_inner()?)?.trim_end());
    Ok(())
}

/// Prints a header, even if no rows follow it.
pub fn print_csv_under<const N: usize>(
    header: [&str; N],
    rows: impl IntoIterator<Item = [String; N]>,
) -> Result<()> {
    print_csv([header.map(String::from)].into_iter().chain(rows).map(Vec::from))
}

/// Text from the chain, as a cell that no spreadsheet takes for a formula or a number: unless it
/// starts with a letter it gets an apostrophe, and it holds no other separator to split at.
pub fn text_cell(text: &str) -> String {
    let text = plain(text).replace(';', r"\u{3b}");
    if text.chars().next().is_none_or(char::is_alphabetic) { text } else { format!("'{text}") }
}
