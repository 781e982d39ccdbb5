//! What two lists have in common, and what they do not.

use std::collections::{BTreeMap, HashMap};

use frs_math::{Asset, ONE};

use crate::{
    Inventory,
    credits::Block,
    layout::{Layout, Lots},
    problem::Error,
    table::Row,
    text::canonical,
    unit::{Amount, Unit},
};

/// A bar, a warrant or a range of credits.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Lot {
    /// As the list writes it.
    pub serial: String,
    /// Empty if the list names no refiner.
    pub brand: String,
    /// In the unit of the list's total, rounded down.
    pub amount: Asset,
    year: String,
    is_warrant: bool,
    block: Option<Box<Block>>,
}

/// A lot that is in both lists, with two weights.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Change {
    /// As it is in the list.
    pub lot: Lot,
    /// Its weight in the other.
    pub was: Asset,
}

/// A list, against another.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub struct Comparison {
    /// Only in the list.
    pub came: Vec<Lot>,
    /// Only in the other.
    pub went: Vec<Lot>,
    /// In both, with different weights.
    pub changed: Vec<Change>,
    /// In both, with one weight.
    pub same: Vec<Lot>,
}

impl Lot {
    pub(crate) fn new(
        row: &Row,
        layout: &Layout,
        amount: Amount,
        unit: Unit,
        block: Option<Block>,
    ) -> Self {
        let text = |cell: &str| cell.trim_start_matches('=').to_owned();
        Self {
            serial: text(row.cell(layout.serial)),
            brand: text(row.optional(layout.brand)),
            amount: amount.amount(unit).unwrap_or(Asset::MAX),
            year: text(row.optional(layout.year)),
            is_warrant: layout.lots == Lots::Warrants,
            block: block.map(Box::new),
        }
    }

    /// The credits from `first` to `last` of this lot.
    fn part(&self, block: &Block, first: u64, last: u64) -> Self {
        let mut part = self.clone();
        if (first, last) != (block.first, block.last) {
            part.serial = format!("{first} to {last} of {}", self.serial);
            part.amount = Asset((last - first + 1) * ONE);
        }
        part
    }
}

/// Compares two lists that were read in one unit, with [`Options::keep_lots`](crate::Options::keep_lots).
pub fn compare(list: &Inventory, other: &Inventory) -> Result<Comparison, Error> {
    if list.unit != other.unit || [list, other].iter().any(|it| it.lots.is_empty() && it.count > 0)
    {
        return Err(Error("lists are compared in one unit, with their lots kept".into()));
    }
    if let Some((own, others)) =
        list.asset.as_ref().zip(other.asset.as_ref()).filter(|(_, it)| !list.may_be_of(it))
    {
        return Err(Error(format!("one list is of {own}, and the other of {others}")));
    }
    if list.lots.iter().chain(&other.lots).all(|lot| lot.block.is_some()) {
        let ((came, same), (went, _)) =
            (split(&list.lots, &other.lots), split(&other.lots, &list.lots));
        return Ok(Comparison { came, went, same, changed: Vec::new() });
    }

    let mut result = Comparison::default();
    let (mut own, mut others): (Vec<&Lot>, Vec<&Lot>) =
        (list.lots.iter().collect(), other.lots.iter().collect());
    let in_both = |field: fn(&Lot) -> &str| {
        [list, other]
            .iter()
            .all(|it| it.lots.iter().any(|lot| !lot.is_warrant && !field(lot).is_empty()))
    };
    let (by_brand, by_year) = (in_both(|lot| &lot.brand), in_both(|lot| &lot.year));
    // Custodians spell refiners differently, so a number and a weight are enough to be one bar.
    for (by_name, by_weight) in [(true, true), (false, true), (true, false)] {
        let key = |lot: &Lot| {
            let part = |is_used: bool, text: &str| {
                if is_used && by_name { canonical(text) } else { String::new() }
            };
            (
                canonical(&lot.serial),
                part(by_brand, &lot.brand),
                part(by_year, &lot.year),
                by_weight.then_some(lot.amount),
            )
        };
        let mut waiting: HashMap<_, Vec<usize>> = HashMap::new();
        for (index, lot) in others.iter().enumerate().rev() {
            waiting.entry(key(lot)).or_default().push(index);
        }
        let mut is_left = vec![true; others.len()];
        own.retain(|lot| {
            let Some(index) = waiting.get_mut(&key(lot)).and_then(Vec::pop) else { return true };
            is_left[index] = false;
            match by_weight {
                true => result.same.push((*lot).clone()),
                false => {
                    result.changed.push(Change { lot: (*lot).clone(), was: others[index].amount })
                }
            }
            false
        });
        others = others
            .into_iter()
            .zip(is_left)
            .filter_map(|(lot, is_left)| is_left.then_some(lot))
            .collect();
    }
    result.came = own.into_iter().cloned().collect();
    result.went = others.into_iter().cloned().collect();
    Ok(result)
}

/// The parts of these ranges of credits that are outside the others, and those that are inside.
fn split(lots: &[Lot], others: &[Lot]) -> (Vec<Lot>, Vec<Lot>) {
    let blocks = others.iter().filter_map(|lot| lot.block.as_deref());
    let firsts: BTreeMap<(&str, u64), u64> =
        blocks.map(|it| ((it.series.as_str(), it.last), it.first)).collect();
    let (mut outside, mut inside) = (Vec::new(), Vec::new());
    for (lot, block) in lots.iter().filter_map(|lot| Some((lot, lot.block.as_deref()?))) {
        let series = block.series.as_str();
        let later = firsts.range((series, block.first)..=(series, u64::MAX));
        let mut next = Some(block.first);
        for (&(_, last), &first) in later.take_while(|(_, first)| **first <= block.last) {
            outside.extend(
                next.filter(|next| *next < first).map(|next| lot.part(block, next, first - 1)),
            );
            inside.push(lot.part(block, first.max(block.first), last.min(block.last)));
            next = last.checked_add(1);
        }
        outside.extend(
            next.filter(|next| *next <= block.last).map(|next| lot.part(block, next, block.last)),
        );
    }
    (outside, inside)
}
