//! The schedule of `q`, and changes of rate.

use anchor_lang::prelude::*;
use frs_math::{Epoch, Policy, Q, Rate, RateChange, Schedule};

use crate::{
    Config, clock,
    error::{FrsError, Ruling},
};

/// How often q steps.
#[derive(AnchorSerialize, AnchorDeserialize, Clone, Copy, Debug, PartialEq, Eq)]
pub enum Interval {
    Day,
    Hour,
    Second,
}

/// Whether a new epoch starts 365 days after each epoch's start.
#[derive(AnchorSerialize, AnchorDeserialize, Clone, Copy, Debug, PartialEq, Eq)]
pub enum Rollover {
    Never,
    Yearly,
}

impl From<Interval> for frs_math::Interval {
    fn from(interval: Interval) -> Self {
        match interval {
            Interval::Day => Self::Day,
            Interval::Hour => Self::Hour,
            Interval::Second => Self::Second,
        }
    }
}

impl From<Rollover> for frs_math::Rollover {
    fn from(rollover: Rollover) -> Self {
        match rollover {
            Rollover::Never => Self::Never,
            Rollover::Yearly => Self::Yearly,
        }
    }
}

impl Config {
    /// The asset behind one token by the chain's clock, however long ago the last crank was.
    pub fn q(&self) -> Result<Q> {
        Ok(self.q_at(clock()?)?)
    }

    /// The asset behind one token at `time`, or at the last event if that is later.
    pub fn q_at(&self, time: u64) -> Ruling<Q> {
        Ok(self.schedule_at(time)?.q()?)
    }

    /// The schedule at `time`, or at the last event if that is later.
    #[inline(never)]
    pub fn schedule_at(&self, time: u64) -> Ruling<Schedule> {
        Ok(self.schedule()?.at(time)?)
    }

    /// The schedule at the last event.
    #[inline(always)]
    pub(super) fn schedule(&self) -> Ruling<Schedule> {
        let interval = match self.interval {
            0 => frs_math::Interval::Day,
            1 => frs_math::Interval::Hour,
            2 => frs_math::Interval::Second,
            _ => return Err(FrsError::BrokenInvariant),
        };
        let rollover = match self.rollover {
            0 => frs_math::Rollover::Never,
            1 => frs_math::Rollover::Yearly,
            _ => return Err(FrsError::BrokenInvariant),
        };
        let epoch = Epoch {
            start: self.epoch_start,
            base: Q(self.epoch_base),
            rate: Rate(self.epoch_rate),
        };
        let change = (self.next_checkpoint != 0)
            .then_some(RateChange { checkpoint: self.next_checkpoint, rate: Rate(self.next_rate) });
        Ok(Schedule { interval, rollover, now: self.updated_at, epoch, change })
    }

    /// The notice period and the rate cap.
    pub fn policy(&self) -> Policy {
        Policy { notice: self.notice, rate_cap: Rate(self.rate_cap) }
    }

    /// Moves the token's clock, and with it the schedule, up to `time`. Settling does this too.
    pub fn advance(&mut self, time: u64) -> Ruling<()> {
        self.set_schedule(&self.schedule_at(time)?);
        Ok(())
    }

    /// Announces a rate, in place of any whose checkpoint is still ahead.
    pub fn schedule_rate(&mut self, by: &Pubkey, rate: Rate, effective_at: u64) -> Ruling<()> {
        self.admin.check(by, FrsError::NotAdmin)?;
        let mut schedule = self.schedule_at(self.updated_at)?;
        schedule.announce(&self.policy(), rate, effective_at)?;
        self.set_schedule(&schedule);
        Ok(())
    }

    /// Withdraws a rate change whose checkpoint is still ahead.
    pub fn cancel_rate(&mut self, by: &Pubkey) -> Ruling<RateChange> {
        self.check_may_cancel(by)?;
        let mut schedule = self.schedule_at(self.updated_at)?;
        let change = schedule.cancel()?;
        self.set_schedule(&schedule);
        Ok(change)
    }

    pub(super) fn set_schedule(&mut self, schedule: &Schedule) {
        let Epoch { start, base, rate } = schedule.epoch;
        self.updated_at = schedule.now;
        (self.epoch_start, self.epoch_base, self.epoch_rate) = (start, base.0, rate.0);
        (self.next_checkpoint, self.next_rate) =
            schedule.change.map_or((0, 0), |change| (change.checkpoint, change.rate.0));
    }
}
