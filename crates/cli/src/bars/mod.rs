//! Reads a vault's weight list.
//!
//! A wrong total with no warning is the worst thing that this could give. So every row is a bar, a
//! total that agrees with the bars, or a note that is reported; anything else is refused by its line.

mod duplicates;
mod header;
mod number;
mod rows;
mod table;
mod tally;
mod workbook;

use std::{fmt, path::Path};

use anyhow::Result;
use frs_math::Asset;
use number::{Mark, Unit};
use sha2::{Digest, Sha256};
use table::Table;
use tally::Tally;

use crate::{exit::Exit, input, output::warn};

const MAX_FILE_BYTES: u64 = 64 << 20;
const MAX_WARNINGS: usize = 10;

#[derive(clap::Args, Clone, Default)]
pub struct Options {
    /// Which weight counts: fine for gold, gross for silver [default: fine]
    #[arg(long, help_heading = "Bar lists")]
    weight: Option<Weight>,
    /// The token's unit, in which the total is given [default: oz]
    #[arg(long, help_heading = "Bar lists")]
    unit: Option<Unit>,
    /// The unit of weights that the file gives none for [default: oz]
    #[arg(long, help_heading = "Bar lists", value_name = "UNIT")]
    file_unit: Option<Unit>,
    /// The file's decimal mark, where its numbers do not show it
    #[arg(long, help_heading = "Bar lists", value_name = "MARK")]
    decimal: Option<Mark>,
    /// The workbook's sheet, where several hold bars
    #[arg(long, help_heading = "Bar lists", value_name = "NAME")]
    sheet: Option<String>,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, clap::ValueEnum)]
pub enum Weight {
    Fine,
    Gross,
}

pub struct BarList {
    pub bars: usize,
    /// Summed exactly, converted once, and rounded down.
    pub total: Asset,
    pub unit: Unit,
    pub weight: Weight,
    /// Of the file's bytes.
    pub sha256: [u8; 32],
}

/// What is wrong with a list, or worth a warning.
#[derive(Debug)]
struct Problem {
    /// The offset of its row in the text.
    at: usize,
    cause: String,
    /// Whether it may only mean that the wrong decimal mark was tried.
    about_digits: bool,
    /// How far the reading had got.
    reached: usize,
}

impl Problem {
    fn new(at: usize, cause: impl ToString) -> Self {
        Self { at, cause: cause.to_string(), about_digits: false, reached: at }
    }
}

impl fmt::Display for Weight {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(if *self == Self::Fine { "fine" } else { "gross" })
    }
}

impl Options {
    /// Reads the list at `path`, and prints any warnings.
    pub fn read(&self, path: &Path) -> Result<BarList> {
        let bytes = input::read_file(path, MAX_FILE_BYTES)?;
        let (list, warnings) = self
            .parse(&bytes)
            .map_err(|cause| Exit::BadInput.because(format!("{}: {cause}", path.display())))?;
        warnings.iter().for_each(|warning| warn(format!("{}: {warning}", path.display())));
        Ok(list)
    }

    fn parse(&self, bytes: &[u8]) -> Result<(BarList, Vec<String>), String> {
        let (text, mut warnings) = match bytes {
            [b'P', b'K', 3, 4, ..] => workbook::bar_sheet(bytes, self.sheet.as_deref())
                .map(|(text, warnings)| (text.into(), warnings))?,
            [0xd0, 0xcf, 0x11, 0xe0, ..] => return Err(
                "this is an old or a locked Excel file. Save it as xlsx or CSV, with no password"
                    .into(),
            ),
            _ => (input::decode(bytes).0, Vec::new()),
        };
        let table = Table::find(&text).ok_or("no header row names both a serial number and a weight. Expected CSV, TSV or xlsx, with columns such as Serial and Fine oz")?;
        let place =
            |problem: &Problem| format!("line {}: {}", table.line(problem.at), problem.cause);
        let tally = self.tally(&table).map_err(|problem| place(&problem))?;

        warnings.extend(tally.warnings.iter().take(MAX_WARNINGS).map(place));
        warnings.extend(
            (tally.warnings.len() > MAX_WARNINGS)
                .then(|| format!("and {} more warnings", tally.warnings.len() - MAX_WARNINGS)),
        );
        let unit = self.unit.unwrap_or(Unit::Oz);
        let total = tally.total().amount(unit).ok_or("the total is more than a token can hold")?;
        Ok((
            BarList {
                bars: tally.bars(),
                total,
                unit,
                weight: tally.weight(),
                sha256: Sha256::digest(bytes).into(),
            },
            warnings,
        ))
    }

    /// A file has one decimal mark. It is read with each, and must make sense with only one.
    fn tally(&self, table: &Table) -> Result<Tally, Problem> {
        let read = |mark| rows::read(table, self, mark);
        if let Some(mark) = self.decimal {
            return read(mark);
        }
        match (read(Mark::Point), read(Mark::Comma)) {
            (Ok(point), Ok(comma)) if point.total() != comma.total() => {
                match point.first_comma.or(point.first_point.filter(|_| table.separator != b',')) {
                    Some(at) => Err(Problem::new(
                        at,
                        "the weights make sense with a decimal point and with a decimal comma. Pass --decimal point or --decimal comma",
                    )),
                    None => Ok(point),
                }
            }
            (Ok(tally), _) | (_, Ok(tally)) => Ok(tally),
            // The reading that got further is the one that was meant.
            (Err(point), Err(comma)) => Err(
                if (comma.reached, !comma.about_digits) > (point.reached, !point.about_digits) {
                    comma
                } else {
                    point
                },
            ),
        }
    }
}
