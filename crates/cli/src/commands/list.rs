//! `frs list`

use anyhow::Result;
use frs_client::Chain;
use frs_math::Asset;
use serde_json::{Value, json};

use crate::{
    context::Context,
    output::{checks, judgement, merged, note_all, table::table, text::percent},
};

pub async fn run(context: &Context) -> Result<()> {
    let chain = context.chain()?;
    let tokens: Vec<_> = chain.mints().await?.into_iter().map(|mint| chain.token(mint)).collect();
    let (mut rows, mut json) = (Vec::new(), Vec::new());
    let snapshots = chain.snapshots(&tokens).await?.into_iter().collect::<Result<Vec<_>, _>>()?;
    for (snapshot, judged) in snapshots.iter().zip(chain.judge(&snapshots).await?) {
        let (mint, q) = (snapshot.token.mint.to_string(), snapshot.q()?.to_string());
        let (rate, reserve) =
            (snapshot.schedule()?.epoch.rate, Asset(snapshot.config.reserve).to_string());
        let (name, symbol) = (&snapshot.mint.name, &snapshot.mint.symbol);
        let (asset, unit) = (snapshot.config.asset(), snapshot.config.unit());
        let paused = if judged.stopped.is_empty() { "" } else { ", paused" };
        let own = json!({ "judgement": judgement::json(&judged), "mint": mint, "name": name, "symbol": symbol, "q": q, "rate": rate.to_string(), "reserve": reserve, "asset": asset, "unit": unit });
        note_all(&judged.checks);
        json.push(merged(own, checks::json(&judged.checks)));
        rows.push([
            mint,
            q,
            percent(rate),
            reserve,
            unit.into(),
            asset.unwrap_or_default().into(),
            format!("{}{paused}", judged.proof.name()),
            judged.level().into(),
            symbol.chars().take(10).collect(),
            name.chars().take(32).collect(),
        ]);
    }
    let mut text = table(
        ["Mint", "q", "Rate", "Reserve", "Unit", "Asset", "Backing", "Judgement", "Symbol", "Name"],
        rows,
    );
    let (rows, baskets) = baskets(&chain).await?;
    if !baskets.is_empty() {
        text +=
            &format!("\n\n{}", table(["Basket", "Supply", "Components", "Symbol", "Name"], rows));
    }
    context.output.show(text, &json!({ "tokens": json, "baskets": baskets }))
}

async fn baskets(chain: &Chain) -> Result<(Vec<[String; 5]>, Vec<Value>)> {
    let (mut rows, mut json) = (Vec::new(), Vec::new());
    for (state, mint) in chain.baskets().await? {
        let components = Vec::from_iter(state.recipe().iter().map(|it| it.mint.to_string()));
        let (address, supply, count) =
            (state.mint.to_string(), mint.supply.to_string(), components.len());
        json.push(json!({ "mint": address, "name": mint.name, "symbol": mint.symbol, "supply": supply, "components": components }));
        rows.push([
            address,
            supply,
            count.to_string(),
            mint.symbol.chars().take(10).collect(),
            mint.name.chars().take(32).collect(),
        ]);
    }
    Ok((rows, json))
}
