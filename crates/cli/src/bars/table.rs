//! Text as rows of cells, with the separator under which it has a header.

use csv::{ReaderBuilder, StringRecord};

use super::header;

/// The header must be among this many first rows.
const TITLE_ROWS: usize = 100;

pub struct Table<'a> {
    text: &'a str,
    pub separator: u8,
    /// The offset of the header row.
    pub header_at: usize,
}

pub struct Row {
    /// Its offset in the text.
    pub at: usize,
    record: StringRecord,
}

impl<'a> Table<'a> {
    pub fn find(text: &'a str) -> Option<Self> {
        let candidates = b"|\t;,".iter().filter_map(|&separator| {
            let table = Self { text, separator, header_at: 0 };
            let (header_at, columns) = table
                .rows()
                .take(TITLE_ROWS)
                .find_map(|row| Some((row.at, header::recognized(&row)?)))?;
            Some((columns, Self { header_at, ..table }))
        });
        candidates.max_by_key(|(columns, _)| *columns).map(|(_, table)| table)
    }

    pub fn rows(&self) -> impl Iterator<Item = Row> {
        let reader = ReaderBuilder::new()
            .delimiter(self.separator)
            .has_headers(false)
            .flexible(true)
            .from_reader(self.text.as_bytes());
        // Reading valid UTF-8 from memory, with any number of fields, cannot fail.
        reader
            .into_records()
            .map_while(Result::ok)
            .map(|record| Row { at: record.position().map_or(0, |it| it.byte() as usize), record })
    }

    /// The line on which the row at this offset starts. Its offset may be that of blank lines before it.
    pub fn line(&self, at: usize) -> usize {
        let rest = self.text[at..].trim_start_matches(['\r', '\n']);
        let before = &self.text[..self.text.len() - rest.len()];
        1 + before.matches(['\r', '\n']).count() - before.matches("\r\n").count()
    }
}

impl Row {
    /// Without the spaces, invisible marks and quotes that spreadsheets leave around a value.
    pub fn cell(&self, column: usize) -> &str {
        let is_padding = |c: char| {
            c.is_whitespace()
                || c.is_control()
                || matches!(c, '\'' | '"' | '\u{200b}'..='\u{200f}' | '\u{feff}')
        };
        let cell = self.record.get(column).unwrap_or("");
        cell.strip_prefix("=\"").unwrap_or(cell).trim_matches(is_padding)
    }

    /// The cell of a column that the list may lack.
    pub fn optional(&self, column: Option<usize>) -> &str {
        column.map_or("", |column| self.cell(column))
    }

    pub fn width(&self) -> usize {
        self.record.len()
    }

    /// The cells that hold something, with their columns.
    pub fn filled(&self) -> impl Iterator<Item = (usize, &str)> {
        (0..self.width())
            .map(|column| (column, self.cell(column)))
            .filter(|(_, cell)| !cell.is_empty())
    }

    /// Whether a cell seems to have taken in the rows after it, as one with an unclosed quote does.
    pub fn swallows_rows(&self, separator: u8) -> bool {
        let is_row = |line: &str| {
            line.contains(char::from(separator)) && line.contains(|c: char| c.is_ascii_digit())
        };
        self.record.as_slice().contains(['\n', '\r'])
            && self.record.iter().any(|cell| cell.split(['\n', '\r']).skip(1).any(is_row))
    }

    /// For a message.
    pub fn excerpt(&self) -> String {
        let cells: Vec<_> = self.filled().take(8).map(|(_, cell)| excerpt(cell)).collect();
        cells.join(", ")
    }
}

/// The start of a cell, for a message.
pub fn excerpt(cell: &str) -> String {
    cell.trim_start_matches('=').chars().take(60).collect()
}

/// The words of a cell in lower case, split at anything but a letter or a digit, and in camelCase.
pub fn words(cell: &str) -> Vec<String> {
    let (mut spaced, mut previous) = (String::new(), ' ');
    for c in cell.chars().take(200) {
        if c.is_uppercase() && previous.is_lowercase() || c.is_alphabetic() && previous.is_numeric()
        {
            spaced.push(' ');
        }
        spaced.extend(if c.is_alphanumeric() { c } else { ' ' }.to_lowercase());
        previous = c;
    }
    spaced.split_whitespace().map(String::from).collect()
}
