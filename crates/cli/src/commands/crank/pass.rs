//! One look at every token, and the transactions that follow from it.

use std::{cell::Cell, rc::Rc};

use frs_client::{Chain, Error, Fees, Prepared, Pubkey, Result, Snapshot, Token};
use frs_math::{Asset, Tokens};
use futures::{StreamExt, TryStreamExt, stream};
use tracing::{info, warn};

use super::{budget::Budget, due::Rule};
use crate::{input::Key, output::text::plain};

/// Each token brings three addresses, and a ninth would not fit in 1,232 bytes.
const TOKENS_PER_TRANSACTION: usize = 8;
const IN_FLIGHT: usize = 4;

pub struct Cranker {
    pub chain: Chain,
    pub payer: Key,
    /// Empty for all of the program's.
    pub mints: Vec<Pubkey>,
    pub rule: Rule,
    pub fees: Fees,
    pub budget: Budget,
    pub dry_run: bool,
}

/// How things stand after a pass.
pub struct Pass {
    pub tokens: Vec<Standing>,
    pub transactions: u64,
    /// In lamports, as are the next two.
    pub fees: u64,
    pub payer_balance: u64,
    pub budget_left: u64,
    /// Whether due tokens were left for want of budget.
    pub over_budget: bool,
}

/// How one token stands.
#[derive(Default)]
pub struct Standing {
    pub mint: Pubkey,
    /// Cut down to what is safe in a log or a label.
    pub symbol: String,
    created_at: u64,
    /// For how long it has been due, if it still is.
    pub lag: Option<u64>,
    /// Carry not yet minted.
    pub carry_owed: Tokens,
    /// The part of that which a reconcile cannot mint.
    blocked: Tokens,
    /// The last count's age, whether that is too old, and its shortfall.
    pub attestation: Option<(u64, bool, Asset)>,
    pub reconciled: bool,
    pub failure: Option<Rc<Error>>,
}

/// What the batches of a pass add up.
#[derive(Default)]
struct Tally {
    transactions: Cell<u64>,
    fees: Cell<u64>,
    over_budget: Cell<bool>,
}

type Job<'a> = (Token, &'a mut Standing);

impl Cranker {
    /// Fails only for what concerns every token: the RPC, or the payer's funds.
    pub async fn pass(&self) -> Result<Pass> {
        let mints =
            if self.mints.is_empty() { self.chain.mints().await? } else { self.mints.clone() };
        let tokens: Vec<_> = mints.into_iter().map(|mint| self.chain.token(mint)).collect();
        let mut standings = self.survey(&tokens).await?;
        self.budget.renew(self.chain.clock().await?);

        // Oldest first, so that a flood of new tokens cannot take the budget from those before it.
        let mut due: Vec<Job> =
            tokens.into_iter().zip(&mut standings).filter(|(_, it)| it.lag.is_some()).collect();
        due.sort_by_key(|(_, standing)| standing.created_at);

        let (tally, mut fees) = (Tally::default(), self.fees);
        if let (None, Some((first, _))) = (fees.unit_price, due.first()) {
            fees.unit_price = Some(self.chain.going_price(&[first.reconcile()]).await?);
        }
        let batches = stream::iter(due.chunks_mut(TOKENS_PER_TRANSACTION)).map(Ok);
        batches
            .try_for_each_concurrent(IN_FLIGHT, |batch| self.reconcile(batch, fees, &tally))
            .await?;
        if tally.over_budget.get() {
            warn!("the day's fee budget is spent: due tokens wait for tomorrow");
        }

        Ok(Pass {
            tokens: standings,
            transactions: tally.transactions.get(),
            fees: tally.fees.get(),
            payer_balance: self.chain.rpc().get_balance(&self.payer.address()).await?,
            budget_left: self.budget.left(),
            over_budget: tally.over_budget.get(),
        })
    }

