//! What a crank can read after a pass, only to report it.

use std::collections::HashMap;

use frs::Request;
use tracing::warn;

use super::{cranker::Crank, pass::Pass};
use crate::{Pubkey, Result, text::plain};

impl<S: ?Sized> Crank<'_, S> {
    /// Reads again the tokens that a pass reconciled, and adds every token's open requests. What
    /// cannot be read is left out.
    pub async fn observe(&self, Pass { tokens, .. }: &mut Pass) {
        let mut changed = Vec::from_iter(tokens.iter_mut().filter(|it| it.reconciled));
        let read = self.chain.snapshots(&Vec::from_iter(changed.iter().map(|it| it.token))).await;
        let mut read = read.unwrap_or_default().into_iter();
        changed.iter_mut().for_each(|it| it.snapshot = read.next().and_then(Result::ok));

        let mut grouped = HashMap::<Pubkey, Vec<Request>>::new();
        match self.requests().await {
            Ok(open) => {
                open.into_iter().for_each(|it| grouped.entry(it.config).or_default().push(it))
            }
            Err(error) => return warn!(cause = plain(&error.to_string()), "requests are unread"),
        }
        for standing in tokens {
            standing.requests = Some(grouped.remove(&standing.token.config).unwrap_or_default());
        }
    }

    async fn requests(&self) -> Result<Vec<Request>> {
        if self.options.mints.is_empty() {
            return self.chain.all_requests().await;
        }
        let mut all = Vec::new();
        for mint in &self.options.mints {
            all.extend(self.chain.requests(&self.chain.token(*mint), None).await?);
        }
        Ok(all)
    }
}
