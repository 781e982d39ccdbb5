//! What a list may leave open.

use std::sync::LazyLock;

use crate::{
    layout::{Layout, Mark, Stated, Weight},
    unit::Unit,
};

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
    /// Keep each lot, for [`compare`](crate::compare()) and [`find`](crate::find()).
    pub keep_lots: bool,
    /// What the attestor states of the list. The other options come before it.
    pub layout: Option<Layout>,
}

impl Options {
    pub(crate) fn stated(&self) -> &Stated {
        static NOTHING: LazyLock<Stated> = LazyLock::new(Stated::default);
        self.layout.as_ref().map_or(&NOTHING, |layout| &layout.0)
    }

    /// With what the layout states of the options that were left open.
    pub(crate) fn with_layout(&self) -> Self {
        let (own, layout) = (self.clone(), self.stated().clone());
        let label = layout.unit.clone().filter(|it| Unit::spelled(it) == Unit::Label);
        Self {
            weight: own.weight.or(layout.weight),
            unit: own.unit.or(label),
            file_unit: own.file_unit.or(layout.unit),
            decimal: own.decimal.or(layout.decimal),
            sheet: own.sheet.or(layout.sheet),
            allow_twins: own.allow_twins || layout.allow_twins,
            london_weights: own.london_weights || layout.london_weights,
            ..own
        }
    }

    pub(crate) fn target(&self) -> Unit {
        self.unit.as_deref().map_or(Unit::OZ, Unit::spelled)
    }

    pub(crate) fn spell(&self, unit: Unit) -> String {
        if unit == Unit::Label { self.label().into() } else { unit.to_string() }
    }

    /// The unit of the total if it is a label, or else nothing.
    pub(crate) fn label(&self) -> &str {
        self.unit.as_deref().filter(|_| self.target() == Unit::Label).unwrap_or("")
    }
}
