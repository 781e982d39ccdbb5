//! Units as lists spell them, and amounts in exact integers.

use std::{fmt, ops};

use frs_math::{Asset, Mass};

use crate::text::{canonical, is_in};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Unit {
    Mass(Mass),
    /// The one unit of a list that is not in masses.
    Label,
}

/// In 10⁻¹⁶ g, of which a billionth of any mass is a whole number; or in billionths of a label.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Amount(pub u128);

/// An amount as the list gives it.
#[derive(Clone, Copy, PartialEq, Eq)]
pub struct Stated {
    pub amount: Amount,
    /// What its last digit is worth.
    pub step: Amount,
    pub unit: Unit,
}

impl Unit {
    pub const OZ: Self = Self::Mass(Mass::Ounce);
    pub const KG: Self = Self::Mass(Mass::Kilogram);
    pub const TONNE: Self = Self::Mass(Mass::Tonne);

    /// From an option.
    pub fn spelled(text: &str) -> Self {
        Mass::spelled(text).map_or(Self::Label, Self::Mass)
    }

    /// From a word of a list, in lower case.
    pub fn named(word: &str) -> Option<Self> {
        let mass = match word {
            "ozs" | "oztr" | "ozf" | "troz" | "troy" | "foz" | "fto" | "gto" | "unzen" => {
                Mass::Ounce
            }
            "gr" | "gm" | "gms" | "gramm" => Mass::Gram,
            "kilogramme" | "kilogrammes" | "kilogramm" => Mass::Kilogram,
            "mts" | "tonnen" => Mass::Tonne,
            _ => Mass::spelled(word)?,
        };
        Some(Self::Mass(mass))
    }

    const fn billionth(self) -> u128 {
        match self {
            Self::Mass(mass) => mass.size() as u128,
            Self::Label => 1,
        }
    }

    pub const fn times(self, billionths: u64) -> Amount {
        Amount(billionths as u128 * self.billionth())
    }
}

/// The distinct masses that these words name, and the other words.
pub fn units_in(words: &[String]) -> (Vec<Unit>, Vec<String>) {
    let (mut units, mut rest) = (Vec::new(), Vec::new());
    let is_troy = words.iter().any(|word| Unit::named(word) == Some(Unit::OZ));
    let mut words = words.iter().peekable();
    while let Some(word) = words.next() {
        let is_pair = is_in(word, "short metric")
            && words.next_if(|next| is_in(next, "ton tons tonne tonnes")).is_some();
        let unit = match word.as_str() {
            "short" if is_pair => Some(Unit::Mass(Mass::ShortTon)),
            _ if is_pair => Some(Unit::TONNE),
            // `t oz` is troy; `t` alone is tonnes.
            "t" if is_troy => continue,
            _ => Unit::named(word),
        };
        match unit {
            Some(unit) if units.contains(&unit) => {}
            Some(unit) => units.push(unit),
            None => rest.push(word.clone()),
        }
    }
    (units, rest)
}

pub fn is_carbon(label: &str) -> bool {
    canonical(&label.replace('₂', "2")).contains("co2")
}

/// Whether `text` is a way to write `label`.
pub fn is_label(text: &str, label: &str) -> bool {
    let singular = |text: &str| canonical(text).trim_end_matches('s').replace("bushel", "bu");
    !label.is_empty() && (singular(text) == singular(label) || is_carbon(text) && is_carbon(label))
}

impl fmt::Display for Unit {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(if let Self::Mass(mass) = self { mass.name() } else { "units" })
    }
}

impl Amount {
    /// In `unit`, rounded down.
    pub fn amount(self, unit: Unit) -> Option<Asset> {
        (self.0 / unit.billionth()).try_into().ok().map(Asset)
    }

    /// For a message: with at least three decimals.
    pub fn show(self, unit: Unit) -> String {
        let text = self.amount(unit).unwrap_or(Asset::MAX).to_string();
        format!("{} {unit}", &text[..text.trim_end_matches('0').len().max(text.len() - 6)])
    }

    pub fn distance(self, other: Self) -> Self {
        Self(self.0.abs_diff(other.0))
    }
}

/// A sum that saturates is far past what a token can hold, and is refused as that.
impl ops::Add for Amount {
    type Output = Self;

    fn add(self, other: Self) -> Self {
        Self(self.0.saturating_add(other.0))
    }
}

impl Stated {
    /// A total may be rounded to its own last digit, or summed in floating point.
    pub fn agrees(self, sum: Amount) -> bool {
        self.amount.distance(sum) <= Amount(self.step.0 / 2).max(self.unit.times(10_000))
    }
}

impl fmt::Display for Stated {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(&self.amount.show(self.unit))
    }
}
