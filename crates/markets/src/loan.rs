//! Cash that is borrowed against the token on day 0, and never repaid.

use frs_math::{ONE, Rate};

use crate::{
    error::{Error, Result},
    market::{Market, real},
};

/// A loan's terms.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Loan {
    share: Rate,
    threshold: Rate,
    interest: Rate,
}

/// What became of a loan.
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub struct Borrowed {
    /// The debt over the collateral's worth, up to and including the day of liquidation.
    pub ltv: Vec<f64>,
    /// The first day that this was above the threshold.
    pub liquidated: Option<u64>,
}

impl Loan {
    /// A `share` of the collateral's worth, which is liquidated above a `threshold`. Its yearly
    /// `interest` is compounded continuously, over years of 365 days.
    pub fn new(share: Rate, threshold: Rate, interest: Rate) -> Result<Self> {
        if share.0 == 0 {
            return Err(Error::new("a loan must be above 0% of its collateral"));
        }
        if share > threshold {
            return Err(Error::new(
                "the loan starts above the threshold at which it is liquidated, so nobody would make it",
            ));
        }
        if threshold.0.max(interest.0) > ONE {
            return Err(Error::new("neither a threshold nor interest can be above 100%"));
        }
        Ok(Self { share, threshold, interest })
    }
}

impl Market {
    /// Follows a loan until it is liquidated, or the run ends.
    pub fn loan(&self, loan: Loan) -> Borrowed {
        let debt =
            |day: u32| real(loan.share.0) * (real(loan.interest.0) * day as f64 / 365.0).exp();
        let mut ltv =
            Vec::from_iter((0..).zip(self.holder()).map(|(day, worth)| debt(day) / worth));
        // A debt that is exactly at the threshold stands, however the floats round.
        let limit = real(loan.threshold.0) * (1.0 + 8.0 * f64::EPSILON);
        let liquidated = ltv.iter().position(|ltv| *ltv > limit);
        ltv.truncate(liquidated.map_or(usize::MAX, |day| day + 1));
        Borrowed { ltv, liquidated: liquidated.map(|day| day as u64) }
    }
}
