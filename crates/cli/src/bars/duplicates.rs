//! Finds a bar that is listed twice. Refiners reuse serial numbers, so a number alone proves nothing.

use std::hash::{DefaultHasher, Hash, Hasher};

use super::{
    Problem,
    header::Layout,
    number::Mass,
    table::{Row, Table},
};

#[derive(Default)]
pub struct Register(Vec<Entry>);

/// Hashes, to keep a long list small. A collision could only refuse a list, or warn of it.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
struct Entry {
    /// The serial number and the refiner.
    name: u64,
    weight: u64,
    /// 0 if it is not given.
    year: u32,
    at: u32,
}

impl Register {
    pub fn add(&mut self, row: &Row, layout: &Layout, weight: Mass) {
        let year = row.optional(layout.year);
        self.0.push(Entry {
            name: hash((canonical(row.cell(layout.serial)), canonical(row.optional(layout.brand)))),
            weight: hash(weight),
            year: if year.is_empty() { 0 } else { hash(year) as u32 | 1 },
            at: row.at.try_into().unwrap_or(u32::MAX),
        });
    }

    /// The same number, refiner and weight is one bar, unless the years differ. The same number,
    /// refiner and year with another weight is counted, and warned of.
    pub fn check(mut self, table: &Table) -> Result<Option<Problem>, Problem> {
        self.0.sort_unstable();
        let twice = |a: &Entry, b: &Entry| {
            (a.name, a.weight) == (b.name, b.weight) && (a.year == b.year || a.year == 0)
        };
        if let Some((first, again)) = self.first_pair(twice) {
            return Err(Problem::new(
                again,
                format!(
                    "this bar is also on line {}: the same serial number, refiner and weight",
                    table.line(first)
                ),
            ));
        }
        self.0.sort_unstable_by_key(|entry| (entry.name, entry.year, entry.at));
        Ok(self.first_pair(|a, b| (a.name, a.year) == (b.name, b.year)).map(|(first, again)| {
            Problem::new(
                again,
                format!(
                    "line {} has this serial number too, with another weight. Both are counted",
                    table.line(first)
                ),
            )
        }))
    }

    /// The offsets of the neighbours that match, of which the later comes earliest in the list.
    fn first_pair(&self, matches: impl Fn(&Entry, &Entry) -> bool) -> Option<(usize, usize)> {
        let pairs = self.0.windows(2).filter(|pair| matches(&pair[0], &pair[1]));
        let pairs = pairs
            .map(|pair| (pair[0].at.min(pair[1].at) as usize, pair[0].at.max(pair[1].at) as usize));
        pairs.min_by_key(|(_, again)| *again)
    }
}

/// Without what a spreadsheet or a typist may change: case, punctuation and leading zeros.
fn canonical(text: &str) -> String {
    text.chars()
        .filter(|c| c.is_alphanumeric())
        .skip_while(|c| *c == '0')
        .flat_map(char::to_lowercase)
        .collect()
}

fn hash(value: impl Hash) -> u64 {
    let mut hasher = DefaultHasher::new();
    value.hash(&mut hasher);
    hasher.finish()
}
