//! Carbon credits, whose serial number is a range: one tonne for each number in it.

use crate::{
    problem::Problem,
    table::Table,
    text::{canonical, is_in},
};

#[derive(Clone, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub struct Block {
    /// The rest of the serial number, within which no credit's number comes twice.
    pub series: String,
    pub first: u64,
    pub last: u64,
}

impl Block {
    /// Verra writes the range second and third, after the number of the block. Gold Standard writes
    /// it last, and so does ACR, as `30932 to 35143`.
    pub fn parse(serial: &str) -> Option<Self> {
        let is_break =
            |c: char| c.is_whitespace() || matches!(c, '-' | '\u{2010}'..='\u{2015}' | '\u{2212}');
        let parts = serial.split(is_break).filter(|part| !part.is_empty() && !is_in(part, "to"));
        let parts: Vec<&str> = parts.collect();
        let (series, first, last) = match parts.as_slice() {
            [_, first, last, series @ ..]
                if series.first().is_some_and(|it| is_in(it, "vcs vcu")) =>
            {
                (series, first, last)
            }
            [series @ .., first, last] if !series.is_empty() => (series, first, last),
            _ => return None,
        };
        let series: Vec<String> = series.iter().map(|part| canonical(part)).collect();
        let block =
            Self { series: series.join("-"), first: first.parse().ok()?, last: last.parse().ok()? };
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
