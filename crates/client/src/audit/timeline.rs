//! A token's past: `q` at any time, the books at the end of each day, and a period's totals.

use std::ops::RangeInclusive;

use frs::Config;
use frs_math::{Asset, DAY, Interval, Ledger, Q, Rate, Schedule, Tokens};
use solana_signature::Signature;

use super::Totals;
use crate::{Event, Result};

/// The books at the end of one UTC day, or so far today.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Day {
    /// When the day began.
    pub date: u64,
    /// By the schedule, whether or not anyone cranked.
    pub q: Q,
    pub rate: Rate,
    pub reserve: Asset,
    pub surplus: Asset,
    pub supply: Tokens,
    /// All the carry minted so far.
    pub carry: Tokens,
    /// Carry not yet minted. With `supply`, it makes up all the tokens that the reserve backs.
    pub carry_due: Tokens,
    /// Of the day's last event, if it had any.
    pub signature: Option<Signature>,
    /// What the day's events did.
    pub totals: Totals,
}

/// Some whole days. The opening and the totals add up to the closing.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Period {
    /// When its first day began.
    pub from: u64,
    /// The day before, unless the token did not exist yet.
    pub opening: Option<Day>,
    pub totals: Totals,
    /// The carry that fell due in it, whenever that was minted.
    pub accrued: Tokens,
    /// Its last day.
    pub closing: Day,
}

/// What a token's events say of its past.
#[derive(Clone, Debug, Default)]
pub struct Timeline {
    /// The schedule from each event that set or changed it.
    schedules: Vec<Schedule>,
    days: Vec<Day>,
    /// After the last event: the books, the carry so far, and the event's time and transaction.
    latest: Option<(Ledger, Tokens, u64, Signature)>,
    /// Of the day that is not closed yet.
    today: Totals,
}

impl Timeline {
    /// The asset behind one token at `time`. Before a mint was adopted, that is 1.
    pub fn q_at(&self, time: u64) -> Result<Q> {
        let known = self.schedules.partition_point(|schedule| schedule.now <= time);
        Ok(self.schedules[..known].last().map_or(Ok(Q::ONE), |schedule| schedule.at(time)?.q())?)
    }

    /// Every day from the token's creation: up to today if its history is whole, or else as far as it got.
    pub fn days(&self) -> &[Day] {
        &self.days
    }

    /// Those of the [days](Self::days) that begin within `dates`, if any do.
    pub fn period(&self, dates: &RangeInclusive<u64>) -> Result<Option<Period>> {
        let (earlier, later) =
            self.days.split_at(self.days.partition_point(|day| day.date < *dates.start()));
        let days = &later[..later.partition_point(|day| day.date <= *dates.end())];
        let (Some(first), Some(&closing)) = (days.first(), days.last()) else { return Ok(None) };
        let totals = days.iter().try_fold(Totals::default(), |sum, day| sum.plus(&day.totals))?;
        let opening = earlier.last().copied();
        let due_before = opening.map_or(Tokens::ZERO, |day| day.carry_due);
        let accrued = totals.carry.plus(closing.carry_due)?.minus(due_before).unwrap_or_default();
        Ok(Some(Period { from: first.date, opening, totals, accrued, closing }))
    }

    pub(super) fn record(
        &mut self,
        config: &Config,
        event: &Event,
        signature: Signature,
    ) -> Result<()> {
        let time = event.header().time;
        self.close_days_before(Interval::Day.boundary(time))?;
        if matches!(
            event,
            Event::Initialized(_)
                | Event::RateScheduled(_)
                | Event::RateCancelled(_)
                | Event::RecoveryFinished(_)
        ) {
            self.schedules.push(config.schedule_at(time)?);
        }
        let minted = Tokens(event.settled().map_or(0, |(settled, _)| settled.minted));
        let carry = self.latest.map_or(Tokens::ZERO, |(_, carry, ..)| carry).plus(minted)?;
        let before = self.latest.map(|(books, ..)| books);
        self.today = self.today.plus(&Totals::of(event, before, config.ledger())?)?;
        self.latest = Some((config.ledger(), carry, time, signature));
        Ok(())
    }

    pub(super) fn end_at(&mut self, now: u64) -> Result<()> {
        self.close_days_before(Interval::Day.boundary(now))?;
        self.close_day(now)
    }

    fn close_days_before(&mut self, date: u64) -> Result<()> {
        let Some((.., since, _)) = self.latest else { return Ok(()) };
        (Interval::Day.boundary(since)..date)
            .step_by(DAY as usize)
            .try_for_each(|day| self.close_day(day + DAY - 1))
    }

    fn close_day(&mut self, time: u64) -> Result<()> {
        let (Some((books, carry, since, signature)), Some(schedule)) =
            (self.latest, self.schedules.last())
        else {
            return Ok(());
        };
        let (schedule, date, mut settled) =
            (schedule.at(time)?, Interval::Day.boundary(time), books);
        settled.settle(books.supply, schedule.q()?, false)?;
        self.days.push(Day {
            date,
            q: settled.q,
            rate: schedule.epoch.rate,
            reserve: books.reserve,
            surplus: books.surplus,
            supply: books.supply,
            carry,
            carry_due: settled.carry_owed,
            signature: (since >= date).then_some(signature),
            totals: std::mem::take(&mut self.today),
        });
        Ok(())
    }
}
