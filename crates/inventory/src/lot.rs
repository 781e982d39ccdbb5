//! One lot, as it is kept for a comparison.

use frs_math::{Asset, ONE};

use crate::{
    columns::{Columns, Lots},
    credits::Block,
    layout::Role,
    table::Row,
    unit::{Stated, Unit},
};

/// A bar, a warrant or a range of credits.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Lot {
    /// As the list writes it.
    pub serial: String,
    /// Empty if the list names no refiner.
    pub brand: String,
    /// In the unit of the list's total, rounded down.
    pub amount: Asset,
    /// What the last digit of its weight is worth.
    pub(crate) step: u64,
    pub(crate) year: String,
    pub(crate) is_warrant: bool,
    pub(crate) block: Option<Box<Block>>,
}

impl Lot {
    pub(crate) fn new(
        row: &Row,
        columns: &Columns,
        weight: Stated,
        unit: Unit,
        block: Option<Block>,
    ) -> Self {
        let text = |cell: &str| cell.trim_start_matches('=').to_owned();
        Self {
            serial: text(row.cell(columns.serial)),
            brand: text(row.optional(columns.of(Role::Brand))),
            amount: weight.amount.amount(unit).unwrap_or(Asset::MAX),
            step: weight.step.amount(unit).unwrap_or(Asset::MAX).0,
            year: text(row.optional(columns.of(Role::Year))),
            is_warrant: columns.lots == Lots::Warrants,
            block: block.map(Box::new),
        }
    }

    /// The credits from `first` to `last` of this lot.
    pub(crate) fn part(&self, block: &Block, first: u64, last: u64) -> Self {
        let mut part = self.clone();
        if (first, last) != (block.first, block.last) {
            part.serial = format!("{first} to {last} of {}", self.serial);
            part.amount = Asset((last - first + 1) * ONE);
        }
        part
    }
}
