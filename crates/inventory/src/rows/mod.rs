//! Gives each row its fate: a lot, a total, a heading, page furniture, or left out for a reason.

mod finish;
mod lot;
mod note;
mod status;
mod total;
mod weigh;
mod weighted;

use std::collections::{BTreeMap, BTreeSet, HashSet};

use crate::{
    claims::Summary,
    columns::Columns,
    credits::Block,
    duplicates::Register,
    header::Header,
    layout::{Key, Mark, Role, Rule, Status},
    lot::Lot,
    number::Number,
    options::Options,
    problem::Problem,
    shape::Shape,
    source::Source,
    table::{Row, Table},
    tally::Tally,
    text::{has_digit, pieces},
    totals::Loose,
    unit::{Amount, Unit},
};

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Fate {
    Lot,
    Total,
    Heading,
    Furniture,
    LeftOut(&'static str),
}

pub const OTHER_SHEET: &str = "on another sheet";

/// What is known of a list so far, as read with one decimal mark.
#[derive(Default)]
pub struct Reading {
    pub total: Amount,
    pub tally: Tally,
    pub uncovered: usize,
    pub asset: Option<String>,
    pub dates: BTreeSet<Option<u64>>,
    pub lots: Vec<Lot>,
    /// The first lots whose weights hold each mark.
    pub first_point: Option<usize>,
    pub first_comma: Option<usize>,
    /// The totals that agree.
    pub checked: Vec<Problem>,
    pub warnings: Vec<Problem>,
    /// How many rows were left out for each reason.
    pub left_out: BTreeMap<&'static str, usize>,
    /// Each row's, if they are to be explained.
    pub fates: Vec<Fate>,
    pub statuses: BTreeMap<String, Status>,
    /// The unit of the first lot's weight.
    pub unit: Option<Unit>,
    register: Register,
    blocks: Vec<(Block, usize)>,
    loose: Vec<Loose>,
    /// The headings of the table of totals that is being read.
    summary: Option<Summary>,
    titles: Titles,
    /// The notes so far, without their digits.
    notes: HashSet<String>,
    /// Whether this is past a row at which the layout ends the list.
    has_ended: bool,
    /// The assets that titles and headings name.
    assets: BTreeSet<&'static str>,
    /// The first lot's number of cells, and its metal.
    first: Option<(usize, String)>,
    /// The metal that the lots' descriptions name.
    described: Option<&'static str>,
    /// The first kilobar that London would count otherwise, and what London says it holds.
    kilobar: Option<(usize, Amount)>,
    /// The first bar whose fine weight is given as its gross weight, and the first whose is not.
    as_gross: [Option<usize>; 2],
    /// Whether any weight was taken as ounces for want of a unit.
    assumed_ounces: bool,
    /// The first title or note that speaks of another unit.
    other_unit: Option<usize>,
}

/// The offsets and texts of rows that may start a section of lots that are not held.
#[derive(Default)]
struct Titles {
    /// The first that speaks of leaving.
    telling: Option<(usize, String)>,
    /// Those since the last lot that are not understood.
    open: Vec<(usize, String)>,
    last_lot: usize,
    /// Such a title, and how many lots are above it. A total must take in lots on both sides.
    unvouched: Vec<(Problem, usize)>,
}

pub struct Reader<'a> {
    pub source: &'a Source<'a>,
    pub table: Table<'a>,
    pub columns: &'a Columns,
    pub shape: &'a Shape,
    pub options: &'a Options,
    pub mark: Mark,
    pub read: Reading,
}

impl Reader<'_> {
    pub fn run(&mut self, explains: bool) -> Result<(), Problem> {
        for row in self.table.rows() {
            let fate = self.fate(&row).map_err(|it| Problem { reached: row.at, ..it })?;
            if let Fate::LeftOut(reason) = fate {
                *self.read.left_out.entry(reason).or_default() += 1;
            }
            self.read.fates.extend(explains.then_some(fate));
        }
        self.finish().map_err(|problem| Problem { reached: usize::MAX, ..problem })
    }

    fn fate(&mut self, row: &Row) -> Result<Fate, Problem> {
        let [top, bottom] = self.columns.header.at;
        if (top..=bottom).contains(&row.at) {
            (self.read.summary, self.read.has_ended) = (None, false);
            return Ok(Fate::Heading);
        }
        if row.swallows_rows(self.table.separator) && !self.is_whole_lot(row) {
            return Err(Problem::new(
                row.at,
                "a quote is not closed, and takes in the lines after it",
            )
            .way(""));
        }
        let weight = row.cell(self.columns.counted.index);
        let find = |rows: &BTreeMap<Key, Rule>| {
            rows.iter().rfind(|(key, _)| key.starts(row.texts().flat_map(pieces))).map(|it| *it.1)
        };
        let built_in = self.columns.header.built_in.filter(|_| !has_digit(weight));
        let (own, built_in) =
            (find(&self.options.stated().rows), built_in.and_then(|it| find(&it.1.0.rows)));
        match own.or(built_in) {
            Some(Rule::Heading) => self.heading(row),
            _ if self.read.has_ended => Ok(Fate::LeftOut("past the layout's end")),
            Some(Rule::End) if row.at > bottom => {
                self.read.has_ended = true;
                Ok(Fate::LeftOut("past the layout's end"))
            }
            Some(Rule::Skip) if own.is_none() => Ok(Fate::Furniture),
            Some(Rule::Skip) => Ok(Fate::LeftOut("skipped by the layout")),
            Some(Rule::Total) => self.total(row, true),
            Some(Rule::Lot) => self.lot(row),
            _ if row.at < top => self.title(row),
            _ if self.read.summary.is_some() && self.summarizes(row)? => Ok(Fate::Total),
            _ if !has_digit(weight) || self.is_header(row) => self.weightless(row),
            _ => self.weighted(row),
        }
    }

    fn is_header(&self, row: &Row) -> bool {
        Number::parse(row.cell(self.columns.counted.index), self.mark).is_none()
            && (Header::of(row.cells(), self.options.stated()).is_whole() || self.repeats(row))
    }

    /// A remark may run over lines. Nothing was swallowed if no such line has the cells of a row.
    fn is_whole_lot(&self, row: &Row) -> bool {
        let (width, separator) =
            (self.columns.header.headings.len(), char::from(self.table.separator));
        let mut lines = row.texts().flat_map(str::lines);
        row.width() == width && lines.all(|line| line.matches(separator).count() * 2 + 1 < width)
    }

    /// The cell of a column that the list may lack.
    fn cell<'r>(&self, row: &'r Row, role: Role) -> &'r str {
        row.optional(self.columns.of(role))
    }

    fn warn(&mut self, at: usize, cause: impl ToString) {
        self.read.warnings.push(Problem::new(at, cause));
    }
}
