//! How much asset a count of the vault still vouches for.

use core::{fmt, str::FromStr};

use crate::{Asset, Error, ParseError, Result, decimal};

/// The running total of asset that has been taken off the books, with 9 decimals.
///
/// It is wider than [`Asset`] because a vault can be filled and emptied any number of times.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord)]
pub struct Removals(pub u128);

impl Removals {
    /// The total after `asset` more is removed.
    pub fn plus(self, asset: Asset) -> Result<Self> {
        self.0.checked_add(asset.0.into()).map(Self).ok_or(Error::Overflow)
    }
}

impl fmt::Display for Removals {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        decimal::write(self.0, f)
    }
}

impl FromStr for Removals {
    type Err = ParseError;

    fn from_str(text: &str) -> core::result::Result<Self, ParseError> {
        decimal::parse(text).map(Self)
    }
}

/// An attestor's count of the vault.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Count {
    /// The asset counted.
    pub amount: Asset,
    /// When it was counted.
    pub counted_at: u64,
    /// The part of the removals that has no claim on what was counted.
    pub cleared: Removals,
}

impl Count {
    /// The amount counted, less those of `removals` that are not cleared.
    pub fn cover(&self, removals: Removals) -> Result<Asset> {
        let since = removals.0.checked_sub(self.cleared.0).ok_or(Error::UnknownRemovals)?;
        let since = since.try_into().map_or(Asset::MAX, Asset);
        Ok(self.amount.minus(since).unwrap_or_default())
    }

    /// By how much the cover falls short of `vault`; zero if it does not.
    pub fn shortfall(&self, removals: Removals, vault: Asset) -> Result<Asset> {
        Ok(vault.minus(self.cover(removals)?).unwrap_or_default())
    }

    /// Whether the count is at most `max_age` seconds old at `now`.
    pub fn is_fresh(&self, max_age: u64, now: u64) -> bool {
        now.saturating_sub(self.counted_at) <= max_age
    }
}
