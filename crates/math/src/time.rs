//! Time, as Unix seconds. A year is always 365 days.

use core::num::NonZeroU64;

/// Seconds in an hour.
pub const HOUR: u64 = 3_600;
/// Seconds in a day.
pub const DAY: u64 = 24 * HOUR;
/// Seconds in 365 days.
pub const YEAR: u64 = 365 * DAY;
/// The last second of the year 9999, where schedules end.
pub const MAX_TIME: u64 = 253_402_300_799;

/// How often `q` steps down.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum Interval {
    /// At 00:00 UTC.
    #[default]
    Day,
    /// On the hour.
    Hour,
    /// Every second.
    Second,
}

impl Interval {
    /// The interval's length.
    pub const fn seconds(self) -> u64 {
        match self {
            Self::Day => DAY,
            Self::Hour => HOUR,
            Self::Second => 1,
        }
    }

    /// The number of whole intervals in `seconds`.
    pub(crate) fn count(self, seconds: u64) -> u64 {
        NonZeroU64::new(self.seconds()).map_or(0, |length| seconds / length)
    }

    /// The last boundary at or before `time`.
    pub fn boundary(self, time: u64) -> u64 {
        // The product is at most `time`.
        self.count(time).saturating_mul(self.seconds())
    }
}
