//! `frs desk fund`, `withdraw` and `close`

use anyhow::Result;
use frs_client::{
    Error,
    checks::Name,
    desk::{DeskError, EVERYTHING},
};
use frs_math::Tokens;

use super::action::{Accounts, Action, Visit, reason};
use crate::{
    context::Context,
    exit::Exit,
    input::{self, Money, Portion},
    submit::{Actor, Plan},
};

const WHATEVER: &str = "It takes whatever the desk holds when it executes.";

/// Owner: put tokens or cash into a desk
#[derive(clap::Args)]
#[command(after_help = "Example:\n  frs desk fund $DESK --tokens 100 --cash 250000")]
pub struct Fund {
    #[command(flatten)]
    movement: Movement,
}

/// Owner: take tokens or cash out of a desk
#[derive(clap::Args)]
#[command(after_help = "Example:\n  frs desk withdraw $DESK --cash ALL")]
pub struct Withdraw {
    #[command(flatten)]
    movement: Movement,
}

#[derive(clap::Args)]
#[command(group = clap::ArgGroup::new("amounts").args(["tokens", "cash"]).required(true).multiple(true))]
struct Movement {
    #[command(flatten)]
    action: Action,
    /// The tokens to move, or ALL
    #[arg(long, value_name = "TOKENS", value_parser = input::portion(input::amount::<Tokens>))]
    tokens: Option<Portion<Tokens>>,
    /// The cash to move, or ALL
    #[arg(long, value_name = "AMOUNT", value_parser = input::portion(Money::parse))]
    cash: Option<Portion<Money>>,
    #[command(flatten)]
    accounts: Accounts,
}

/// Owner: take all that a desk holds, and end it
#[derive(clap::Args)]
#[command(after_help = "Examples:\n  frs desk close $DESK\n  frs desk close $DESK --leave cash")]
pub struct Close {
    #[command(flatten)]
    action: Action,
    /// Leave this in its vault, if it cannot move. Opening a desk with the same --id gets it back
    #[arg(long, value_name = "WHAT", value_enum, value_delimiter = ',')]
    leave: Vec<Vault>,
    #[command(flatten)]
    accounts: Accounts,
}

#[derive(Clone, Copy, PartialEq, Eq, clap::ValueEnum)]
enum Vault {
    Tokens,
    Cash,
}

impl Movement {
    /// The tokens and the cash, where ALL means these.
    fn amounts(&self, it: &Visit, all_tokens: Tokens, all_cash: u64) -> Result<(Tokens, u64)> {
        let tokens = self.tokens.map_or(Tokens::ZERO, |it| it.exactly().unwrap_or(all_tokens));
        let cash = match self.cash {
            Some(Portion::Exactly(cash)) => cash.units(it.snapshot.cash.decimals)?,
            Some(Portion::All) => all_cash,
            None => 0,
        };
        Ok((tokens, cash))
    }
}

impl Fund {
    pub async fn run(self, context: &Context) -> Result<()> {
        let it = self.movement.action.open_with(context, &self.movement.accounts).await?;
        if it.actor.address != it.snapshot.desk.owner {
            return Err(it.explain(Error::from(DeskError::NotOwner).into()));
        }
        let (tokens, cash) = self.movement.amounts(&it, it.tokens, it.cash)?;
        it.check_funds(tokens, cash)?;
        it.carry_out(Plan::of(it.builder().fund(tokens, cash).await?)).await
    }
}

impl Withdraw {
    pub async fn run(self, context: &Context) -> Result<()> {
        let it = self.movement.action.open_with(context, &self.movement.accounts).await?;
        let (tokens, cash) = self.movement.amounts(&it, Tokens(EVERYTHING), EVERYTHING)?;
        let takes_all = [tokens.0, cash].contains(&EVERYTHING);
        if cash != 0 {
            it.actor.heed(&it.snapshot.cash.check());
        }
        let instructions = it.builder().withdraw(tokens, cash).await?;
        let notes = Vec::from_iter(takes_all.then(|| WHATEVER.into()));
        match it.carry_out(Plan { instructions, notes, ..Plan::default() }).await {
            Err(error) if takes_all && reason(&error) == Some(DeskError::ZeroAmount) => {
                it.actor.nothing_due()
            }
            other => other,
        }
    }
}

impl Close {
    pub async fn run(self, context: &Context) -> Result<()> {
        let it = self.action.open_with(context, &self.accounts).await?;
        let [tokens, cash] = [Vault::Tokens, Vault::Cash].map(|vault| self.leave.contains(&vault));
        let snapshot = &it.snapshot;
        if !cash {
            it.actor.heed(&snapshot.cash.check());
        }
        for (is_left, held) in [
            (tokens, format!("{} tokens", Tokens(snapshot.token_stock.amount))),
            (cash, format!("{} of cash", it.money(snapshot.cash_stock.amount))),
        ] {
            if is_left {
                let id = snapshot.desk.id;
                it.actor.warn(Name::Stock, format!(
                    "it leaves {held} behind. To get that back, open a desk for the same token and cash with --id {id}"
                ));
            }
        }
        let close = async {
            let instructions = it.builder().close(tokens, cash).await?;
            it.carry_out(Plan { notes: vec![WHATEVER.into()], ..Plan::of(instructions) }).await
        };
        let Err(error) = close.await else { return Ok(()) };
        match error.downcast_ref() {
            Some(Error::Refused(refusal)) if !refusal.lacks_sol() => {}
            Some(Error::Hook { .. } | Error::NotAToken(_)) => {}
            _ => return Err(error),
        }

        // Only a simulation shows which vault a hook holds up.
        for (name, tokens, cash) in
            [("cash", false, true), ("tokens", true, false), ("tokens,cash", true, true)]
        {
            let Ok(instructions) = it.builder().close(tokens, cash).await else { continue };
            let Actor { chain, token, payer, .. } = &it.actor;
            if chain.rehearse(token, &instructions, payer).await.is_ok() {
                let cause = error.root_cause();
                return Err(Exit::Refused
                    .because(format!("{cause}. To close it all the same, add --leave {name}")));
            }
        }
        Err(error)
    }
}
