//! When a token is worth a transaction.

use frs::{Config, Due};
use frs_math::{DAY, Interval, Settlement, Tokens};

#[derive(Clone, Copy)]
pub struct Rule {
    /// Seconds between cranks of a token that steps more often than daily.
    pub period: u64,
    /// Whether a direct burn is booked at once. A watching crank leaves it to the next period, or
    /// else anyone could spend its budget by burning dust.
    pub eager: bool,
}

impl Rule {
    /// For how many seconds, by the chain's clock, the token has been due; `None` if it is not.
    pub fn lag(self, config: &Config, due: &Due) -> Option<u64> {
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
