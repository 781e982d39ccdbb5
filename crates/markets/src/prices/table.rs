//! Where the table is in a file: its separator, its column of dates, its headings and its rows.

use std::cmp::Reverse;

use super::{
    date, number,
    row::{self, ALIGNED, Cell, Row},
};
use crate::error::{Error, Result};

/// The likeliest first.
const SEPARATORS: [u8; 7] = [b'\t', b';', b'|', b',', ALIGNED, b' ', b':'];
/// The table's shape is judged from this many rows at the top of the file.
const SAMPLE: usize = 500;
const MAX_LINE_BYTES: usize = 16 << 10;
const MAX_COLUMNS: usize = 1_000;
const DATE_WORDS: [&str; 8] =
    ["date", "datum", "fecha", "data", "day", "time", "timestamp", "datetime"];

pub struct Table {
    text: String,
    pub separator: u8,
    /// The column of dates.
    pub dates: usize,
    /// The rows that may hold headings, from the nearest to the table upwards.
    pub headings: Vec<Row>,
    /// The first rows that have a date.
    pub sample: Vec<Row>,
}

impl Table {
    pub fn find(text: &str) -> Result<Self> {
        let text = text.trim_start_matches('\u{feff}').replace("\r\n", "\n").replace('\r', "\n");
        check_kind(&text)?;
        let samples = SEPARATORS.map(|separator| {
            let rows = Vec::from_iter(row::split(&text, separator).take(SAMPLE));
            let is_priced =
                |row: &&Row| dated(row).next().is_some_and(|date| has_number(row, date));
            (rows.iter().filter(is_priced).count(), separator, rows)
        });
        // A title may give a less likely separator a row more than the true one has.
        let most = samples.iter().map(|(count, ..)| *count).max().unwrap_or(0);
        let found = samples.into_iter().find(|(count, ..)| 2 * count > most);
        let (_, separator, mut rows) = found.ok_or_else(|| no_table(&text))?;
        if let Some(Row { line, .. }) = rows.iter().find(|row| row.cells.len() > MAX_COLUMNS) {
            return Err(Error::new(format!(
                "line {line} is over the limit of {MAX_COLUMNS} columns"
            )));
        }

        let dates = date_column(&rows);
        let body = rows.split_off(heading_row(&rows, dates).map_or(0, |heading| heading + 1));
        let sample = Vec::from_iter(body.into_iter().filter(|row| date::is_date(row.get(dates))));

        let mut headings = Vec::from_iter(rows.pop());
        // A row that heads only the dates, or only the rest, is the last of several.
        if let Some(last) =
            headings.first().filter(|it| it.get(dates).is_empty() || it.width() == 1)
        {
            let width = last.cells.len();
            headings
                .extend(rows.into_iter().rev().take_while(|it| it.cells.len() == width).take(2));
        }
        Ok(Self { text, separator, dates, headings, sample })
    }

    /// The cells of each dated row's date and price, and the number of rows under the headings.
    pub fn cells(&self, prices: usize) -> Result<(Vec<Cell>, Vec<Cell>, usize)> {
        let top = self.headings.first().map_or(0, |row| row.line);
        // The most that a row may have: more, and a separator is inside a cell.
        let width = self.headings.first().unwrap_or(&self.sample[0]).cells.len();
        let (mut dated, mut priced, mut lines, mut summary) = (Vec::new(), Vec::new(), 0, None);

        for row in row::split(&self.text, self.separator).skip_while(|row| row.line <= top) {
            lines += 1;
            self.check_quotes(&row)?;
            let (date, price) = (row.cell(self.dates), row.cell(prices));
            if date::is_date(&date.text) {
                if let Some(label) = summary {
                    return Err(not_a_date(&label));
                }
                self.check_width(&row, width)?;
                dated.push(date);
                priced.push(price);
                continue;
            }
            let has_price = number::is_number(&price.text);
            let has_digit = date.text.contains(|c: char| c.is_ascii_digit());
            let is_label = !has_digit && row.texts().any(|it| it.starts_with(char::is_alphabetic));
            if has_price && is_label {
                // Such as an average, which is in place only after the last date.
                summary.get_or_insert(date);
            } else if has_price || row.texts().take(self.dates + 1).any(starts_like_a_date) {
                return Err(not_a_date(&date));
            }
        }
        Ok((dated, priced, lines))
    }

    fn check_width(&self, row: &Row, width: usize) -> Result<()> {
        let (line, cells) = (row.line, row.width());
        let is_spaced = matches!(self.separator, b' ' | ALIGNED);
        if cells > width {
            Err(Error::new(format!(
                "line {line} has {cells} cells, and the table {width} columns. Put quotes round a cell that holds the separator, or give every column a heading"
            )))
        } else if is_spaced && 1 < cells && cells < width {
            Err(Error::new(format!(
                "line {line} has {cells} cells of {width}, and spaces do not show which are empty. Save the file as CSV"
            )))
        } else {
            Ok(())
        }
    }

