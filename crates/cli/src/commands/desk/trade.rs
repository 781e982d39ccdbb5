//! `frs desk buy` and `sell`

use anyhow::Result;
use frs_client::{
    checks::{self, Name},
    desk::{Offer, Side, Size},
};
use frs_math::{Rate, Tokens};

use super::action::{Accounts, Action, Visit};
use crate::{
    context::Context,
    input::{self, Deadline, Money, Portion, Quantity},
    output::text::time,
    submit::Plan,
};

/// Anyone: buy tokens from a desk, at its ask
#[derive(clap::Args)]
#[command(
    group = clap::ArgGroup::new("size").args(["tokens", "asset", "cash"]).required(true),
    after_help = "Examples:\n  frs desk buy $DESK 2.5\n  frs desk buy $DESK --asset 1oz\n  frs desk buy $DESK --cash 1000 --slippage 0.1%"
)]
pub struct Buy {
    #[command(flatten)]
    action: Action,
    /// The tokens to buy
    #[arg(value_parser = input::amount::<Tokens>)]
    tokens: Option<Tokens>,
    /// Buy the tokens for this much asset
    #[arg(long, value_name = "ASSET", value_parser = Quantity::parse)]
    asset: Option<Quantity>,
    /// Buy as many tokens as this much cash pays for, or as ALL of yours does
    #[arg(long, value_name = "AMOUNT", value_parser = input::portion(Money::parse))]
    cash: Option<Portion<Money>>,
    /// The most cash to pay [default: what is previewed]
    #[arg(long, value_name = "AMOUNT", value_parser = Money::parse, conflicts_with = "slippage")]
    max_cash: Option<Money>,
    #[command(flatten)]
    options: Options,
}

/// Holder: sell tokens to a desk, at its bid
#[derive(clap::Args)]
#[command(
    group = clap::ArgGroup::new("size").args(["tokens", "asset", "cash"]).required(true),
    after_help = "Examples:\n  frs desk sell $DESK ALL\n  frs desk sell $DESK --cash 1000\n  frs desk sell $DESK 2.5 --min-cash 6600"
)]
pub struct Sell {
    #[command(flatten)]
    action: Action,
    /// The tokens to sell, or ALL
    #[arg(value_parser = input::portion(input::amount::<Tokens>))]
    tokens: Option<Portion<Tokens>>,
    /// Sell the tokens for this much asset
    #[arg(long, value_name = "ASSET", value_parser = Quantity::parse)]
    asset: Option<Quantity>,
    /// Sell as few tokens as pay this much cash
    #[arg(long, value_name = "AMOUNT", value_parser = Money::parse)]
    cash: Option<Money>,
    /// The least cash to get [default: what is previewed]
    #[arg(long, value_name = "AMOUNT", value_parser = Money::parse, conflicts_with = "slippage")]
    min_cash: Option<Money>,
    #[command(flatten)]
    options: Options,
}

#[derive(clap::Args)]
struct Options {
    /// Accept a price that is worse than the preview's by up to this, such as 0.1%
    #[arg(long, value_name = "RATE", value_parser = input::rate)]
    slippage: Option<Rate>,
    /// The last moment at which it may execute: a span, a time or a date [default: --execute-within, or else 10m]
    #[arg(long, value_name = "WHEN", value_parser = Deadline::parse)]
    deadline: Option<Deadline>,
    #[command(flatten)]
    accounts: Accounts,
}

impl Buy {
    pub async fn run(self, context: &Context) -> Result<()> {
        let it = self.action.open_with(context, &self.options.accounts).await?;
        let size = match (self.tokens, self.asset, self.cash) {
            (Some(tokens), ..) => Size::Tokens(tokens),
            (_, Some(asset), _) => Size::Asset(asset.asset(&it.actor.unit)?),
            (.., Some(Portion::Exactly(cash))) => {
                Size::Cash(cash.units(it.snapshot.cash.decimals)?)
            }
            _ => Size::Cash(it.cash.max(1)),
        };
        self.options.trade(&it, Side::Buy, size, self.max_cash).await
    }
}

impl Sell {
    pub async fn run(self, context: &Context) -> Result<()> {
        let it = self.action.open_with(context, &self.options.accounts).await?;
        let size = match (self.tokens, self.asset, self.cash) {
            (Some(Portion::Exactly(tokens)), ..) => Size::Tokens(tokens),
            (_, Some(asset), _) => Size::Asset(asset.asset(&it.actor.unit)?),
            (.., Some(cash)) => Size::Cash(cash.units(it.snapshot.cash.decimals)?),
            _ => Size::Tokens(it.tokens.max(Tokens(1))),
        };
        self.options.trade(&it, Side::Sell, size, self.min_cash).await
    }
}

impl Options {
    async fn trade(&self, it: &Visit, side: Side, size: Size, bound: Option<Money>) -> Result<()> {
        let (actor, snapshot) = (&it.actor, &it.snapshot);
        let offer = snapshot.offer(side, size, self.slippage.unwrap_or_default());
        let mut offer = offer.map_err(|error| it.explain(error.into()))?;
        if let Some(bound) = bound {
            offer.bound = bound.units(snapshot.cash.decimals)?;
        }
        match side {
            Side::Buy => it.check_funds(Tokens::ZERO, offer.deal.cash)?,
            Side::Sell => it.check_funds(offer.deal.tokens, 0)?,
        }

        let upgrade = actor.chain.upgrade_authority_of(&snapshot.desk.program).await?;
        actor.heed_all(snapshot.checks(upgrade));
        // A short count stops a desk. One that is old or missing does not.
        actor.heed(&checks::cover(&snapshot.token)?);
        if snapshot.token.backing()?.is_some() {
            let of_token = checks::of_token(&snapshot.token, None)?;
            actor.heed_all(of_token.into_iter().filter(|it| it.name == Name::CountAge));
        }

        let deadline = actor.sending.deadline(self.deadline, snapshot.token.time);
        let at = if side == Side::Buy { "at most" } else { "at least" };
        let (until, bound) = (time(deadline), it.money(offer.bound));
        let notes = vec![format!("Good until {until}, for {at} {bound} of cash.")];
        let plan = Plan::of(it.builder().trade(offer, deadline).await?);
        it.carry_out(Plan { notes, expiry: Some(expiry(it, offer, deadline)), ..plan }).await
    }
}

/// The last second at which the trade works if the pricer does nothing, and why.
fn expiry(it: &Visit, offer: Offer, deadline: u64) -> (u64, &'static str) {
    let (state, token) = (&it.snapshot.state, &it.snapshot.token);
    let pays_enough = |q| {
        let bid = state.price(Side::Sell, token.time).ok();
        bid.and_then(|bid| bid.sell(q, offer.deal.tokens).ok())
            .is_some_and(|it| it.cash >= offer.bound)
    };
    let last = token.last_time(deadline, |q| offer.side == Side::Buy || pays_enough(q));
    match state.expires_at.saturating_sub(1) {
        end if end < last => (end, "the desk's quote then expires, unless it is renewed"),
        _ if last < deadline => {
            (last, "q then falls too far for its bound. To allow for that, give --min-cash")
        }
        _ => (deadline, "that is its deadline"),
    }
}
