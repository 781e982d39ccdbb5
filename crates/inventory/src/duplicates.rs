//! Finds a bar that is listed twice. Refiners reuse serial numbers, so a number alone proves nothing.

use std::hash::{DefaultHasher, Hash, Hasher};

use crate::{
    columns::{Columns, Lots},
    layout::Role,
    problem::Problem,
    table::{Row, Table},
    text::canonical,
    unit::Amount,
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
    pub fn add(&mut self, row: &Row, columns: &Columns, weight: Amount) {
        let serial = canonical(row.cell(columns.serial));
        let at = row.at.try_into().unwrap_or(u32::MAX);
        let year = row.optional(columns.of(Role::Year));
        self.0.push(match columns.lots {
            // A document of title is issued once, whatever it is said to weigh.
            Lots::Warrants => Entry { name: hash(serial), weight: 0, year: 0, at },
            _ => Entry {
                name: hash((serial, canonical(row.optional(columns.of(Role::Brand))))),
                weight: hash(weight),
                year: if year.is_empty() { 0 } else { hash(year) as u32 | 1 },
                at,
            },
        });
    }

    /// The same number, refiner and weight is one bar, unless the years differ. The same number,
    /// refiner and year with another weight is counted, and warned of.
    pub fn check(
        mut self,
        table: &Table,
        lots: Lots,
        allow_twins: bool,
    ) -> Result<Vec<Problem>, Problem> {
        self.0.sort_unstable();
        let twice = |a: &Entry, b: &Entry| {
            (a.name, a.weight) == (b.name, b.weight) && (a.year == b.year || a.year == 0)
        };
        let mut warnings = Vec::new();
        if let Some((first, again)) = self.first_pair(twice) {
            let same =
                if lots == Lots::Warrants { "number" } else { "serial number, refiner and weight" };
            let cause =
                format!("this {} is also on {}: the same {same}", lots.noun(), table.place(first));
            if !allow_twins {
                let cause = format!("{cause}. If they are two, pass --allow-twins");
                return Err(Problem::new(again, cause).way("allow-twins = true"));
            }
            let twins = self.0.windows(2).filter(|pair| twice(&pair[0], &pair[1])).count();
            warnings
                .push(Problem::new(again, format!("{cause}. Twins are counted: {twins} in all")));
        }
        self.0.sort_unstable_by_key(|entry| (entry.name, entry.year, entry.at));
        let reused =
            |a: &Entry, b: &Entry| (a.name, a.year) == (b.name, b.year) && a.weight != b.weight;
        warnings.extend(self.first_pair(reused).map(|(first, again)| {
            let cause = "has this serial number too, with another weight. Both are counted";
            Problem::new(again, format!("{} {cause}", table.place(first)))
        }));
        Ok(warnings)
    }

    /// The offsets of the neighbours that match, of which the later comes earliest in the list.
    fn first_pair(&self, matches: impl Fn(&Entry, &Entry) -> bool) -> Option<(usize, usize)> {
        let pairs = self.0.windows(2).filter(|pair| matches(&pair[0], &pair[1]));
        let pairs = pairs
            .map(|pair| (pair[0].at.min(pair[1].at) as usize, pair[0].at.max(pair[1].at) as usize));
        pairs.min_by_key(|(_, again)| *again)
    }
}

fn hash(value: impl Hash) -> u64 {
    let mut hasher = DefaultHasher::new();
    value.hash(&mut hasher);
    hasher.finish()
}
