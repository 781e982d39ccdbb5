//! The running sums of a list, and of each of its vaults.

use std::{collections::BTreeMap, ops};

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
    pub vaults: BTreeMap<String, Sums>,
}

impl Tally {
    pub fn add(&mut self, vault: &str, lot: Sum, is_held: bool) {
        let lot = Sums { held: if is_held { lot } else { Sum::default() }, listed: lot };
        self.sums = self.sums + lot;
        if let Some(sums) = self.vaults.get_mut(vault) {
            *sums = *sums + lot;
        } else if !vault.is_empty() && self.vaults.len() < MAX_VAULTS {
            self.vaults.insert(vault.into(), lot);
        }
    }

    pub fn mark(&mut self) {
        if self.marks.last().copied().unwrap_or_default() != self.sums {
            self.marks.push(self.sums);
        }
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
