//! Which column holds the prices.

use super::{number, row::excerpt, table::Table};
use crate::error::{Remedy, Result};

/// Words in the heading of a close, the surest first.
const RANKS: [&str; 4] = [
    "close closing schluss schlusskurs clôture cloture cierre chiusura fechamento slotkoers zamkniecie",
    "settle settlement",
    "last zuletzt letzter dernier último ultimo",
    "price preis kurs prix cours precio prezzo preço koers",
];
const ADJUSTED: &str = "adj adjusted";
/// Words in the heading of what is no close, whatever else it says.
const OTHER: &str =
    "open opening high low prev previous change chg return volume vol time date size";
const MAX_LISTED: usize = 12;

/// The column's index and its heading. It is the one `stated`, or the close, or the only numbers.
pub fn choose(table: &Table, stated: Option<&str>) -> Result<(usize, Option<String>)> {
    let width = table.sample.iter().chain(&table.headings).map(|row| row.cells.len()).max();
    let columns = Vec::from_iter((0..width.unwrap_or(0)).filter(|it| *it != table.dates));
    let headings = |column: usize| {
        table.headings.iter().map(move |row| row.get(column)).filter(|it| !it.is_empty())
    };
    let ranked = |column: usize| headings(column).filter_map(|it| Some((rank(it)?, it))).min();
    let heading = |column: usize| ranked(column).map(|(_, it)| it).or(headings(column).next());
    let only = |test: &dyn Fn(usize) -> bool| {
        Vec::from_iter(columns.iter().copied().filter(|it| test(*it)))
    };
    let numeric = only(&|column| table.sample.iter().any(|row| number::is_number(row.get(column))));
    let list = |columns: &[usize]| {
        let name = |column: &usize| match heading(*column) {
            Some(heading) => format!("{} \"{}\"", column + 1, excerpt(heading)),
            None => (column + 1).to_string(),
        };
        let more = if columns.len() > MAX_LISTED { ", and more" } else { "" };
        Vec::from_iter(columns.iter().take(MAX_LISTED).map(name)).join(", ") + more
    };

    let best = columns.iter().filter_map(|column| ranked(*column)).map(|(rank, _)| rank).min();
    let found = match (stated.map(str::trim), best) {
        (Some(name), _) => {
            let lower = name.to_lowercase();
            let named = only(&|column| headings(column).any(|it| it.to_lowercase() == lower));
            if named.is_empty() { only(&|column| name.parse() == Ok(column + 1)) } else { named }
        }
        (None, Some(best)) => only(&|column| ranked(column).is_some_and(|(it, _)| it == best)),
        // Under headings, a first column that has none numbers the rows.
        (None, None) => only(&|column| {
            numeric.contains(&column)
                && !headings(column).any(|it| has(it, OTHER))
                && (column > 0 || table.headings.is_empty() || heading(column).is_some())
        }),
    };
    match (found.as_slice(), stated) {
        ([column], _) => Ok((*column, heading(*column).map(String::from))),
        ([], Some(name)) => Err(Remedy::Column.of(format!(
            "no column of prices is \"{}\". Those with numbers are {}",
            excerpt(name),
            list(&numeric)
        ))),
        ([], None) => Err(Remedy::Column
            .of(format!("no column is a close. Those with numbers are {}", list(&numeric)))),
        (several, _) if table.headings.is_empty() && table.separator == b',' => {
            Err(Remedy::Column.of(format!(
                "with no headings, the prices could be in any of the columns {}, or be split at commas of their own",
                list(several)
            )))
        }
        (several, _) => Err(Remedy::Column
            .of(format!("the prices could be in any of the columns {}", list(several)))),
    }
}

/// How surely a heading is that of the close: the lower the surer. An adjusted one comes second.
fn rank(heading: &str) -> Option<(usize, bool)> {
    let rank = RANKS.iter().position(|words| has(heading, words))?;
    (!has(heading, OTHER)).then(|| (rank, has(heading, ADJUSTED)))
}

/// Whether any of `words` is in a heading, which may run them together, as in `AdjClose`.
fn has(heading: &str, words: &str) -> bool {
    let (mut spaced, mut was_lower) = (String::new(), false);
    for c in heading.chars().take(100) {
        spaced.extend((was_lower && c.is_uppercase()).then_some(' '));
        spaced.extend(if c.is_alphabetic() { c } else { ' ' }.to_lowercase());
        was_lower = c.is_lowercase();
    }
    spaced.split(' ').any(|word| words.split(' ').any(|it| it == word))
}
