//! Carbon credits, whose serial number is a range: one tonne for each number in it.

use frs_math::ONE;

use crate::{
    problem::Problem,
    table::Table,
    text::{canonical, excerpt, has_digit, is_in},
    unit::Stated,
};

#[derive(Clone, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub struct Block {
    /// The rest of the serial number, within which no credit's number comes twice.
    pub series: String,
    pub first: u64,
    pub last: u64,
}

impl Block {
    /// The range in a serial number, which must be as long as the quantity says.
    pub fn of(serial: &str, quantity: Stated) -> Result<Self, String> {
        let fits = |it: &Self| u128::from(it.credits()) * u128::from(ONE) == quantity.amount.0;
        Self::readings(serial).find(fits).ok_or_else(|| match Self::readings(serial).next() {
            Some(it) => format!(
                "the quantity is {quantity}, and the range {} to {} holds {}",
                it.first,
                it.last,
                it.credits()
            ),
            None => {
                format!("\"{}\" is not a range of credits as registries write one", excerpt(serial))
            }
        })
    }

    /// A space may part two numbers, or be where the cell wrapped.
    pub fn readings(serial: &str) -> impl Iterator<Item = Self> {
        ["", "-"].into_iter().filter_map(move |space| {
            let words = serial.split_whitespace().map(|it| if is_in(it, "to") { "-" } else { it });
            let joined = Vec::from_iter(words).join(space);
            let parts = joined.split(|c| matches!(c, '-' | '\u{2010}'..='\u{2015}' | '\u{2212}'));
            Self::parse(&Vec::from_iter(parts.filter(|part| !part.is_empty())))
        })
    }

    /// The range stands between a block's number and a word, or last, or is where two whole serial
    /// numbers differ.
    fn parse(parts: &[&str]) -> Option<Self> {
        let (left, right) = parts.split_at(parts.len() / 2);
        let mut differing = (0..left.len()).filter(|at| left[*at] != right[*at]);
        let is_pair = left.len() == right.len() && left.len() > 1 && left[0] == right[0];
        let at = differing.next().or((0..left.len()).max_by_key(|at| left[*at].len()));
        let is_number = |part: &str| part.parse::<u64>().is_ok();
        let (series, first, last) = match (parts, at) {
            (_, Some(at)) if is_pair && differing.next().is_none() => {
                ([&left[..at], &left[at + 1..]].concat(), left[at], right[at])
            }
            ([block, first, last, word, ..], _)
                if [block, first, last].iter().all(|it| is_number(it)) && !has_digit(word) =>
            {
                (parts[3..].to_vec(), *first, *last)
            }
            ([series @ .., first, last], _) if !series.is_empty() => {
                (series.to_vec(), *first, *last)
            }
            _ => return None,
        };
        let series = Vec::from_iter(series.into_iter().map(canonical)).join("-");
        let block = Self { series, first: first.parse().ok()?, last: last.parse().ok()? };
        (block.first <= block.last).then_some(block)
    }

    pub fn credits(&self) -> u64 {
        (self.last - self.first).saturating_add(1)
    }
}

/// Refuses a credit that is in two of the blocks, each of which comes with its row's offset.
pub fn check_overlaps(mut blocks: Vec<(Block, usize)>, table: &Table) -> Result<(), Problem> {
    blocks.sort_unstable();
    for pair in blocks.windows(2) {
        let ((a, a_at), (b, b_at)) = (&pair[0], &pair[1]);
        if a.series == b.series && b.first <= a.last {
            let (last, other) = (a.last.min(b.last), table.place(*a_at.min(b_at)));
            let cause = format!("credits {} to {last} stand twice: here, and on {other}", b.first);
            return Err(Problem::new(*a_at.max(b_at), cause));
        }
    }
    Ok(())
}
