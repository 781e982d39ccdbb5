//! `frs list`

use anyhow::Result;
use frs_math::Asset;
use serde_json::json;

use crate::{
    context::Context,
    output::{table::table, text::percent},
};

pub async fn run(context: &Context) -> Result<()> {
    let chain = context.chain()?;
    let tokens: Vec<_> = chain.mints().await?.into_iter().map(|mint| chain.token(mint)).collect();
    let (mut rows, mut json) = (Vec::new(), Vec::new());
    for snapshot in chain.snapshots(&tokens).await? {
        let snapshot = snapshot?;
        let (mint, q) = (snapshot.token.mint.to_string(), snapshot.q()?.to_string());
        let (rate, reserve) =
            (snapshot.schedule()?.epoch.rate, Asset(snapshot.config.reserve).to_string());
        let (name, symbol) = (&snapshot.mint.name, &snapshot.mint.symbol);
        let (asset, unit) = (snapshot.config.asset(), snapshot.config.unit());
        json.push(json!({ "mint": mint, "name": name, "symbol": symbol, "q": q, "rate": rate.to_string(), "reserve": reserve, "asset": asset, "unit": unit }));
        rows.push([
            mint,
            q,
            percent(rate),
            reserve,
            unit.into(),
            asset.unwrap_or_default().into(),
            symbol.chars().take(10).collect(),
            name.chars().take(32).collect(),
        ]);
    }
    context.output.show(
        table(["Mint", "q", "Rate", "Reserve", "Unit", "Asset", "Symbol", "Name"], rows),
        &json!({ "tokens": json }),
    )
}
