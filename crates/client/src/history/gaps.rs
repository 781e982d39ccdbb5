//! Which of a token's events are still missing, and between which slots they must lie.

use std::collections::BTreeMap;

use solana_signature::Signature;

use crate::Landed;

/// A run of missing events.
#[derive(Clone, Copy, Debug)]
pub struct Gap {
    /// The sequence numbers of the first and the last.
    pub first: u64,
    pub last: u64,
    /// The slots of the events on either side, in which missing ones can lie too.
    pub low: u64,
    pub high: u64,
}

pub struct Gaps {
    /// By their first sequence numbers.
    open: BTreeMap<u64, Gap>,
    /// A transaction of each slot in which an event was found.
    found: BTreeMap<u64, Signature>,
    missing: u64,
}

impl Gap {
    pub fn size(&self) -> usize {
        usize::try_from(self.last - self.first).map_or(usize::MAX, |it| it.saturating_add(1))
    }

    pub fn spans(&self, slot: u64) -> bool {
        (self.low..=self.high).contains(&slot)
    }
}

impl Gaps {
    /// The events `after` one and up to the `last`, none of them found yet or below the slot `low`.
    pub fn between(after: u64, last: u64, low: u64) -> Self {
        let (first, missing) = (after + 1, last.saturating_sub(after));
        let all = (missing > 0).then_some((first, Gap { first, last, low, high: u64::MAX }));
        Self { open: all.into_iter().collect(), found: BTreeMap::new(), missing }
    }

    pub fn missing(&self) -> u64 {
        self.missing
    }

    /// Whether a missing event could be in `slot`.
    pub fn span(&self, slot: u64) -> bool {
        self.open.values().any(|gap| gap.spans(slot))
    }

    pub fn oldest(&self) -> Option<Gap> {
        self.open.values().next().copied()
    }

    /// The newest gap that starts below the sequence number `ceiling`.
    pub fn newest_below(&self, ceiling: u64) -> Option<Gap> {
        self.open.range(..ceiling).next_back().map(|(_, gap)| *gap)
    }

    /// The nearest event in a slot above `gap`, from which a listing passes all of it.
    pub fn above(&self, gap: &Gap) -> Option<(Signature, u64)> {
        let (slot, signature) = self.found.range(gap.high.checked_add(1)?..).next()?;
        Some((*signature, *slot))
    }

    /// Takes the events of a transaction as found.
    pub fn close(&mut self, landed: &Landed) {
        for sequence in landed.sequences() {
            self.found.insert(landed.slot, landed.signature);
            // An event from before those that are looked for shows how far back they can lie.
            if let Some(oldest) = self.open.values_mut().next().filter(|it| sequence < it.first) {
                oldest.low = oldest.low.max(landed.slot);
            }
            let holding = self.open.range(..=sequence).next_back().map(|(_, gap)| *gap);
            let Some(gap) = holding.filter(|gap| sequence <= gap.last) else { continue };
            self.open.remove(&gap.first);
            self.missing -= 1;
            if gap.first < sequence {
                self.open.insert(gap.first, Gap { last: sequence - 1, high: landed.slot, ..gap });
            }
            if sequence < gap.last {
                self.open
                    .insert(sequence + 1, Gap { first: sequence + 1, low: landed.slot, ..gap });
            }
        }
    }
}
