//! What can be checked only when every row is known.

use std::mem::take;

use super::Reader;
use crate::{
    asset,
    columns::Lots,
    credits,
    layout::{Role, line},
    problem::Problem,
    text::{excerpt, words},
    totals::{self, Loose},
    unit::Unit,
};

impl Reader<'_> {
    pub(super) fn finish(&mut self) -> Result<(), Problem> {
        let (table, lots, header) = (self.table, self.columns.lots, &self.columns.header);
        let (at, sheet) = (header.at[0], &self.source.sheet);
        let other_unit = self.read.other_unit.or(sheet.has_other_unit.then_some(at));
        if let Some(at) = other_unit.filter(|_| self.read.assumed_ounces) {
            let cause = "this speaks of grams or kilograms or another unit, and the weights name no unit. Pass --file-unit";
            return Err(Problem::new(at, cause).way(super::weigh::UNIT));
        }
        if self.read.first.is_none() {
            return Err(Problem::new(
                at,
                format!("there are no {}s under this header", lots.noun()),
            ));
        }
        credits::check_overlaps(take(&mut self.read.blocks), &table)?;
        let twins = take(&mut self.read.register).check(&table, lots, self.options.allow_twins)?;
        self.read.warnings.extend(twins);
        self.check_loose()?;
        self.source.covers.iter().try_for_each(|it| self.cover(&it.name, &it.text))?;
        self.read.checked.sort_by_key(|total| total.at);

        let (titles, tally) = (take(&mut self.read.titles.unvouched), &mut self.read.tally);
        self.read.uncovered = tally.uncovered();
        if let Some((problem, _)) = titles.into_iter().find(|(_, above)| !tally.spans(*above)) {
            return Err(problem);
        }
        if sheet
            .hidden_columns
            .iter()
            .any(|it| it.contains(&self.columns.counted.index) || it.contains(&self.columns.serial))
        {
            self.warn(at, "the column of serial numbers or of weights is hidden");
        }

        let read = &mut self.read;
        read.assets
            .extend(asset::named_in(&words(&header.headings[self.columns.counted.index].text)));
        let in_column = read.first.take().map(|it| excerpt(&it.1)).filter(|it| !it.is_empty());
        let in_titles = read.assets.first().copied().filter(|_| read.assets.len() == 1);
        let named = in_column.or(read.described.or(in_titles).map(Into::into));
        read.asset = (lots == Lots::Credits).then(|| asset::CARBON.into()).or(named);
        self.kilobars()?;
        self.silver()
    }

    pub(super) fn check_loose(&mut self) -> Result<(), Problem> {
        let is_total = |it: &Loose| it.is_sure || it.figure.agrees(self.read.tally.sums);
        let (loose, doubtful): (Vec<_>, Vec<_>) =
            take(&mut self.read.loose).into_iter().partition(is_total);
        for Loose { at, label, .. } in doubtful {
            let cause = "not counted. If this is the list's total, the rows do not come to it";
            self.warn(at, format!("{cause}: {}", excerpt(&label)));
        }
        totals::check_loose(&mut self.read.tally, &loose, self.columns.lots.noun())?;
        self.read.checked.extend(loose.iter().map(|total| Problem::new(total.at, total.figure)));
        Ok(())
    }

    fn may_be(&self, metal: &str) -> bool {
        self.read.asset.as_deref().is_none_or(|asset| asset::is_same(asset, metal))
    }

    /// London's weights are for gold, and matter only in ounces.
    fn kilobars(&mut self) -> Result<(), Problem> {
        match (self.read.kilobar, self.options.london_weights) {
            (Some((at, _)), true) if !self.may_be("gold") => return Err(Problem::new(at, "London's weights are for gold. Leave --london-weights out").way("london-weights = false")),
            (None, true) => self.warn(self.columns.header.at[0], "--london-weights changes nothing: no kilobar of 995, 999 or 999.9 has its fine weight in g or kg"),
            (Some((at, agreed)), false) if self.may_be("gold") && self.options.target() == Unit::OZ => {
                let agreed = agreed.show(Unit::OZ);
                self.warn(at, format!("kilobars are converted exactly, and London's agreed content for such a bar of gold is {agreed}. If the books use London's weights, pass --london-weights"));
            }
            _ => {}
        }
        Ok(())
    }

    /// Silver is traded by gross weight, which some lists give again as the fine weight of every bar.
    fn silver(&mut self) -> Result<(), Problem> {
        let [Some(at), other] = self.read.as_gross else { return Ok(()) };
        if other.is_none() && self.may_be("silver") {
            self.warn(at, "the fine weights are the gross weights, as silver is traded");
            return Ok(());
        }
        let assay =
            self.columns.of(Role::Assay).map_or("", |it| &self.columns.header.headings[it].text);
        let problem =
            Problem::new(at, "the fine weight is the gross weight, and gross × assay gives less");
        Err(problem.way(line("columns", assay, Role::Ignored)))
    }
}
