//! The asset's price and `q` on each day, which is all that the models need.

use std::ops::RangeInclusive;

use frs_math::{ONE, Q};

use crate::error::{Error, Result};

/// Far wider than any market's prices, and narrow enough that no ratio of two overflows.
pub(crate) const PRICES: RangeInclusive<f64> = 1e-15..=1e15;

/// A token that is worth `price × q`. A model's result has one figure for each day, from day 0.
#[derive(Clone, Debug, PartialEq)]
pub struct Market {
    pub(crate) prices: Vec<f64>,
    pub(crate) q: Vec<Q>,
}

impl Market {
    /// From the price of one unit of the asset on each day, and `q` on the same days.
    pub fn new(prices: Vec<f64>, q: Vec<Q>) -> Result<Self> {
        if prices.is_empty() || prices.len() != q.len() {
            return Err(Error::new("a market needs one price and one q for each day"));
        }
        if !prices.iter().all(|price| PRICES.contains(price)) {
            return Err(Error::new("a price must be from 1e-15 to 1e15"));
        }
        if q[0] != Q::ONE || !q.is_sorted_by(|before, after| before >= after && after.0 > 0) {
            return Err(Error::new("q must start at 1, never rise, and stay above 0"));
        }
        Ok(Self { prices, q })
    }

    /// The same prices, for a token that stays at one unit of the asset.
    pub fn without_carry(&self) -> Self {
        Self { prices: self.prices.clone(), q: vec![Q::ONE; self.q.len()] }
    }

    /// A holder's worth, over day 0's.
    pub fn holder(&self) -> Vec<f64> {
        let days = self.prices.iter().zip(&self.q);
        days.map(|(price, q)| price / self.prices[0] * real(q.0)).collect()
    }
}

/// A quantity with 9 decimals.
pub(crate) fn real(units: u64) -> f64 {
    units as f64 / ONE as f64
}
