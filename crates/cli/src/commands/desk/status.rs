//! `frs desk status` and `list`

use anyhow::Result;
use frs_client::{
    Pubkey,
    checks::{self, Checks},
    desk::{DeskSnapshot, Side},
};
use frs_math::Tokens;
use serde_json::{Value, json};

use super::action::read;
use crate::{
    context::Context,
    input,
    output::{
        self,
        desk::{identity_json, limit, quoted, terms_json},
        event::units,
        heed, merged,
        table::{fields, table},
        text::{cash, short, time},
    },
};

const CAVEAT: &str = "Anyone can open a desk, at any price and against a false dollar. Check its owner and its cash by address.
A desk says nothing about its token: see `frs status`.";

/// Show a desk's owner, cash, quote and stock
#[derive(clap::Args)]
#[command(after_help = "Example:\n  frs desk status $DESK")]
pub struct Status {
    /// The desk's address
    #[arg(value_parser = input::address)]
    desk: Pubkey,
}

/// List the desks
#[derive(clap::Args)]
#[command(after_help = "Example:\n  frs desk list $MINT")]
pub struct List {
    /// Only those of this token
    #[arg(value_parser = input::address)]
    mint: Option<Pubkey>,
}

impl Status {
    pub async fn run(self, context: &Context) -> Result<()> {
        let chain = context.chain()?;
        let it = read(&chain, self.desk).await?;
        let (state, unit) = (&it.state, it.token.config.unit());
        let mut checks =
            Checks::from_iter(it.checks(chain.upgrade_authority_of(&it.desk.program).await?));
        // The daily limit is an amount of asset. Nothing else here is about the token.
        checks
            .extend(Some(checks::cover(&it.token)?).filter(|it| it.state == checks::State::Fails));
        checks.iter().for_each(heed);

        let price = |price: u64| {
            if price == 0 { "off".into() } else { format!("{} for each {unit}", short(price)) }
        };
        let can = |side| match it.capacity(side) {
            Ok(tokens) => format!("up to {tokens} tokens"),
            Err(cause) => format!("nothing. {cause}"),
        };
        let until = match state.expires_at {
            _ if (state.bid, state.ask) == (0, 0) => "none".into(),
            end if end <= it.token.time => format!("EXPIRED at {}", time(end)),
            end => format!("holds until {}", time(end)),
        };
        let issuer = if it.is_issuers() { "the token's issuer" } else { "NOT the token's issuer" };
        let text = fields([
            ("Desk", format!("{}, with id {}", it.desk.address, state.id)),
            ("Token", state.mint.to_string()),
            ("Cash", format!("{}, with {} decimals", state.cash_mint, state.cash_decimals)),
            ("Owner", format!("{}, {issuer}", state.owner)),
            ("Pricer", state.pricer.to_string()),
            ("Bid", price(state.bid)),
            ("Ask", price(state.ask)),
            ("Quote", until),
            ("q", format!("{} {unit}", it.token.q()?)),
            ("Floor under the ask", short(state.floor)),
            ("Ceiling over the bid", short(state.ceiling)),
            ("In any 24 hours", format!("{}, each way", limit(state.daily_limit, unit))),
            ("Tokens in stock", Tokens(it.token_stock.amount).to_string()),
            ("Cash in stock", cash(it.cash_stock.amount, state.cash_decimals)),
            ("Customers can buy", can(Side::Buy)),
            ("Customers can sell", can(Side::Sell)),
        ]);
        let json = merged(describe(&it)?, output::checks::json(&checks));
        context.output.show(format!("{text}\n\n{CAVEAT}"), &json)
    }
}

impl List {
    pub async fn run(self, context: &Context) -> Result<()> {
        let chain = context.chain()?;
        if let Some(mint) = self.mint {
            crate::context::snapshot(&chain, mint).await?;
        }
        let desks = chain.desks(self.mint).await?;
        let rows = desks.iter().map(|it| {
            let [bid, ask] =
                [(Side::Sell, it.state.bid), (Side::Buy, it.state.ask)].map(|(side, price)| {
                    if it.capacity(side).is_ok_and(|most| most != Tokens::ZERO) {
                        short(price)
                    } else {
                        "-".into()
                    }
                });
            let [desk, mint, cash, owner] =
                [it.desk.address, it.state.mint, it.state.cash_mint, it.state.owner]
                    .map(|key| key.to_string());
            let issuer = if it.is_issuers() { "yes" } else { "no" };
            [desk, mint, cash, owner, issuer.into(), bid, ask, it.token.config.unit().into()]
        });
        let header = ["Desk", "Token", "Cash", "Owner", "Issuer's", "Bid", "Ask", "For each"];
        let text = match desks.is_empty() {
            true => "There are no desks.".into(),
            false => format!("{}\n\n{CAVEAT}", table(header, rows)),
        };
        let desks = desks.iter().map(describe).collect::<Result<Vec<_>>>()?;
        context.output.show(text, &json!({ "desks": desks }))
    }
}

fn describe(it: &DeskSnapshot) -> Result<Value> {
    let (state, now) = (&it.state, it.token.time);
    let has_quote = (state.bid, state.ask) != (0, 0);
    let side = |side| {
        let capacity = it.capacity(side);
        let room = state.room(side, now).ok().filter(|_| state.daily_limit != u64::MAX);
        json!({
            "max_tokens": capacity.as_ref().map_or(Tokens::ZERO, |most| *most).to_string(),
            "limit_left": room.map(|asset| asset.to_string()),
            "stopped": capacity.err().map(|cause| cause.to_string()),
        })
    };
    let rest = json!({
        "owner_is_issuer": it.is_issuers(),
        "unit": it.token.config.unit(),
        "cash_decimals": state.cash_decimals,
        "time": time(now),
        "q": it.token.q()?.to_string(),
        "bid": quoted(state.bid),
        "ask": quoted(state.ask),
        "expires_at": has_quote.then(|| time(state.expires_at)),
        "expired": has_quote && state.expires_at <= now,
        "token_vault": state.token_vault.to_string(),
        "cash_vault": state.cash_vault.to_string(),
        "tokens": units(it.token_stock.amount),
        "cash": cash(it.cash_stock.amount, state.cash_decimals),
        "trades": state.trades,
        "buy": side(Side::Buy),
        "sell": side(Side::Sell),
    });
    Ok(merged(merged(identity_json(&it.desk), terms_json(&state.terms())), rest))
}
