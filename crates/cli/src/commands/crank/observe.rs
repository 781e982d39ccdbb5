//! What a watching crank reads after a pass, only to report it.

use std::collections::HashMap;

use frs::Request;
use frs_client::{Pubkey, Result};
use tracing::warn;

use super::{cranker::Cranker, standing::Standing};
use crate::output::text::plain;

impl Cranker {
    /// What cannot be read is left out of the report, and fails no pass.
    pub async fn observe(&self, tokens: &mut [Standing]) {
        let mut changed = Vec::from_iter(tokens.iter_mut().filter(|it| it.reconciled));
        let read = self.chain.snapshots(&Vec::from_iter(changed.iter().map(|it| it.token))).await;
        let mut read = read.unwrap_or_default().into_iter();
        changed.iter_mut().for_each(|it| it.snapshot = read.next().and_then(Result::ok));

        let mut times = HashMap::<Pubkey, Vec<u64>>::new();
        match self.requests().await {
            Ok(open) => {
                open.iter().for_each(|it| times.entry(it.config).or_default().push(it.requested_at))
            }
            Err(error) => return warn!(cause = plain(&error.to_string()), "requests are unread"),
        }
        for standing in tokens {
            standing.requests = Some(times.remove(&standing.token.config).unwrap_or_default());
        }
    }

    async fn requests(&self) -> Result<Vec<Request>> {
        if self.mints.is_empty() {
            return self.chain.all_requests().await;
        }
        let mut all = Vec::new();
        for mint in &self.mints {
            all.extend(self.chain.requests(&self.chain.token(*mint), None).await?);
        }
        Ok(all)
    }
}
