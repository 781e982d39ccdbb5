//! Concentrated liquidity against a token that stays at one unit of the asset. Their price is `q`.

use frs_math::{ONE, Q, Rate};

use crate::{
    error::{Error, Result},
    market::{Market, real},
    scenario::Scenario,
};

/// What became of a range.
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub struct Ranged {
    /// Its worth in the asset, over day 0's, without the fees that it earned.
    pub worth: Vec<f64>,
    /// The first day that `q` was below it.
    pub left: Option<u64>,
}

impl Market {
    /// Liquidity from a price of 1 down to `1 − width`, as in Uniswap v3. It starts as the other
    /// token, and buys this one as `q` falls.
    pub fn range(&self, width: Rate) -> Result<Ranged> {
        let bottom = bottom(width)?;
        let low = real(bottom.0).sqrt();
        let worth = |q: &Q| {
            let root = real(q.0.max(bottom.0)).sqrt();
            ((1.0 / root - 1.0) * real(q.0) + (root - low)) / (1.0 - low)
        };
        let left = self.q.iter().position(|q| *q < bottom).map(|day| day as u64);
        Ok(Ranged { worth: self.q.iter().map(worth).collect(), left })
    }
}

impl Scenario {
    /// The first day that `q` is below `1 − width`. It needs no prices, so it is looked for over a
    /// century, whatever the last day.
    pub fn leaves_range(&self, width: Rate) -> Result<Option<u64>> {
        let bottom = bottom(width)?;
        for (day, q) in (0..).zip(self.schedule(Self::MAX_DAYS)?) {
            if q? < bottom {
                return Ok(Some(day));
            }
        }
        Ok(None)
    }
}

fn bottom(width: Rate) -> Result<Q> {
    match width.0 {
        1..ONE => Ok(Q(ONE - width.0)),
        _ => Err(Error::new("a range's width must be above 0% and below 100%")),
    }
}
