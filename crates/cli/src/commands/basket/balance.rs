//! `frs balance`, of a basket.

use anyhow::Result;
use frs_client::{Chain, Pubkey, basket::BasketSnapshot};
use frs_math::Tokens;
use serde_json::json;

use crate::output::{Format, table::table};

/// `tokens` are the owner's basket tokens.
pub async fn show(
    output: Format,
    chain: &Chain,
    snapshot: &BasketSnapshot,
    owner: Pubkey,
    tokens: Tokens,
) -> Result<()> {
    let claim = chain.claim(&snapshot.basket, &owner).await?;
    let (mut rows, mut components) = (Vec::new(), Vec::new());
    for (part, deferred) in snapshot.parts.iter().zip(claim.map_or([0; 8], |claim| claim.tokens)) {
        let (mint, symbol, unit) =
            (part.mint().to_string(), &part.token.mint.symbol, part.token.config.unit());
        let (share, deferred) = (part.payout(tokens)?.to_string(), Tokens(deferred).to_string());
        let asset = part.asset(tokens, snapshot.time())?.to_string();
        components.push(json!({ "mint": mint, "symbol": symbol, "tokens": share, "asset": asset, "unit": unit, "deferred": deferred }));
        rows.push([mint, symbol.chars().take(10).collect(), share, asset, unit.into(), deferred]);
    }
    let table =
        table(["Component", "Symbol", "Tokens", "Asset", "Unit", "Deferred, to claim"], rows);
    let json = json!({ "owner": owner.to_string(), "tokens": tokens.to_string(), "components": components });
    output.show(format!("{tokens} basket tokens, which redeem for:\n\n{table}"), &json)
}
