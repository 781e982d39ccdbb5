//! A row that states totals.

use frs_math::ONE;

use super::{Fate, OTHER_SHEET, Reader};
use crate::{
    claims::{self, Claim, Measure, Summary, is_count, is_total},
    columns::Lots,
    date,
    layout::{Rule, Weight, quote},
    number::Number,
    problem::Problem,
    table::{Row, Table},
    text::{excerpt, has_digit},
    totals::{self, Figure, Loose},
    unit::{Amount, Stated, Unit},
};

impl Reader<'_> {
    /// A total under the header. Its weights are read by their columns, if they stand in them.
    pub(super) fn total(&mut self, row: &Row, is_labelled: bool) -> Result<Fate, Problem> {
        self.listen(row);
        let claims = claims::in_row(row, self.mark);
        let columns = [Some(self.columns.counted), self.columns.other];
        let is_figure = |cell: &str| {
            has_digit(cell) && (claims.is_empty() || Number::parse(cell, self.mark).is_some())
        };
        let columns = columns.map(|column| column.filter(|it| is_figure(row.cell(it.index))));
        let figures = row.texts().filter(|cell| has_digit(cell)).count();
        let says_which = matches!(
            claims.as_slice(),
            [Claim { measure: Measure::Count | Measure::Weight(Some(_)), .. }]
        );
        if columns.iter().all(Option::is_none) || figures == 1 && says_which {
            let is_kept = self.keep(row, claims)?;
            return Ok(if is_kept {
                Fate::Total
            } else {
                self.unchecked(row).unwrap_or(Fate::Heading)
            });
        }

        let mut figures = Vec::new();
        for (column, which) in columns.into_iter().zip([[true, false], [false, true]]) {
            let stated = column.map(|column| self.weigh(row, column)).transpose()?;
            figures.extend(stated.map(|stated| Figure::Weight(stated, which)));
        }
        figures.extend(self.count_in(row)?.map(Figure::Count));
        let (label, serial) = (row.excerpt(), row.cell(self.columns.serial));
        let like = self.shape.compare(row, serial);
        let is_described =
            !is_labelled && serial.is_empty() && like.is_described && like.is_complete;
        let tally = &mut self.read.tally;
        match totals::check_foot(tally, &figures, &label, self.columns.lots.noun()) {
            // Bars may weigh the same, and one of them have lost its number.
            Ok(scope) if is_described && tally.of(&scope).listed.count == 1 => {
                Err(Problem::new(row.at, "this row has a weight and no serial number"))
            }
            Ok(scope) => {
                tally.cover(scope);
                tally.mark();
                let figures: Vec<String> = figures.iter().map(Figure::to_string).collect();
                self.read.checked.push(Problem::new(row.at, figures.join(", ")));
                Ok(Fate::Total)
            }
            Err(cause) if !is_labelled => {
                let cause = format!(
                    "this row has a weight and no serial number. If it is a total, {cause}"
                );
                Err(Problem::new(row.at, cause).choice(
                    "rows",
                    &row.text(),
                    Rule::Skip,
                    &[Rule::Lot],
                ))
            }
            // Straight under the header, it is the total of what follows.
            Err(_) if self.read.first.is_none() && (!has_digit(serial) || is_count(serial)) => {
                figures
                    .into_iter()
                    .try_for_each(|it| self.defer(row.at, it, label.clone(), true))?;
                Ok(Fate::Total)
            }
            Err(cause) => {
                let same = self
                    .read
                    .loose
                    .iter()
                    .find(|it| it.figure.to_string() == figures[0].to_string());
                let also =
                    same.map(|it| format!(". The same total is on {}", self.table.place(it.at)));
                let cause =
                    format!("{cause}{}. Are rows or pages missing?", also.unwrap_or_default());
                Err(Problem::new(row.at, cause))
            }
        }
    }

    /// The count in a row of totals: in its own column, beside the word `bars`, or under the serial numbers.
    fn count_in(&self, row: &Row) -> Result<Option<usize>, Problem> {
        let cells = row.filled().filter(|(index, _)| !self.columns.weighs(*index));
        let words = cells.flat_map(|(_, cell)| cell.split([' ', ':', '(', ')']));
        let words: Vec<String> =
            words.filter(|word| !word.is_empty()).map(str::to_lowercase).collect();
        let named = words.windows(2).find_map(|pair| {
            match (pair[0].as_str(), pair[1].trim_end_matches([',', '.'])) {
                (count, "bars" | "bar" | "lots" | "warrants")
                | ("bars" | "lots" | "warrants" | "count", count) => {
                    Number::whole(count, self.mark)
                }
                _ => None,
            }
        });
        Ok(self.pieces(row)?.or(named).or(Number::whole(row.cell(self.columns.serial), self.mark)))
    }

    /// Whether the row is part of a table of totals: its headings, or figures under them.
    pub(super) fn summarizes(&mut self, row: &Row) -> Result<bool, Problem> {
        if let Some(summary) = Summary::read(row.filled(), self.options.stated()) {
            self.read.summary = Some(summary);
            return Ok(true);
        }
        let claims =
            self.read.summary.as_ref().map(|it| it.claims(row, self.mark)).unwrap_or_default();
        let is_part = self.keep(row, claims)?;
        if !is_part {
            self.read.summary = None;
        }
        Ok(is_part)
    }

    /// Whether the row gives totals after their labels.
    pub(super) fn labels_totals(&mut self, row: &Row) -> Result<bool, Problem> {
        self.keep(row, claims::in_row(row, self.mark))
    }

    /// Reports a row that is called a total, and could not be checked.
    pub(super) fn unchecked(&mut self, row: &Row) -> Option<Fate> {
        (is_total(row.texts()) && row.texts().any(has_digit)).then(|| {
            let cause = "this total is not under its column, and was not checked";
            self.warn(row.at, format!("{cause}: {}", row.excerpt()));
            Fate::LeftOut("a total that could not be checked")
        })
    }

    /// Checks the totals on another sheet.
    pub(super) fn cover(&mut self, name: &str, text: &str) -> Result<(), Problem> {
        let (warnings, checked) = (self.read.warnings.len(), self.read.checked.len());
        let at = self.columns.header.at[0];
        let named = |cause: &str| format!("on the sheet \"{}\", {cause}", excerpt(name));
        self.read.summary = None;
        let mut rows = Table::new(text, b',').rows();
        let read = rows.try_for_each(|row| {
            *self.read.left_out.entry(OTHER_SHEET).or_default() += 1;
            self.read.dates.extend(date::stated_in(&row.text()));
            if !self.summarizes(&row)? {
                self.labels_totals(&row)?;
            }
            Ok(())
        });
        let way = format!("sheet = {}", quote(&self.source.sheet.name));
        let read = read.and_then(|()| self.check_loose());
        read.map_err(|it| Problem::new(at, named(&it.cause)).way(way))?;
        let said =
            self.read.warnings[warnings..].iter_mut().chain(&mut self.read.checked[checked..]);
        said.for_each(|it| *it = Problem::new(at, named(&it.cause)));
        Ok(())
    }

    /// Keeps claims to be checked at the end, and says whether there were any.
    fn keep(&mut self, row: &Row, claims: Vec<Claim>) -> Result<bool, Problem> {
        let any = !claims.is_empty();
        for claim in claims {
            match self.figure(&claim) {
                Some(figure) => self.defer(row.at, figure, claim.label, claim.is_sure)?,
                None => {
                    let cause = "no column has this total's weight or unit, so it was not checked";
                    self.warn(row.at, format!("{cause}: {}", row.excerpt()));
                }
            }
        }
        Ok(any)
    }

    fn defer(
        &mut self,
        at: usize,
        figure: Figure,
        label: String,
        is_sure: bool,
    ) -> Result<(), Problem> {
        if self.read.loose.len() == totals::MAX_LOOSE {
            return Err(Problem::new(at, "the list states more than the limit of 50,000 totals"));
        }
        self.read.tally.mark();
        self.read.loose.push(Loose { at, figure, label, above: self.read.tally.sums, is_sure });
        Ok(())
    }

    fn figure(&self, Claim { measure, number, .. }: &Claim) -> Option<Figure> {
        let whole = (number.billionths % ONE == 0).then_some((number.billionths / ONE) as usize);
        let is_label = self.options.target() == Unit::Label;
        let own = number.unit.filter(|_| self.columns.lots != Lots::Credits);
        let unit = own.or(self.unstated_unit()).unwrap_or(self.options.target());
        let stated =
            Stated { amount: unit.times(number.billionths), step: unit.times(number.step), unit };
        let (counted, other) =
            (self.columns.counted.weight, self.columns.other.map(|it| it.weight));
        let columns = match (*measure, whole) {
            (Measure::Count, _) => return whole.map(Figure::Count),
            (Measure::Any, Some(count)) => return Some(Figure::Either(count, stated)),
            (Measure::Weight(Some(which)), _) if which != Weight::Quantity => {
                [which == counted, Some(which) == other]
            }
            _ => [true, other.is_some()],
        };
        // A list of silver may state a fine weight of zero throughout.
        let is_checkable = columns != [false; 2] && is_label == (unit == Unit::Label);
        (is_checkable && (columns[0] || stated.amount != Amount(0)))
            .then_some(Figure::Weight(stated, columns))
    }
}
