//! Amounts of asset, which may name their unit, and the names of assets and units.

use frs::Denomination;
use frs_math::{Asset, Mass, Removals};

use super::{amount, public};
use crate::exit::Exit;

/// An amount such as `1.5` or `1.5kg`. Without a unit it is in the token's own.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Quantity {
    units: u128,
    unit: Option<String>,
}

impl Quantity {
    pub fn parse(text: &str) -> Result<Self, String> {
        let text = text.trim();
        let end = text.find(|c: char| !c.is_ascii_digit() && !".,-+ ".contains(c));
        let (number, unit) = text.split_at(end.unwrap_or(text.len()));
        let Removals(units) = amount(number)?;
        Ok(Self { units, unit: Some(unit.to_owned()).filter(|unit| !unit.is_empty()) })
    }

    /// In a token's `unit`, exactly.
    pub fn total(&self, unit: &str) -> anyhow::Result<Removals> {
        let refuse = |cause: String| Exit::BadInput.because(cause);
        let Some(given) = self.unit.as_deref().filter(|it| !it.eq_ignore_ascii_case(unit)) else {
            return Ok(Removals(self.units));
        };
        let (Some(from), Some(to)) = (Mass::spelled(given), Mass::named(unit)) else {
            let masses = Vec::from_iter(Mass::ALL.iter().map(|mass| mass.name())).join(", ");
            return Err(refuse(format!(
                "the token counts in {unit}, and {given} does not convert to that. Only these do, to each other: {masses}"
            )));
        };
        match from.convert(self.units, to).map_err(|error| refuse(error.to_string()))? {
            (exact, true) => Ok(Removals(exact)),
            (below, false) => Err(refuse(format!(
                "{} {from} is between {} and {} {to}, the token's unit. Give one of those",
                Removals(self.units),
                Removals(below),
                Removals(below + 1)
            ))),
        }
    }

    /// The same, if it is no more than an amount can be.
    pub fn asset(&self, unit: &str) -> anyhow::Result<Asset> {
        let too_large = |_| Exit::BadInput.because(frs_math::ParseError::TooLarge);
        self.total(unit)?.0.try_into().map(Asset).map_err(too_large)
    }

    /// The same for an option that may have been left out.
    pub fn optional(given: &Option<Self>, unit: &str) -> anyhow::Result<Option<Asset>> {
        given.as_ref().map(|quantity| quantity.asset(unit)).transpose()
    }

    /// A quantity, or `none` for no limit.
    pub fn cap(text: &str) -> Result<Self, String> {
        if text == "none" {
            Ok(Self { units: Asset::MAX.0.into(), unit: None })
        } else {
            Self::parse(text)
        }
    }
}

/// The name of an asset.
pub fn asset_name(text: &str) -> Result<String, String> {
    if Mass::spelled(text.trim()).is_some() {
        return Err("that is a unit. Give it as --unit".into());
    }
    name(text, Denomination::ASSET_BYTES)
}

/// The name of a unit. A mass gets the one spelling that converts, since a unit is for ever.
pub fn unit_name(text: &str) -> Result<String, String> {
    let text = text.trim();
    if let Some(mass) = Mass::spelled(text) {
        Ok(mass.name().into())
    } else if ["ton", "tons"].contains(&text.to_ascii_lowercase().as_str()) {
        Err("a ton is several masses. Write t for 1,000 kg, or short-ton for 2,000 lb".into())
    } else if text.starts_with(|c: char| c.is_ascii_digit() || ".,-+".contains(c)) {
        Err("a unit cannot start as a number does".into())
    } else {
        name(text, Denomination::UNIT_BYTES)
    }
}

fn name(text: &str, limit: usize) -> Result<String, String> {
    match text.trim() {
        "" => Err("it is empty".into()),
        text if text.len() > limit => {
            Err(format!("it takes {} bytes, and the limit is {limit}", text.len()))
        }
        text if text.contains(char::is_control) => Err("it holds a control character".into()),
        text => public(text),
    }
}
