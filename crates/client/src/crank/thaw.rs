//! Thawing a collector through Token ACL's gate, so that its carry can be minted.

use tracing::{info, warn};

use super::{cranker::Crank, standing::Standing};
use crate::{Error, Result, Signer, text::plain};

impl<S: Signer + ?Sized> Crank<'_, S> {
    /// Returns the fee of each transaction. Only a token that was just reconciled is tried, and so
    /// once a period: a stranger who keeps freezing a collector cannot spend the budget that way.
    pub(super) async fn thaw_collectors(&self, tokens: &mut [Standing]) -> Result<Vec<u64>> {
        let mut waiting = Vec::from_iter(tokens.iter_mut().filter(|it| {
            it.reconciled && it.snapshot.as_ref().is_some_and(|it| it.collector_frozen)
        }));
        waiting.sort_by_key(|standing| standing.created_at);
        let mut fees = Vec::new();
        for standing in waiting {
            match self.thaw(standing, &mut fees).await {
                Err(
                    error @ (Error::Refused(_)
                    | Error::Gate { .. }
                    | Error::TooLarge(_)
                    | Error::Expired(_)),
                ) => {
                    let (mint, cause) = (standing.token.mint, plain(&error.to_string()));
                    warn!(%mint, symbol = standing.symbol, cause, "the collector stays frozen");
                }
                other => other?,
            }
        }
        Ok(fees)
    }

    async fn thaw(&self, standing: &Standing, fees: &mut Vec<u64>) -> Result<()> {
        let (token, payer) = (standing.token, self.payer);
        let Some(thaw) = self.chain.resolver(token, payer).thaw(&token.config).await? else {
            return Ok(());
        };
        let offer = self.budget.limit(self.options.fees);
        let prepared = self.chain.prepare(&[thaw, token.reconcile()], &payer, offer).await?;
        if !self.budget.spend(prepared.fee) {
            return Ok(());
        }
        fees.push(prepared.fee);
        if let Some(signer) = self.signer {
            let signature = self.chain.send_with(&prepared, &[signer]).await?;
            info!(mint = %token.mint, symbol = standing.symbol, %signature, "thawed the collector");
        }
        Ok(())
    }
}
