//! A token on a private sandbox, for the commands that play a story on one.

use anyhow::Result;
use frs::{Interval, Order, Rollover, Terms};
use frs_client::{
    Chain, Fees, Instruction, NewMint, Pubkey, Reference, Resolver, Signer, Snapshot, Token,
};
use frs_math::{Asset, DAY, Policy, Rate, Tokens};
use frs_sandbox::{Options, Sandbox};
use solana_keypair::Keypair;

/// A sandbox whose clock moves only when told to, with one token on it.
pub struct Stage {
    pub chain: Chain,
    pub token: Token,
    /// The token's admin, issuer and beneficiary, who pays for everything.
    pub operator: Keypair,
    /// When day 0 begins.
    pub start: u64,
    _sandbox: Sandbox,
}

/// What tells one story's token from another's.
pub struct Script {
    pub start: u64,
    pub rate: Rate,
    pub rollover: Rollover,
    pub policy: Policy,
    pub attestor: Option<Pubkey>,
}

impl Stage {
    /// Starts the sandbox, and creates the token on day 0.
    pub async fn open(name: &str, symbol: &str, script: Script) -> Result<Self> {
        let Script { start, rate, rollover, policy, attestor } = script;
        let sandbox =
            Sandbox::start(Options { time: Some(start), still: true, port: None }).await?;
        let (chain, operator, mint) = (sandbox.connect()?, Keypair::new(), Keypair::new());
        let key = operator.pubkey();
        frs_sandbox::fund(&chain, &key).await?;

        let terms = Terms {
            rate: rate.0,
            interval: Interval::Day,
            rollover,
            notice: policy.notice,
            rate_cap: policy.rate_cap.0,
            admin: key,
            issuer: key,
            attestor,
            guardian: None,
            beneficiary: key,
            issue_cap: Asset::MAX.0,
            attestation_max_age: 35 * DAY,
        };
        let new_mint = NewMint::new(name, symbol, key);
        let token = chain.token(mint.pubkey());
        let stage = Self { chain, token, operator, start, _sandbox: sandbox };
        stage.send(&stage.resolver().create(&new_mint, terms).await?, &[&mint]).await?;
        Ok(stage)
    }

    pub fn resolver(&self) -> Resolver<'_, Chain> {
        self.chain.resolver(self.token, self.operator.pubkey())
    }

    /// Sends as the operator, with `others` signing too.
    pub async fn send(
        &self,
        instructions: &[Instruction],
        others: &[&(dyn Signer + Sync)],
    ) -> frs_client::Result<()> {
        let prepared =
            self.chain.prepare(instructions, &self.operator.pubkey(), Fees::NONE).await?;
        self.chain.send(&prepared, &[&[&self.operator as _], others].concat()).await.map(drop)
    }

    /// 00:00 UTC on `day`.
    pub fn time(&self, day: u64) -> u64 {
        self.start + day * DAY
    }

    pub async fn go_to(&self, day: u64) -> frs_client::Result<()> {
        frs_sandbox::travel_to(&self.chain, self.time(day)).await
    }

    /// An order that is good for the whole of `day`.
    pub fn order(&self, reference: &str, day: u64) -> Order {
        Order { reference: Reference::new(reference).0, deadline: self.time(day + 1) - 1 }
    }

    /// Issues to the operator.
    pub async fn issue(&self, order: Order, asset: Asset) -> frs_client::Result<()> {
        let key = self.operator.pubkey();
        self.send(&self.resolver().issue(key, key, order, asset, Tokens::MAX).await?, &[]).await
    }

    pub async fn reconcile(&self) -> frs_client::Result<()> {
        self.send(&[self.token.reconcile()], &[]).await
    }

    pub async fn schedule_rate(&self, rate: Rate, effective_at: u64) -> frs_client::Result<()> {
        self.send(&[self.token.schedule_rate(self.operator.pubkey(), rate, effective_at)], &[])
            .await
    }

    pub async fn snapshot(&self) -> frs_client::Result<Snapshot> {
        self.chain.snapshot(&self.token).await
    }
}
