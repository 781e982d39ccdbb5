//! A cell as an amount, in the unit that the list gives it.

use super::Reader;
use crate::{
    columns::{Lots, WeightColumn},
    layout::{Mark, Weight},
    number::Number,
    problem::Problem,
    table::Row,
    text::{excerpt, words},
    unit::{Stated, Unit, is_label, units_in},
};

pub const UNIT: &str = "unit = \"g\"  # or whichever the weights are in";

impl Reader<'_> {
    pub(super) fn weigh(&mut self, row: &Row, column: WeightColumn) -> Result<Stated, Problem> {
        let refuse = |cause: &str| Problem::new(row.at, cause);
        let cell = row.cell(column.index);
        let number = Number::parse(cell, self.mark).or_else(|| self.labelled_number(cell));
        let number = number.ok_or_else(|| self.unreadable(row, cell))?;
        let in_row = Some(row.optional(column.units)).filter(|cell| !cell.is_empty());
        let unknown =
            || refuse("the unit is not oz, g, kg, t, lb or short tons, nor the one of --unit");
        let in_row = in_row.map(|cell| self.unit_in(cell).ok_or_else(unknown)).transpose()?;

        let mut named = [number.unit, in_row, column.unit].into_iter().flatten();
        let unit = named.next();
        if named.any(|other| Some(other) != unit) {
            return Err(refuse("this weight's unit is not its column's"));
        }
        if number.unit.is_some_and(|unit| unit != Unit::OZ) {
            self.read.other_unit.get_or_insert(row.at);
        }
        // A total need not say again what each lot says.
        let of_lots = self.read.unit.filter(|_| column.is_vague || column.units.is_some());
        let unit = match unit.or(self.unstated_unit()).or(of_lots) {
            Some(unit) => unit,
            None if column.weight == Weight::Quantity => {
                return Err(refuse("the quantities name no unit. Pass --unit tCO2e for carbon credits, or --file-unit for a mass").way("unit = \"tCO2e\"  # or whichever they are in"));
            }
            None if self.options.target() != Unit::OZ
                || self.columns.lots != Lots::Bars
                || column.is_vague =>
            {
                return Err(refuse("the weights name no unit. Pass --file-unit").way(UNIT));
            }
            None => {
                self.read.assumed_ounces = true;
                Unit::OZ
            }
        };
        if (unit == Unit::Label) != (self.options.target() == Unit::Label) {
            let wanted = self.options.unit.as_deref().unwrap_or("oz");
            let cause = format!("the list is in {unit}, which cannot be converted to {wanted}");
            return Err(refuse(&cause).way(""));
        }
        Ok(Stated { amount: unit.times(number.billionths), step: unit.times(number.step), unit })
    }

    /// The unit of a weight that has none of its own.
    pub(super) fn unstated_unit(&self) -> Option<Unit> {
        let given = self.options.file_unit.as_deref().map(Unit::spelled);
        let is_label =
            self.columns.counted.weight == Weight::Quantity && self.options.target() == Unit::Label;
        let in_headings = self.columns.counted.unit.or(self.columns.other.and_then(|it| it.unit));
        given.or(in_headings).or(is_label.then_some(Unit::Label))
    }

    fn unit_in(&self, cell: &str) -> Option<Unit> {
        let label = is_label(cell, self.options.label()).then_some(Unit::Label);
        label.or_else(|| units_in(&words(cell)).0.first().copied())
    }

    /// A number with the label after it, such as `425 tCO2e`.
    fn labelled_number(&self, cell: &str) -> Option<Number> {
        let (digits, label) = cell.split_at(cell.find(char::is_alphabetic)?);
        let number = Number::parse(digits.trim_end(), self.mark)?;
        is_label(label, self.options.label())
            .then_some(Number { unit: Some(Unit::Label), ..number })
    }

    pub(super) fn unreadable(&self, row: &Row, cell: &str) -> Problem {
        let mark = if self.mark == Mark::Point { "point" } else { "comma" };
        // So long a cell is no mistyped number, and could be a secret that was pasted.
        let shown = match cell.chars().count() {
            ..=40 => format!("\"{}\"", excerpt(cell)),
            length => format!("a cell of {length} characters"),
        };
        let cause = format!(
            "{shown} is not a positive number with a decimal {mark}, as the list's numbers must all be"
        );
        Problem::of_digits(row.at, cause)
    }

    pub(super) fn no_weight(&self, row: &Row) -> Problem {
        let weight = self.columns.counted.weight;
        let may_be_silver = weight == Weight::Fine
            && self.columns.other.is_some()
            && self.read.tally.sums.listed.count == 0;
        let name = if weight == Weight::Quantity { "" } else { " weight" };
        let cause = format!("the {weight}{name} is zero or missing, in: {}", row.excerpt());
        if !may_be_silver {
            return Problem::new(row.at, cause);
        }
        let hint = "If this is silver, counted by gross weight, pass --weight gross";
        Problem::new(row.at, format!("{cause}. {hint}")).way("weight = \"gross\"")
    }
}
