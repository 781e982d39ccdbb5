//! A constant-product pool of the token against cash, and the portfolio that it is measured by.

use frs_math::{ONE, Rate};

use crate::{
    error::{Error, Result},
    market::{Market, real},
};

impl Market {
    /// A pool's worth, over day 0's. Each day an arbitrageur makes the one trade that pays best.
    /// The `fee` is a share of what is paid in, and stays in the pool, as in Uniswap v2.
    pub fn pool(&self, fee: Rate) -> Result<Vec<f64>> {
        if fee.0 >= ONE {
            return Err(Error::new("a pool's fee must be below 100%"));
        }
        let traded = 1.0 - real(fee.0);
        let (mut tokens, mut cash) = (0.5, 0.5);
        let day = |price: f64| {
            (tokens, cash) = arbitrage(tokens, cash, price, traded);
            (cash, tokens) = arbitrage(cash, tokens, 1.0 / price, traded);
            tokens * price + cash
        };
        finite(self.holder().into_iter().map(day).collect())
    }

    /// The worth, over day 0's, of half tokens and half cash, rebalanced each day at no cost.
    /// What a pool with no fee trails this by is its loss to arbitrage.
    pub fn rebalanced(&self) -> Result<Vec<f64>> {
        let (mut worth, mut before) = (1.0, 1.0);
        let day = |price: f64| {
            worth *= (1.0 + price / before) / 2.0;
            before = price;
            worth
        };
        finite(self.holder().into_iter().map(day).collect())
    }
}

/// Both gain from every swing, so prices that are no market's can take them past any number.
fn finite(worth: Vec<f64>) -> Result<Vec<f64>> {
    match worth.iter().all(|worth| *worth < 1e100) {
        true => Ok(worth),
        false => Err(Error::new("the prices swing too far from day to day to be one asset's")),
    }
}

/// A pool's two reserves, once it has been sold all of the first that it pays more than `price` for.
/// `traded` is the share of that which is left after the fee.
fn arbitrage(paid: f64, taken: f64, price: f64, traded: f64) -> (f64, f64) {
    if traded * taken <= price * paid {
        return (paid, taken);
    }
    let product = paid * taken;
    let on_curve = (traded * product / price).sqrt();
    (paid + (on_curve - paid) / traded, product / on_curve)
}
