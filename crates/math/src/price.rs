//! What tokens are worth, from a price for each unit of their asset. Every step rounds down, so
//! that collateral is never overvalued.

use crate::{Asset, DECIMALS, Error, Mass, Q, Rate, Result, Share, Tokens, units::product};

/// `mantissa × 10^exponent` of some currency for one `per` of an asset, as oracles give a price.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Price<'a> {
    /// The price's digits.
    pub mantissa: u64,
    /// The power of ten by which they are scaled: −3 for 2,650.125.
    pub exponent: i32,
    /// The unit that it is for, as a token would state it.
    pub per: &'a str,
}

/// A token as it stands, with the price of its asset.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Priced<'a> {
    /// The asset behind one token.
    pub q: Q,
    /// The token's unit.
    pub unit: &'a str,
    /// In that unit, or in any mass if the token's is one.
    pub price: Price<'a>,
}

impl Price<'_> {
    /// The value of `asset` in `unit`, in a currency that has so many `decimals`.
    pub fn value(&self, asset: Asset, unit: &str, decimals: u8) -> Result<u64> {
        let shift = self
            .exponent
            .checked_add(decimals.into())
            .and_then(|it| it.checked_sub(DECIMALS.into()));
        let shift = shift.ok_or(Error::Overflow)?;
        let power = 10u128.checked_pow(shift.unsigned_abs()).ok_or(Error::Overflow)?;
        let (up, down) = if shift > 0 { (power, 1) } else { (1, power) };

        let value = product(asset.0, self.mantissa).checked_mul(up).ok_or(Error::Overflow)?;
        let value = match (Mass::named(unit), Mass::named(self.per)) {
            _ if unit == self.per => value,
            (Some(unit), Some(per)) => unit.convert(value, per)?.0,
            _ => return Err(Error::UnitsDiffer),
        };
        // Rounding down after each of two divisions is the same as after one by their product.
        value.checked_div(down).and_then(|value| value.try_into().ok()).ok_or(Error::Overflow)
    }
}

impl Priced<'_> {
    /// The value of `tokens`, in a currency that has so many `decimals`.
    pub fn value(&self, tokens: Tokens, decimals: u8) -> Result<u64> {
        self.price.value(self.q.asset_down(tokens)?, self.unit, decimals)
    }
}

/// The value of so many `baskets`: of what redeeming them is due from each component.
pub fn basket_value(baskets: Tokens, components: &[(Share, Priced)], decimals: u8) -> Result<u64> {
    components.iter().try_fold(0u64, |sum, (share, priced)| {
        let value = priced.value(share.withdrawal(baskets)?, decimals)?;
        sum.checked_add(value).ok_or(Error::Overflow)
    })
}

/// The yearly cost of holdings that each have a value and a rate: their mean by value, rounded
/// down. `None` if they are worth nothing.
pub fn blended_rate(holdings: &[(u64, Rate)]) -> Option<Rate> {
    let (cost, worth) =
        holdings.iter().try_fold((0u128, 0u128), |(cost, worth), (value, rate)| {
            Some((cost.checked_add(product(*value, rate.0))?, worth.checked_add((*value).into())?))
        })?;
    cost.checked_div(worth)?.try_into().ok().map(Rate)
}
