//! Text as rows of cells.

use csv::{ReaderBuilder, StringRecord};

use crate::text::excerpt;

#[derive(Clone, Copy)]
pub struct Table<'a> {
    text: &'a str,
    /// The offset at which each page starts, if the text is a PDF's.
    pub pages: &'a [usize],
    pub separator: u8,
}

pub struct Row {
    /// Its offset in the text.
    pub at: usize,
    record: StringRecord,
}

impl<'a> Table<'a> {
    pub fn new(text: &'a str, separator: u8) -> Self {
        Self { text, pages: &[], separator }
    }

    /// Those that hold something.
    pub fn rows(&self) -> impl Iterator<Item = Row> + use<'a> {
        let text = self.text.as_bytes();
        let mut reader = ReaderBuilder::new();
        reader.delimiter(self.separator).has_headers(false).flexible(true);
        let row = |record: StringRecord| {
            let at = record.position().map_or(0, |it| it.byte() as usize);
            Row { at: at + text[at..].iter().take_while(|it| b"\r\n".contains(it)).count(), record }
        };
        // Reading valid UTF-8 from memory, with any number of fields, cannot fail.
        let records = reader.from_reader(text).into_records().map_while(Result::ok);
        records.map(row).filter(|row| row.filled().next().is_some())
    }

    /// The number of the page that an offset is on, or 0 if there are no pages.
    pub fn page(&self, at: usize) -> usize {
        self.pages.partition_point(|start| *start <= at)
    }

    /// Whether a row is among the first or the last two of a page.
    pub fn is_at_edge(&self, at: usize) -> bool {
        let page = self.page(at);
        let end = self.pages.get(page).copied().unwrap_or(self.text.len());
        page > 0
            && (self.text[self.pages[page - 1]..at].lines().nth(1).is_none()
                || self.text[at..end].lines().nth(2).is_none())
    }

    pub fn place(&self, at: usize) -> String {
        self.places()(at)
    }

    /// Names the places of rows that come in order.
    pub fn places(&self) -> impl FnMut(usize) -> String {
        let (mut from, mut line) = (0, 1);
        move |at| {
            let page = self.page(at);
            if page > 0 && self.pages[page - 1] > from {
                (from, line) = (self.pages[page - 1], 1);
            }
            let between = &self.text[std::mem::replace(&mut from, at)..at];
            line += between.matches(['\r', '\n']).count() - between.matches("\r\n").count();
            if page == 0 { format!("line {line}") } else { format!("page {page}, line {line}") }
        }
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

    pub fn cells(&self) -> impl Iterator<Item = &str> {
        (0..self.width()).map(|column| self.cell(column))
    }

    /// The cells that hold something, with their columns.
    pub fn filled(&self) -> impl Iterator<Item = (usize, &str)> {
        self.cells().enumerate().filter(|(_, cell)| !cell.is_empty())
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

    /// Its first cells, as a layout names the row. A cell too long for any serial number ends them.
    pub fn text(&self) -> String {
        let mut cells = self.texts().take(12).map(|cell| cell.trim_start_matches('='));
        let first = cells.next().map(|cell| {
            cell.char_indices()
                .nth(300)
                .map_or(cell, |(end, _)| cell[..end].trim_end_matches(char::is_alphanumeric))
        });
        let is_plain =
            |cell: &&str| cell.len() <= 80 && (cell.len() <= 40 || cell.contains([' ', '-']));
        Vec::from_iter(first.into_iter().chain(cells.take_while(is_plain))).join(" ")
    }

    /// For a message.
    pub fn excerpt(&self) -> String {
        let cells: Vec<_> = self.filled().take(8).map(|(_, cell)| excerpt(cell)).collect();
        cells.join(", ")
    }
}
