//! Which tokens a crank serves, and when one is worth a transaction.

use frs::{Config, Due};
use frs_math::{DAY, Interval, Settlement, Tokens};

use crate::{Fees, Pubkey, bridge::Route};

/// How a crank works. By default it reconciles every token daily, within 0.05 SOL a day.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Options {
    /// Distinct mints, or none for all of the program's.
    pub mints: Vec<Pubkey>,
    /// Seconds between cranks of a token that steps more often than daily.
    pub period: u64,
    /// Whether a direct burn is booked at once. A crank that keeps running should leave it to the
    /// next period, or else anyone could spend its budget by burning dust.
    pub eager: bool,
    pub fees: Fees,
    /// The most lamports to spend in one UTC day of the chain's clock.
    pub daily_budget: u64,
    /// The routes to read in each pass.
    pub routes: Vec<Route>,
    /// The names of those whose feeds it keeps firm.
    pub publish: Vec<String>,
}

impl Default for Options {
    fn default() -> Self {
        let (mints, fees, routes, publish) = Default::default();
        Self { mints, period: DAY, eager: false, fees, daily_budget: 50_000_000, routes, publish }
    }
}

impl Options {
    /// For how many seconds, by the chain's clock, the token has been due; `None` if it is not.
    pub(super) fn lag(&self, config: &Config, due: &Due) -> Option<u64> {
        if due.settlement == Settlement::default() {
            return None;
        }
        let period = match due.schedule.interval {
            Interval::Day => DAY,
            interval => self.period.max(interval.seconds()),
        };
        let next_period = (config.settled_at / period + 1) * period;
        let can_pay_arrears = config.carry_owed != 0 && due.settlement.minted != Tokens::ZERO;
        let burned = self.eager && due.settlement.burned != Tokens::ZERO;
        due.schedule.now.checked_sub(next_period).or((can_pay_arrears || burned).then_some(0))
    }
}
