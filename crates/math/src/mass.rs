//! Units of mass, which convert exactly. Any other unit is a label, and converts to nothing.

use core::fmt;

use crate::{Error, Result};

/// A unit of mass.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Mass {
    /// The troy ounce: 31.1034768 g.
    Ounce,
    /// The gram.
    Gram,
    /// 1,000 g.
    Kilogram,
    /// 1,000 kg.
    Tonne,
    /// The avoirdupois pound: 453.59237 g.
    Pound,
    /// 2,000 lb.
    ShortTon,
}

impl Mass {
    /// Every one.
    pub const ALL: &[Self] =
        &[Self::Ounce, Self::Gram, Self::Kilogram, Self::Tonne, Self::Pound, Self::ShortTon];

    /// The mass that a token's unit stands for. Only its exact [`Self::name`] does.
    pub fn named(unit: &str) -> Option<Self> {
        Self::ALL.iter().copied().find(|mass| mass.name() == unit)
    }

    /// The mass that a person means by `text`, in any case, such as `Grams` or `ozt`.
    pub fn spelled(text: &str) -> Option<Self> {
        let is_spelling = |mass: &Self| {
            let mut spellings = mass.spellings().split('|');
            mass.name().eq_ignore_ascii_case(text)
                || spellings.any(|it| it.eq_ignore_ascii_case(text))
        };
        Self::ALL.iter().copied().find(is_spelling)
    }

    /// As a token states it.
    pub const fn name(self) -> &'static str {
        match self {
            Self::Ounce => "oz",
            Self::Gram => "g",
            Self::Kilogram => "kg",
            Self::Tonne => "t",
            Self::Pound => "lb",
            Self::ShortTon => "short-ton",
        }
    }

    /// Its size in ten-millionths of a gram, of which every one is a whole number.
    pub const fn size(self) -> u64 {
        match self {
            Self::Ounce => 311_034_768,
            Self::Gram => 10_000_000,
            Self::Kilogram => 10_000_000_000,
            Self::Tonne => 10_000_000_000_000,
            Self::Pound => 4_535_923_700,
            Self::ShortTon => 9_071_847_400_000,
        }
    }

    /// `amount` of this unit in the unit `to`, rounded down, and whether that is exact.
    pub fn convert(self, amount: u128, to: Self) -> Result<(u128, bool)> {
        let (from, to) = (u128::from(self.size()), u128::from(to.size()));
        let exactly = || {
            // In two parts, so that only a result that is too large overflows.
            let (whole, rest) =
                (amount.checked_div(to)?, amount.checked_rem(to)?.checked_mul(from)?);
            Some((
                whole.checked_mul(from)?.checked_add(rest.checked_div(to)?)?,
                rest.is_multiple_of(to),
            ))
        };
        exactly().ok_or(Error::Overflow)
    }

    /// A bare `ton` is not among them, since it is three different masses.
    const fn spellings(self) -> &'static str {
        match self {
            Self::Ounce => "ozt|oz t|toz|ounce|ounces|troy oz|troy-oz|troy ounce|troy ounces",
            Self::Gram => "gram|grams|gramme|grammes",
            Self::Kilogram => "kgs|kilo|kilos|kilogram|kilograms",
            Self::Tonne => "mt|tonne|tonnes|metric ton|metric tons|metric-ton",
            Self::Pound => "lbs|pound|pounds",
            Self::ShortTon => "short ton|short tons|short-tons|short_ton",
        }
    }
}

impl fmt::Display for Mass {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(self.name())
    }
}
