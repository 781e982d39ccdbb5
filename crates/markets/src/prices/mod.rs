//! A file of dates and prices, as people save one. What could mean two things is refused.

mod column;
mod date;
mod number;
mod row;
mod table;

use chrono::NaiveDate;
pub use date::DateOrder;
pub use number::Mark;
use table::Table;

use crate::{
    error::{Error, Remedy, Result},
    scenario::check_length,
};

/// What a file may leave in doubt.
#[derive(Clone, Debug, Default)]
#[non_exhaustive]
pub struct Options {
    /// The column of prices: its heading, or its number from 1. Otherwise the close is read.
    pub column: Option<String>,
    /// The order of a date such as `01/02/2024`.
    pub date_order: Option<DateOrder>,
    /// The decimal mark of a price such as `1,234`.
    pub decimal: Option<Mark>,
}

/// How a file was read, for the user to see.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Reading {
    /// The column of prices, from 1.
    pub column: usize,
    /// Its heading, if it has one. This is the file's text.
    pub heading: Option<String>,
    /// The dates that have a price.
    pub count: usize,
    /// The lines of the table, or after it, that gave none: holidays, repeats and notes.
    pub skipped: usize,
    /// The most days from one price to the next.
    pub longest_gap: u64,
}

/// The asset's price on two dates or more.
#[derive(Clone, Debug, PartialEq)]
pub struct Prices {
    /// In order, with no date twice.
    closes: Vec<(NaiveDate, f64)>,
    reading: Reading,
}

impl Prices {
    /// Reads a table of text with any usual separator, in any order, among other columns.
    pub fn read(text: &str, options: &Options) -> Result<Self> {
        let table = Table::find(text)?;
        let (column, heading) = column::choose(&table, options.column.as_deref())?;
        let (dates, prices, lines) = table.cells(column)?;
        // Where commas part the columns, points are decimal. Not so in lands that dot their dates.
        let is_english = table.separator == b',' && !dates.iter().any(date::is_dotted);
        let usual = is_english.then_some(Mark::Point);
        let days = date::read(&dates, options.date_order)?;
        let values = number::read(&prices, options.decimal, usual)?;

        let rows = days.into_iter().zip(values).zip(&prices);
        let mut rows = Vec::from_iter(rows.filter_map(|((day, it), cell)| Some((day, it?, cell))));
        rows.sort_by_key(|(day, ..)| *day);
        let is_clash = |pair: &&[(_, _, _)]| pair[0].0 == pair[1].0 && pair[0].1 != pair[1].1;
        if let Some([(day, _, first), (_, _, second)]) = rows.windows(2).find(is_clash) {
            return Err(Error::new(format!(
                "{day} has two prices, {first} and {second}. Keep one line for each day"
            )));
        }
        let mut closes = Vec::from_iter(rows.into_iter().map(|(day, price, _)| (day, price)));
        closes.dedup();

        let longest_gap = closes.windows(2).map(|pair| between(pair[0].0, pair[1].0)).max();
        let longest_gap =
            longest_gap.ok_or_else(|| Error::new("a run needs prices on two dates or more"))?;
        let (column, count) = (column + 1, closes.len());
        let reading = Reading { column, heading, count, skipped: lines - count, longest_gap };
        Ok(Self { closes, reading })
    }

    /// How the file was read.
    pub fn reading(&self) -> &Reading {
        &self.reading
    }

    /// The first date that has a price.
    pub fn first(&self) -> NaiveDate {
        self.closes[0].0
    }

    /// The last date that has a price.
    pub fn last(&self) -> NaiveDate {
        self.closes[self.closes.len() - 1].0
    }

    /// The days from the first to the last.
    pub fn days(&self) -> u64 {
        between(self.first(), self.last())
    }

    /// The price on `start`, and on each of the `days` after it. A missing day keeps the last price.
    pub fn daily(&self, start: NaiveDate, days: u64) -> Result<Vec<f64>> {
        let (first, last) = (self.first(), self.last());
        if !(first..=last).contains(&start) {
            return Err(Remedy::Period
                .of(format!("the prices are from {first} to {last}, and day 0 is {start}")));
        }
        let most = between(start, last);
        if days > most {
            return Err(Remedy::Period.of(format!(
                "the prices end on {last}, which is day {most}, and the run on day {days}"
            )));
        }
        check_length(days)?;
        let on = |date| self.closes[self.closes.partition_point(|(day, _)| *day <= date) - 1].1;
        Ok(start.iter_days().take(days as usize + 1).map(on).collect())
    }
}

fn between(earlier: NaiveDate, later: NaiveDate) -> u64 {
    (later - earlier).num_days().unsigned_abs()
}
