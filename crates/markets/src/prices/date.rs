//! A column of dates. All of them are read in one order, which the file or the caller must settle.

use chrono::{Month, NaiveDate, Weekday};

use super::row::Cell;
use crate::error::{Error, Remedy, Result};

/// The order of a date's parts, where the date does not show it.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum DateOrder {
    /// `31/01/2024`.
    Dmy,
    /// `01/31/2024`.
    Mdy,
    /// `24/01/31`.
    Ymd,
}

/// A year of two digits is from this one, in which London's daily prices start, to 2067.
const FIRST_SHORT_YEAR: u32 = 1968;

/// A date as it is written. A year of two digits is kept so.
#[derive(Clone, Copy)]
enum Written {
    /// Year, month and day.
    Plain([u32; 3]),
    /// `02-Jan-24`: the day comes first, unless the caller says that the year does.
    Named([u32; 3]),
    /// `01/02/2024` and `01/02/24`.
    Numbers([u32; 3]),
}

impl Written {
    fn parse(text: &str) -> Option<Self> {
        let text = without_time(text)?;
        if text.len() == 8 && text.bytes().all(|it| it.is_ascii_digit()) {
            let all: u32 = text.parse().ok()?;
            let parts = [all / 10_000, all / 100 % 100, all % 100];
            // Otherwise it is a number.
            let is_likely = (1700..2200).contains(&parts[0]) && day(parts).is_some();
            return is_likely.then_some(Self::Plain(parts));
        }
        let (mut numbers, mut month) = (Vec::with_capacity(3), None);
        for part in text.split([' ', '-', '/', '.', ',', '\u{a0}']).filter(|it| !it.is_empty()) {
            let digits = part.trim_end_matches(char::is_alphabetic);
            let is_ordinal = matches!(&part[digits.len()..], "" | "st" | "nd" | "rd" | "th");
            match digits.parse::<u32>() {
                Ok(number) if is_ordinal && matches!(digits.len(), 1 | 2) => numbers.push(number),
                Ok(year @ 1000..) if part.len() == 4 => numbers.push(year),
                _ if part.parse::<Weekday>().is_ok() => {}
                _ if month.is_none() => month = Some((numbers.len(), month_named(part)?)),
                _ => return None,
            }
        }
        let has_one_mark = || {
            ['-', '/', '.', ' '].iter().any(|mark| text.matches(*mark).count() >= 2)
                && !(text.contains(',') && text.starts_with(|c: char| c.is_ascii_digit()))
        };
        Some(match (month, numbers.as_slice()) {
            (None, &[y @ 1000..=9999, m @ ..100, d @ ..100]) if has_one_mark() => {
                Self::Plain([y, m, d])
            }
            (None, &[a @ ..100, b @ ..100, c]) if has_one_mark() => Self::Numbers([a, b, c]),
            (None, &[y @ 1000..=9999, m @ 1..=12]) if text.contains('-') => Self::Plain([y, m, 1]),
            (Some((_, m)), &[y @ 1000..=9999]) => Self::Plain([y, m, 1]),
            (Some((_, m)), &[y @ 1000..=9999, d @ ..100] | &[d @ ..100, y @ 1000..=9999]) => {
                Self::Plain([y, m, d])
            }
            (Some((0, m)), &[d @ ..100, y]) => Self::Plain([y, m, d]),
            (Some((1, m)), &[d @ ..100, y]) => Self::Named([d, m, y]),
            _ => return None,
        })
    }

    fn read(self, order: DateOrder, is_stated: bool) -> Option<NaiveDate> {
        day(match (self, order) {
            (Self::Plain(parts), _) | (Self::Numbers(parts), DateOrder::Ymd) => parts,
            (Self::Named(parts), DateOrder::Ymd) if is_stated => parts,
            (Self::Named([d, m, y]), _) | (Self::Numbers([d, m, y]), DateOrder::Dmy) => [y, m, d],
            (Self::Numbers([m, d, y]), DateOrder::Mdy) => [y, m, d],
        })
    }

    fn has_short_year(self) -> bool {
        matches!(self, Self::Plain([..100, ..]) | Self::Named(_) | Self::Numbers([.., ..100]))
    }
}

