//! A token's life, day by day, by the program's own arithmetic.

use chrono::{Datelike, Days, NaiveDate};
use frs_math::{Asset, DAY, Interval, Ledger, Policy, Q, Rate, Rollover, Schedule, Tokens};

use crate::error::{Error, Remedy, Result};

/// A daily token that is created on day 0. Each day's business is done at 00:00 UTC.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Scenario {
    /// The first rate.
    pub rate: Rate,
    /// The date of day 0. It may be before 1970.
    pub start: NaiveDate,
    /// The last day, up to [`Self::MAX_DAYS`].
    pub days: u64,
    /// Effective dates and their rates, in any order.
    pub changes: Vec<(NaiveDate, Rate)>,
    /// Whether epochs end by age.
    pub rollover: Rollover,
}

/// The books at the end of one day's business.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Books {
    /// The ledger, settled.
    pub ledger: Ledger,
    /// All the carry so far.
    pub carry: Tokens,
}

impl Scenario {
    /// A century.
    pub const MAX_DAYS: u64 = 36_525;
    /// The loosest terms that a token can have, so that whatever any token could do can be played.
    pub const POLICY: Policy = Policy { notice: DAY, rate_cap: Policy::MAX_RATE_CAP };

    /// One rate throughout, and no rollover.
    pub fn new(rate: Rate, start: NaiveDate, days: u64) -> Self {
        Self { rate, start, days, changes: Vec::new(), rollover: Rollover::Never }
    }

    /// Refuses what the program would.
    pub fn check(&self) -> Result<()> {
        let mut rates = self.changes.iter().map(|(_, rate)| *rate).chain([self.rate]);
        if let Some(rate) = rates.find(|rate| *rate > Self::POLICY.rate_cap) {
            let percent = rate.0 as f64 / 1e7;
            return Err(Error::new(format!(
                "the rate {percent}% is above 30%, the most that a token can charge"
            )));
        }
        check_length(self.days)?;
        if self.date(self.days).year() > 9999 {
            return Err(Error::new("the last day is after the year 9999"));
        }
        let mut dates = Vec::from_iter(self.changes.iter().map(|(date, _)| *date));
        dates.sort_unstable();
        if let Some(pair) = dates.windows(2).find(|pair| pair[0] == pair[1]) {
            return Err(Error::new(format!("two changes are effective on {}. Keep one", pair[0])));
        }
        match dates.first() {
            Some(date) if *date < self.date(2) => Err(Error::new(format!(
                "a change cannot be effective on {date}: its checkpoint is the day before, and needs a day's notice. The earliest date is {}",
                self.date(2),
            ))),
            _ => Ok(()),
        }
    }

    /// The date of `day`.
    pub fn date(&self, day: u64) -> NaiveDate {
        self.start.checked_add_days(Days::new(day)).unwrap_or(NaiveDate::MAX)
    }

    /// The new rate that is effective on `day`, if there is one. It is announced two days before.
    pub fn change_on(&self, day: u64) -> Option<Rate> {
        self.changes.iter().find(|(date, _)| *date == self.date(day)).map(|(_, rate)| *rate)
    }

    /// `q` on each day.
    pub fn q(&self) -> Result<Vec<Q>> {
        self.schedule(self.days)?.collect()
    }

    /// The books on each day, of a `reserve` that is issued on day 0.
    pub fn books(&self, reserve: Asset) -> Result<Vec<Books>> {
        let (mut ledger, mut carry) = (Ledger::adopt(Tokens::ZERO)?, Tokens::ZERO);
        ledger.issue(reserve)?;
        let settle = |q: Result<Q>| {
            carry = carry.plus(ledger.settle(ledger.supply, q?, true)?.minted)?;
            Ok(Books { ledger, carry })
        };
        self.schedule(self.days)?.map(settle).collect()
    }

    /// `q` on each day up to `last`. Only the time since day 0 matters, so the clock starts at 0.
    pub(crate) fn schedule(&self, last: u64) -> Result<impl Iterator<Item = Result<Q>>> {
        self.check()?;
        let mut schedule = Schedule::new(Interval::Day, self.rollover, self.rate, 0)?;
        Ok((0..=last).map(move |day| {
            schedule = schedule.at(day * DAY)?;
            if let Some(rate) = self.change_on(day + 2) {
                schedule.announce(&Self::POLICY, rate, (day + 2) * DAY)?;
            }
            Ok(schedule.q()?)
        }))
    }
}

pub(crate) fn check_length(days: u64) -> Result<()> {
    match days {
        ..=Scenario::MAX_DAYS => Ok(()),
        _ => Err(Remedy::Period.of(format!(
            "the run is {days} days long, and the most is {}, a century",
            Scenario::MAX_DAYS
        ))),
    }
}
