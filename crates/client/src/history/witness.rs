//! Holds the events of a published file to the accounts that they left on chain, which no node prunes.

use std::collections::HashMap;

use anchor_lang::{AccountDeserialize, prelude::Pubkey};
use frs::{Receipt, Request, events::Header};

use crate::{Chain, Event, Landed, Result, Snapshot, audit::Fault, event::Asked};

/// The first of the `unconfirmed` events that its receipt, or its open request, contradicts.
pub async fn contradiction(
    chain: &Chain,
    snapshot: &Snapshot,
    history: &[Landed],
    unconfirmed: impl Fn(&Landed) -> bool,
) -> Result<Option<Fault>> {
    let events = history.iter().flat_map(|landed| landed.events.iter().map(move |it| (it, landed)));
    let mut events: Vec<_> = events.collect();
    events.retain(|(event, _)| event.header().sequence <= snapshot.config.sequence);
    events.sort_by_key(|(event, _)| event.header().sequence);

    let is_whole = events.len() as u64 == snapshot.config.sequence;
    let mut witnesses = HashMap::new();
    for (event, landed) in events {
        if let Event::RequestReturned(frs::events::RequestReturned { request, .. })
        | Event::AssetFulfilled(frs::events::AssetFulfilled { request, .. })
        | Event::RequestFulfilled(frs::events::RequestFulfilled { request, .. }) = event
        {
            witnesses.remove(request);
        }
        let address = match (event.asked(), order(event)) {
            (Some(it), _) if is_whole => it.request,
            (_, Some((reference, ..))) => snapshot.token.receipt(&reference),
            _ => continue,
        };
        if unconfirmed(landed) {
            witnesses.insert(address, (event, landed));
        }
    }

    let mut witnesses: Vec<_> = witnesses.into_iter().collect();
    witnesses.sort_by_key(|(_, (event, _))| event.header().sequence);
    let addresses: Vec<_> = witnesses.iter().map(|(address, _)| *address).collect();
    let accounts = chain.accounts(&addresses, None).await?.1;
    Ok(witnesses.into_iter().zip(accounts).find_map(|((address, (event, landed)), account)| {
        let data = account.map(|account| account.data).unwrap_or_default();
        let cause = format!("the account {address} on chain says otherwise");
        (!agrees(event, landed, &data)).then(|| Fault::in_event(event, landed, cause))
    }))
}

fn agrees(event: &Event, landed: &Landed, mut data: &[u8]) -> bool {
    let header = event.header();
    if let Some(asked) = event.asked() {
        return Request::try_deserialize(&mut data).is_ok_and(|open| {
            let Request {
                sequence, requested_at: time, holder, id, source, tokens, min_asset, ..
            } = open;
            let (header, is_for_asset) = (Header { sequence, time, ..header }, open.is_for_asset());
            asked == Asked { header, holder, id, source, tokens, min_asset, is_for_asset, ..asked }
        });
    }
    Receipt::try_deserialize(&mut data).is_ok_and(|it| {
        (it.sequence, it.time) == (header.sequence, header.time)
            && order(event) == Some((it.reference, it.account, it.asset, it.tokens))
            && landed.holder(event).is_none_or(|(holder, _)| holder == it.owner)
    })
}

/// An order's reference, account, asset and tokens, as its receipt has them.
fn order(event: &Event) -> Option<([u8; 32], Pubkey, u64, u64)> {
    Some(match event {
        Event::Issued(it) => (it.reference, it.recipient, it.asset, it.tokens),
        Event::Redeemed(it) => (it.reference, it.source, it.asset, it.tokens),
        Event::SurplusReleased(it) => (it.reference, Pubkey::default(), it.asset, 0),
        _ => event.fulfilled().map(|it| (it.reference, it.request, it.asset, it.tokens))?,
    })
}
