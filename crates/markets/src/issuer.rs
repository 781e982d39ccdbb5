//! An issuer that sells each day's carry, and pays a vault bill that is fixed in cash.

use frs_math::{ONE, Q, Rate, Rollover};

use crate::{
    error::{Error, Result},
    market::Market,
    scenario::Scenario,
};

/// The steps in which rates are tried, before the first that is enough is narrowed down: 0.25%.
const STEP: u64 = ONE / 400;

impl Market {
    /// The carry sold less the bills paid so far, in cash for each unit of the reserve. The `bill`
    /// is cash a year for each unit, and is paid daily.
    pub fn issuer(&self, bill: f64) -> Result<Vec<f64>> {
        check(bill)?;
        let (mut sold, mut before) = (0.0, Q::ONE);
        let day = |(day, (price, q)): (u32, (&f64, &Q))| {
            sold += price * carry(before, *q);
            before = *q;
            sold - bill * f64::from(day) / 365.0
        };
        Ok((0..).zip(self.prices.iter().zip(&self.q)).map(day).collect())
    }

    /// The lowest rate that, charged throughout at these prices, pays all the bills by the last
    /// day. `None` if no rate that a token can charge does.
    pub fn break_even(&self, bill: f64, rollover: Rollover) -> Result<Option<Rate>> {
        check(bill)?;
        let days = self.prices.len() as u64 - 1;
        let bills = bill * days as f64 / 365.0;
        let is_enough = |rate: u64| -> Result<bool> {
            let scenario = Scenario { rollover, ..Scenario::new(Rate(rate), <_>::default(), days) };
            let (mut sold, mut before) = (0.0, Q::ONE);
            for (price, q) in self.prices.iter().zip(scenario.schedule(days)?) {
                let q = q?;
                sold += price * carry(before, q);
                before = q;
                if sold >= bills || q == Q::FLOOR {
                    break;
                }
            }
            Ok(sold >= bills)
        };

        // A higher rate can earn less: it reaches the floor sooner, and may miss higher prices.
        for mut enough in (0..=Scenario::POLICY.rate_cap.0).step_by(STEP as usize) {
            if !is_enough(enough)? {
                continue;
            }
            let mut short = enough.saturating_sub(STEP);
            while enough - short > 1 {
                let middle = short.midpoint(enough);
                if is_enough(middle)? { enough = middle } else { short = middle }
            }
            return Ok(Some(Rate(enough)));
        }
        Ok(None)
    }
}

/// The share of the reserve that is minted as carry when `q` steps down.
fn carry(before: Q, after: Q) -> f64 {
    (before.0 - after.0) as f64 / before.0 as f64
}

fn check(bill: f64) -> Result<()> {
    match bill {
        0.0..=1e15 => Ok(()),
        _ => Err(Error::new("a vault's bill must be from 0 to 1e15")),
    }
}
