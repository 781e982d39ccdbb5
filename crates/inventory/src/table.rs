//! Text as rows of cells.

use csv::{ReaderBuilder, StringRecord};

use crate::text::excerpt;

#[derive(Clone, Copy)]
pub struct Table<'a> {
    text: &'a str,
    /// The offset at which each page starts, if the text is a PDF's.
    pub pages: &'a [usize],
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
    pub fn new(text: &'a str, separator: u8) -> Self {
        Self { text, pages: &[], separator, header_at: 0 }
    }

    pub fn rows(&self) -> impl Iterator<Item = Row> + use<'a> {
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

    /// Where the row at this offset starts. Its offset may be that of blank lines before it.
    pub fn place(&self, at: usize) -> String {
        let at = self.text.len() - self.text[at..].trim_start_matches(['\r', '\n']).len();
        let page = self.pages.partition_point(|start| *start <= at);
        let before = &self.text[page.checked_sub(1).map_or(0, |index| self.pages[index])..at];
        let line = 1 + before.matches(['\r', '\n']).count() - before.matches("\r\n").count();
        if page == 0 { format!("line {line}") } else { format!("page {page}, line {line}") }
    }
}

/// A cell, as it is written in a table's text.
pub fn quoted(text: &str) -> String {
    format!("\"{}\"", text.replace('"', "\"\"").replace(['\r', '\n'], " "))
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

    pub fn texts(&self) -> impl Iterator<Item = &str> {
        self.filled().map(|(_, cell)| cell)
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
