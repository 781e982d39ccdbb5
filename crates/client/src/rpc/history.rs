//! Reading transactions that have landed.

use anchor_lang::prelude::Pubkey;
use serde_json::json;
use solana_rpc_client_api::{custom_error as code, request::RpcRequest};
use solana_signature::Signature;
use solana_transaction::versioned::TransactionVersion;
use solana_transaction_status_client_types::{
    EncodedConfirmedTransactionWithStatusMeta, EncodedTransaction, UiLoadedAddresses, UiMessage,
    UiTransaction,
};

use super::{Chain, read::malformed};
use crate::{Error, Event, Result};

/// The newest version of transaction that this release reads.
const MAX_VERSION: u8 = 1;

/// What a node says of a transaction that it no longer has.
const PRUNED_CODES: [i64; 4] = [
    code::JSON_RPC_SERVER_ERROR_BLOCK_CLEANED_UP,
    code::JSON_RPC_SERVER_ERROR_SLOT_SKIPPED,
    code::JSON_RPC_SERVER_ERROR_LONG_TERM_STORAGE_SLOT_SKIPPED,
    code::JSON_RPC_SERVER_ERROR_TRANSACTION_HISTORY_NOT_AVAILABLE,
];

/// What a confirmed transaction did.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Landed {
    pub signature: Signature,
    pub slot: u64,
    /// The program's events, for any token. None if the transaction failed.
    pub events: Vec<Event>,
}

impl Chain {
    /// A confirmed transaction, or `None` if the node does not have it.
    pub async fn transaction(&self, signature: &Signature) -> Result<Option<Landed>> {
        let config = json!({ "encoding": "json", "commitment": "confirmed", "maxSupportedTransactionVersion": MAX_VERSION });
        let found =
            self.rpc.send(RpcRequest::GetTransaction, json!([signature.to_string(), config])).await;
        match found.map_err(Error::from) {
            Ok(Some(found)) => self.read_transaction(*signature, found).map(Some),
            Ok(None) => Ok(None),
            Err(Error::Node { code, .. }) if PRUNED_CODES.contains(&code) => Ok(None),
            Err(Error::Node {
                code: code::JSON_RPC_SERVER_ERROR_UNSUPPORTED_TRANSACTION_VERSION,
                ..
            }) => Err(Error::UnknownVersion(*signature)),
            Err(error) => Err(error),
        }
    }

    fn read_transaction(
        &self,
        signature: Signature,
        found: EncodedConfirmedTransactionWithStatusMeta,
    ) -> Result<Landed> {
        let (slot, found) = (found.slot, found.transaction);
        if matches!(found.version, Some(TransactionVersion::Number(version)) if version > MAX_VERSION)
        {
            return Err(Error::UnknownVersion(signature));
        }
        let (
            EncodedTransaction::Json(UiTransaction { message: UiMessage::Raw(message), .. }),
            Some(meta),
        ) = (found.transaction, found.meta)
        else {
            return Err(malformed(format!(
                "transaction {signature} lacks its message or its result"
            )));
        };
        if meta.err.is_some() {
            return Ok(Landed { signature, slot, events: Vec::new() });
        }

        // Keys from lookup tables are numbered after the message's own: the writable ones first.
        let UiLoadedAddresses { writable, readonly } =
            Option::from(meta.loaded_addresses).unwrap_or_default();
        let keys = message.account_keys.iter().chain(&writable).chain(&readonly);
        let keys: Vec<Pubkey> =
            keys.map(|key| key.parse().map_err(malformed)).collect::<Result<_>>()?;
        let events = self.events_in(&meta.inner_instructions.unwrap_or(Vec::new()), &keys)?;
        Ok(Landed { signature, slot, events })
    }
}
