//! Weights and assays as vaults write them, in exact integers.

use std::fmt;

use frs_math::{Asset, ONE};

#[derive(Clone, Copy, Debug, PartialEq, Eq, clap::ValueEnum)]
pub enum Unit {
    /// Troy ounces
    Oz,
    G,
    Kg,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, clap::ValueEnum)]
pub enum Mark {
    Point,
    Comma,
}

/// In 10⁻¹⁶ g, of which a billionth of any unit is a whole number.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Mass(pub u128);

/// A number as it was written.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Number {
    pub billionths: u64,
    /// What its last digit is worth, in billionths.
    pub step: u64,
    pub unit: Option<Unit>,
}

impl Unit {
    /// From a word in lower case.
    pub fn named(word: &str) -> Option<Self> {
        match word {
            "oz" | "ozs" | "ozt" | "oztr" | "toz" | "troz" | "troy" | "ounce" | "ounces"
            | "foz" | "fto" | "gto" | "unzen" => Some(Self::Oz),
            "g" | "gr" | "gm" | "gms" | "gram" | "grams" | "gramm" | "gramme" | "grammes" => {
                Some(Self::G)
            }
            "kg" | "kgs" | "kilo" | "kilos" | "kilogram" | "kilograms" | "kilogramme"
            | "kilogrammes" => Some(Self::Kg),
            _ => None,
        }
    }

    /// One troy ounce is 31.1034768 g.
    const fn billionth(self) -> u128 {
        match self {
            Self::Oz => 311_034_768,
            Self::G => 10_000_000,
            Self::Kg => 10_000_000_000,
        }
    }

    pub const fn mass(self, billionths: u64) -> Mass {
        Mass(billionths as u128 * self.billionth())
    }
}

impl fmt::Display for Unit {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(["oz", "g", "kg"][*self as usize])
    }
}

impl Mass {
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

impl Number {
    /// Digits in groups of three, a decimal `mark`, an exponent and a unit, all but the digits optional.
    /// After `=`, which is how a workbook's numeric cells arrive, the mark is always a point.
    pub fn parse(cell: &str, mark: Mark) -> Option<Self> {
        let (cell, mark) = cell.strip_prefix('=').map_or((cell, mark), |rest| (rest, Mark::Point));
        let (digits, suffix) = cell.split_at(cell.rfind(|c: char| c.is_ascii_digit())? + 1);
        let mut unit = None;
        for word in suffix
            .split([' ', '.', '\u{a0}'])
            .filter(|word| !word.is_empty())
            .map(str::to_lowercase)
        {
            if !["t", "tr", "fine"].contains(&word.as_str()) {
                unit = Some(
                    Unit::named(&word).filter(|named| unit.is_none_or(|unit| unit == *named))?,
                );
            }
        }
        if unit.is_none() && !suffix.trim_matches('.').is_empty() {
            return None;
        }

        let (digits, exponent) = match digits.split_once(['e', 'E']) {
            Some((digits, exponent)) => (digits, i32::from(exponent.parse::<i8>().ok()?)),
            None => (digits, 0),
        };
        let (decimal, group) = if mark == Mark::Point { ('.', ',') } else { (',', '.') };
        let (whole, fraction) = digits
            .strip_prefix('+')
            .unwrap_or(digits)
            .split_once(decimal)
            .unwrap_or((digits.trim_start_matches('+'), ""));
        let is_group = |c: char| {
            c == group || matches!(c, ' ' | '\'' | '’' | '\u{a0}' | '\u{2009}' | '\u{202f}')
        };
        let mut groups = whole.split(is_group);
        let first = groups.next()?;
        if first.len() < whole.len()
            && !(matches!(first.len(), 1..=3)
                && !first.starts_with('0')
                && groups.all(|group| group.len() == 3))
        {
            return None;
        }

        let mut all = whole.chars().filter(|c| !is_group(*c)).chain(fraction.chars());
        let value = all.try_fold(0u128, |value, digit| {
            value.checked_mul(10)?.checked_add(digit.to_digit(10)?.into())
        })?;
        let shift = 9 + exponent - i32::try_from(fraction.len()).ok()?;
        let scale = 10u128.checked_pow(shift.unsigned_abs())?;
        // Digits past the ninth decimal are a spreadsheet's floating-point noise: round to nearest.
        let (billionths, step) = if shift >= 0 {
            (value.checked_mul(scale)?, scale)
        } else {
            (value.checked_add(scale / 2)? / scale, 1)
        };
        Some(Self { billionths: billionths.try_into().ok()?, step: step.try_into().ok()?, unit })
    }

    /// An assay as billionths of 1, from any of 0.9958, 99.58%, 995.8 and 9958.
    pub fn assay(cell: &str, mark: Mark) -> Option<u64> {
        let mut parts = Self::parse(cell.trim_end_matches(['%', '‰']).trim_end(), mark)
            .filter(|it| it.unit.is_none())?
            .billionths;
        while parts > ONE {
            parts /= 10;
        }
        Some(parts)
    }
}