/// Whether this has the shape of a date. The calendar may still have no such day.
pub fn is_date(text: &str) -> bool {
    Written::parse(text).is_some()
}

/// Whether this is like `31.01.2024`, which by custom has the day first.
pub fn is_dotted(cell: &Cell) -> bool {
    cell.text.split('.').take(2).filter(|part| matches!(part.len(), 1 | 2)).count() == 2
}

pub fn read(cells: &[Cell], stated: Option<DateOrder>) -> Result<Vec<NaiveDate>> {
    let written = Vec::from_iter(cells.iter().map(|cell| Written::parse(&cell.text)));
    let on = |at: usize, order| written[at]?.read(order, stated.is_some());
    let in_order = |order| (0..cells.len()).map(|at| on(at, order).ok_or(at)).collect();
    let all = [DateOrder::Dmy, DateOrder::Mdy, DateOrder::Ymd];
    let is_open = written.iter().any(|it| matches!(it, Some(Written::Numbers(_))));
    let orders = stated.map_or_else(|| all[..if is_open { 3 } else { 1 }].into(), |it| vec![it]);
    let tried: Vec<std::result::Result<Vec<_>, usize>> = orders.into_iter().map(in_order).collect();

    let mut readings = Vec::from_iter(tried.iter().flatten());
    if readings.is_empty() {
        let failures = || tried.iter().filter_map(|it| it.as_ref().err().copied());
        let at = failures().max().unwrap_or(0);
        let other = all.into_iter().find(|order| on(at, *order).is_some());
        let against = other.and_then(|order| (0..at).find(|it| on(*it, order).is_none()));
        return Err(match (other, against) {
            (None, _) => Error::new(format!("{} is no day of the calendar", cells[at])),
            (Some(_), Some(first)) if stated.is_none() => Error::new(format!(
                "{} and {} have their days and months in different orders. Write them like 2024-01-31",
                cells[first], cells[at]
            )),
            _ => Remedy::DateOrder.of(format!("{} is no date in the order given", cells[at])),
        });
    }
    // Only their sequence shows that years of two digits are in the right place and century.
    if let Some(at) = written.iter().flatten().position(|it| it.has_short_year()) {
        readings.retain(|days| days.is_sorted() || days.iter().rev().is_sorted());
        if readings.is_empty() {
            return Err(Error::new(format!(
                "{} has a year of two digits, and as years from {FIRST_SHORT_YEAR} on the dates are out of order. Write the years in full",
                cells[at]
            )));
        }
    }
    let first = readings[0];
    let is_day_first = tried[0].as_ref() == Ok(first) && cells.iter().all(is_dotted);
    let differs = |other: &&Vec<NaiveDate>| {
        (0..cells.len()).find(|at| first[*at] != other[*at]).map(|at| (at, other[at]))
    };
    match readings.iter().find_map(differs) {
        Some((at, other)) if !is_day_first => Err(Remedy::DateOrder.of(format!(
            "the date {} is ambiguous: it could be {} or {other}, and no other line settles it",
            cells[at], first[at]
        ))),
        _ => Ok(first.clone()),
    }
}

fn day([year, month, day]: [u32; 3]) -> Option<NaiveDate> {
    let full = FIRST_SHORT_YEAR + (year + 100 - FIRST_SHORT_YEAR % 100) % 100;
    NaiveDate::from_ymd_opt(if year < 100 { full } else { year } as i32, month, day)
}

fn month_named(name: &str) -> Option<u32> {
    let name = if name.eq_ignore_ascii_case("sept") { "sep" } else { name };
    name.parse::<Month>().ok().map(|month| month.number_from_month())
}

/// The date before a time, such as `T16:00:00-05:00` or ` 4:00 PM`. It is taken as it is written.
fn without_time(text: &str) -> Option<&str> {
    if !(6..=64).contains(&text.len()) {
        return None;
    }
    let Some((before, time)) = text.split_once(':') else { return Some(text) };
    let date = before.trim_end_matches(|c: char| c.is_ascii_digit());
    let is_time =
        time.chars().all(|c| c.is_alphanumeric() || c.is_whitespace() || ":.+-".contains(c));
    date.strip_suffix([' ', 'T']).filter(|_| is_time).map(|it| it.trim_end_matches([' ', ',']))
}
