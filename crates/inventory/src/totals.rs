//! Holds the totals that a list states against its rows.

use std::fmt;

use crate::{
    problem::Problem,
    tally::{Sum, Sums, Tally},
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

/// The sums of the rows from each earlier mark to `end`.
fn sections(tally: &Tally, end: Sums) -> impl Iterator<Item = Sums> {
    let earlier = tally.marks.partition_point(|mark| mark.listed.count < end.listed.count);
    tally.marks[..earlier].iter().rev().take(SUBTOTAL_REACH).map(move |mark| end - *mark)
}

/// A total in the columns must be that of all the lots above it, of those since an earlier total or
/// heading, or of the vault that it names.
pub fn check_foot(
    tally: &Tally,
    figures: &[Figure],
    label: &str,
    noun: &str,
) -> Result<(), String> {
    let wrong = |sums: Sums| figures.iter().find(|figure| !figure.agrees(sums));
    let Some(figure) = wrong(tally.sums) else { return Ok(()) };
    let mut parts =
        sections(tally, tally.sums).chain(std::iter::once_with(|| vault(tally, label)).flatten());
    if parts.any(|sums| wrong(sums).is_none()) {
        return Ok(());
    }
    Err(format!("the total disagrees: {}", figure.disagreement(tally.sums, noun, " above it")))
}

/// The sums of the vault that a label names. Of several, it is the one with the longest name.
fn vault(tally: &Tally, label: &str) -> Option<Sums> {
    let spaced = |text: &str| format!(" {} ", words(text).join(" "));
    let label = spaced(label);
    let named = tally.vaults.iter().filter(|(name, _)| label.contains(&spaced(name)));
    named.max_by_key(|(name, _)| name.len()).map(|(_, sums)| *sums)
}

/// Each must be the total of the whole list, of the vault that it names, of the rows above it, or
/// of those down to the next such total. The rest must be parts that add up to the whole.
pub fn check_loose(tally: &Tally, totals: &[Loose], noun: &str) -> Result<(), Problem> {
    let refuse =
        |total: &Loose, cause| Err(Problem::new(total.at, format!("the total disagrees: {cause}")));
    for kind in 0..3 {
        let totals: Vec<&Loose> = totals.iter().filter(|it| it.figure.kind() == kind).collect();
        let mut parts: Vec<&Loose> = Vec::new();
        for total in totals.iter().copied().filter(|it| !it.figure.agrees(tally.sums)) {
            let (figure, above) = (total.figure, total.above);
            let next = totals.partition_point(|it| it.above.listed.count <= above.listed.count);
            let next = totals.get(next).map(|it| it.above).filter(|it| *it != tally.sums);
            // On the cover, a total that stops short of the end needs another to go on from there.
            let end = next.or((above.listed.count > 0).then_some(tally.sums));
            let feet = sections(tally, above).chain((above.listed.count > 0).then_some(above));
            if end.map(|end| end - above).into_iter().chain(feet).any(|sums| figure.agrees(sums)) {
                continue;
            }
            match vault(tally, &total.label) {
                Some(sums) if figure.agrees(sums) => {}
                Some(sums) => {
                    return refuse(total, figure.disagreement(sums, noun, " in that vault"));
                }
                None => parts.push(total),
            }
        }
        let sum = parts.iter().map(|it| it.figure).reduce(Figure::plus);
        if let Some(last) = parts.last().filter(|_| sum.is_some_and(|sum| !sum.agrees(tally.sums)))
        {
            return refuse(last, last.figure.disagreement(tally.sums, noun, " in the list"));
        }
    }
    Ok(())
}
