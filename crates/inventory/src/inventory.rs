//! The result of reading a list.

use frs_math::Asset;

use crate::{asset, layout::Weight, lot::Lot};

/// What a list holds.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Inventory {
    /// The number of bars, or of lots that are not bars.
    pub count: usize,
    /// Whether they are bars.
    pub of_bars: bool,
    /// Summed exactly, converted once, and rounded down.
    pub total: Asset,
    /// The unit of the total.
    pub unit: String,
    /// The column that was added up.
    pub weight: Weight,
    /// What the list says that it is of, if it says.
    pub asset: Option<String>,
    /// The day that the list says it is of, if it says so without ambiguity: that midnight in UTC,
    /// in Unix seconds.
    pub date: Option<u64>,
    /// How many totals the list states that were checked. All of them agree with its rows.
    pub totals_checked: usize,
    /// The first and last ten of those, each with its place.
    pub totals: Vec<String>,
    /// How many of `count` none of them takes in.
    pub uncovered: usize,
    /// Each reason for which rows were left out, and how many.
    pub left_out: Vec<(String, usize)>,
    /// The headings of the columns that were neither read nor known not to matter.
    pub unread_columns: Vec<String>,
    /// The built-in layout that knows its header.
    pub built_in_layout: Option<&'static str>,
    /// What was left out, or is doubtful.
    pub warnings: Vec<String>,
    /// Of the file's bytes.
    pub sha256: [u8; 32],
    /// Empty without `Options::keep_lots`.
    pub(crate) lots: Vec<Lot>,
}

impl Inventory {
    /// Whether the list may be of `asset`: it names none, or that one by any of its names.
    pub fn may_be_of(&self, asset: &str) -> bool {
        self.asset.as_deref().is_none_or(|own| asset::is_same(own, asset))
    }
}
