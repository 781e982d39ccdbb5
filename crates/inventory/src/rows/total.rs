//! A row that states totals.

use frs_math::ONE;

use super::Reader;
use crate::{
    claims::{self, Claim, Measure, Summary, is_count, is_total},
    layout::Lots,
    number::Number,
    options::Weight,
    problem::Problem,
    table::{Row, Table},
    tally::Sum,
    text::{excerpt, has_digit},
    totals::{self, Figure, Loose},
    unit::{Amount, Stated, Unit},
};

impl Reader<'_> {
    /// A total under the header. Its weights are read by their columns, if they stand in them.
    pub(super) fn total(&mut self, row: &Row) -> Result<(), Problem> {
        let claims = claims::in_row(row, self.mark);
        let columns = [Some(self.layout.counted), self.layout.other];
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
            if !self.keep(row, claims)? {
                self.warn_if_unchecked(row);
            }
            return Ok(());
        }

        let mut figures = Vec::new();
        for (column, which) in columns.into_iter().zip([[true, false], [false, true]]) {
            let stated = column.map(|column| self.weigh(row, column)).transpose()?;
            figures.extend(stated.map(|stated| Figure::Weight(stated, which)));
        }
        figures.extend(self.count_in(row)?.map(Figure::Count));
        let label = row.excerpt();
        if let Err(cause) =
            totals::check_foot(&self.tally, &figures, &label, self.layout.lots.noun())
        {
            let serial = row.cell(self.layout.serial);
            if !is_total(row.texts()) && !is_count(serial) {
                return Err(Problem::new(
                    row.at,
                    format!(
                        "this row has a weight and no serial number. If it is a total, {cause}"
                    ),
                ));
            }
            // Straight under the header, it is the total of what follows.
            if self.first.is_none() && (!has_digit(serial) || is_count(serial)) {
                return figures
                    .into_iter()
                    .try_for_each(|figure| self.defer(row.at, figure, label.clone(), true));
            }
            let same = self.loose.iter().find(|it| it.figure.to_string() == figures[0].to_string());
            let also = same.map(|it| {
                format!(
                    ". The same total is on {}. Are rows or pages missing?",
                    self.table.place(it.at)
                )
            });
            return Err(Problem::new(row.at, cause + &also.unwrap_or_default()));
        }
        self.tally.mark();
        let figures: Vec<String> = figures.iter().map(Figure::to_string).collect();
        self.reading.checked.push(Problem::new(row.at, figures.join(", ")));
        Ok(())
    }

    /// A total may be called anything, in any language. Among numbered lots it is known by having no
    /// number and no assay, and by weighing as much as all of them, or over 1.5 times their mean.
    pub(super) fn is_unlabelled_total(&mut self, row: &Row) -> Result<bool, Problem> {
        let is_lot = [Some(self.layout.serial), self.layout.assay].map(|it| row.optional(it));
        if !self.is_numbered || is_lot.into_iter().any(has_digit) {
            return Ok(false);
        }
        let stated = self.weigh(row, self.layout.counted)?;
        let Sum { count, weights: [sum, _] } = self.tally.sums.listed;
        let mean = sum.0.checked_div(count as u128).unwrap_or(0);
        Ok(stated.agrees(sum) || stated.amount.0 / 3 > mean / 2)
    }

    /// The count in a row of totals: in its own column, beside the word `bars`, or under the serial numbers.
    fn count_in(&self, row: &Row) -> Result<Option<usize>, Problem> {
        let weights =
            [Some(self.layout.counted), self.layout.other].map(|it| it.map(|it| it.index));
        let cells = row.filled().filter(|(index, _)| !weights.contains(&Some(*index)));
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
        Ok(self.pieces(row)?.or(named).or(Number::whole(row.cell(self.layout.serial), self.mark)))
    }

    /// Whether the row is part of a table of totals: its headings, or figures under them.
    pub(super) fn summarizes(&mut self, row: &Row) -> Result<bool, Problem> {
        if let Some(summary) = Summary::read(row.filled()) {
            self.summary = Some(summary);
            return Ok(true);
        }
        let claims = self.summary.as_ref().map(|it| it.claims(row, self.mark)).unwrap_or_default();
        let is_part = self.keep(row, claims)?;
        if !is_part {
            self.summary = None;
        }
        Ok(is_part)
    }

    /// Whether the row gives totals after their labels.
    pub(super) fn labels_totals(&mut self, row: &Row) -> Result<bool, Problem> {
        self.keep(row, claims::in_row(row, self.mark))
    }

    pub(super) fn warn_if_unchecked(&mut self, row: &Row) {
        if is_total(row.texts()) && row.texts().any(has_digit) {
            self.warn(
                row.at,
                format!(
                    "this total is not under its column, and was not checked: {}",
                    row.excerpt()
                ),
            );
        }
    }

    /// Checks the totals on another sheet.
    pub(super) fn cover(&mut self, name: &str, text: &str) -> Result<(), Problem> {
        let (warnings, checked) = (self.reading.warnings.len(), self.reading.checked.len());
        let at = self.table.header_at;
        let named = |cause: &str| format!("on the sheet \"{}\", {cause}", excerpt(name));
        self.summary = None;
        let mut rows = Table::new(text, b',').rows().filter(|row| row.filled().next().is_some());
        let read = rows.try_for_each(|row| {
            if !self.summarizes(&row)? {
                self.labels_totals(&row)?;
            }
            Ok(())
        });
        read.and_then(|()| self.check_loose()).map_err(|it| Problem::new(at, named(&it.cause)))?;
        let said = self.reading.warnings[warnings..]
            .iter_mut()
            .chain(&mut self.reading.checked[checked..]);
        said.for_each(|it| *it = Problem::new(at, named(&it.cause)));
        Ok(())
    }

    /// Keeps claims to be checked at the end, and says whether there were any.
    fn keep(&mut self, row: &Row, claims: Vec<Claim>) -> Result<bool, Problem> {
        let any = !claims.is_empty();
        for claim in claims {
            match self.figure(&claim) {
                Some(figure) => self.defer(row.at, figure, claim.label, claim.is_sure)?,
                None => self.warn(
                    row.at,
                    format!(
                        "no column has this total's weight or unit, so it was not checked: {}",
                        row.excerpt()
                    ),
                ),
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
        if self.loose.len() == totals::MAX_LOOSE {
            return Err(Problem::new(at, "the list states more than the limit of 50,000 totals"));
        }
        self.tally.mark();
        self.loose.push(Loose { at, figure, label, above: self.tally.sums, is_sure });
        Ok(())
    }

    fn figure(&self, Claim { measure, number, .. }: &Claim) -> Option<Figure> {
        let whole = (number.billionths % ONE == 0).then_some((number.billionths / ONE) as usize);
        let is_label = self.options.target() == Unit::Label;
        let own = number.unit.filter(|_| self.layout.lots != Lots::Credits);
        let unit = own.or(self.unstated_unit()).unwrap_or(self.options.target());
        let stated =
            Stated { amount: unit.times(number.billionths), step: unit.times(number.step), unit };
        let (counted, other) = (self.layout.counted.weight, self.layout.other.map(|it| it.weight));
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
