//! What is simulated, and its result by the math crate.

use anyhow::Result;
use frs_math::{Asset, DAY, Interval, Ledger, MAX_TIME, Policy, Q, Rate, Schedule, Tokens};

use crate::{exit::Exit, output::text};

/// The loosest terms that a token can have, so that whatever any token could do can be simulated.
pub const POLICY: Policy = Policy { notice: DAY, rate_cap: Policy::MAX_RATE_CAP };

/// Each day's business is done at 00:00 UTC.
pub struct Scenario {
    pub rate: Rate,
    pub reserve: Asset,
    pub start: u64,
    pub days: u64,
    /// Effective dates and their rates.
    pub changes: Vec<(u64, Rate)>,
    pub rollover: frs::Rollover,
}

/// The books at the end of one day's business.
pub struct Day {
    pub q: Q,
    pub reserve: Asset,
    pub supply: Tokens,
    /// All the carry so far.
    pub carry: Tokens,
}

impl Scenario {
    /// Puts the changes in order, and refuses what the program would.
    pub fn checked(mut self) -> Result<Self> {
        let refuse = |message: String| Err(Exit::BadInput.because(message));
        self.changes.sort_unstable();
        let mut rates = self.changes.iter().map(|(_, rate)| *rate).chain([self.rate]);
        if let Some(rate) = rates.find(|rate| *rate > POLICY.rate_cap) {
            return refuse(format!(
                "the rate {} is above 30%, the most that a token can charge",
                text::percent(rate)
            ));
        }
        if self.reserve == Asset::ZERO || self.reserve > Asset::VAULT_MAX {
            return refuse(format!("--reserve must be above 0 and at most {}", Asset::VAULT_MAX));
        }
        if self.time(self.days) > MAX_TIME {
            return refuse("the last day is after the year 9999".into());
        }
        if let Some(pair) = self.changes.windows(2).find(|pair| pair[0].0 == pair[1].0) {
            return refuse(format!(
                "two changes are effective on {}. Keep one",
                text::date(pair[0].0)
            ));
        }
        match self.changes.first() {
            Some((date, _)) if *date < self.time(2) => refuse(format!(
                "a change cannot be effective on {}: its checkpoint is the day before, and needs a day's notice. The earliest date is {}",
                text::date(*date),
                text::date(self.time(2)),
            )),
            _ => Ok(self),
        }
    }

    pub fn time(&self, day: u64) -> u64 {
        self.start + day * DAY
    }

    /// The change to announce on `day`: the last day that gives it notice.
    pub fn announcement(&self, day: u64) -> Option<(u64, Rate)> {
        let found = self.changes.binary_search_by_key(&self.time(day + 2), |(date, _)| *date);
        found.ok().map(|index| self.changes[index])
    }

    pub fn compute(&self) -> frs_math::Result<Vec<Day>> {
        let mut schedule =
            Schedule::new(Interval::Day, self.rollover.into(), self.rate, self.start)?;
        let (mut ledger, mut carry) = (Ledger::adopt(Tokens::ZERO)?, Tokens::ZERO);
        ledger.issue(self.reserve)?;

        let play = |day| {
            schedule = schedule.at(self.time(day))?;
            carry = carry.plus(ledger.settle(ledger.supply, schedule.q()?, true)?.minted)?;
            if let Some((effective_at, rate)) = self.announcement(day) {
                schedule.announce(&POLICY, rate, effective_at)?;
            }
            Ok(Day { q: ledger.q, reserve: ledger.reserve, supply: ledger.supply, carry })
        };
        (0..=self.days).map(play).collect()
    }
}
