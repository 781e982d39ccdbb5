//! Why the arithmetic refuses an operation.

use core::fmt;

/// The result of an operation that can be refused.
pub type Result<T> = core::result::Result<T, Error>;

/// A refusal. The value that was asked to change is left as it was.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Error {
    /// The amount is zero, or converts to zero.
    ZeroAmount,
    /// The vault's total would pass [`Asset::VAULT_MAX`](crate::Asset::VAULT_MAX).
    VaultFull,
    /// More tokens or asset than exist were to be redeemed.
    ExceedsSupply,
    /// More than the surplus was to be released.
    ExceedsSurplus,
    /// The rate is above the token's cap.
    RateAboveCap,
    /// The cap is above [`Policy::MAX_RATE_CAP`](crate::Policy::MAX_RATE_CAP).
    RateCapTooHigh,
    /// The notice period is under a day or over a year.
    NoticeOutOfRange,
    /// The checkpoint is nearer than the notice period.
    NoticeTooShort,
    /// The effective time is not 00:00 UTC.
    NotMidnight,
    /// No rate change is waiting for its checkpoint.
    NoRateChange,
    /// The time is after [`MAX_TIME`](crate::MAX_TIME).
    TimeOutOfRange,
    /// The issue would pass the cap on any 24 hours.
    IssueCapExceeded,
    /// A count claims to reflect more removals than have happened.
    UnknownRemovals,
    /// The books break an invariant. No sequence of operations leads here.
    BrokenInvariant,
    /// A result does not fit in 64 bits, or a divisor is zero.
    Overflow,
    /// A price is for a unit that the token's does not convert to.
    UnitsDiffer,
}

impl fmt::Display for Error {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(match self {
            Self::ZeroAmount => "the amount is zero, or converts to zero",
            Self::VaultFull => "a vault holds at most 1844674407.370955161",
            Self::ExceedsSupply => "that is more than the token's whole supply",
            Self::ExceedsSurplus => "that is more than the surplus",
            Self::RateAboveCap => "the rate is above the token's cap",
            Self::RateCapTooHigh => "the rate cap is above 30%",
            Self::NoticeOutOfRange => "the notice period must be from 1 to 365 days",
            Self::NoticeTooShort => "the day before the effective date is within the notice period",
            Self::NotMidnight => "a rate takes effect at 00:00 UTC",
            Self::NoRateChange => "no rate change is waiting for its checkpoint",
            Self::TimeOutOfRange => "the time is after the year 9999",
            Self::IssueCapExceeded => "that would pass the cap on issues in 24 hours",
            Self::UnknownRemovals => "the count reflects more removals than have happened",
            Self::BrokenInvariant => "supply × q does not match the reserve",
            Self::Overflow => "the result does not fit in 64 bits",
            Self::UnitsDiffer => "the price is for a unit that the token's does not convert to",
        })
    }
}

impl core::error::Error for Error {}

/// Refuses with `error` unless `condition` holds.
pub(crate) fn ensure(condition: bool, error: Error) -> Result<()> {
    if condition { Ok(()) } else { Err(error) }
}
