//! Telling the collector's carry from tokens that were sent to it.

use std::collections::HashSet;

use frs_math::Tokens;
use futures::future::try_join_all;

use super::{Chain, Listing};
use crate::{Event, Landed, Pubkey, Snapshot};

/// The most transactions that are read: a year of daily cranks, and some orders.
const LOOK_BACK: usize = 500;
const PARALLEL: usize = 8;

impl Chain {
    /// How many of the collector's tokens were sent to it, and are not carry. `None` if the node
    /// does not show that, or the last collection is over 500 of its transactions ago.
    pub async fn sent_to_collector(&self, snapshot: &Snapshot) -> Option<Tokens> {
        if snapshot.collected == Tokens::ZERO {
            return Some(Tokens::ZERO);
        }
        let recent = self.since_collection(snapshot).await?;
        let events = recent.iter().flat_map(|landed| &landed.events);
        let last = events.clone().filter(|it| starts_afresh(it)).map(sequence).max()?;
        let minted = events.filter(|it| sequence(it) > last).filter_map(Event::settled);
        let minted = minted.fold(0u64, |sum, (it, _)| sum.saturating_add(it.minted));
        let sent = snapshot.collected.minus(Tokens(minted)).unwrap_or_default();

        // A crank that the node has not listed yet must not pass for a transfer.
        let seen: i128 = recent.iter().map(|it| sent_to(&snapshot.token.collector, it)).sum();
        (seen >= sent.0.into()).then_some(sent)
    }

    /// The collector's transactions, from the slot of the last collection up to the `snapshot`.
    async fn since_collection(&self, snapshot: &Snapshot) -> Option<Vec<Landed>> {
        let mut listing = Listing::new(self, &self.hasty, snapshot.token.collector);
        let (mut seen, mut found, mut first_slot) = (HashSet::new(), Vec::new(), None);
        while !first_slot.is_some_and(|slot| listing.is_past(slot)) {
            listing.frontier()?;
            for listed in listing.next().await.ok()?.chunks(PARALLEL) {
                let wanted = (listed.iter())
                    .filter(|it| Some(it.slot) >= first_slot && seen.insert(it.signature));
                let fetches = Vec::from_iter(wanted.map(|it| self.transaction(&it.signature)));
                if seen.len() > LOOK_BACK {
                    return None;
                }
                for landed in try_join_all(fetches).await.ok()? {
                    let mut landed = landed?.only(&snapshot.token.mint);
                    landed.events.retain(|it| sequence(it) <= snapshot.config.sequence);
                    let slot = landed.events.iter().any(starts_afresh).then_some(landed.slot);
                    first_slot = first_slot.max(slot);
                    found.push(landed);
                }
            }
        }
        found.retain(|landed| Some(landed.slot) >= first_slot);
        Some(found)
    }
}

fn sequence(event: &Event) -> u64 {
    event.header().sequence
}

fn starts_afresh(event: &Event) -> bool {
    matches!(event, Event::Initialized(_) | Event::CarryCollected(_))
}

/// What `account` gained in a transaction, beyond what was minted to it.
fn sent_to(account: &Pubkey, landed: &Landed) -> i128 {
    let minted = landed.mintings.iter().filter(|it| it.to == *account);
    let minted: i128 = minted.map(|it| i128::from(it.tokens.0)).sum();
    let held = |side: Option<(Pubkey, Tokens)>| side.map_or(0, |it| i128::from(it.1.0));
    let balance = landed.balances.iter().find(|it| it.account == *account);
    balance.map_or(0, |it| held(it.after) - held(it.before) - minted).max(0)
}
