//! The models that were asked for, and their results.

use frs_markets::{Borrowed, Loan, Market, Ranged, Reading, Result, Scenario};
use frs_math::{Asset, ONE, Q, Rate};

/// All that is known before `q` is.
pub struct Plan {
    pub scenario: Scenario,
    pub reading: Reading,
    pub prices: Vec<f64>,
    pub pool_fee: Rate,
    /// The width, and the day on which `q` leaves it, even after the run.
    pub range: Option<(Rate, Option<u64>)>,
    /// The loan, and its threshold.
    pub loan: Option<(Loan, Rate)>,
    /// Cash a year for each unit.
    pub bill: Option<f64>,
}

pub struct Run {
    pub plan: Plan,
    pub reserve: Asset,
    pub q: Vec<Q>,
    pub with: Side,
    pub without: Side,
    /// The worth of a share of an ETF, over day 0's.
    pub etf: Option<Vec<f64>>,
    pub break_even: Option<Rate>,
}

/// Each model's days, with carry or without.
pub struct Side {
    pub holder: Vec<f64>,
    pub pool: Vec<f64>,
    pub rebalanced: Vec<f64>,
    pub range: Option<Ranged>,
    pub loan: Option<Borrowed>,
    /// For the whole reserve.
    pub issuer: Option<Vec<f64>>,
}

impl Plan {
    pub fn run(self, q: &[Q], etf: Option<&[Q]>, reserve: Asset) -> Result<Run> {
        let market = Market::new(self.prices.clone(), q.into())?;
        let [with, without] = [&market, &market.without_carry()].map(|it| self.side(it, reserve));
        let (with, without) = (with?, without?);
        let etf = etf.map(|etf| Market::new(self.prices.clone(), etf.into())).transpose()?;
        let break_even = self.bill.map(|bill| market.break_even(bill, self.scenario.rollover));
        let (etf, break_even) = (etf.map(|it| it.holder()), break_even.transpose()?.flatten());
        Ok(Run { plan: self, reserve, q: q.into(), with, without, etf, break_even })
    }

    fn side(&self, market: &Market, reserve: Asset) -> Result<Side> {
        let units = reserve.0 as f64 / ONE as f64;
        let issuer = self.bill.map(|bill| market.issuer(bill)).transpose()?;
        Ok(Side {
            holder: market.holder(),
            pool: market.pool(self.pool_fee)?,
            rebalanced: market.rebalanced()?,
            range: self.range.map(|(width, _)| market.range(width)).transpose()?,
            loan: self.loan.map(|(loan, _)| market.loan(loan)),
            issuer: issuer.map(|days| days.into_iter().map(|cash| cash * units).collect()),
        })
    }
}

impl Run {
    /// The narrowest range that `q` stays in.
    pub fn range_needed(&self) -> Rate {
        Rate(ONE - self.q[self.q.len() - 1].0)
    }

    /// The days of liquidation, with carry and without.
    pub fn liquidations(&self) -> [Option<u64>; 2] {
        [&self.with, &self.without].map(|side| side.loan.as_ref()?.liquidated)
    }
}
