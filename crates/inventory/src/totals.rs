//! Holds the totals that a list states against its rows.

use std::{
    fmt,
    iter::{once, once_with},
};

use crate::{
    problem::Problem,
    tally::{Scope, Sum, Sums, Tally},
    text::words,
    unit::{Amount, Stated},
};

/// How many totals back a subtotal may start, if not at the top.
const SUBTOTAL_REACH: usize = 10_000;
/// A list with more totals outside its columns than this is refused.
pub const MAX_LOOSE: usize = 50_000;

#[derive(Clone, Copy)]
pub enum Figure {
    Count(usize),
    /// Of the weight that counts, or of the other, or both if it could be either.
    Weight(Stated, [bool; 2]),
    /// A count or a weight.
    Either(usize, Stated),
}

/// A total outside the list's columns, which is checked once all the rows are known.
pub struct Loose {
    pub at: usize,
    pub figure: Figure,
    pub label: String,
    /// The sums of the rows above it.
    pub above: Sums,
    /// If not, it may be no total at all, and a disagreement is only reported.
    pub is_sure: bool,
}

impl Figure {
    fn fits(self, sum: &Sum) -> bool {
        match self {
            Self::Count(count) => count == sum.count,
            Self::Weight(stated, columns) => {
                (0..2).any(|it| columns[it] && stated.agrees(sum.weights[it]))
            }
            Self::Either(count, stated) => count == sum.count || stated.agrees(sum.weights[0]),
        }
    }

    pub fn agrees(self, sums: Sums) -> bool {
        self.fits(&sums.held) || self.fits(&sums.listed)
    }

    /// Figures of one kind can be added.
    fn kind(self) -> usize {
        match self {
            Self::Count(_) => 0,
            Self::Weight(_, [true, _]) | Self::Either(..) => 1,
            Self::Weight(..) => 2,
        }
    }

    fn plus(self, other: Self) -> Self {
        match (self, other) {
            (Self::Count(a), Self::Count(b)) => Self::Count(a.saturating_add(b)),
            (Self::Weight(a, _) | Self::Either(_, a), Self::Weight(b, _) | Self::Either(_, b)) => {
                let sum = Stated { amount: a.amount + b.amount, step: a.step + b.step, ..a };
                Self::Weight(sum, [self.kind() == 1, self.kind() == 2])
            }
            _ => self,
        }
    }

    fn disagreement(self, sums: Sums, noun: &str, which: &str) -> String {
        match self {
            Self::Count(count) => {
                format!("it counts {count} {noun}s, and there are {}{which}", sums.held.count)
            }
            Self::Weight(stated, _) | Self::Either(_, stated) => {
                let sum: Amount = sums.held.weights[self.kind() - 1];
                format!(
                    "it says {stated}, and the {noun}s{which} add up to {}",
                    sum.show(stated.unit)
                )
            }
        }
    }
}

impl fmt::Display for Figure {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Count(count) => write!(f, "a count of {count}"),
            Self::Weight(stated, _) => stated.fmt(f),
            Self::Either(number, _) => write!(f, "a total of {number}"),
        }
    }
}

/// The rows from the top to `end`, and then those from each earlier mark.
fn sections(tally: &Tally, end: Sums) -> impl Iterator<Item = Scope> {
    let earlier = tally.marks.partition_point(|mark| mark.listed.count < end.listed.count);
    let marks = tally.marks[..earlier].iter().rev().take(SUBTOTAL_REACH).copied();
    once(Sums::default()).chain(marks).map(move |mark| Scope::Between(mark, end))
}

/// A total in the columns must be that of all the lots above it, of those since an earlier total or
/// heading, or of the vault that it names.
pub fn check_foot(
    tally: &Tally,
    figures: &[Figure],
    label: &str,
    noun: &str,
) -> Result<Scope, String> {
    let wrong = |sums: Sums| figures.iter().find(|figure| !figure.agrees(sums));
    let mut scopes = sections(tally, tally.sums).chain(once_with(|| vault(tally, label)).flatten());
    scopes.find(|scope| wrong(tally.of(scope)).is_none()).ok_or_else(|| {
        let cause = wrong(tally.sums).map(|it| it.disagreement(tally.sums, noun, " above it"));
        format!("the total disagrees: {}", cause.unwrap_or_default())
    })
}

/// The vault that a label names. Of several, it is the one with the longest name.
fn vault(tally: &Tally, label: &str) -> Option<Scope> {
    let spaced = |text: &str| format!(" {} ", words(text).join(" "));
    let label = spaced(label);
    let named = tally.vaults.keys().filter(|name| label.contains(&spaced(name)));
    named.max_by_key(|name| name.len()).cloned().map(Scope::Vault)
}

/// Each must be the total of the whole list, of the vault that it names, of the rows above it, or
/// of those down to the next such total. The rest must be parts that add up to the whole.
pub fn check_loose(tally: &mut Tally, totals: &[Loose], noun: &str) -> Result<(), Problem> {
    let (all, whole) = (tally.sums, |tally: &Tally| Scope::Between(Sums::default(), tally.sums));
    let refuse = |total: &Loose, sums, which| {
        let cause = total.figure.disagreement(sums, noun, which);
        Err(Problem::new(total.at, format!("the total disagrees: {cause}")))
    };
    for kind in 0..3 {
        let totals: Vec<&Loose> = totals.iter().filter(|it| it.figure.kind() == kind).collect();
        let mut parts: Vec<&Loose> = Vec::new();
        for total in &totals {
            let (figure, above) = (total.figure, total.above);
            let next = totals.partition_point(|it| it.above.listed.count <= above.listed.count);
            let next = totals.get(next).map(|it| it.above).filter(|it| *it != all);
            // On the cover, a total that stops short of the end needs another to go on from there.
            let end = next.or((above.listed.count > 0).then_some(all));
            let found = (once(whole(tally)).chain(end.map(|end| Scope::Between(above, end))))
                .chain(sections(tally, above).filter(|_| above.listed.count > 0))
                .find(|scope| figure.agrees(tally.of(scope)));
            match found.or_else(|| vault(tally, &total.label)) {
                Some(scope) if figure.agrees(tally.of(&scope)) => tally.cover(scope),
                Some(scope) => return refuse(total, tally.of(&scope), " in that vault"),
                None => parts.push(total),
            }
        }
        match parts.last().zip(parts.iter().map(|it| it.figure).reduce(Figure::plus)) {
            Some((_, sum)) if sum.agrees(all) => tally.cover(whole(tally)),
            Some((last, _)) => return refuse(last, all, " in the list"),
            None => {}
        }
    }
    Ok(())
}
