//! A row that is a lot.

use frs_math::ONE;

use super::{Fate, Reader};
use crate::{
    asset, checks,
    columns::{Columns, Lots},
    credits::Block,
    layout::{Role, Weight},
    lot::Lot,
    number::Number,
    problem::Problem,
    table::Row,
    tally::Sum,
    text::{has_digit, words},
    unit::{Amount, Stated, Unit},
};

impl Reader<'_> {
    pub(super) fn lot(&mut self, row: &Row) -> Result<Fate, Problem> {
        let Columns { counted, other, lots, serial, .. } = *self.columns;
        let is_regular = self.check_shape(row)?;
        let stated = self.weigh(row, counted)?;
        let other = other.filter(|column| has_digit(row.cell(column.index)));
        let other = other.map(|column| self.weigh(row, column)).transpose()?;
        if stated.amount == Amount(0) {
            return Err(self.no_weight(row));
        }
        let count = self.pieces(row)?.unwrap_or(1);
        let assay = self.check_weights(row, stated, other, count, is_regular)?;

        let block = (lots == Lots::Credits).then(|| Block::of(row.cell(serial), stated));
        let block = block.transpose().map_err(|cause| Problem::new(row.at, cause))?;
        match &block {
            Some(block) => self.read.blocks.push((block.clone(), row.at)),
            None => self.read.register.add(row, self.columns, stated.amount),
        }
        let absence = self.absence(row)?;
        let weights = [stated.amount, other.map_or(Amount(0), |other| other.amount)];
        let (vault, cell) = (self.cell(row, Role::Vault), row.cell(counted.index));
        let read = &mut self.read;
        read.tally.add(vault, Sum { count, weights }, absence.is_none());
        read.unit.get_or_insert(stated.unit);
        read.first_point = read.first_point.or(cell.contains('.').then_some(row.at));
        read.first_comma = read.first_comma.or(cell.contains(',').then_some(row.at));
        if let Some(reason) = absence {
            return Ok(Fate::LeftOut(reason));
        }

        let is_fine = lots == Lots::Bars && counted.weight == Weight::Fine;
        let london = checks::london(stated, other, assay, count).filter(|_| is_fine);
        read.kilobar = read.kilobar.or(london.map(|all| (row.at, Amount(all.0 / count as u128))));
        let amount = london.filter(|_| self.options.london_weights).unwrap_or(stated.amount);
        read.total = read.total + amount;
        if self.options.keep_lots {
            let stated = Stated { amount, ..stated };
            read.lots.push(Lot::new(row, self.columns, stated, self.options.target(), block));
        }
        Ok(Fate::Lot)
    }

    /// Whether the row has as many cells as it should.
    fn check_shape(&mut self, row: &Row) -> Result<bool, Problem> {
        let (width, metal) = (self.columns.header.headings.len(), self.cell(row, Role::Metal));
        let description = words(self.cell(row, Role::Product));
        let named = Vec::from_iter(asset::named_in(&description));
        let is_described_alike = match named[..] {
            [metal] => *self.read.described.get_or_insert(metal) == metal,
            _ => true,
        };
        let (first_width, first_metal) =
            self.read.first.get_or_insert_with(|| (row.width(), metal.into()));
        let is_same = metal == first_metal
            || metal.is_empty() == first_metal.is_empty() && asset::is_same(metal, first_metal);
        if !is_same || !is_described_alike {
            let noun = self.columns.lots.noun();
            let cause = format!("this {noun} is of another metal than the first");
            return Err(Problem::new(row.at, cause));
        }
        let is_regular = row.width() == width || row.width() > width && row.width() == *first_width;
        if (width..row.width()).any(|column| !row.cell(column).is_empty()) {
            return Err(self.ragged(row));
        }
        Ok(is_regular)
    }

    fn ragged(&self, row: &Row) -> Problem {
        let (cells, width) = (row.width(), self.columns.header.headings.len());
        let hint = "Is a separator missing, or inside a number that is not quoted?";
        Problem::new(row.at, format!("this row has {cells} cells, and the header {width}. {hint}"))
    }

    /// The number of bars, in a list that gives it for each row.
    pub(super) fn pieces(&self, row: &Row) -> Result<Option<usize>, Problem> {
        let cell = Some(self.cell(row, Role::Pieces)).filter(|cell| has_digit(cell));
        let count = |cell| Number::whole(cell, self.mark).filter(|count| *count > 0);
        cell.map(|cell| count(cell).ok_or_else(|| self.unreadable(row, cell))).transpose()
    }

    /// Returns the assay.
    fn check_weights(
        &mut self,
        row: &Row,
        stated: Stated,
        other: Option<Stated>,
        count: usize,
        is_regular: bool,
    ) -> Result<Option<u64>, Problem> {
        let Columns { counted, lots, .. } = *self.columns;
        let is_heavy = |it: &Stated| {
            lots == Lots::Bars && it.amount.0 / count as u128 > checks::HEAVIEST_BAR.0
        };
        if let Some(heavy) = [Some(stated), other].into_iter().flatten().find(is_heavy) {
            let cause = format!("no bar weighs {heavy}. Is a decimal mark missing?");
            return Err(Problem::of_digits(row.at, cause));
        }
        let assay = Some(self.cell(row, Role::Assay)).filter(|cell| has_digit(cell));
        let assay = assay
            .map(|cell| Number::assay(cell, self.mark).ok_or_else(|| self.unreadable(row, cell)));
        let assay = assay.transpose()?.filter(|assay| *assay != 0);

        let is_gross = counted.weight == Weight::Gross;
        let lesser = self.columns.other.filter(|_| is_gross).unwrap_or(counted).weight;
        let pair = other.filter(|other| other.amount != Amount(0) && lesser != Weight::Quantity);
        let pair = pair.map(|other| if is_gross { (other, stated) } else { (stated, other) });
        match (pair, assay.filter(|_| lesser == Weight::Fine)) {
            (Some((fine, gross)), Some(assay)) => {
                let checked = checks::assay(fine, gross, assay, count);
                // No bar of gold is so heavy.
                let is_silver = gross.amount > Unit::OZ.times(500 * ONE)
                    || self.read.assets.contains("silver")
                    || self.read.described == Some("silver")
                    || asset::is_same(self.cell(row, Role::Metal), "silver");
                let is_gross = fine.amount == gross.amount;
                if checked.is_err() && is_gross && is_silver && assay >= 999_000_000 {
                    self.read.as_gross[0].get_or_insert(row.at);
                } else {
                    checked.map_err(|cause| Problem::new(row.at, cause))?;
                    self.read.as_gross[1] = self.read.as_gross[1].or((!is_gross).then_some(row.at));
                }
            }
            _ if !is_regular => return Err(self.ragged(row)),
            (Some((less, gross)), None)
                if less.amount > gross.amount || less.amount.0 * 2 < gross.amount.0 =>
            {
                let cause = format!("a {} of {gross} gross cannot be {less} {lesser}", lots.noun());
                return Err(Problem::new(row.at, cause));
            }
            _ => {}
        }
        Ok(assay)
    }
}
