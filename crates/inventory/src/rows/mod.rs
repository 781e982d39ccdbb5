//! Sorts a table's rows into lots, totals and notes.

mod lot;
mod total;
mod weigh;

use std::{
    cmp::Ordering,
    collections::{BTreeSet, HashSet},
};

use frs_math::ONE;

use crate::{
    asset,
    claims::{Summary, is_count, is_total},
    compare::Lot,
    credits::{self, Block},
    date,
    duplicates::Register,
    header::Named,
    layout::{Layout, Lots},
    number::Number,
    options::{Mark, Options, Weight},
    problem::Problem,
    table::{Row, Table},
    tally::Tally,
    text::{excerpt, has_digit, is_in, words},
    totals::{self, Loose},
    unit::{Amount, Unit},
};

/// A list, as read with one decimal mark.
pub struct Reading {
    pub count: usize,
    pub of_bars: bool,
    pub total: Amount,
    pub weight: Weight,
    pub asset: Option<String>,
    pub dates: BTreeSet<Option<u64>>,
    pub lots: Vec<Lot>,
    /// The first lots whose weights hold each mark.
    pub first_point: Option<usize>,
    pub first_comma: Option<usize>,
    /// The totals that agree.
    pub checked: Vec<Problem>,
    pub warnings: Vec<Problem>,
}

struct Reader<'a> {
    table: &'a Table<'a>,
    layout: Layout,
    options: &'a Options,
    mark: Mark,
    reading: Reading,
    tally: Tally,
    register: Register,
    blocks: Vec<(Block, usize)>,
    loose: Vec<Loose>,
    /// The headings of the table of totals that is being read.
    summary: Option<Summary>,
    /// The notes so far. Each is reported once.
    notes: HashSet<String>,
    /// The assets that titles and headings name.
    assets: BTreeSet<&'static str>,
    /// The first lot's number of cells, and its metal.
    first: Option<(usize, String)>,
    /// Whether the first lot's serial number has a digit.
    is_numbered: bool,
    /// The metal that the lots' descriptions name.
    described: Option<&'static str>,
    /// The first kilobar that London would count otherwise, and what London says it holds.
    kilobar: Option<(usize, Amount)>,
    /// Whether any weight was taken as ounces for want of a unit.
    assumed_ounces: bool,
    /// The first title or note that speaks of another unit.
    other_unit: Option<usize>,
}

/// `covers` are the names and texts of a workbook's other sheets, which may state totals.
pub fn read(
    table: &Table,
    covers: &[(String, String)],
    options: &Options,
    mark: Mark,
) -> Result<Reading, Problem> {
    let header = table.rows().find(|row| row.at == table.header_at);
    let header = header.ok_or_else(|| Problem::new(0, "no header"))?;
    let mut reader = Reader::new(table, Layout::read(&header, options)?, options, mark);
    reader.assets.extend(asset::named_in(&words(header.cell(reader.layout.counted.index))));

    for row in table.rows().filter(|row| row.filled().next().is_some()) {
        if row.at != header.at && row.swallows_rows(table.separator) {
            return Err(Problem::new(
                row.at,
                "a quote is not closed, and takes in the lines after it",
            ));
        }
        match row.at.cmp(&header.at) {
            Ordering::Less => reader.title(&row)?,
            Ordering::Equal => reader.summary = None,
            Ordering::Greater => reader.row(&row, &header)?,
        }
    }
    reader.finish(covers).map_err(|problem| Problem { reached: usize::MAX, ..problem })
}

impl<'a> Reader<'a> {
    fn new(table: &'a Table, layout: Layout, options: &'a Options, mark: Mark) -> Self {
        let (count, total, asset, lots, first_point, first_comma, checked, warnings) =
            Default::default();
        let (of_bars, weight) = (layout.lots == Lots::Bars, layout.counted.weight);
        let reading = Reading {
            count,
            of_bars,
            total,
            weight,
            asset,
            dates: BTreeSet::new(),
            lots,
            first_point,
            first_comma,
            checked,
            warnings,
        };
        let (tally, register, blocks, loose, summary, notes) = Default::default();
        let (assets, first, kilobar, assumed_ounces, other_unit) = Default::default();
        Self {
            table,
            layout,
            options,
            mark,
            reading,
            tally,
            register,
            blocks,
            loose,
            summary,
            notes,
            assets,
            first,
            is_numbered: false,
            described: None,
            kilobar,
            assumed_ounces,
            other_unit,
        }
    }

    fn title(&mut self, row: &Row) -> Result<(), Problem> {
        self.listen(row);
        if self.summarizes(row)? || self.labels_totals(row)? {
            return Ok(());
        }
        let has_weight = Number::parse(row.cell(self.layout.counted.index), self.mark).is_some();
        if has_weight && is_count(row.cell(self.layout.serial)) {
            return self.total(row);
        }
        if has_weight && has_digit(row.cell(self.layout.serial)) && !is_total(row.texts()) {
            return Err(Problem::new(row.at, "this looks like a bar, and is above the header"));
        }
        self.warn_if_unchecked(row);
        Ok(())
    }

    fn row(&mut self, row: &Row, header: &Row) -> Result<(), Problem> {
        let (serial, weight) = (row.cell(self.layout.serial), row.cell(self.layout.counted.index));
        if self.summary.is_some() && self.summarizes(row)? {
            return Ok(());
        }
        if !has_digit(weight)
            || Number::parse(weight, self.mark).is_none() && Named::by(row.texts()).is_header()
        {
            return self.weightless(row, header);
        }
        // A refiner may be called Total; a total has no assay, and nothing like `A1` for a serial number.
        let is_total = || {
            let is_serial = has_digit(serial)
                && serial.chars().all(char::is_alphanumeric)
                && serial.starts_with(char::is_alphabetic);
            (!is_serial || is_total([serial].into_iter()))
                && is_total(row.texts())
                && (row.optional(self.layout.assay).is_empty() || !has_digit(serial))
        };
        if serial.is_empty() || is_count(serial) || is_total() {
            return self.total(row);
        }
        if !has_digit(serial) && self.labels_totals(row)? {
            return Ok(());
        }
        if self.is_unlabelled_total(row)? { self.total(row) } else { self.lot(row) }
    }

