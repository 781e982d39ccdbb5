//! What a desk takes and pays for tokens. Each step rounds in the desk's favour.
//!
//! A price is for the asset, and `q` is applied to it, so carry never makes a price wrong.

use crate::{
    Asset, DECIMALS, Error, ONE, Q, Result, Tokens,
    units::{divide, product, quotient},
};

/// Cash for one unit of the asset. Amounts of cash are in its smallest unit.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct CashPrice {
    /// In whole cash, with 9 decimals.
    pub price: u64,
    /// The cash's own decimals: at most 9.
    pub decimals: u8,
}

/// The amounts of one trade.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Deal {
    /// What changes hands.
    pub tokens: Tokens,
    /// The asset that they are priced as.
    pub asset: Asset,
    /// What is paid for them.
    pub cash: u64,
}

impl CashPrice {
    /// A customer buys `tokens`. The asset and the cash are rounded up.
    pub fn buy(self, q: Q, tokens: Tokens) -> Result<Deal> {
        let asset = q.asset_up(tokens)?;
        let nearly_a_unit = u128::from(self.scale()?.saturating_sub(1));
        let value = product(asset.0, self.price).checked_add(nearly_a_unit);
        Ok(Deal { tokens, asset, cash: self.cash(value.ok_or(Error::Overflow)?)? })
    }

    /// A customer sells `tokens`. The asset and the cash are rounded down.
    pub fn sell(self, q: Q, tokens: Tokens) -> Result<Deal> {
        let asset = q.asset_down(tokens)?;
        Ok(Deal { tokens, asset, cash: self.cash(product(asset.0, self.price))? })
    }

    /// The most tokens that `cash` buys.
    pub fn tokens_costing(self, q: Q, cash: u64) -> Result<Tokens> {
        q.tokens_down(self.asset(product(cash, self.scale()?))?)
    }

    /// The fewest tokens that sell for `cash`.
    pub fn tokens_paying(self, q: Q, cash: u64) -> Result<Tokens> {
        let value = product(cash, self.scale()?).checked_add(self.price.saturating_sub(1).into());
        q.tokens_up(self.asset(value.ok_or(Error::Overflow)?)?)
    }

    /// Billionths of a whole in the cash's smallest unit.
    fn step(self) -> Result<u64> {
        let places = DECIMALS.checked_sub(self.decimals);
        places.and_then(|places| 10u64.checked_pow(places.into())).ok_or(Error::Overflow)
    }

    /// The value of that unit, where a value is asset × price, and so has 18 decimals.
    fn scale(self) -> Result<u64> {
        self.step()?.checked_mul(ONE).ok_or(Error::Overflow)
    }

    /// A value as cash, rounded down.
    fn cash(self, value: u128) -> Result<u64> {
        divide(quotient(value, ONE)?, self.step()?)
    }

    /// A value as asset, rounded down.
    fn asset(self, value: u128) -> Result<Asset> {
        let asset = value.checked_div(self.price.into()).and_then(|asset| asset.try_into().ok());
        asset.map(Asset).ok_or(Error::Overflow)
    }
}
