//! Text as rows of cells.

use std::fmt;

use csv::{ReaderBuilder, StringRecord};

/// Two spaces or more, as a separator.
pub const ALIGNED: u8 = 0;

/// A line that is not blank, or several if a quoted cell spans them.
#[derive(Clone)]
pub struct Row {
    pub line: usize,
    pub cells: StringRecord,
}

/// A cell that a refusal can name.
pub struct Cell {
    pub line: usize,
    pub text: String,
}

impl Row {
    /// The text in a column, which is empty past the row's end.
    pub fn get(&self, column: usize) -> &str {
        trim(self.cells.get(column).unwrap_or_default())
    }

    pub fn cell(&self, column: usize) -> Cell {
        Cell { line: self.line, text: self.get(column).into() }
    }

    pub fn texts(&self) -> impl Iterator<Item = &str> {
        self.cells.iter().map(trim)
    }

    /// The number of cells, without the empty ones at the end.
    pub fn width(&self) -> usize {
        (0..self.cells.len()).rfind(|it| !self.get(*it).is_empty()).map_or(0, |last| last + 1)
    }
}

impl fmt::Display for Cell {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "\"{}\" on line {}", excerpt(&self.text), self.line)
    }
}

/// The start of a file's text, for a message.
pub fn excerpt(text: &str) -> String {
    text.chars().take(40).collect()
}

/// Without spaces, or what makes a spreadsheet keep a cell as text: `'1'` and `="1"`.
fn trim(cell: &str) -> &str {
    let cell = cell.trim();
    cell.strip_prefix("=\"").unwrap_or(cell).trim_matches(['"', '\'', '\u{feff}', '\u{200e}'])
}

/// The rows of `text`, whose lines end in `\n`.
pub fn split(text: &str, separator: u8) -> Box<dyn Iterator<Item = Row> + '_> {
    let is_filled = |row: &Row| row.width() > 0;
    if matches!(separator, b' ' | ALIGNED) {
        let gap = if separator == ALIGNED { "  " } else { " " };
        let cells = move |line: &str| line.split(gap).filter(|it| !it.trim().is_empty()).collect();
        let rows = (1..).zip(text.lines()).map(move |(line, it)| Row { line, cells: cells(it) });
        return Box::new(rows.filter(is_filled));
    }
    let mut reader = ReaderBuilder::new();
    reader.delimiter(separator).has_headers(false).flexible(true);
    // Text in memory, with rows of any length, gives no errors.
    let records = reader.from_reader(text.as_bytes()).into_records().flatten();
    let row = move |cells: StringRecord| {
        // A record's position is that of the blank lines before it.
        let (line, byte) = cells.position().map_or((1, 0), |at| (at.line(), at.byte()));
        let blank = text.as_bytes()[byte as usize..].iter().take_while(|it| **it == b'\n').count();
        Row { line: line as usize + blank, cells }
    };
    Box::new(records.map(row).filter(is_filled))
}
