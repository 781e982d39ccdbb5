//! A row with a figure under the weights. It is a lot only if it has the shape of the others.

use super::{Fate, Reader};
use crate::{
    claims::{is_count, is_total},
    columns::Lots,
    credits::Block,
    layout::{Role, Rule},
    problem::Problem,
    shape::{Kind, Likeness},
    table::Row,
    text::{has_digit, is_in, pieces},
    words::{WORDS, mentions},
};

impl Reader<'_> {
    pub(super) fn weighted(&mut self, row: &Row) -> Result<Fate, Problem> {
        let (serial, lots) = (row.cell(self.columns.serial), self.columns.lots);
        let like = self.shape.compare(row, serial);
        let has_assay = has_digit(self.cell(row, Role::Assay));
        if lots == Lots::Credits
            && like.kind == Kind::Code
            && Block::readings(serial).next().is_some()
        {
            return self.lot(row);
        }
        if !has_assay && self.is_page_number(row, &like) {
            return Ok(Fate::Furniture);
        }
        let label = Some(serial).filter(|it| !it.is_empty()).or(row.texts().next()).unwrap_or("");
        if like.kind != Kind::Code && mentions(label, &WORDS.statistic) {
            return Ok(Fate::LeftOut("an average or the like"));
        }
        let is_labelled = self.is_called_total(row, &like, has_assay);
        if is_labelled || serial.is_empty() {
            return self.total(row, is_labelled);
        }
        if like.is_odd && like.kind == Kind::Word && self.labels_totals(row)? {
            return Ok(Fate::Total);
        }

        // A total may be called anything, or have its count for a label. It has no assay, and weighs
        // as much as all the lots above it, or over 1.5 times their mean.
        let (weight, listed) =
            (self.weigh(row, self.columns.counted)?, self.read.tally.sums.listed);
        let mean = listed.weights[0].0.checked_div(listed.count as u128);
        let is_sum = !has_assay && weight.agrees(listed.weights[0]);
        let is_heavy = !has_assay && mean.is_some_and(|mean| weight.amount.0 / 3 > mean / 2);
        if like.is_odd && (is_sum || is_heavy)
            || is_sum && is_heavy && count(serial) == Some(listed.count)
        {
            return self.total(row, false);
        }
        let is_round = self.shape.has_fractions()
            && !row.cell(self.columns.counted.index).contains(['.', ',']);
        let is_slight = mean.is_some_and(|mean| weight.amount.0 < mean / 20);
        let is_lot = match like.kind {
            _ if like.is_odd && has_assay => like.is_complete,
            Kind::Word if like.is_odd => {
                like.is_complete && like.is_described && !serial.contains(char::is_lowercase)
            }
            _ if like.is_odd => like.is_complete && self.has_description(row) && !is_round,
            _ if like.is_described => true,
            _ if like.has_peer => {
                !(is_round && is_slight || is_sum && is_heavy && !like.is_complete)
            }
            _ => like.is_complete && !is_round && !(is_sum && is_heavy),
        };
        if is_lot {
            return self.lot(row);
        }
        let cause = format!(
            "this row holds a weight, and is neither like the {}s nor a total",
            lots.noun()
        );
        let problem = Problem::new(row.at, format!("{cause}: {}", row.excerpt()));
        Err(problem.choice("rows", &row.text(), Rule::Skip, &[Rule::Lot, Rule::Total]))
    }

    /// A refiner or a remark may say Total too, and a total may have its count under the serial numbers.
    fn is_called_total(&self, row: &Row, like: &Likeness, has_assay: bool) -> bool {
        let serial = row.cell(self.columns.serial);
        let is_lot = has_digit(serial) && has_assay || like.is_usual() && count(serial).is_none();
        let is_remark = |at: usize| {
            let role = self.columns.header.headings.get(at).map(|it| it.role);
            matches!(role, Some(Role::Unread | Role::Ignored))
                && like.is_usual()
                && self.has_description(row)
        };
        let labels =
            row.filled().filter(|(at, _)| *at == self.columns.serial || !is_lot && !is_remark(*at));
        is_count(serial) || is_total(labels.map(|(_, cell)| cell))
    }

    fn has_description(&self, row: &Row) -> bool {
        [Role::Brand, Role::Year, Role::Metal, Role::Product]
            .iter()
            .any(|it| !self.cell(row, *it).is_empty())
    }

    /// A header or a footer of a PDF, whose page number falls under the weights.
    fn is_page_number(&self, row: &Row, like: &Likeness) -> bool {
        let weight = row.cell(self.columns.counted.index);
        let mut parts = pieces(weight).filter(|it| !is_in(it, "p page seite of von"));
        (like.is_odd || !like.is_usual() && self.shape.has_fractions())
            && !weight.contains([',', '.'])
            && parts.next().and_then(count).is_some_and(|page| page <= self.table.pages.len() + 1)
            && parts.all(|it| count(it).is_some())
            && !is_total(row.texts())
            && self.table.is_at_edge(row.at)
    }
}

fn count(cell: &str) -> Option<usize> {
    cell.trim_start_matches('=').parse().ok()
}
