//! What a token's events say of the changes in a holder's balance.

use std::collections::{BTreeMap, HashMap};

use frs_math::Tokens;

use super::{accounts::Found, movements::Change};
use crate::{Event, Identity, Landed, Reference, history::Audited};

impl Audited {
    /// Of each collection, by its event's sequence number, the tokens that were not carry: anyone
    /// can send tokens to the collector. It is empty unless the history is whole.
    pub fn sent_to_collector(&self) -> BTreeMap<u64, Tokens> {
        let (mut minted, mut sent) = (0u64, BTreeMap::new());
        for (event, _) in events(self).into_iter().filter(|_| self.audit.is_whole()) {
            minted = minted.saturating_add(event.settled().map_or(0, |(it, _)| it.minted));
            if let Event::CarryCollected(it) = event {
                let carry = std::mem::take(&mut minted);
                sent.insert(it.header.sequence, Tokens(it.tokens.saturating_sub(carry)));
            }
        }
        sent
    }
}

fn events(audited: &Audited) -> Vec<(&Event, &Landed)> {
    let transactions = audited.transactions.iter();
    let mut all = Vec::from_iter(
        transactions.flat_map(|landed| landed.events.iter().map(move |event| (event, landed))),
    );
    all.sort_by_key(|(event, _)| event.header().sequence);
    all
}

pub fn changes<'a>(found: &'a Found, audited: &'a Audited, holder: &Identity) -> Vec<Change<'a>> {
    let sent = audited.sent_to_collector();
    let own = found.transactions.values().flat_map(|(change, it)| explained(it, *change, &sent));
    own.chain(fulfilments(audited, holder)).collect()
}

/// A `change`, under the name of the event that moved just so many tokens, if one did.
fn explained<'a>(
    landed: &'a Landed,
    change: i128,
    sent: &BTreeMap<u64, Tokens>,
) -> Vec<Change<'a>> {
    let named = landed.events.iter().find_map(|event| {
        let (kind, moved, reference) = match event {
            Event::Issued(it) => ("issued", i128::from(it.tokens), Some(it.reference)),
            Event::CarryCollected(it) => ("carry collected", it.tokens.into(), None),
            Event::RequestReturned(it) => ("from escrow", it.tokens.into(), None),
            Event::Redeemed(it) => ("redeemed", -i128::from(it.tokens), Some(it.reference)),
            Event::AssetFulfilled(it) => ("from escrow", it.change.into(), None),
            _ => ("to escrow", -i128::from(event.asked()?.tokens), None),
        };
        let other = sent.get(&event.header().sequence).map_or(0, |it| i128::from(it.0));
        let own = Change::named(landed, change - other, kind);
        let own = Change { reference: reference.map(Reference), ..own };
        (moved == change).then(|| vec![own, Change::plain(landed, other)])
    });
    named.unwrap_or_else(|| vec![Change::plain(landed, change)])
}

/// Tokens in escrow have left the balance, so a fulfilment brings them back to redeem them.
fn fulfilments<'a>(audited: &'a Audited, holder: &Identity) -> Vec<Change<'a>> {
    let (mut sources, mut changes) = (HashMap::new(), Vec::new());
    for (event, landed) in events(audited) {
        sources.extend(event.asked().map(|it| (it.request, it.source)));
        let Some(it) = event.fulfilled() else { continue };
        let whose = if holder.is_holding() { sources.get(&it.request) } else { Some(&it.holder) };
        if whose == Some(&holder.address) {
            let redeemed = Change::named(landed, -i128::from(it.tokens), "redeemed");
            changes.push(Change::named(landed, it.tokens.into(), "from escrow"));
            changes.push(Change { reference: Some(Reference(it.reference)), ..redeemed });
        }
    }
    changes
}
