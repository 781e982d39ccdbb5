//! Every count that a token has had, each beside what had been removed by its date.

use frs::Report;
use frs_math::{Asset, Count, Removals};
use solana_signature::Signature;

/// One count, as it was posted.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct PastCount {
    pub count: Count,
    pub posted_at: u64,
    /// The SHA-256 of its list, if it names one.
    pub sha256: Option<[u8; 32]>,
    /// Untrusted text.
    pub uri: String,
    /// By how much it fell short of the books when it was posted.
    pub shortfall: Asset,
    /// All that had been redeemed or released by the time of counting.
    pub removed: Removals,
    pub signature: Signature,
}

/// A token's counts, oldest first.
#[derive(Clone, Debug, Default)]
pub struct Counts {
    counts: Vec<PastCount>,
    /// The running total, from each time at which it grew.
    removals: Vec<(u64, Removals)>,
    pub(crate) is_whole: bool,
}

impl Counts {
    pub fn all(&self) -> &[PastCount] {
        &self.counts
    }

    /// Whether they come from the whole history. If not, later counts and removals are missing.
    pub fn is_whole(&self) -> bool {
        self.is_whole
    }

    /// All that had been redeemed or released by `time`.
    pub fn removed_by(&self, time: u64) -> Removals {
        let known = self.removals.partition_point(|(since, _)| *since <= time);
        self.removals[..known].last().map_or(Removals(0), |(_, total)| *total)
    }

    /// Notes the running total of removals after an event. Events come in order of time.
    pub(crate) fn record_removals(&mut self, time: u64, total: Removals) {
        if total != self.removed_by(time) {
            self.removals.push((time, total));
        }
    }

    /// Notes a count, after the removals that came before it.
    pub(crate) fn record(
        &mut self,
        report: &Report,
        posted_at: u64,
        shortfall: Asset,
        signature: Signature,
    ) {
        let Report { amount, counted_at, cleared, sha256, ref uri } = *report;
        self.counts.push(PastCount {
            count: Count { amount: Asset(amount), counted_at, cleared: Removals(cleared) },
            posted_at,
            sha256: (sha256 != [0; 32]).then_some(sha256),
            uri: uri.clone(),
            shortfall,
            removed: self.removed_by(counted_at),
            signature,
        });
    }

    /// The counts that named the list with this hash.
    pub(crate) fn of_list(&self, sha256: [u8; 32]) -> impl DoubleEndedIterator<Item = &PastCount> {
        self.counts.iter().filter(move |it| it.sha256 == Some(sha256))
    }
}
