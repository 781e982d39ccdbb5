//! `frs balance`, of a basket.

use anyhow::Result;
use frs_client::{Chain, Pubkey, basket::BasketSnapshot, checks};
use frs_math::Tokens;
use serde_json::json;

use crate::output::{Format, basket::label, heed, table::table, text::plain};

/// `tokens` are the owner's basket tokens.
pub async fn show(
    output: Format,
    chain: &Chain,
    snapshot: &BasketSnapshot,
    owner: Pubkey,
    tokens: Tokens,
) -> Result<()> {
    let claim = chain.claim(&snapshot.basket, &owner).await?;
    let (mut rows, mut components, mut doubts) = (Vec::new(), Vec::new(), Vec::new());
    for (part, deferred) in snapshot.parts.iter().zip(claim.map_or([0; 8], |claim| claim.tokens)) {
        let (mint, symbol, unit) =
            (part.mint().to_string(), &part.token.mint.symbol, part.token.config.unit());
        let (share, deferred) = (part.payout(tokens)?.to_string(), Tokens(deferred).to_string());
        let asset = part.asset(tokens, snapshot.time())?;
        let covered = part.token.covered(asset)?;
        doubts.extend(covered.filter(|covered| *covered < asset).map(|covered| {
            let name = label(&part.token);
            plain(&format!(
                "SHORTFALL: the last count of {name} covers only {covered} {unit} of that."
            ))
        }));
        let (asset, covered) = (asset.to_string(), covered.map(|it| it.to_string()));
        components.push(json!({ "mint": mint, "symbol": symbol, "tokens": share, "asset": asset, "unit": unit, "deferred": deferred, "covered": covered }));
        rows.push([mint, symbol.chars().take(10).collect(), share, asset, unit.into(), deferred]);
    }
    checks::of_holding(snapshot)?.iter().for_each(heed);

    let table =
        table(["Component", "Symbol", "Tokens", "Asset", "Unit", "Deferred, to claim"], rows);
    let json = json!({ "owner": owner.to_string(), "tokens": tokens.to_string(), "components": components });
    let text = format!("{tokens} basket tokens, which redeem for:\n\n{table}");
    output.show([vec![text], doubts].concat().join("\n"), &json)
}
