//! Prices, in any currency.

use anyhow::Result;
use frs_client::Snapshot;
use frs_math::{DECIMALS, Price, Priced, Tokens};

use super::{amount, unit_name};
use crate::exit::Exit;

/// A price such as `2650.12` or `2650.12/oz`. Without a unit it is for one of the token's own.
#[derive(Clone, Debug)]
pub struct Quoted {
    units: u64,
    per: Option<String>,
}

impl Quoted {
    pub fn parse(text: &str) -> Result<Self, String> {
        let (number, per) = text.split_once('/').map_or((text, None), |(it, per)| (it, Some(per)));
        let Tokens(units) = amount(number)?;
        Ok(Self { units, per: per.map(unit_name).transpose()? })
    }

    /// The same after a name and `=`.
    pub fn parse_named(text: &str) -> Result<(String, Self), String> {
        let (name, price) = text
            .rsplit_once('=')
            .ok_or("expected a component and its price, as in gold=2650/oz")?;
        Ok((name.trim().into(), Self::parse(price)?))
    }

    /// With 9 decimals, for one of a token's own `unit`. Another unit would have to be rounded.
    pub fn per(&self, unit: &str) -> Result<u64> {
        match self.per.as_deref().filter(|per| !per.eq_ignore_ascii_case(unit)) {
            Some(per) => Err(Exit::BadInput.because(format!(
                "the token counts in {unit}, so give the price for each {unit}, and not each {per}"
            ))),
            None => Ok(self.units),
        }
    }

    /// The value at this price of so many of a token at `time`, with 9 decimals and rounded down.
    pub fn value(&self, token: &Snapshot, tokens: Tokens, time: u64) -> Result<u64> {
        let unit = token.config.unit();
        let per = self.per.as_deref().filter(|per| !per.eq_ignore_ascii_case(unit)).unwrap_or(unit);
        let price = Price { mantissa: self.units, exponent: -i32::from(DECIMALS), per };
        let value =
            Priced { q: token.config.q_at(time).map_err(frs_client::Error::from)?, unit, price }
                .value(tokens, DECIMALS);
        value.map_err(|error| {
            Exit::BadInput.because(format!("--price, per {per}, of a token in {unit}: {error}"))
        })
    }
}
