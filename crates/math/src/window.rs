//! The cap on what is issued in any 24 hours.
//!
//! Issues are summed by the hour. Any 24 hours touch at most 25 clock hours, so the cap is held
//! over 25: an issue counts against it for at least 24 hours, and for less than 25.

use crate::{Asset, Error, Interval, Result, error::ensure};

/// Asset issued in each of the last 25 clock hours.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct IssueWindow {
    /// The hour of `issued[0]`, counted from the Unix epoch.
    pub hour: u64,
    /// Newest first.
    pub issued: [Asset; 25],
}

impl IssueWindow {
    /// The asset that counts against the cap at `now`.
    pub fn used(&self, now: u64) -> Result<Asset> {
        self.at(now).issued.into_iter().try_fold(Asset::ZERO, Asset::plus)
    }

    /// Counts an issue of `asset` at `now`, unless it passes `cap`.
    pub fn record(&mut self, asset: Asset, cap: Asset, now: u64) -> Result<()> {
        let mut next = self.at(now);
        let room = cap.minus(next.used(now)?).unwrap_or_default();
        ensure(asset <= room, Error::IssueCapExceeded)?;

        let [newest, ..] = &mut next.issued;
        *newest = newest.plus(asset)?;
        *self = next;
        Ok(())
    }

    fn at(&self, now: u64) -> Self {
        let hour = Interval::Hour.count(now).max(self.hour);
        let passed = usize::try_from(hour.saturating_sub(self.hour)).unwrap_or(usize::MAX);
        let mut next = Self { hour, ..Self::default() };
        for (slot, asset) in next.issued.iter_mut().skip(passed).zip(self.issued) {
            *slot = asset;
        }
        next
    }
}
