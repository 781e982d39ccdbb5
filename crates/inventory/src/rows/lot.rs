//! A row that is a lot.

use super::Reader;
use crate::{
    asset, checks,
    compare::Lot,
    layout::{Layout, Lots},
    number::Number,
    options::Weight,
    problem::Problem,
    table::Row,
    tally::Sum,
    text::{has_digit, words},
    unit::{Amount, Stated, Unit},
};

impl Reader<'_> {
    pub(super) fn lot(&mut self, row: &Row) -> Result<(), Problem> {
        let refuse = |cause: String| Problem::new(row.at, cause);
        let Layout { counted, other, lots, serial, .. } = self.layout;
        let is_regular = self.check_shape(row)?;
        let stated = self.weigh(row, counted)?;
        let other = other.filter(|column| has_digit(row.cell(column.index)));
        let other = other.map(|column| self.weigh(row, column)).transpose()?;
        if stated.amount == Amount(0) {
            return Err(self.no_weight(row));
        }
        let count = self.pieces(row)?.unwrap_or(1);
        let assay = self.check_weights(row, stated, other, count, is_regular)?;

        let mut block = None;
        if lots == Lots::Credits {
            let range = checks::block(row.cell(serial), stated).map_err(refuse)?;
            self.blocks.push((range.clone(), row.at));
            block = Some(range);
        } else {
            self.register.add(row, &self.layout, stated.amount);
        }
        let is_held = self.is_held(row)?;
        let weights = [stated.amount, other.map_or(Amount(0), |other| other.amount)];
        self.tally.add(row.optional(self.layout.vault), Sum { count, weights }, is_held);

        let cell = row.cell(counted.index);
        let reading = &mut self.reading;
        reading.first_point = reading.first_point.or(cell.contains('.').then_some(row.at));
        reading.first_comma = reading.first_comma.or(cell.contains(',').then_some(row.at));
        if !is_held {
            return Ok(());
        }

        let is_fine = lots == Lots::Bars && counted.weight == Weight::Fine;
        let london = checks::london(stated, other, assay, count).filter(|_| is_fine);
        self.kilobar = self.kilobar.or(london.map(|all| (row.at, Amount(all.0 / count as u128))));
        let amount = london.filter(|_| self.options.london_weights).unwrap_or(stated.amount);
        reading.total = reading.total + amount;
        if self.options.keep_lots {
            reading.lots.push(Lot::new(row, &self.layout, amount, self.options.target(), block));
        }
        Ok(())
    }

    /// Whether the row has as many cells as it should.
    fn check_shape(&mut self, row: &Row) -> Result<bool, Problem> {
        let (width, metal) = (self.layout.width, row.optional(self.layout.metal));
        self.is_numbered |= self.first.is_none() && has_digit(row.cell(self.layout.serial));
        let description = words(row.optional(self.layout.product));
        let named = Vec::from_iter(asset::named_in(&description));
        let is_described_alike = match named[..] {
            [metal] => *self.described.get_or_insert(metal) == metal,
            _ => true,
        };
        let (first_width, first_metal) =
            self.first.get_or_insert_with(|| (row.width(), metal.into()));
        let is_same = metal == first_metal
            || metal.is_empty() == first_metal.is_empty() && asset::is_same(metal, first_metal);
        if !is_same || !is_described_alike {
            let noun = self.layout.lots.noun();
            let cause = format!(
                "this {noun} is of another metal than the first. Put each metal in a file of its own"
            );
            return Err(Problem::new(row.at, cause));
        }
        let is_regular = row.width() == width || row.width() > width && row.width() == *first_width;
        if (width..row.width()).any(|column| !row.cell(column).is_empty()) {
            return Err(self.ragged(row));
        }
        Ok(is_regular)
    }

    fn ragged(&self, row: &Row) -> Problem {
        let (cells, width) = (row.width(), self.layout.width);
        Problem::new(
            row.at,
            format!(
                "this row has {cells} cells, and the header {width}. Is a separator missing, or inside a number that is not quoted?"
            ),
        )
    }

    /// The number of bars, in a list that gives it for each row.
    pub(super) fn pieces(&self, row: &Row) -> Result<Option<usize>, Problem> {
        let cell = Some(row.optional(self.layout.pieces)).filter(|cell| has_digit(cell));
        let count = |cell| Number::whole(cell, self.mark).filter(|count| *count > 0);
        cell.map(|cell| count(cell).ok_or_else(|| self.unreadable(row, cell))).transpose()
    }

    /// Returns the assay.
    fn check_weights(
        &self,
        row: &Row,
        stated: Stated,
        other: Option<Stated>,
        count: usize,
        is_regular: bool,
    ) -> Result<Option<u64>, Problem> {
        let Layout { counted, lots, .. } = self.layout;
        let is_heavy = |it: &Stated| {
            lots == Lots::Bars && it.amount.0 / count as u128 > checks::HEAVIEST_BAR.0
        };
        if let Some(heavy) = [Some(stated), other].into_iter().flatten().find(is_heavy) {
            return Err(Problem::of_digits(
                row.at,
                format!("no bar weighs {heavy}. Is a decimal mark missing?"),
            ));
        }
        let assay = Some(row.optional(self.layout.assay)).filter(|cell| has_digit(cell));
        let assay = assay
            .map(|cell| Number::assay(cell, self.mark).ok_or_else(|| self.unreadable(row, cell)));
        let assay = assay.transpose()?.filter(|assay| *assay != 0);

        let is_gross = counted.weight == Weight::Gross;
        let lesser = self.layout.other.filter(|_| is_gross).unwrap_or(counted).weight;
        let pair = other.filter(|other| other.amount != Amount(0) && lesser != Weight::Quantity);
        let pair = pair.map(|other| if is_gross { (other, stated) } else { (stated, other) });
        match (pair, assay.filter(|_| lesser == Weight::Fine)) {
            (Some((fine, gross)), Some(assay)) => checks::assay(fine, gross, assay, count)
                .map_err(|cause| Problem::new(row.at, cause))?,
            _ if !is_regular => return Err(self.ragged(row)),
            (Some((less, gross)), None)
                if less.amount > gross.amount || less.amount.0 * 2 < gross.amount.0 =>
            {
                return Err(Problem::new(
                    row.at,
                    format!("a {} of {gross} gross cannot be {less} {lesser}", lots.noun()),
                ));
            }
            _ => {}
        }
        Ok(assay)
    }

    /// A bar in a weight list is in the vault, whatever its status. Any other lot may be spent.
    fn is_held(&mut self, row: &Row) -> Result<bool, Problem> {
        if self.layout.status.or(self.layout.retired).is_none() {
            return Ok(true);
        }
        let is_spent = checks::is_spent(row, &self.layout);
        if self.layout.lots == Lots::Bars {
            if is_spent == Ok(true) {
                self.warn(row.at, format!("counted, despite its status: {}", row.excerpt()));
            }
            return Ok(true);
        }
        let is_spent = is_spent.map_err(|cause| Problem::new(row.at, cause))?;
        if is_spent {
            self.warn(row.at, format!("no longer held, and not counted: {}", row.excerpt()));
        }
        Ok(!is_spent)
    }

    /// London's weights are for gold, and matter only in ounces.
    pub(super) fn kilobars(&mut self, asset: Option<&str>) -> Result<(), Problem> {
        let is_gold = asset.is_none_or(|asset| asset::is_same(asset, "gold"));
        match (self.kilobar, self.options.london_weights) {
            (Some((at, _)), true) if !is_gold => return Err(Problem::new(at, "London's weights are for gold. Leave --london-weights out")),
            (None, true) => self.warn(self.table.header_at, "--london-weights changes nothing: no kilobar of 995, 999 or 999.9 has its fine weight in g or kg".into()),
            (Some((at, agreed)), false) if is_gold && self.options.target() == Unit::OZ => {
                let agreed = agreed.show(Unit::OZ);
                self.warn(at, format!("kilobars are converted exactly, and London's agreed content for such a bar of gold is {agreed}. If the books use London's weights, pass --london-weights"));
            }
            _ => {}
        }
        Ok(())
    }
}