    /// A quote that is not closed would swallow the rows after it.
    fn check_quotes(&self, row: &Row) -> Result<()> {
        let mut later = row.cells.iter().flat_map(|cell| cell.lines().skip(1));
        let is_row = |line: &str| {
            line.split(char::from(self.separator)).nth(self.dates).is_some_and(date::is_date)
        };
        match row.cells.as_slice().contains('\n') && later.any(is_row) {
            true => Err(Error::new(format!("a quote on line {} is not closed", row.line))),
            false => Ok(()),
        }
    }
}

fn check_kind(text: &str) -> Result<()> {
    let start = text.trim_start();
    let kind = if start.is_empty() {
        return Err(Error::new("the file is empty"));
    } else if start.starts_with("%PDF") || text.contains('\0') {
        "a workbook, or some other file that is not text"
    } else if start.starts_with('{') || start.starts_with("[{") || start.starts_with("[\n") {
        "JSON"
    } else if start.starts_with("<!") || start.starts_with("<?") || start.starts_with("<html") {
        "a web page or XML"
    } else if let Some(line) = text.lines().position(|line| line.len() > MAX_LINE_BYTES) {
        return Err(Error::new(format!("line {} is over the limit of 16 KiB", line + 1)));
    } else {
        return Ok(());
    };
    Err(Error::new(format!("this is {kind}. Save the prices as CSV")))
}

/// The columns in which a row has a date.
fn dated(row: &Row) -> impl Iterator<Item = usize> {
    row.texts().enumerate().filter(|(_, text)| date::is_date(text)).map(|(column, _)| column)
}

fn has_number(row: &Row, but: usize) -> bool {
    row.texts().enumerate().any(|(column, text)| column != but && number::is_number(text))
}

/// The column with the most different dates, and of those the first.
fn date_column(rows: &[Row]) -> usize {
    let cells = rows.iter().flat_map(|row| dated(row).map(|column| (column, row.get(column))));
    let mut cells = Vec::from_iter(cells);
    cells.sort_unstable();
    cells.dedup();
    let columns = cells.chunk_by(|a, b| a.0 == b.0);
    columns.min_by_key(|cells| Reverse(cells.len())).map_or(0, |cells| cells[0].0)
}

fn names_dates(heading: &str) -> bool {
    let mut words = heading.split(|c: char| !c.is_alphabetic());
    words.any(|word| DATE_WORDS.iter().any(|it| it.eq_ignore_ascii_case(word)))
}

/// The last row of headings, if there are any.
fn heading_row(rows: &[Row], dates: usize) -> Option<usize> {
    let is_dated = |row: &Row| date::is_date(row.get(dates));
    // A row whose date is mistyped is no heading, and is refused in its turn.
    let is_heading = |row: &Row| {
        let digits = row.get(dates).bytes().filter(u8::is_ascii_digit).count();
        row.cells.len() >= 2 && !is_dated(row) && !(digits >= 4 && has_number(row, dates))
    };
    let is_named = |at: &usize| is_heading(&rows[*at]) && names_dates(rows[*at].get(dates));
    let first = rows.iter().position(|row| is_dated(row) && has_number(row, dates))?;
    let above = rows[..first].iter().rposition(is_heading);
    // A preamble may hold a date and a number too, a few rows above the heading of the dates.
    let below = (first..rows.len() - 1).take(4).find(|at| is_named(at) && is_dated(&rows[at + 1]));
    above.filter(is_named).or(below).or(above)
}

fn starts_like_a_date(text: &str) -> bool {
    text.starts_with(|c: char| c.is_ascii_digit())
        && text.bytes().take(11).filter(u8::is_ascii_digit).count() >= 4
        && text.split_once(' ').is_none_or(|(count, _)| count.parse::<u32>().is_err())
}

fn not_a_date(cell: &Cell) -> Error {
    Error::new(format!("{cell} is not a date. Write it like 2024-01-31, or remove the line"))
}

fn no_table(text: &str) -> Error {
    let mut lines = (1..).zip(text.lines()).take(SAMPLE);
    let example = lines.find(|(_, text)| text.starts_with(|c: char| c.is_ascii_digit()));
    let example =
        example.map(|(line, text)| format!(", not even {}", Cell { line, text: text.into() }));
    Error::new(format!(
        "none of the first {SAMPLE} lines has a date and a price{}. Write them like 2024-01-31,2039.50: a count of days or seconds is not read as a date",
        example.unwrap_or_default()
    ))
}
