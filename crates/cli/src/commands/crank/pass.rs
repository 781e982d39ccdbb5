//! One look at every token, and the transactions that follow from it.

use std::{cell::Cell, rc::Rc};

use frs_client::{Chain, Error, Fees, Prepared, Result};
use futures::{StreamExt, TryStreamExt, stream};
use tracing::warn;

use super::{
    cranker::Cranker,
    relay::{Crossing, Relay},
    standing::Standing,
};
use crate::submit::LAMPORTS_PER_SIGNATURE;

/// Each token brings three addresses, and a ninth would not fit in 1,232 bytes.
const TOKENS_PER_TRANSACTION: usize = 8;
const IN_FLIGHT: usize = 4;

/// How things stand after a pass.
pub struct Pass {
    pub tokens: Vec<Standing>,
    pub crossings: Vec<Crossing>,
    pub transactions: u64,
    /// In lamports, as are the next two.
    pub fees: u64,
    pub payer_balance: u64,
    pub budget_left: u64,
    /// Whether due tokens were left for want of budget.
    pub over_budget: bool,
}

/// The tokens that share a transaction.
type Group<'a> = Vec<&'a mut Standing>;

/// The sending of one pass, and what it adds up to.
struct Dispatch<'a> {
    cranker: &'a Cranker,
    offer: Fees,
    transactions: Cell<u64>,
    fees: Cell<u64>,
    over_budget: Cell<bool>,
}

impl Cranker {
    /// Fails only for what concerns every token: the RPC, or the payer's funds.
    pub async fn pass(&self, relay: &Relay) -> Result<Pass> {
        let mut tokens = self.survey().await?;
        self.budget.renew(self.chain.clock().await?);

        // Oldest first, so that a flood of new tokens cannot take the budget from those before it.
        let mut due: Group = tokens.iter_mut().filter(|it| it.lag.is_some()).collect();
        due.sort_by_key(|standing| standing.created_at);

        let mut offer = self.fees;
        if let (None, Some(first)) = (offer.unit_price, due.first()) {
            offer.unit_price = Some(self.chain.going_price(&[first.token.reconcile()]).await?);
        }
        let (transactions, fees, over_budget) = Default::default();
        let dispatch = Dispatch { cranker: self, offer, transactions, fees, over_budget };
        dispatch.run(due).await?;
        let thaws = self.thaw_collectors(&mut tokens).await?;
        let crossings = relay.pass(self).await;
        let further = Vec::from_iter(crossings.iter().filter_map(|it| it.published).chain(thaws));
        let over_budget = dispatch.over_budget.get() || crossings.iter().any(|it| it.over_budget);
        if over_budget {
            warn!("the day's fee budget is spent: due tokens wait for tomorrow");
        }

        Ok(Pass {
            tokens,
            transactions: dispatch.transactions.get() + further.len() as u64,
            fees: dispatch.fees.get() + further.iter().sum::<u64>(),
            payer_balance: self.chain.rpc().get_balance(&self.payer.address()).await?,
            budget_left: self.budget.left(),
            over_budget,
            crossings,
        })
    }

    async fn survey(&self) -> Result<Vec<Standing>> {
        let mints =
            if self.mints.is_empty() { self.chain.mints().await? } else { self.mints.clone() };
        let mut standings = Vec::with_capacity(mints.len());
        for mints in mints.chunks(Chain::TOKENS_PER_READ) {
            let tokens: Vec<_> = mints.iter().map(|mint| self.chain.token(*mint)).collect();
            let snapshots = self.chain.snapshots(&tokens).await?;
            let read = tokens.into_iter().zip(snapshots);
            standings.extend(read.map(|(token, it)| Standing::new(token, it, self.rule)));
        }
        Ok(standings)
    }
}

impl Dispatch<'_> {
    /// Groups are funded one after another, so that the budget goes in their order whichever the
    /// node answers first. Only their sending overlaps.
    async fn run(&self, mut due: Group<'_>) -> Result<()> {
        stream::iter(due.chunks_mut(TOKENS_PER_TRANSACTION))
            .then(|chunk| self.fund(vec![chunk.iter_mut().map(|it| &mut **it).collect()]))
            .try_for_each_concurrent(IN_FLIGHT, |funded| self.send(funded))
            .await
    }

    /// Simulates each group, last first, and takes its fee from the budget while that lasts.
    async fn fund<'g>(&self, mut groups: Vec<Group<'g>>) -> Result<Vec<(Group<'g>, Prepared)>> {
        let Cranker { chain, payer, budget, .. } = self.cranker;
        let mut funded = Vec::new();
        while let Some(group) = groups.pop().filter(|_| !self.over_budget.get()) {
            let instructions: Vec<_> = group.iter().map(|it| it.token.reconcile()).collect();
            // The last of the budget goes to the crank itself, and not to its priority.
            let spare = budget.left().saturating_sub(LAMPORTS_PER_SIGNATURE);
            let offer =
                Fees { max_priority_fee: spare.min(self.offer.max_priority_fee), ..self.offer };
            match chain.prepare(&instructions, &payer.address(), offer).await {
                Ok(prepared) if prepared.is_idle => succeed(group, "another crank's"),
                Ok(prepared) if budget.spend(prepared.fee) => {
                    self.transactions.update(|count| count + 1);
                    self.fees.update(|fees| fees + prepared.fee);
                    funded.push((group, prepared));
                }
                Ok(_) => self.over_budget.set(true),
                Err(error) => groups.extend(survivors(group, error)?),
            }
        }
        Ok(funded)
    }

    /// A token can start to fail after its simulation. The rest of its group are then funded again.
    async fn send(&self, mut funded: Vec<(Group<'_>, Prepared)>) -> Result<()> {
        let Cranker { chain, payer, dry_run, .. } = self.cranker;
        while let Some((group, prepared)) = funded.pop() {
            let Some(signer) = payer.signer().filter(|_| !dry_run) else {
                succeed(group, "none: a dry run");
                continue;
            };
            match chain.send_with(&prepared, &[signer]).await {
                Ok(signature) => succeed(group, &signature.to_string()),
                Err(error) => funded.extend(self.fund(survivors(group, error)?).await?),
            }
        }
        Ok(())
    }
}

fn succeed(group: Group, signature: &str) {
    group.into_iter().for_each(|standing| standing.succeed(signature));
}

/// Marks the tokens that `error` concerns as failed, and returns the groups to try again, oldest
/// last. A refusal that names no token halves the group.
fn survivors(mut group: Group, error: Error) -> Result<Vec<Group>> {
    let culprit = match &error {
        Error::Refused(refusal) if !refusal.is_unfunded() => refusal.instruction(),
        Error::Expired(_) => {
            let error = Rc::new(error);
            group.into_iter().for_each(|standing| standing.fail(error.clone()));
            return Ok(Vec::new());
        }
        _ => return Err(error),
    };
    match culprit.filter(|index| *index < group.len()).or((group.len() == 1).then_some(0)) {
        Some(index) => {
            group.remove(index).fail(error.into());
            Ok(if group.is_empty() { Vec::new() } else { vec![group] })
        }
        None => Ok(vec![group.split_off(group.len() / 2), group]),
    }
}
