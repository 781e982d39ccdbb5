//! The running sums of a list, and of each of its vaults; and which lots its totals take in.

use std::{
    collections::BTreeMap,
    ops::{self, Range},
};

use crate::unit::Amount;

/// More vaults than this are not told apart.
const MAX_VAULTS: usize = 1_000;

#[derive(Clone, Copy, Default, PartialEq, Eq)]
pub struct Sum {
    pub count: usize,
    /// The weight that counts, and the other.
    pub weights: [Amount; 2],
}

/// A list's own totals may leave out the lots that are spent, or take them in.
#[derive(Clone, Copy, Default, PartialEq, Eq)]
pub struct Sums {
    pub held: Sum,
    pub listed: Sum,
}

#[derive(Default)]
pub struct Tally {
    pub sums: Sums,
    /// The sums at each total or heading so far: a subtotal may run from any of them.
    pub marks: Vec<Sums>,
    pub vaults: BTreeMap<String, Vault>,
    /// Of the lots that are held, by their count from the top: those that totals take in.
    covered: Vec<Range<usize>>,
}

#[derive(Default)]
pub struct Vault {
    pub sums: Sums,
    /// Those that no total of this vault has taken in yet.
    lots: Vec<Range<usize>>,
}

/// The lots that a total is of.
pub enum Scope {
    Between(Sums, Sums),
    Vault(String),
}

impl Tally {
    pub fn add(&mut self, vault: &str, lot: Sum, is_held: bool) {
        let lot = Sums { held: if is_held { lot } else { Sum::default() }, listed: lot };
        let start = self.sums.held.count;
        self.sums = self.sums + lot;
        if !vault.is_empty() && self.vaults.len() < MAX_VAULTS && !self.vaults.contains_key(vault) {
            self.vaults.insert(vault.into(), Vault::default());
        }
        if let Some(Vault { sums, lots, .. }) = self.vaults.get_mut(vault) {
            *sums = *sums + lot;
            let start = lots.pop_if(|last| last.end == start).map_or(start, |last| last.start);
            lots.push(start..self.sums.held.count);
        }
    }

    pub fn mark(&mut self) {
        if self.marks.last().copied().unwrap_or_default() != self.sums {
            self.marks.push(self.sums);
        }
    }

    pub fn of(&self, scope: &Scope) -> Sums {
        match scope {
            Scope::Between(start, end) => *end - *start,
            Scope::Vault(name) => self.vaults[name].sums,
        }
    }

    pub fn cover(&mut self, scope: Scope) {
        match scope {
            Scope::Between(start, end) => self.covered.push(start.held.count..end.held.count),
            Scope::Vault(name) => {
                self.covered.append(&mut self.vaults.entry(name).or_default().lots)
            }
        }
    }

    /// How many of the lots that are held no total takes in.
    pub fn uncovered(&mut self) -> usize {
        self.covered.sort_by_key(|lots| lots.start);
        // Ranges that only meet stay apart, so that `spans` can tell.
        self.covered.dedup_by(|next, lots| {
            let overlaps = next.start < lots.end;
            lots.end = lots.end.max(if overlaps { next.end } else { 0 });
            overlaps
        });
        self.sums.held.count - self.covered.iter().map(Range::len).sum::<usize>()
    }

    /// Whether a total takes in lots on both sides of this many, once `uncovered` has been asked.
    pub fn spans(&self, count: usize) -> bool {
        let before = &self.covered[..self.covered.partition_point(|lots| lots.start < count)];
        before.last().is_some_and(|lots| count < lots.end)
    }
}

impl Sums {
    fn combine(self, other: Self, by: fn(u128, u128) -> u128) -> Self {
        let sum = |a: Sum, b: Sum| Sum {
            count: by(a.count as u128, b.count as u128) as usize,
            weights: [0, 1].map(|column| Amount(by(a.weights[column].0, b.weights[column].0))),
        };
        Self { held: sum(self.held, other.held), listed: sum(self.listed, other.listed) }
    }
}

impl ops::Add for Sums {
    type Output = Self;

    fn add(self, other: Self) -> Self {
        self.combine(other, u128::saturating_add)
    }
}

impl ops::Sub for Sums {
    type Output = Self;

    fn sub(self, other: Self) -> Self {
        self.combine(other, u128::saturating_sub)
    }
}
