//! Listing and fetching transactions that have landed.

use std::{collections::HashSet, time::Duration};

use anchor_lang::prelude::Pubkey;
use frs::Request;
use serde_json::{Value, json};
use solana_rpc_client::nonblocking::rpc_client::RpcClient;
use solana_rpc_client_api::{
    custom_error as code,
    request::{MAX_GET_SIGNATURE_STATUSES_QUERY_ITEMS as STATUSES, RpcRequest},
    response::RpcConfirmedTransactionStatusWithSignature as Entry,
};
use solana_signature::Signature;

use super::{Chain, Listing, listing::unless_pruned};
use crate::{Emitted, Error, Event, Landed, Result, Token, error::malformed, landed::MAX_VERSION};

/// How many of a request's transactions are read in search of the one that opened it.
const MOST_READ: usize = 16;
/// A node's index of transactions can lag its statuses.
const READS: usize = 4;
const READ_PAUSE: Duration = Duration::from_millis(500);

impl Chain {
    /// The signature and the slot of each transaction that named `address` and succeeded, as far
    /// back as any node remembers. The order within a slot means nothing.
    pub async fn signatures(&self, address: &Pubkey) -> Result<Vec<(Signature, u64)>> {
        let mut found = self.signatures_on(&self.rpc, address).await?;
        let mut seen: HashSet<_> = found.iter().map(|(signature, _)| *signature).collect();
        for node in &self.nodes {
            let listed = self.signatures_on(node, address).await.unwrap_or_default();
            found.extend(listed.into_iter().filter(|(signature, _)| seen.insert(*signature)));
        }
        Ok(found)
    }

    /// Up to `count` of the latest transactions that named `address`, or none if the node cannot say.
    pub(super) async fn latest(&self, address: &Pubkey, count: usize) -> Vec<Landed> {
        let params = json!([address.to_string(), { "limit": count, "commitment": "confirmed" }]);
        let page = ask::<Vec<Entry>>(&self.hasty, RpcRequest::GetSignaturesForAddress, params);
        let mut found = Vec::new();
        for entry in page.await.unwrap_or_default().iter().take(count) {
            let Ok(signature) = entry.signature.parse() else { continue };
            let json = fetch(&self.hasty, &signature).await.ok().flatten();
            found.extend(json.and_then(|json| Landed::parse(&self.program, &json).ok()));
        }
        found
    }

    async fn signatures_on(
        &self,
        rpc: &RpcClient,
        address: &Pubkey,
    ) -> Result<Vec<(Signature, u64)>> {
        let (mut found, mut seen) = (Vec::new(), HashSet::new());
        let mut listing = Listing::new(self, rpc, *address);
        while listing.frontier().is_some() {
            let page = listing.next().await?.into_iter().filter(|it| seen.insert(it.signature));
            found.extend(page.map(|it| (it.signature, it.slot)));
        }
        Ok(found)
    }

    /// The slot of the newest of `transactions`, given oldest first, that is still in that slot.
    /// All before it are then on this chain too. `None` if none is, or if the node cannot say.
    pub(crate) async fn newest_standing(&self, transactions: &[(Signature, u64)]) -> Option<u64> {
        let (signatures, slots): (Vec<_>, Vec<u64>) =
            transactions.rchunks(STATUSES).next()?.iter().copied().unzip();
        let statuses = self.hasty.get_signature_statuses_with_history(&signatures).await.ok()?;
        let standing = statuses.value.into_iter().zip(slots).filter(|(status, slot)| {
            status.as_ref().is_some_and(|it| it.slot == *slot && it.err.is_none())
        });
        standing.map(|(_, slot)| slot).max()
    }

    /// A confirmed transaction, or `None` if no node has it.
    pub async fn transaction(&self, signature: &Signature) -> Result<Option<Landed>> {
        self.transaction_json(signature)
            .await?
            .map(|json| Landed::parse(&self.program, &json))
            .transpose()
    }

    /// What a transaction emitted that has just landed, or `None` if no node shows it yet.
    pub async fn emitted(&self, signature: &Signature) -> Result<Option<Emitted>> {
        let mut found = self.transaction_json(signature).await?;
        for _ in 1..READS {
            if found.is_none() {
                tokio::time::sleep(READ_PAUSE).await;
                found = self.transaction_json(signature).await?;
            }
        }
        let Some(json) = found else { return Ok(None) };
        let ours = Landed::parse(&self.program, &json)?;
        let memo = ours.events.iter().find_map(|it| ours.memo(it)).map(Into::into);
        let [baskets, desks, beacon] =
            self.other_programs().map(|it| Landed::parse(&it, &json).map(|it| it.unknown_events));
        Ok(Some(Emitted { memo, ..Emitted::new(ours.events, [baskets?, desks?, beacon?]) }))
    }

    /// The memo of an open request, which is untrusted text. The outer `None` means that the node
    /// does not show the transaction that made the request.
    pub async fn memo_of(
        &self,
        token: &Token,
        request: &Request,
    ) -> Result<Option<Option<String>>> {
        // An id can be used again, so the open request is the last to have been made here.
        for (signature, _) in
            self.signatures(&token.address_of(request)).await?.iter().take(MOST_READ)
        {
            let Some(landed) = self.transaction(signature).await? else { continue };
            let is_its = |it: &&Event| {
                (it.header().mint, it.header().sequence) == (token.mint, request.sequence)
            };
            if let Some(event) = landed.events.iter().find(is_its) {
                return Ok(Some(landed.memo(event).map(Into::into)));
            }
        }
        Ok(None)
    }

    /// The same as the node gave it, to be stored and later read by [`Landed::parse`].
    pub async fn transaction_json(&self, signature: &Signature) -> Result<Option<Value>> {
        let mut found = fetch(&self.rpc, signature).await?;
        for node in &self.nodes {
            if found.is_none() {
                found = fetch(node, signature).await.unwrap_or_default();
            }
        }
        Ok(found)
    }
}

async fn fetch(rpc: &RpcClient, signature: &Signature) -> Result<Option<Value>> {
    let config = json!({ "encoding": "json", "commitment": "confirmed", "maxSupportedTransactionVersion": MAX_VERSION });
    let params = json!([signature.to_string(), config]);
    match ask::<Option<Value>>(rpc, RpcRequest::GetTransaction, params).await {
        Err(Error::Node {
            code: code::JSON_RPC_SERVER_ERROR_UNSUPPORTED_TRANSACTION_VERSION,
            ..
        }) => Err(Error::UnknownVersion(*signature)),
        Ok(Some(json)) if json["transaction"]["signatures"][0] != signature.to_string() => {
            Err(malformed(format!("it gave another transaction for {signature}")))
        }
        // A node can be run without recording inner instructions, and so events.
        other => Ok(other?.filter(|json| {
            json["meta"]["innerInstructions"].is_array() || !json["meta"]["err"].is_null()
        })),
    }
}

pub(super) async fn ask<T: serde::de::DeserializeOwned + Default>(
    rpc: &RpcClient,
    request: RpcRequest,
    params: Value,
) -> Result<T> {
    unless_pruned(rpc.send(request, params).await.map_err(Error::from))
}
