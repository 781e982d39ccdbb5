//! The two promises that a token makes at creation and can never alter: notice, and a top rate.

use crate::{DAY, Error, Interval, MAX_TIME, ONE, Rate, RateChange, Result, YEAR, error::ensure};

/// How far a token's terms can change, and how fast.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Policy {
    /// Seconds for which any change is public before it can take effect.
    pub notice: u64,
    /// The highest rate that the token can ever charge.
    pub rate_cap: Rate,
}

impl Default for Policy {
    /// Seven days and 2%.
    fn default() -> Self {
        Self { notice: 7 * DAY, rate_cap: Rate(ONE / 50) }
    }
}

impl Policy {
    /// No token's cap is above 30%. Grain costs about a fifth of its value a year to store.
    pub const MAX_RATE_CAP: Rate = Rate(ONE / 10 * 3);

    /// The least that an heir waits to replace the admin, unless the guardian seconds it.
    pub const LONE_RECOVERY_WAIT: u64 = 90 * DAY;
    /// For how long after its wait a recovery can be finished.
    pub const RECOVERY_WINDOW: u64 = 30 * DAY;

    /// Checks that a token can be created with this policy and a first `rate`.
    pub fn check(&self, rate: Rate) -> Result<()> {
        ensure((DAY..=YEAR).contains(&self.notice), Error::NoticeOutOfRange)?;
        ensure(self.rate_cap <= Self::MAX_RATE_CAP, Error::RateCapTooHigh)?;
        ensure(rate <= self.rate_cap, Error::RateAboveCap)
    }

    /// When a change announced at `now` has waited out its notice.
    pub fn notice_ends(&self, now: u64) -> Result<u64> {
        now.checked_add(self.notice).ok_or(Error::TimeOutOfRange)
    }

    /// When a recovery that the heir starts alone at `now` has waited long enough. Twice the notice
    /// leaves the admin time to replace an heir whose key was stolen.
    pub fn lone_recovery_ends(&self, now: u64) -> Result<u64> {
        let wait = self.notice.saturating_mul(2).max(Self::LONE_RECOVERY_WAIT);
        now.checked_add(wait).ok_or(Error::TimeOutOfRange)
    }

    /// The change to `rate`, announced at `now`, that is effective on the date that begins at
    /// `effective_at`. Its checkpoint is 00:00 UTC on the day before.
    pub fn rate_change(&self, rate: Rate, effective_at: u64, now: u64) -> Result<RateChange> {
        ensure(rate <= self.rate_cap, Error::RateAboveCap)?;
        ensure(effective_at <= MAX_TIME, Error::TimeOutOfRange)?;
        ensure(Interval::Day.boundary(effective_at) == effective_at, Error::NotMidnight)?;

        let checkpoint = effective_at.saturating_sub(DAY);
        ensure(checkpoint >= self.notice_ends(now)?, Error::NoticeTooShort)?;
        Ok(RateChange { checkpoint, rate })
    }
}
