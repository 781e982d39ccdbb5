//! What a share of an ETF at the same rates would hold: the paper's daily compounding.

use frs_math::{ONE, Q};

use crate::{error::Result, scenario::Scenario};

/// 18 more decimals than `q`, so that a century of rounding down stays far below its last digit.
const FINE: u128 = 1_000_000_000_000_000_000;

impl Scenario {
    /// The asset behind one share of an ETF that compounds these rates daily, rounded down.
    pub fn etf(&self) -> Result<Vec<Q>> {
        self.check()?;
        let (mut held, mut rate) = (u128::from(ONE) * FINE, self.rate);
        let day = |day| {
            let today = Q((held / FINE) as u64);
            rate = self.change_on(day + 1).unwrap_or(rate);
            // At most 10²⁷ × 10⁸.
            held -= held * u128::from(rate.0) / u128::from(365 * ONE);
            today
        };
        Ok((0..=self.days).map(day).collect())
    }
}
