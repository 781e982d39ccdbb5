//! What two lists have in common, and what they do not.

use std::{
    collections::{BTreeMap, HashMap},
    hash::Hash,
};

use frs_math::Asset;

use crate::{credits::Block, error::Error, inventory::Inventory, lot::Lot, text::canonical};

/// A lot is held against no more than this many of one serial number. The rest are near matches.
const MAX_NAMESAKES: usize = 1_000;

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
    /// In both, with one weight as far as their units and roundings tell.
    pub same: Vec<Lot>,
    /// A lot of `came` and one of `went` that may be the same: they have one serial number, or one
    /// weight and the same digits in their serial numbers, or one range in series that start alike.
    pub near: Vec<(Lot, Lot)>,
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
            (parts(&list.lots, blocks(other)), parts(&other.lots, blocks(list)));
        let range = |lot: &Lot| lot.block.as_ref().map(|it| (it.first, it.last));
        let starts = |a: &Lot, b: &Lot| {
            (a.block.as_ref().zip(b.block.as_ref()))
                .is_some_and(|(a, b)| a.series != b.series && a.series.starts_with(&b.series))
        };
        let (mut own, mut others) = (came.iter().collect(), went.iter().collect());
        let near = pair(&mut own, &mut others, range, |a, b| starts(a, b) || starts(b, a));
        return Ok(Comparison { came, went, same, near, changed: Vec::new() });
    }

    let [mut own, mut others] = [list, other].map(|it| Vec::from_iter(&it.lots));
    let in_both = |field: fn(&Lot) -> &str| {
        [list, other]
            .iter()
            .all(|it| it.lots.iter().any(|lot| !lot.is_warrant && !field(lot).is_empty()))
    };
    let (by_brand, by_year) = (in_both(|lot| &lot.brand), in_both(|lot| &lot.year));
    let serial = |lot: &Lot| canonical(&lot.serial);
    let name = |lot: &Lot| {
        (
            serial(lot),
            by_brand.then(|| canonical(&lot.brand)),
            by_year.then(|| canonical(&lot.year)),
        )
    };
    // A workbook drops a weight's last zeros, so a list is as exact as its most exact weight.
    let steps = [list, other].map(|it| it.lots.iter().map(|lot| lot.step).min().unwrap_or(0));
    let slack = if steps[0] == steps[1] { 0 } else { steps[0].max(steps[1]) };
    let weighs_alike =
        |a: &Lot, b: &Lot| a.amount.0.abs_diff(b.amount.0) <= slack.min(a.amount.0 / 1_000);

    let mut same = pair(&mut own, &mut others, name, weighs_alike);
    // Custodians spell refiners differently, so a number and a weight are enough to be one bar.
    same.extend(pair(&mut own, &mut others, serial, weighs_alike));
    let changed = pair(&mut own, &mut others, name, |_, _| true);
    let [came, went] = [&own, &others].map(|lots| lots.iter().copied().cloned().collect());
    let digits = |lot: &Lot| canonical(&lot.serial.replace(|c: char| !c.is_ascii_digit(), ""));
    let mut near = pair(&mut own, &mut others, serial, |_, _| true);
    near.extend(pair(&mut own, &mut others, digits, weighs_alike));
    let changed =
        changed.into_iter().map(|(lot, other)| Change { lot, was: other.amount }).collect();
    Ok(Comparison { came, went, changed, same: same.into_iter().map(|it| it.0).collect(), near })
}

/// Takes from both lists the pairs that have one key, and that fit.
fn pair<K: Hash + Eq>(
    own: &mut Vec<&Lot>,
    others: &mut Vec<&Lot>,
    key: impl Fn(&Lot) -> K,
    fits: impl Fn(&Lot, &Lot) -> bool,
) -> Vec<(Lot, Lot)> {
    let mut waiting: HashMap<K, Vec<usize>> = HashMap::new();
    for (index, lot) in others.iter().enumerate().rev() {
        waiting.entry(key(lot)).or_default().push(index);
    }
    let (mut pairs, mut is_left) = (Vec::new(), vec![true; others.len()]);
    own.retain(|lot| {
        let Some(waiting) = waiting.get_mut(&key(lot)) else { return true };
        let mut first = (0..waiting.len()).rev().take(MAX_NAMESAKES);
        let Some(at) = first.find(|at| fits(lot, others[waiting[*at]])) else { return true };
        let index = waiting.remove(at);
        is_left[index] = false;
        pairs.push(((*lot).clone(), others[index].clone()));
        false
    });
    let mut is_left = is_left.into_iter();
    others.retain(|_| is_left.next() == Some(true));
    pairs
}

/// The lots of a list that are held and have this serial number, whatever its case and punctuation.
/// Of credits, it may be a range or one credit, and the parts of it that are held are given.
/// The list must have been read with [`Options::keep_lots`](crate::Options::keep_lots).
pub fn find(list: &Inventory, serial: &str) -> Vec<Lot> {
    let wanted = canonical(serial);
    let found =
        Vec::from_iter(list.lots.iter().filter(|lot| canonical(&lot.serial) == wanted).cloned());
    let alone = format!("{serial}-{}", serial.rsplit('-').next().unwrap_or(""));
    let mut blocks = Block::readings(serial).chain(Block::readings(&alone));
    let inside =
        |block: Block| Some(parts(&list.lots, [&block].into_iter()).1).filter(|it| !it.is_empty());
    if found.is_empty() { blocks.find_map(inside).unwrap_or_default() } else { found }
}

/// The parts of these ranges of credits that are outside the others, and those that are inside.
fn parts<'a>(lots: &[Lot], blocks: impl Iterator<Item = &'a Block>) -> (Vec<Lot>, Vec<Lot>) {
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

fn blocks(list: &Inventory) -> impl Iterator<Item = &Block> {
    list.lots.iter().filter_map(|lot| lot.block.as_deref())
}
