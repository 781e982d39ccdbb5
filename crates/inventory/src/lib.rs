//! Reads a custodian's list of bars, warrants or credits: CSV, aligned text, xlsx, xls or PDF.
//!
//! A wrong total with no warning is the worst thing that this could give. So every row is a lot, a
//! total that agrees with the lots, or a note that is reported; anything else is refused by its line.
//!
//! ```
//! let mut options = frs_inventory::Options::default();
//! options.unit = Some("g".into());
//! let list = frs_inventory::read(b"Serial,Fine kg\nA1,12.5\nA2,0.25\n", &options)?;
//! assert_eq!((list.count, list.total.to_string().as_str()), (2, "12750.000000000"));
//! # Ok::<(), frs_inventory::Error>(())
//! ```

#![deny(missing_docs)]

mod asset;
mod checks;
mod claims;
mod compare;
mod credits;
mod date;
mod duplicates;
mod grid;
mod header;
mod layout;
mod number;
mod options;
mod pdf;
mod problem;
mod rows;
mod source;
mod table;
mod tally;
mod text;
mod totals;
mod unit;
mod workbook;
mod xls;

pub use compare::{Change, Comparison, Lot, compare};
use frs_math::Asset;
pub use options::{Mark, Options, Weight};
pub use problem::Error;
use problem::Problem;
use rows::Reading;
use sha2::{Digest, Sha256};
use source::Source;
use table::Table;
pub use text::decode;
use unit::Unit;

/// The largest file that is read.
pub const MAX_FILE_BYTES: u64 = 64 << 20;
const MAX_WARNINGS: usize = 10;
const MAX_TOTALS_NAMED: usize = 20;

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
    /// What was left out, or is doubtful.
    pub warnings: Vec<String>,
    /// Of the file's bytes.
    pub sha256: [u8; 32],
    /// Empty without [`Options::keep_lots`].
    lots: Vec<Lot>,
}

impl Inventory {
    /// Whether the list may be of `asset`: it names none, or that one by any of its names.
    pub fn may_be_of(&self, asset: &str) -> bool {
        self.asset.as_deref().is_none_or(|own| asset::is_same(own, asset))
    }
}

/// Reads a list in any of the formats, which it tells by the bytes.
pub fn read(bytes: &[u8], options: &Options) -> Result<Inventory, Error> {
    read_with_progress(bytes, options, |_, _| {})
}

/// The same, with a call for each page of a PDF: its number, and the number of pages.
pub fn read_with_progress(
    bytes: &[u8],
    options: &Options,
    mut progress: impl FnMut(usize, usize),
) -> Result<Inventory, Error> {
    let label = options.file_unit.as_deref().filter(|it| Unit::spelled(it) == Unit::Label);
    if let Some(label) = label.filter(|it| !unit::is_label(it, options.label())) {
        return Err(Error(format!(
            "{label} is not a mass, and converts to nothing. Pass it as --unit"
        )));
    }
    let source = Source::open(bytes, options, &mut progress).map_err(Error)?;
    let table = source.table().map_err(Error)?;
    let place = |problem: &Problem| format!("{}: {}", table.place(problem.at), problem.cause);
    let reading = with_either_mark(&table, &source.covers, options);
    let reading = reading.map_err(|problem| Error(place(&problem)))?;

    let mut warnings = source.warnings.clone();
    warnings.extend(reading.warnings.iter().take(MAX_WARNINGS).map(place));
    let more = reading.warnings.len().saturating_sub(MAX_WARNINGS);
    warnings.extend((more > 0).then(|| format!("and {more} more warnings")));

    let (checked, half) = (&reading.checked, MAX_TOTALS_NAMED / 2);
    let named = (0..checked.len()).filter(|index| *index < half || index + half >= checked.len());
    let unit = options.target();
    let total = reading.total.amount(unit);
    Ok(Inventory {
        count: reading.count,
        of_bars: reading.of_bars,
        total: total.ok_or_else(|| Error("the total is more than a token can hold".into()))?,
        unit: if unit == Unit::Label { options.label().into() } else { unit.to_string() },
        weight: reading.weight,
        asset: reading.asset,
        date: reading.dates.first().copied().flatten().filter(|_| reading.dates.len() == 1),
        totals_checked: checked.len(),
        totals: named.map(|index| place(&checked[index])).collect(),
        warnings,
        sha256: Sha256::digest(bytes).into(),
        lots: reading.lots,
    })
}

/// A file has one decimal mark. It is read with each, and must make sense with only one.
fn with_either_mark(
    table: &Table,
    covers: &[(String, String)],
    options: &Options,
) -> Result<Reading, Problem> {
    let read = |mark| rows::read(table, covers, options, mark);
    if let Some(mark) = options.decimal {
        return read(mark);
    }
    match (read(Mark::Point), read(Mark::Comma)) {
        (Ok(point), Ok(comma)) if point.total != comma.total => {
            match point.first_comma.or(point.first_point.filter(|_| table.separator != b',')) {
                Some(at) => Err(Problem::new(
                    at,
                    "the weights make sense with a decimal point and with a decimal comma. Pass --decimal point or --decimal comma",
                )),
                None => Ok(point),
            }
        }
        (Ok(reading), _) | (_, Ok(reading)) => Ok(reading),
        // The reading that got further is the one that was meant.
        (Err(point), Err(comma)) => {
            let rank = |problem: &Problem| (problem.reached, !problem.about_digits);
            Err(if rank(&comma) > rank(&point) { comma } else { point })
        }
    }
}
