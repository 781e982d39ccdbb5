//! What a token holds, and in which unit. Both are fixed at creation, and kept in `Config::spare`.

use std::{io, ops::Range};

use anchor_lang::prelude::*;

use crate::{
    Config,
    error::{FrsError, Ruling, ensure},
};

/// Where each is in the spare bytes, as UTF-8 padded with zeros.
const ASSET: Range<usize> = 0..Denomination::ASSET_BYTES;
const UNIT: Range<usize> = 32..48;

/// A token's asset and unit. Anyone can create a token, so both are untrusted text.
#[derive(AnchorSerialize, AnchorDeserialize, Clone, Debug, Default, PartialEq, Eq)]
pub struct Denomination {
    /// Such as `silver`: at most 32 bytes.
    pub asset: Option<String>,
    /// At most 16 bytes. `oz` (troy), `g`, `kg`, `t`, `lb` and `short-ton` are masses, and any other
    /// is a label. A token that states none is shown in ounces.
    pub unit: Option<String>,
}

impl Denomination {
    /// The most bytes in the asset's name.
    pub const ASSET_BYTES: usize = 32;
    /// The most bytes in the unit's.
    pub const UNIT_BYTES: usize = 16;

    /// The events of release 0.1.0 end before it.
    pub(crate) fn read_if_there(reader: &mut impl io::Read) -> io::Result<Self> {
        let mut first = [0];
        match reader.read(&mut first)? {
            0 => Ok(Self::default()),
            _ => Self::deserialize_reader(&mut io::Read::chain(first.as_slice(), reader)),
        }
    }
}

impl Config {
    /// The version of a `Config` that states an asset or a unit.
    pub const DENOMINATED_VERSION: u8 = 2;

    /// What the token holds, if it says.
    pub fn asset(&self) -> Option<&str> {
        self.text(ASSET)
    }

    /// The unit of the token's amounts, if it says.
    pub fn stated_unit(&self) -> Option<&str> {
        self.text(UNIT)
    }

    /// The unit in which the token is shown: its own, or else `oz`.
    pub fn unit(&self) -> &str {
        self.stated_unit().unwrap_or(frs_math::Mass::Ounce.name())
    }

    /// Gives a `Config` that was just opened its asset and unit. With neither, it stays as it is.
    pub fn denominate(&mut self, denomination: &Denomination) -> Ruling<()> {
        for (text, place) in [(&denomination.asset, ASSET), (&denomination.unit, UNIT)] {
            let Some(text) = text.as_deref().map(str::as_bytes) else { continue };
            ensure(!text.is_empty() && !text.contains(&0), FrsError::InvalidDenomination)?;
            let start = self.spare.get_mut(place).and_then(|place| place.get_mut(..text.len()));
            start.ok_or(FrsError::InvalidDenomination)?.copy_from_slice(text);
            self.version = Self::DENOMINATED_VERSION;
        }
        Ok(())
    }

    fn text(&self, place: Range<usize>) -> Option<&str> {
        let bytes = self.spare.get(place)?.split(|byte| *byte == 0).next()?;
        str::from_utf8(bytes).ok().filter(|text| !text.is_empty())
    }
}