    async fn survey(&self, tokens: &[Token]) -> Result<Vec<Standing>> {
        let mut standings = Vec::with_capacity(tokens.len());
        for tokens in tokens.chunks(Chain::TOKENS_PER_READ) {
            for (token, snapshot) in tokens.iter().zip(self.chain.snapshots(tokens).await?) {
                let mut standing = Standing { mint: token.mint, ..Standing::default() };
                if let Err(error) =
                    snapshot.and_then(|snapshot| standing.read(&snapshot, self.rule))
                {
                    standing.fail(error.into());
                }
                standings.push(standing);
            }
        }
        Ok(standings)
    }

    /// Reconciles a batch. When the chain refuses it, the rest go on without the token at fault.
    async fn reconcile(&self, batch: &mut [Job<'_>], fees: Fees, tally: &Tally) -> Result<()> {
        let mut groups: Vec<Vec<&mut Job>> = vec![batch.iter_mut().collect()];
        while let Some(mut group) = groups.pop().filter(|_| !tally.over_budget.get()) {
            let instructions: Vec<_> = group.iter().map(|(token, _)| token.reconcile()).collect();
            let sent = match self.chain.prepare(&instructions, &self.payer.address(), fees).await {
                Ok(prepared) => self.send(&prepared, tally).await,
                Err(error) => Err(error),
            };
            match sent {
                Ok(None) => {}
                Ok(Some(signature)) => {
                    group.into_iter().for_each(|(_, standing)| standing.succeed(&signature))
                }
                Err(Error::Refused(refusal)) if !refusal.is_unfunded() => {
                    match refusal
                        .instruction()
                        .filter(|index| *index < group.len())
                        .or((group.len() == 1).then_some(0))
                    {
                        Some(index) => group.remove(index).1.fail(Error::Refused(refusal).into()),
                        None => groups.push(group.split_off(group.len() / 2)),
                    }
                    groups.extend((!group.is_empty()).then_some(group));
                }
                Err(error @ Error::Expired(_)) => {
                    let error = Rc::new(error);
                    group.into_iter().for_each(|(_, standing)| standing.fail(error.clone()));
                }
                Err(error) => return Err(error),
            }
        }
        Ok(())
    }

    /// Returns what to log as the signature, or `None` if the budget does not allow it.
    async fn send(&self, prepared: &Prepared, tally: &Tally) -> Result<Option<String>> {
        if prepared.events.is_empty() {
            return Ok(Some("another crank's".into()));
        }
        if !self.budget.spend(prepared.fee) {
            tally.over_budget.set(true);
            return Ok(None);
        }
        tally.transactions.update(|count| count + 1);
        tally.fees.update(|fees| fees + prepared.fee);
        Ok(Some(match self.payer.signer().filter(|_| !self.dry_run) {
            Some(signer) => self.chain.send(prepared, &[signer]).await?.to_string(),
            None => "none: a dry run".into(),
        }))
    }
}

impl Standing {
    fn read(&mut self, snapshot: &Snapshot, rule: Rule) -> Result<()> {
        let safe = |c: char| if c.is_ascii_alphanumeric() || ".-".contains(c) { c } else { '_' };
        self.symbol = snapshot.mint.symbol.chars().take(16).map(safe).collect();
        self.created_at = snapshot.config.created_at;
        self.attestation = snapshot.backing()?.map(|it| (it.age, it.stale, it.shortfall));
        self.carry_owed = Tokens(snapshot.quote(snapshot.time)?.carry_due);
        self.blocked = snapshot.due()?.ledger.carry_owed;
        self.lag = rule.lag(snapshot)?;
        Ok(())
    }

    fn succeed(&mut self, signature: &str) {
        let minted = self.carry_owed.minus(self.blocked).unwrap_or_default();
        info!(mint = %self.mint, symbol = self.symbol, %minted, lag = self.lag, signature, "reconciled");
        (self.reconciled, self.lag, self.carry_owed) = (true, None, self.blocked);
    }

    fn fail(&mut self, error: Rc<Error>) {
        warn!(mint = %self.mint, symbol = self.symbol, cause = plain(&error.to_string()), "token failed");
        self.failure = Some(error);
    }
}
