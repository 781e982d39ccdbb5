//! What the commands that change a desk share.

use anyhow::Result;
use frs_client::{
    AccountSource, Chain, Error, Pubkey, Snapshot,
    desk::{Builder, Desk, DeskError, DeskSnapshot, Party, Stock},
};
use frs_math::Tokens;

use crate::{
    context::Context,
    exit::{Exit, Figures},
    input,
    output::{
        desk::{identity, identity_json},
        text::cash,
    },
    submit::{Actor, Plan, Sending},
};

/// The desk that a command changes, and how its transaction is sent.
#[derive(clap::Args)]
pub struct Action {
    /// The desk's address
    #[arg(value_parser = input::address)]
    desk: Pubkey,
    #[command(flatten)]
    pub sending: Sending,
}

#[derive(clap::Args)]
pub struct Accounts {
    /// Your account for the token [default: your associated one]
    #[arg(long, value_name = "ADDRESS", value_parser = input::address)]
    token_account: Option<Pubkey>,
    /// Your account for the cash [default: your associated one]
    #[arg(long, value_name = "ADDRESS", value_parser = input::address)]
    cash_account: Option<Pubkey>,
}

/// Somebody at a desk, and what its two accounts hold.
pub struct Visit {
    pub actor: Actor,
    pub snapshot: DeskSnapshot,
    party: Party,
    pub tokens: Tokens,
    pub cash: u64,
}

/// The desk at `address`. One who gives a token's mint is told how to find its desks.
pub async fn read(chain: &Chain, address: Pubkey) -> Result<DeskSnapshot> {
    match chain.desk(&address).await {
        Err(Error::NotADesk(_)) if chain.snapshot(&chain.token(address)).await.is_ok() => {
            Err(Exit::BadInput.because(format!(
                "{address} is a token's mint, and not a desk. See `frs desk list {address}`"
            )))
        }
        other => Ok(other?),
    }
}

impl Action {
    pub async fn open(&self, context: &Context) -> Result<Visit> {
        let snapshot = read(&context.chain()?, self.desk).await?;
        let mut actor = self.sending.actor(context, snapshot.desk.token.mint, Vec::new()).await?;
        (actor.unit, actor.subject) =
            (snapshot.token.config.unit().into(), identity_json(&snapshot.desk));
        let party = snapshot.desk.party(actor.address);
        Ok(Visit { actor, snapshot, party, tokens: Tokens::ZERO, cash: 0 })
    }

    /// The same, for a command that moves tokens or cash.
    pub async fn open_with(&self, context: &Context, accounts: &Accounts) -> Result<Visit> {
        let mut it = self.open(context).await?;
        it.party.token_account = accounts.token_account.unwrap_or(it.party.token_account);
        it.party.cash_account = accounts.cash_account.unwrap_or(it.party.cash_account);
        it.tokens = Tokens(it.held(&it.party.token_account).await?);
        it.cash = it.held(&it.party.cash_account).await?;
        Ok(it)
    }
}

impl Visit {
    pub fn builder(&self) -> Builder<'_, Actor> {
        let Self { actor, snapshot, party, .. } = self;
        Builder { accounts: actor, desk: snapshot.desk, party: *party, payer: actor.payer }
    }

    pub fn money(&self, amount: u64) -> String {
        cash(amount, self.snapshot.cash.decimals)
    }

    /// Refuses to spend more than the accounts hold. One that does not exist holds nothing.
    pub fn check_funds(&self, tokens: Tokens, cash: u64) -> Result<()> {
        let Party { token_account, cash_account, .. } = self.party;
        let cause = if tokens > self.tokens {
            format!(
                "too few tokens: it takes {tokens}, and the account {token_account} holds {}. To use another, give --token-account",
                self.tokens
            )
        } else if cash > self.cash {
            let (needed, held, mint) =
                (self.money(cash), self.money(self.cash), self.snapshot.cash.mint);
            format!(
                "too little cash: it takes {needed} of the mint {mint}, and the account {cash_account} holds {held}. To use another, give --cash-account"
            )
        } else {
            return Ok(());
        };
        Err(Exit::Refused.because(cause))
    }

    /// Every preview names the desk, its owner and its cash, and a refusal gets its figures.
    pub async fn carry_out(&self, mut plan: Plan) -> Result<()> {
        plan.notes.extend(standing(&self.snapshot.token, &self.snapshot.desk));
        self.actor.carry_out(&plan).await.map_err(|error| self.explain(error))
    }

    pub fn explain(&self, error: anyhow::Error) -> anyhow::Error {
        match reason(&error).and_then(|reason| self.snapshot.explain(reason)) {
            Some(figures) if !error.is::<Figures>() => error.context(Figures(figures)),
            _ => error,
        }
    }

    async fn held(&self, account: &Pubkey) -> Result<u64> {
        Ok(Stock::of(self.actor.data(account).await?.as_deref()).amount)
    }
}

/// Names the desk, and says if its token keeps it from trading. That is no warning, so that `--strict`
/// never keeps an owner from its terms or its stock.
pub fn standing(token: &Snapshot, desk: &Desk) -> Vec<String> {
    let halt = frs_desk::Desk::check_token(&token.config).err().map(|cause| format!("{cause}."));
    [identity(desk)].into_iter().chain(halt).collect()
}

/// The desk program's reason, if it is that program that refused.
pub fn reason(error: &anyhow::Error) -> Option<DeskError> {
    error.downcast_ref().and_then(Error::desk_error)
}
