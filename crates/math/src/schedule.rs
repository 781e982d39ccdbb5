//! `q` as a function of time: a chain of straight lines, each starting where the last one ended.

use crate::{
    DAY, Error, Interval, MAX_TIME, ONE, Policy, Q, Rate, Result, YEAR,
    error::ensure,
    units::{divide, product, quotient, scaled},
};

/// Whether a line is re-based as it ages.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum Rollover {
    /// An epoch lasts until the rate changes: the paper's rule.
    #[default]
    Never,
    /// A new epoch, at the same rate, starts 365 days after each epoch's start.
    Yearly,
}

/// One straight line of the schedule.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Epoch {
    /// When the line starts: always a boundary of the token's interval.
    pub start: u64,
    /// `q` at the start.
    pub base: Q,
    /// The share of `base` that is deducted in 365 days.
    pub rate: Rate,
}

impl Epoch {
    /// `max(FLOOR, base − floor(base × rate × n / (N × ONE)))`, with `n` whole intervals since the
    /// start and `N` in a year.
    pub fn q(&self, interval: Interval, time: u64) -> Result<Q> {
        let steps = interval.count(time.saturating_sub(self.start));
        let yearly =
            u64::try_from(scaled(self.rate.0, self.base.0)?).map_err(|_| Error::Overflow)?;
        // Rounding down after each of two divisions is the same as after one by their product.
        let deducted = divide(quotient(product(yearly, steps), interval.count(YEAR))?, ONE)?;
        Ok(Q(self.base.0.saturating_sub(deducted)).max(Q::FLOOR))
    }
}

/// A new rate that is waiting for its checkpoint.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct RateChange {
    /// When the old line ends and the new one starts: 00:00 UTC on the eve of the effective date.
    pub checkpoint: u64,
    /// The new rate.
    pub rate: Rate,
}

impl RateChange {
    /// 00:00 UTC on the effective date, when a daily token first steps at the new rate.
    pub fn effective_at(&self) -> u64 {
        self.checkpoint.saturating_add(DAY)
    }
}

/// A token's schedule, as it stands at the time `now`.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Schedule {
    /// How often `q` steps.
    pub interval: Interval,
    /// Whether epochs end by age.
    pub rollover: Rollover,
    /// The latest time that the schedule has seen. It never goes back, so `q` never rises.
    pub now: u64,
    /// The epoch that `now` lies in.
    pub epoch: Epoch,
    /// The change whose checkpoint is after `now`, if any.
    pub change: Option<RateChange>,
}

impl Schedule {
    /// The schedule of a token created at `now`.
    pub fn new(interval: Interval, rollover: Rollover, rate: Rate, now: u64) -> Result<Self> {
        let epoch = Epoch { start: interval.boundary(now), base: Q::ONE, rate };
        Self { interval, rollover, now, epoch, change: None }.at(now)
    }

    /// The schedule as it stands at `time`, or unchanged if `time` is before [`Self::now`].
    pub fn at(mut self, time: u64) -> Result<Self> {
        ensure(time <= MAX_TIME, Error::TimeOutOfRange)?;
        self.now = self.now.max(time);

        while let Some((start, rate)) = self.next_epoch().filter(|(start, _)| *start <= self.now) {
            self.epoch = Epoch { start, base: self.epoch.q(self.interval, start)?, rate };
            self.change = self.change.filter(|change| change.checkpoint > start);
        }
        Ok(self)
    }

    /// The start and the rate of the epoch after this one, if this one is due to end.
    pub fn next_epoch(&self) -> Option<(u64, Rate)> {
        let change = self.change.map(|change| (change.checkpoint, change.rate));
        let rollover = match self.rollover {
            Rollover::Never => None,
            Rollover::Yearly => Some((self.epoch.start.saturating_add(YEAR), self.epoch.rate)),
        };
        match (change, rollover) {
            (Some(change), Some(rollover)) if rollover.0 < change.0 => Some(rollover),
            _ => change.or(rollover),
        }
    }

    /// The asset behind one token at [`Self::now`].
    pub fn q(&self) -> Result<Q> {
        self.epoch.q(self.interval, self.now)
    }

    /// The yearly share of today's `q` that is being deducted, rounded down. It creeps above the
    /// stated rate as an epoch ages, and is zero at the floor.
    pub fn effective_rate(&self) -> Result<Rate> {
        match self.q()? {
            Q::FLOOR => Ok(Rate(0)),
            q => divide(scaled(self.epoch.rate.0, self.epoch.base.0)?, q.0).map(Rate),
        }
    }

    /// When `q` reaches its floor and carry stops, if that is no later than `limit`.
    pub fn reaches_floor_by(&self, limit: u64) -> Result<Option<u64>> {
        let (mut early, mut late) = (self.now, limit);
        if self.at(late)?.q()? > Q::FLOOR {
            return Ok(None);
        }
        while early < late {
            let middle = early.midpoint(late);
            match self.at(middle)?.q()? {
                Q::FLOOR => late = middle,
                _ => early = middle.saturating_add(1),
            }
        }
        Ok(Some(early))
    }

    /// Announces a rate, in place of any that is still waiting.
    pub fn announce(
        &mut self,
        policy: &Policy,
        rate: Rate,
        effective_at: u64,
    ) -> Result<RateChange> {
        Ok(*self.change.insert(policy.rate_change(rate, effective_at, self.now)?))
    }

    /// Withdraws the change that is waiting.
    pub fn cancel(&mut self) -> Result<RateChange> {
        self.change.take().ok_or(Error::NoRateChange)
    }
}
