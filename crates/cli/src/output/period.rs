//! A period's totals, as a table and as JSON.

use anyhow::Result;
use frs_client::audit::{Day, Period};
use frs_math::{Asset, Tokens};
use serde_json::{Value, json};

use super::{
    table::table,
    text::{asset_heading, date, plain},
};

/// The supply and all the asset in the vault, at the end of a day or before the first.
fn books(day: Option<Day>) -> Result<(Tokens, Asset)> {
    day.map_or(Ok(Default::default()), |it| Ok((it.supply, it.reserve.plus(it.surplus)?)))
}

/// In each column, the lines above the closing one add up to it.
pub fn text(period: &Period, unit: &str) -> Result<String> {
    let Period { from, opening, totals, closing, .. } = *period;
    let lines = [
        ("Opening", "", books(opening)?),
        ("Adopted", "", totals.adopted),
        ("Issued", "", totals.issued),
        ("Redeemed", "-", totals.redeemed),
        ("Carry minted", "", (totals.carry, Asset::ZERO)),
        ("Burned elsewhere", "-", (totals.burned, Asset::ZERO)),
        ("Surplus released", "-", (Tokens::ZERO, totals.released)),
        ("Closing", "", books(Some(closing))?),
    ];
    let rows = lines.into_iter().map(|(name, sign, (tokens, asset))| {
        let signed = |units| format!("{}{}", if units == 0 { "" } else { sign }, Tokens(units));
        [name.into(), signed(tokens.0), signed(asset.0)]
    });
    let dates = format!("{} to {}", date(from), date(closing.date));
    Ok(format!(
        "{}\nCarry: {} tokens accrued, {} were collected, and {} are not yet minted.\nOf the closing asset, {} {} is surplus.",
        table([&dates, "Tokens", &asset_heading(unit)], rows),
        period.accrued,
        totals.collected,
        closing.carry_due,
        closing.surplus,
        plain(unit),
    ))
}

pub fn json(period: &Period) -> Result<Value> {
    let Period { from, opening, totals, closing, accrued, .. } = *period;
    let both = |(tokens, asset): (Tokens, Asset)| json!({ "tokens": tokens.to_string(), "asset": asset.to_string() });
    Ok(json!({
        "from": date(from), "to": date(closing.date),
        "opening": both(books(opening)?), "closing": both(books(Some(closing))?),
        "adopted": both(totals.adopted), "issued": both(totals.issued), "redeemed": both(totals.redeemed),
        "carry_minted": totals.carry.to_string(), "carry_accrued": accrued.to_string(),
        "carry_collected": totals.collected.to_string(), "burned": totals.burned.to_string(),
        "released": totals.released.to_string(),
    }))
}
