//! The transactions that named one address, a page at a time, from the newest back.

use std::collections::HashSet;

use anchor_lang::prelude::Pubkey;
use serde_json::json;
use solana_rpc_client::nonblocking::rpc_client::RpcClient;
use solana_rpc_client_api::{
    custom_error as code,
    request::{MAX_GET_CONFIRMED_SIGNATURES_FOR_ADDRESS2_LIMIT as PAGE, RpcRequest},
    response::RpcConfirmedTransactionStatusWithSignature as Entry,
};
use solana_signature::Signature;

use super::{Chain, accounts::is_too_many};
use crate::{Error, Result, error::malformed};

/// What a node says of history that it does not have.
const PRUNED_CODES: [i64; 4] = [
    code::JSON_RPC_SERVER_ERROR_BLOCK_CLEANED_UP,
    code::JSON_RPC_SERVER_ERROR_SLOT_SKIPPED,
    code::JSON_RPC_SERVER_ERROR_LONG_TERM_STORAGE_SLOT_SKIPPED,
    code::JSON_RPC_SERVER_ERROR_TRANSACTION_HISTORY_NOT_AVAILABLE,
];

/// A transaction that succeeded, as a node lists it.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Listed {
    pub signature: Signature,
    pub slot: u64,
    pub time: Option<i64>,
}

pub(crate) struct Listing<'a> {
    chain: &'a Chain,
    node: &'a RpcClient,
    address: Pubkey,
    limit: usize,
    before: Option<String>,
    cursors: HashSet<Option<String>>,
    last_page: HashSet<String>,
    /// Every slot above this has been listed whole. `None` once all have.
    frontier: Option<u64>,
}

impl<'a> Listing<'a> {
    pub fn new(chain: &'a Chain, node: &'a RpcClient, address: Pubkey) -> Self {
        let (before, cursors, last_page) = Default::default();
        Self {
            chain,
            node,
            address,
            limit: PAGE,
            before,
            cursors,
            last_page,
            frontier: Some(u64::MAX),
        }
    }

    pub fn frontier(&self) -> Option<u64> {
        self.frontier
    }

    /// Whether `slot` has been listed whole, or skipped.
    pub fn is_past(&self, slot: u64) -> bool {
        self.frontier < Some(slot)
    }

    /// Goes on below a transaction that named the address, unless it is there already.
    pub fn skip_to(&mut self, signature: &Signature, slot: u64) {
        if self.frontier > Some(slot) {
            (self.before, self.frontier) = (Some(signature.to_string()), Some(slot));
        }
    }

    /// The next page. It may repeat some of the one before.
    pub async fn next(&mut self) -> Result<Vec<Listed>> {
        let page = self.page().await?;
        self.cursors.insert(self.before.take());
        let Some(last) = page.last() else {
            self.frontier = None;
            return Ok(Vec::new());
        };

        // The next page may order the last slot differently, so it starts above that slot.
        let has_news = page.iter().any(|entry| !self.last_page.contains(&entry.signature));
        let above = page.iter().rfind(|entry| entry.slot > last.slot).filter(|_| has_news);
        let mut cursors =
            above.into_iter().chain([last]).map(|entry| Some(entry.signature.clone()));
        self.before = cursors.find(|cursor| !self.cursors.contains(cursor)).flatten();
        self.frontier = self.before.as_ref().map(|_| last.slot);

        let succeeded = page.iter().filter(|entry| entry.err.is_none());
        let listed = succeeded.map(|entry| {
            let signature = entry.signature.parse().map_err(malformed)?;
            Ok(Listed { signature, slot: entry.slot, time: entry.block_time })
        });
        let listed = listed.collect();
        self.last_page = page.iter().map(|entry| entry.signature.clone()).collect();
        listed
    }

    /// Asks for fewer if the node will not give so many.
    async fn page(&mut self) -> Result<Vec<Entry>> {
        loop {
            let config = json!({ "before": self.before, "limit": self.limit, "commitment": "confirmed", "minContextSlot": self.chain.min_slot() });
            let params = json!([self.address.to_string(), config]);
            match self.node.send(RpcRequest::GetSignaturesForAddress, params).await {
                Err(error) if self.limit > 10 && is_too_many(&error) => self.limit /= 10,
                answer => return unless_pruned(answer.map_err(Into::into)),
            }
        }
    }
}

/// History that a node lacks is none.
pub(super) fn unless_pruned<T: Default>(answer: Result<T>) -> Result<T> {
    match answer {
        Err(Error::Node { code, .. }) if PRUNED_CODES.contains(&code) => Ok(T::default()),
        other => other,
    }
}
