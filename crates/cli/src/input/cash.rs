//! Amounts of a desk's cash, whose decimals are known only once its mint has been read.

use frs_math::{DECIMALS, Removals};

use super::amount;
use crate::exit::Exit;

/// An amount in whole cash, such as `2650.12`.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Money(Removals);

impl Money {
    pub fn parse(text: &str) -> Result<Self, String> {
        amount(text).map(Self)
    }

    /// In the smallest unit of a cash with so many `decimals`, exactly.
    pub fn units(self, decimals: u8) -> anyhow::Result<u64> {
        let (Self(Removals(billionths)), step) =
            (self, 10u128.pow(DECIMALS.saturating_sub(decimals).into()));
        if billionths % step != 0 {
            return Err(Exit::BadInput
                .because(format!("the cash has {decimals} decimals; round it yourself")));
        }
        (billionths / step)
            .try_into()
            .map_err(|_| Exit::BadInput.because("that is more cash than can exist"))
    }
}
