//! One look at every token, and the transactions that follow from it.

use std::sync::{
    Arc,
    atomic::{AtomicBool, AtomicU64, Ordering::Relaxed},
};

use futures::{StreamExt, TryStreamExt, stream};
use tracing::warn;

use super::{cranker::Crank, relay::Crossing, standing::Standing};
use crate::{Chain, Error, Fees, Prepared, Result, Signer};

/// Each token brings three addresses, and a ninth would not fit in 1,232 bytes.
const TOKENS_PER_TRANSACTION: usize = 8;
const IN_FLIGHT: usize = 4;

/// How things stand after a pass.
#[derive(Clone, Debug)]
#[non_exhaustive]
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
struct Dispatch<'a, S: ?Sized> {
    crank: &'a Crank<'a, S>,
    offer: Fees,
    transactions: AtomicU64,
    fees: AtomicU64,
    over_budget: AtomicBool,
}

impl<S: Signer + ?Sized> Crank<'_, S> {
    /// Reconciles the tokens that are due, thaws their collectors, and then reads and publishes on
    /// the routes. It fails only for what concerns every token: the RPC, or the payer's funds.
    pub async fn pass(&mut self) -> Result<Pass> {
        let mut tokens = self.survey().await?;
        self.budget.renew(self.chain.clock().await?, self.options.daily_budget);

        // Oldest first, so that a flood of new tokens cannot take the budget from those before it.
        let mut due: Group = tokens.iter_mut().filter(|it| it.lag.is_some()).collect();
        due.sort_by_key(|standing| standing.created_at);

        let mut offer = self.options.fees;
        if let (None, Some(first)) = (offer.unit_price, due.first()) {
            offer.unit_price = Some(self.chain.going_price(&[first.token.reconcile()]).await?);
        }
        let (transactions, fees, over_budget) = Default::default();
        let dispatch = Dispatch { crank: self, offer, transactions, fees, over_budget };
        dispatch.run(due).await?;
        let Dispatch { transactions, fees, over_budget, .. } = dispatch;
        let thaws = self.thaw_collectors(&mut tokens).await?;
        let crossings = self.relay().await;
        let further = Vec::from_iter(crossings.iter().filter_map(|it| it.published).chain(thaws));
        let over_budget = over_budget.into_inner() || crossings.iter().any(|it| it.over_budget);
        if over_budget {
            warn!("the day's fee budget is spent: due tokens wait for tomorrow");
        }

        Ok(Pass {
            tokens,
            transactions: transactions.into_inner() + further.len() as u64,
            fees: fees.into_inner() + further.iter().sum::<u64>(),
            payer_balance: self.chain.rpc().get_balance(&self.payer).await?,
            budget_left: self.budget.left(),
            over_budget,
            crossings,
        })
    }

    async fn survey(&self) -> Result<Vec<Standing>> {
        let mints = if self.options.mints.is_empty() {
            self.chain.mints().await?
        } else {
            self.options.mints.clone()
        };
        let mut standings = Vec::with_capacity(mints.len());
        for mints in mints.chunks(Chain::TOKENS_PER_READ) {
            let tokens: Vec<_> = mints.iter().map(|mint| self.chain.token(*mint)).collect();
            let snapshots = self.chain.snapshots(&tokens).await?;
            let read = tokens.into_iter().zip(snapshots);
            standings.extend(read.map(|(token, it)| Standing::new(token, it, &self.options)));
        }
        Ok(standings)
    }
}

impl<S: Signer + ?Sized> Dispatch<'_, S> {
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
        let Crank { chain, payer, budget, .. } = self.crank;
        let mut funded = Vec::new();
        while let Some(group) = groups.pop().filter(|_| !self.over_budget.load(Relaxed)) {
            let instructions: Vec<_> = group.iter().map(|it| it.token.reconcile()).collect();
            match chain.prepare(&instructions, payer, budget.limit(self.offer)).await {
                Ok(prepared) if prepared.is_idle => succeed(group, "another crank's"),
                Ok(prepared) if budget.spend(prepared.fee) => {
                    self.transactions.fetch_add(1, Relaxed);
                    self.fees.fetch_add(prepared.fee, Relaxed);
                    funded.push((group, prepared));
                }
                Ok(_) => self.over_budget.store(true, Relaxed),
                Err(error) => groups.extend(survivors(group, error)?),
            }
        }
        Ok(funded)
    }

    /// A token can start to fail after its simulation. The rest of its group are then funded again.
    async fn send(&self, mut funded: Vec<(Group<'_>, Prepared)>) -> Result<()> {
        while let Some((group, prepared)) = funded.pop() {
            let Some(signer) = self.crank.signer else {
                succeed(group, "none: a dry run");
                continue;
            };
            match self.crank.chain.send_with(&prepared, &[signer]).await {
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
            let error = Arc::new(error);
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
