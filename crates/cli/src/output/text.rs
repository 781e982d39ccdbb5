//! Values as people read them.

use frs_client::MintInfo;
pub use frs_client::text::{cash, date, holder, percent, plain, setting, short, span, time};

/// The heading of a column of asset.
pub fn asset_heading(unit: &str) -> String {
    if unit == "oz" { "Ounces".into() } else { format!("Asset ({})", plain(unit)) }
}

/// Lamports as SOL, which also has 9 decimals.
pub fn sol(lamports: u64) -> String {
    format!("{} SOL", short(lamports))
}

/// The least redemption that a mint states, if it states one.
pub fn least_redemption(mint: &MintInfo, unit: &str) -> Option<String> {
    let stated = mint.field(MintInfo::LEAST_REDEMPTION)?;
    Some(match mint.least_redemption() {
        Some(least) => format!("{least} {unit}"),
        None => format!("\"{stated}\", which is not an amount"),
    })
}

/// Such as `1 bar` or `3 bars`.
pub fn count(number: u64, thing: &str) -> String {
    format!("{number} {thing}{}", if number == 1 { "" } else { "s" })
}
