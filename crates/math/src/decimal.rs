//! Quantities as text: digits, and a point with up to 9 more. Exact in both directions.

use core::fmt;

use crate::{DECIMALS, ONE};

/// Why text is not a quantity.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum ParseError {
    /// It is not digits with an optional decimal point between them.
    NotANumber,
    /// It has a tenth decimal, which would be lost.
    TooManyDecimals,
    /// It does not fit the quantity's type.
    TooLarge,
}

impl fmt::Display for ParseError {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(match self {
            Self::NotANumber => "expected a number such as 1250.5",
            Self::TooManyDecimals => "at most 9 decimals are kept; round it yourself",
            Self::TooLarge => "the largest amount is 18446744073.709551615",
        })
    }
}

impl core::error::Error for ParseError {}

pub(crate) fn write(units: u128, f: &mut fmt::Formatter<'_>) -> fmt::Result {
    const SCALE: u128 = ONE as u128;
    write!(f, "{}.{:09}", units / SCALE, units % SCALE)
}

pub(crate) fn parse(text: &str) -> Result<u128, ParseError> {
    let (whole, fraction) = text.split_once('.').unwrap_or((text, "0"));
    let is_digits = |part: &str| !part.is_empty() && part.bytes().all(|b| b.is_ascii_digit());
    if !is_digits(whole) || !is_digits(fraction) {
        return Err(ParseError::NotANumber);
    }
    let padding =
        usize::from(DECIMALS).checked_sub(fraction.len()).ok_or(ParseError::TooManyDecimals)?;

    (whole.chars().chain(fraction.chars()))
        .chain(core::iter::repeat_n('0', padding))
        .try_fold(0u128, |units, digit| {
            units.checked_mul(10)?.checked_add(digit.to_digit(10)?.into())
        })
        .ok_or(ParseError::TooLarge)
}
