//! What a list may leave open.

use std::fmt;

use crate::unit::Unit;

/// How to read a list. Messages name these as the options of `frs bars`.
#[derive(Clone, Debug, Default)]
#[non_exhaustive]
pub struct Options {
    /// The weight that counts. By default it is the fine weight, or else the net weight or quantity.
    pub weight: Option<Weight>,
    /// The unit of the total: a mass, or a label such as `tCO2e`. By default, troy ounces.
    pub unit: Option<String>,
    /// The unit of weights that the list gives none for.
    pub file_unit: Option<String>,
    /// The decimal mark, where the numbers do not show it.
    pub decimal: Option<Mark>,
    /// The workbook's sheet, where several hold lots.
    pub sheet: Option<String>,
    /// Count both of two lots with the same number, refiner and weight.
    pub allow_twins: bool,
    /// Count gold kilobars at the fine ounces agreed in London.
    pub london_weights: bool,
    /// Keep each lot, for [`compare`](crate::compare()).
    pub keep_lots: bool,
}

/// The column that is added up.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Weight {
    /// Of the pure metal.
    Fine,
    /// As it lies on the scales.
    Gross,
    /// Without packing.
    Net,
    /// A number of credits, bushels or the like.
    Quantity,
}

/// A decimal mark.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Mark {
    /// `1,250.5`
    Point,
    /// `1.250,5`
    Comma,
}

impl Options {
    pub(crate) fn target(&self) -> Unit {
        self.unit.as_deref().map_or(Unit::OZ, Unit::spelled)
    }

    /// The unit of the total if it is a label, or else nothing.
    pub(crate) fn label(&self) -> &str {
        self.unit.as_deref().filter(|_| self.target() == Unit::Label).unwrap_or("")
    }
}

impl fmt::Display for Weight {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(match self {
            Self::Fine => "fine",
            Self::Gross => "gross",
            Self::Net => "net",
            Self::Quantity => "quantity",
        })
    }
}