    fn weightless(&mut self, row: &Row, header: &Row) -> Result<(), Problem> {
        let refuse = |cause: &str| Err(Problem::new(row.at, cause));
        self.tally.mark();
        let cells = |row| Row::filled(row).map(|(at, cell)| (at, words(cell)));
        if cells(row).eq(cells(header)) {
            return Ok(());
        }
        if self.notes.contains(&row.excerpt())
            && row.filled().count() == 1
            && !is_total(row.texts())
        {
            return Ok(());
        }
        if Named::by(row.texts()).is_header() {
            return refuse(
                "a second header, with other columns. Put each list in a file of its own",
            );
        }
        if self.summarizes(row)? {
            return Ok(());
        }
        if is_total(row.texts()) {
            return self.total(row);
        }
        if self.labels_totals(row)? || self.gives_units(row)? {
            return Ok(());
        }

        // A bar that lost its weight, or that has another separator, must not pass for a note.
        let serial = row.cell(self.layout.serial);
        let numbers = row
            .texts()
            .flat_map(|cell| cell.split([' ', ';', '\t', '|', ',']))
            .filter(|word| Number::parse(word, Mark::Point).is_some_and(|it| it.step < ONE));
        let other_weight = row.optional(self.layout.other.map(|column| column.index));
        let is_serial = has_digit(serial) && (!serial.contains(' ') || row.filled().count() > 1);
        if is_serial
            || has_digit(other_weight)
            || has_digit(row.optional(self.layout.assay))
            || numbers.count() > 1
        {
            return Err(self.no_weight(row));
        }
        self.listen(row);
        if self.notes.insert(row.excerpt()) && !self.is_page_heading(row) {
            self.warn(
                row.at,
                format!("not counted as a {}: {}", self.layout.lots.noun(), row.excerpt()),
            );
        }
        Ok(())
    }

    /// What a PDF prints around the rows of each page.
    fn is_page_heading(&self, row: &Row) -> bool {
        let start = words(row.texts().next().unwrap_or("")).join(" ");
        let known = ["printed on", "group for vault", "vault name", "vault location"];
        !self.table.pages.is_empty() && known.iter().any(|it| start.starts_with(it))
    }

    /// Notes the units and the assets that a title or a note speaks of.
    fn listen(&mut self, row: &Row) {
        let words: Vec<String> = row.texts().flat_map(words).collect();
        // `Mt` and `pounds` mean other things too.
        let is_other = |word: &String| {
            Unit::named(word).is_some_and(|unit| unit != Unit::OZ)
                && !is_in(word, "t mt pound pounds")
        };
        if words.iter().any(is_other) {
            self.other_unit.get_or_insert(row.at);
        }
        self.assets.extend(asset::named_in(&words));
        self.reading.dates.extend(date::stated_in(&Vec::from_iter(row.texts()).join(" ")));
    }

    fn warn(&mut self, at: usize, cause: String) {
        self.reading.warnings.push(Problem::new(at, cause));
    }

    fn finish(mut self, covers: &[(String, String)]) -> Result<Reading, Problem> {
        let (table, lots) = (self.table, self.layout.lots);
        if let Some(at) = self.other_unit.filter(|_| self.assumed_ounces) {
            return Err(Problem::new(
                at,
                "this speaks of grams or kilograms or another unit, and the weights name no unit. Pass --file-unit",
            ));
        }
        if self.first.is_none() {
            return Err(Problem::new(
                table.header_at,
                format!("there are no {}s under this header", lots.noun()),
            ));
        }
        credits::check_overlaps(std::mem::take(&mut self.blocks), table)?;
        let register = std::mem::take(&mut self.register);
        self.reading.warnings.extend(register.check(table, lots, self.options.allow_twins)?);
        self.check_loose()?;
        covers.iter().try_for_each(|(name, text)| self.cover(name, text))?;
        self.reading.checked.sort_by_key(|total| total.at);

        let in_column =
            self.first.take().map(|(_, metal)| excerpt(&metal)).filter(|it| !it.is_empty());
        let in_titles =
            self.assets.first().filter(|_| self.assets.len() == 1).map(|it| (*it).into());
        let named = in_column.or(self.described.map(Into::into)).or(in_titles);
        let asset = (lots == Lots::Credits).then(|| asset::CARBON.into()).or(named);
        self.kilobars(asset.as_deref())?;
        Ok(Reading { count: self.tally.sums.held.count, asset, ..self.reading })
    }

    fn check_loose(&mut self) -> Result<(), Problem> {
        let is_total = |it: &Loose| it.is_sure || it.figure.agrees(self.tally.sums);
        let (loose, doubtful): (Vec<_>, Vec<_>) =
            std::mem::take(&mut self.loose).into_iter().partition(is_total);
        for Loose { at, label, .. } in doubtful {
            self.warn(
                at,
                format!(
                    "not counted. If this is the list's total, the rows do not come to it: {}",
                    excerpt(&label)
                ),
            );
        }
        totals::check_loose(&self.tally, &loose, self.layout.lots.noun())?;
        self.reading.checked.extend(loose.iter().map(|total| Problem::new(total.at, total.figure)));
        Ok(())
    }
}
