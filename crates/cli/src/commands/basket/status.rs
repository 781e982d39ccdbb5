//! `frs basket status`

use anyhow::Result;
use frs_client::{
    Chain, Pubkey,
    basket::{BasketSnapshot, Part},
    checks::Name,
};
use frs_math::{ONE, Rate, Tokens, blended_rate};
use serde_json::{Value, json};

use super::action::find;
use crate::{
    context::Context,
    exit::Exit,
    input::{self, Quoted},
    output::{
        Format,
        basket::{check_lines, label},
        checks,
        event::units,
        judgement, merged, note_all,
        table::{fields, table},
        text::{holder, percent, time},
        warn,
    },
};

const ONE_TOKEN: Tokens = Tokens(ONE);

/// Show what one basket token holds, what the vaults hold, and each component's judgement
#[derive(clap::Args)]
#[command(after_help = "Examples:
  frs basket status $BASKET
  frs basket status $BASKET --price gold=2650/oz --price silver=30.12/oz")]
pub struct Status {
    /// The basket's mint
    #[arg(value_parser = input::address)]
    basket: Pubkey,
    /// A component, by its mint, asset or symbol, and the price of its asset. With one for each, the
    /// basket's value and its blended yearly cost are shown
    #[arg(long, value_name = "MINT=PRICE", value_parser = Quoted::parse_named)]
    price: Vec<(String, Quoted)>,
}

impl Status {
    pub async fn run(self, context: &Context) -> Result<()> {
        let chain = context.chain()?;
        let snapshot = chain.basket_snapshot(&chain.basket(self.basket)).await?;
        show(context.output, &chain, &snapshot, &self.price).await
    }
}

/// What one basket token would get of each component, at these prices and at `time`.
pub fn values(
    snapshot: &BasketSnapshot,
    prices: &[(String, Quoted)],
    time: u64,
) -> Result<Vec<Option<u64>>> {
    let mut values = vec![None; snapshot.parts.len()];
    for (name, price) in prices {
        let part = find(snapshot, name)?;
        let value = price.value(&part.token, part.payout(ONE_TOKEN)?, time)?;
        let place = values.iter_mut().zip(&snapshot.parts).find(|(_, it)| it.mint() == part.mint());
        if place.is_some_and(|(place, _)| place.replace(value).is_some()) {
            return Err(Exit::BadInput.because(format!("{} has two prices", label(&part.token))));
        }
    }
    Ok(values)
}

pub async fn show(
    output: Format,
    chain: &Chain,
    snapshot: &BasketSnapshot,
    prices: &[(String, Quoted)],
) -> Result<()> {
    let values = values(snapshot, prices, snapshot.time())?;
    let (all, judgements) = chain.judge_basket(snapshot).await?;
    note_all(&all);
    let (mut components, mut sections, mut weighed) = (Vec::new(), Vec::new(), Vec::new());
    for ((part, value), judged) in snapshot.parts.iter().zip(values).zip(&judgements) {
        let (rate, name) = (part.token.schedule()?.effective_rate()?, label(&part.token));
        match value {
            Some(value) => weighed.push((value, rate)),
            None if prices.is_empty() => {}
            None => warn(Name::Price, format!("{name}: no price was given, so there is no total")),
        }
        let figures = component(snapshot, part, rate, value)?;
        components.push(merged(figures, json!({ "judgement": judgement::json(judged) })));
        sections.push(fields([("Component", name)].into_iter().chain(judgement::lines(judged))));
    }
    let weighed = Some(weighed).filter(|it| it.len() == components.len());
    let value = weighed
        .as_ref()
        .and_then(|it| it.iter().try_fold(0u64, |sum, (value, _)| sum.checked_add(*value)));
    let cost = weighed.and_then(|it| blended_rate(&it));

    let BasketSnapshot { basket, mint, .. } = snapshot;
    let mut lines = vec![
        ("Basket", basket.mint.to_string()),
        ("Name", format!("{} ({})", mint.name, mint.symbol)),
        ("Chain time", time(snapshot.time())),
        ("Supply", format!("{} tokens", mint.supply)),
        ("Metadata authority", holder(mint.metadata_authority)),
    ];
    lines.extend(value.map(|value| ("Value of one token", units(value))));
    lines.extend(cost.map(|cost| ("Blended cost", format!("{} a year", percent(cost)))));
    lines.extend(check_lines(snapshot, &all));
    let cells = |it: &Value| {
        ["mint", "symbol", "tokens", "asset", "unit", "vault", "claims", "value"]
            .map(|key| it[key].as_str().unwrap_or_default().to_owned())
    };
    let priced = if prices.is_empty() { "" } else { "Value" };
    let header = [
        "Component",
        "Symbol",
        "Tokens in one",
        "Asset in one",
        "Unit",
        "In the vault",
        "Deferred",
        priced,
    ];
    let table = table(header, components.iter().map(cells));
    let text = [vec![fields(lines), table], sections].concat().join("\n\n");

    let json = json!({
        "mint": basket.mint.to_string(), "name": mint.name, "symbol": mint.symbol, "time": time(snapshot.time()),
        "supply": mint.supply.to_string(), "table": snapshot.table().map(|it| it.to_string()),
        "value": value.map(units), "blended_rate": cost.map(|it| it.to_string()),
        "components": components, "level": all.level(),
    });
    output.show(text, &merged(json, checks::json(&all)))
}

fn component(
    snapshot: &BasketSnapshot,
    part: &Part,
    rate: Rate,
    value: Option<u64>,
) -> Result<Value> {
    let (config, q) = (&part.token.config, part.token.q()?);
    let asset = part.share.asset(ONE_TOKEN, q)?;
    Ok(json!({
        "mint": part.mint().to_string(),
        "symbol": part.token.mint.symbol,
        "asset_name": config.asset(),
        "unit": config.unit(),
        "q": q.to_string(),
        "effective_rate": rate.to_string(),
        "tokens": part.share.0.to_string(),
        "asset": asset.to_string(),
        "covered": part.token.covered(asset)?.map(|it| it.to_string()),
        "vault": part.vault.balance.to_string(),
        "vault_address": snapshot.basket.vault(&part.mint()).to_string(),
        "claims": part.claims.to_string(),
        "shortfall": part.vault.shortfall().to_string(),
        "value": value.map(units),
    }))
}
