//! Reads a custodian's list of bars, warrants or credits: CSV, aligned text, xlsx, xls or PDF.
//!
//! A wrong total is the worst thing that this could give. So every row and every column has one
//! fate, which [`explain`] shows. What has none is refused, with the line of a [`Layout`] that gets past it.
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
mod columns;
mod compare;
mod credits;
mod date;
mod duplicates;
mod error;
mod explain;
mod grid;
mod header;
mod inventory;
mod layout;
mod lot;
mod number;
mod options;
mod pdf;
mod problem;
mod rows;
mod shape;
mod source;
mod table;
mod tally;
mod text;
mod totals;
mod unit;
mod words;
mod workbook;
mod xls;

use std::{
    cmp::Reverse,
    panic::{AssertUnwindSafe, catch_unwind},
};

use columns::{Columns, Lots};
pub use compare::{Change, Comparison, compare, find};
pub use error::Error;
pub use explain::Entry;
pub use inventory::Inventory;
pub use layout::{Layout, Mark, Weight};
use layout::{Rule, line};
pub use lot::Lot;
pub use options::Options;
use problem::{Problem, with_way};
use rows::{Reader, Reading};
use sha2::{Digest, Sha256};
use shape::Shape;
pub use source::MAX_FILE_BYTES;
use source::Source;
pub use text::decode;
use unit::Unit;

const MAX_WARNINGS: usize = 10;
const MAX_TOTALS_NAMED: usize = 20;

/// How a list was read, as far as it was.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Explanation {
    /// What [`read`] gives.
    pub list: Result<Inventory, Error>,
    /// From left to right.
    pub columns: Vec<Entry>,
    /// Each that holds something.
    pub rows: Vec<Entry>,
    /// The reader's guess, as the text of a [`Layout`].
    pub layout: String,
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
    guarded(bytes, options, &mut progress, false)?.list
}

/// The same, with each row's and each column's fate. It fails only if the file gives no rows at all.
pub fn explain(
    bytes: &[u8],
    options: &Options,
    mut progress: impl FnMut(usize, usize),
) -> Result<Explanation, Error> {
    guarded(bytes, options, &mut progress, true)
}

/// The libraries of these formats do not promise to survive every damaged file.
fn guarded(
    bytes: &[u8],
    options: &Options,
    progress: &mut dyn FnMut(usize, usize),
    explains: bool,
) -> Result<Explanation, Error> {
    let options = &options.with_layout();
    let label = options.file_unit.as_deref().filter(|it| Unit::spelled(it) == Unit::Label);
    if let Some(label) = label.filter(|it| !unit::is_label(it, options.label())) {
        return Err(Error(format!(
            "{label} is not a mass, and converts to nothing. Pass it as --unit"
        )));
    }
    let read = AssertUnwindSafe(|| {
        Ok(account(bytes, &Source::open(bytes, options, progress)?, options, explains))
    });
    catch_unwind(read).unwrap_or_else(|_| Err("the file is damaged".into())).map_err(Error)
}

fn account(bytes: &[u8], source: &Source, options: &Options, explains: bool) -> Explanation {
    let table = source.table();
    let refuse = |Problem { at, cause, way, .. }| {
        let row = || table.rows().find(|row| row.at == at && !source.header.at.contains(&at));
        let way = way.or_else(|| Some(line("rows", row()?.text(), Rule::Skip)));
        let cause = format!("{}: {cause}", table.place(at));
        Error(match way.filter(|way| !way.is_empty()) {
            Some(way) => with_way(&cause, &way),
            None => format!("{cause}. No layout can get past this"),
        })
    };
    let rows = |fates| if explains { explain::rows(source, fates) } else { Vec::new() };
    let columns = &match Columns::read(source.header.clone(), options) {
        Ok(columns) => columns,
        Err(problem) => {
            let (columns, layout) = (
                explain::columns(&source.header, &[]),
                explain::layout(&source.header, options, None),
            );
            return Explanation { list: Err(refuse(problem)), columns, rows: rows(&[]), layout };
        }
    };
    let shape = &Shape::survey(table, columns);
    let (mark, reading, result) = with_either_mark(options, table.separator, |mark| {
        let mut reader =
            Reader { source, table, columns, shape, options, mark, read: Reading::default() };
        let result = reader.run(explains);
        (mark, reader.read, result)
    });
    let read = result.is_ok().then_some((columns, &reading, mark));
    let (layout, rows) = (explain::layout(&columns.header, options, read), rows(&reading.fates));
    let entries = explain::columns(&columns.header, &shape.filled);

    let place = |problem: &Problem| format!("{}: {}", table.place(problem.at), problem.cause);
    let mut warnings = source.warnings.clone();
    let is_idle = options.sheet.is_some() && source.sheet.name.is_empty();
    warnings.extend(is_idle.then(|| "--sheet changes nothing: this is no workbook".into()));
    warnings.extend(reading.warnings.iter().take(MAX_WARNINGS).map(place));
    let more = reading.warnings.len().saturating_sub(MAX_WARNINGS);
    warnings.extend((more > 0).then(|| format!("and {more} more warnings")));
    let (checked, half) = (&reading.checked, MAX_TOTALS_NAMED / 2);
    let named = (0..checked.len()).filter(|index| *index < half || index + half >= checked.len());
    let unread = entries.iter().filter(|it| it.fate == "unread");
    let total = reading.total.amount(options.target());
    let total = total.ok_or_else(|| Error("the total is more than a token can hold".into()));
    let list = result.map_err(refuse).and(total).map(|total| Inventory {
        count: reading.tally.sums.held.count,
        of_bars: columns.lots == Lots::Bars,
        total,
        unit: options.spell(options.target()),
        weight: columns.counted.weight,
        asset: reading.asset,
        date: reading.dates.first().copied().flatten().filter(|_| reading.dates.len() == 1),
        totals_checked: checked.len(),
        totals: named.map(|index| place(&checked[index])).collect(),
        uncovered: reading.uncovered,
        left_out: reading.left_out.iter().map(|(why, rows)| ((*why).into(), *rows)).collect(),
        unread_columns: unread
            .map(|it| if it.text.is_empty() { &it.place } else { &it.text })
            .cloned()
            .collect(),
        built_in_layout: source.header.built_in.map(|it| it.0),
        warnings,
        sha256: Sha256::digest(bytes).into(),
        lots: reading.lots,
    });
    Explanation { list, columns: entries, rows, layout }
}

type Outcome = (Mark, Reading, Result<(), Problem>);

/// A file has one decimal mark. It is read with each, and must make sense with only one.
fn with_either_mark(options: &Options, separator: u8, read: impl Fn(Mark) -> Outcome) -> Outcome {
    if let Some(mark) = options.decimal {
        return read(mark);
    }
    let (point, comma) = (read(Mark::Point), read(Mark::Comma));
    // The reading that got further is the one that was meant.
    let rank = |it: &Outcome| it.2.as_ref().err().map(|it| Reverse((it.reached, !it.about_digits)));
    let is_open = point.2.is_ok() && comma.2.is_ok() && point.1.total != comma.1.total;
    match point.1.first_comma.or(point.1.first_point.filter(|_| separator != b',')) {
        Some(at) if is_open => {
            let cause = "the weights make sense with a decimal point and with a decimal comma. Pass --decimal point or --decimal comma";
            (
                point.0,
                point.1,
                Err(Problem::new(at, cause).way("decimal = \"point\"  # or \"comma\"")),
            )
        }
        _ if rank(&comma) < rank(&point) => comma,
        _ => point,
    }
}
