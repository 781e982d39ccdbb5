//! Weights and assays as vaults write them, in exact integers.

use frs_math::ONE;

use crate::{
    layout::Mark,
    text::{only, words},
    unit::{Unit, units_in},
};

/// A number as it was written.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Number {
    pub billionths: u64,
    /// What its last digit is worth, in billionths.
    pub step: u64,
    pub unit: Option<Unit>,
}

impl Number {
    /// Digits in groups of three, a decimal `mark`, an exponent and a unit, all but the digits optional.
    /// After `=`, which is how a workbook's numeric cells arrive, the mark is always a point.
    pub fn parse(cell: &str, mark: Mark) -> Option<Self> {
        let (cell, mark) = cell.strip_prefix('=').map_or((cell, mark), |rest| (rest, Mark::Point));
        let end = cell.find(|c: char| c.is_alphabetic() && !matches!(c, 'e' | 'E'));
        let last_digit = cell[..end.unwrap_or(cell.len())].rfind(|c: char| c.is_ascii_digit())?;
        let (digits, suffix) = cell.split_at(last_digit + 1);
        let unit = if suffix.trim_matches('.').is_empty() { None } else { Some(unit(suffix)?) };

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

    /// A number of things.
    pub fn whole(cell: &str, mark: Mark) -> Option<usize> {
        let number =
            Self::parse(cell, mark).filter(|it| it.billionths % ONE == 0 && it.unit.is_none())?;
        (number.billionths / ONE).try_into().ok()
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

/// The one unit that follows a number.
fn unit(suffix: &str) -> Option<Unit> {
    let (units, rest) = units_in(&words(suffix));
    let is_plain =
        suffix.chars().all(|c| c.is_alphanumeric() || c.is_whitespace() || ".-".contains(c));
    let is_known = is_plain && (rest.is_empty() || only(&rest, "tr fine"));
    units.first().copied().filter(|_| is_known && units.len() == 1)
}
