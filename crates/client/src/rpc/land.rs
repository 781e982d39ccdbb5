//! Sending signed bytes until they land, or certainly never will.

use std::{sync::Arc, time::Duration};

use solana_rpc_client_api::config::RpcSendTransactionConfig;
use solana_transaction::versioned::VersionedTransaction;
use solana_transaction_status_client_types::TransactionStatus;
use tokio::time::{Instant, sleep};

use super::Chain;
use crate::{Error, Result};

const RESEND_EVERY: Duration = Duration::from_secs(2);
const FIRST_POLL: Duration = Duration::from_millis(2);
/// For each transaction that is waited for. Public nodes allow 40 calls of a method in 10 seconds.
const MAX_POLL: Duration = Duration::from_millis(500);
/// Every node remembers the statuses of its last 300 blocks, which take longer than this.
const STATUS_MEMORY: Duration = Duration::from_secs(50);

impl Chain {
    /// Whether a transaction signed now could land. A stalled node hands out expired blockhashes.
    pub async fn has_live_blockhash(&self) -> Result<bool> {
        let latest = self.rpc.get_latest_blockhash_with_commitment(self.rpc.commitment()).await?;
        Ok(self.rpc.get_epoch_info().await?.block_height <= latest.1)
    }

    /// The transaction's status once it is confirmed, or `None` if it expired.
    pub(super) async fn land(
        &self,
        transaction: &VersionedTransaction,
        last_valid: u64,
    ) -> Result<Option<TransactionStatus>> {
        let signatures = &transaction.signatures[..1];
        let config = RpcSendTransactionConfig { skip_preflight: true, ..Default::default() };
        let is_confirmed = |it: &TransactionStatus| it.satisfies_commitment(self.rpc.commitment());
        let (waiting, mut pause) = (self.waiting.clone(), FIRST_POLL);
        let mut was_watched = true;
        loop {
            let started = Instant::now();
            let sent = self.rpc.send_transaction_with_config(transaction, config).await;
            match sent.map_err(Error::from) {
                // A node may turn down bytes that it has already seen. The status decides.
                Err(error) if error.is_unsupported() || !matches!(error, Error::Node { .. }) => {
                    return Err(error);
                }
                _ => {}
            }

            let resend_at = Instant::now() + RESEND_EVERY;
            while Instant::now() < resend_at {
                let mut found = self.rpc.get_signature_statuses(signatures).await?;
                if let Some(status) = found.value.pop().flatten().filter(is_confirmed) {
                    return Ok(Some(status));
                }
                sleep(pause).await;
                let senders = u32::try_from(Arc::strong_count(&waiting) - 1).unwrap_or(u32::MAX);
                pause = MAX_POLL.saturating_mul(senders).min(pause * 4);
            }

            // Only a node that has itself seen the blockhash expire can say that it never landed.
            let tip = self.rpc.get_epoch_info().await?;
            was_watched &= started.elapsed() < STATUS_MEMORY / 2;
            if tip.block_height > last_valid {
                let mut found =
                    match self.hasty.get_signature_statuses_with_history(signatures).await {
                        Err(_) if was_watched => {
                            self.rpc.get_signature_statuses(signatures).await?
                        }
                        found => found?,
                    };
                match found.value.pop().flatten() {
                    Some(status) if is_confirmed(&status) => return Ok(Some(status)),
                    None if found.context.slot >= tip.absolute_slot => return Ok(None),
                    _ => {}
                }
            }
        }
    }
}
