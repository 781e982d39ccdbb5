//! `frs desk price`

use anyhow::Result;

use super::{action::Action, follow};
use crate::{
    context::Context,
    exit::Exit,
    input::{self, Quoted},
    submit::Plan,
};

/// Pricer: post a bid and an ask. They replace the last quote, and a side that is left out is off
#[derive(clap::Args)]
#[command(
    group = clap::ArgGroup::new("quote").args(["bid", "ask", "follow"]).required(true).multiple(true),
    after_help = "Examples:
  frs desk price $DESK --bid 2645.10 --ask 2655.30 --for 2m
  frs desk price $DESK --follow --for 2m --yes
  frs desk price $DESK --bid off --ask off"
)]
pub struct Price {
    #[command(flatten)]
    action: Action,
    /// What the desk pays, in cash for one unit of the asset; or `off`
    #[arg(long, value_name = "PRICE", value_parser = follow::side)]
    bid: Option<follow::Side>,
    /// What the desk takes for one; or `off`
    #[arg(long, value_name = "PRICE", value_parser = follow::side)]
    ask: Option<follow::Side>,
    /// How long the quote holds
    #[arg(long = "for", value_name = "SPAN", value_parser = input::span)]
    span: Option<u64>,
    /// Post each line `BID ASK` of standard input, until that ends. The last quote then lapses
    #[arg(long, requires_all = ["yes", "span"], conflicts_with_all = ["bid", "ask", "unsigned", "dry_run", "execute_within"])]
    follow: bool,
}

impl Price {
    pub async fn run(self, context: &Context) -> Result<()> {
        if self.follow && context.key_source()? == "stdin" {
            return Err(Exit::BadInput.because(
                "--follow reads prices from standard input, so the key must come from elsewhere",
            ));
        }
        let it = self.action.open(context).await?;
        if let (true, Some(span)) = (self.follow, self.span) {
            return follow::run(&it, span, context.strict).await;
        }
        let price = |side: Option<Option<Quoted>>| follow::price(side.flatten(), &it.actor.unit);
        let (bid, ask) = (price(self.bid)?, price(self.ask)?);
        let is_off = (bid, ask) == (0, 0);
        let span = self.span.or(is_off.then_some(0));
        let span = span.ok_or_else(|| {
            Exit::BadInput.because("say how long the quote holds, as in --for 2m")
        })?;

        let expires_at = it.snapshot.token.time + span;
        let price = it.snapshot.desk.price(it.actor.address, bid, ask, expires_at);
        let expiry = (!is_off).then(|| (expires_at - 1, "the quote then expires"));
        it.carry_out(Plan { expiry, ..Plan::of([price]) }).await
    }
}
