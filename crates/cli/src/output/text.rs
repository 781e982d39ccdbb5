//! Values as people read them.

pub use frs_client::text::{date, span, time};
use frs_client::{MintInfo, Pubkey};
use frs_math::{Rate, Tokens};

/// Text from a stranger, made safe for a terminal or a log: controls, line breaks and marks that
/// hide or reorder text are written as escapes.
pub fn plain(text: &str) -> String {
    let show = |c: char| match c {
        '"' | '\'' | '\\' => c.to_string(),
        _ => c.escape_debug().to_string(),
    };
    text.chars().map(show).collect()
}

/// The heading of a column of asset.
pub fn asset_heading(unit: &str) -> String {
    if unit == "oz" { "Ounces".into() } else { format!("Asset ({})", plain(unit)) }
}

/// A rate such as `0.30%`, exact, with at least two decimals.
pub fn percent(rate: Rate) -> String {
    let (whole, fraction) = (rate.0 / 10_000_000, format!("{:07}", rate.0 % 10_000_000));
    format!("{whole}.{:0<2}%", fraction.trim_end_matches('0'))
}

/// Lamports as SOL, which also has 9 decimals.
pub fn sol(lamports: u64) -> String {
    format!("{} SOL", short(lamports))
}

/// Any quantity with 9 decimals, without the zeros at its end.
pub fn short(units: u64) -> String {
    Tokens(units).to_string().trim_end_matches('0').trim_end_matches('.').into()
}

/// An address, or `nobody`.
pub fn holder(key: Option<Pubkey>) -> String {
    key.map_or_else(|| "nobody".into(), |key| key.to_string())
}

/// The least redemption that a mint states, if it states one.
pub fn least_redemption(mint: &MintInfo, unit: &str) -> Option<String> {
    let stated = mint.field(MintInfo::LEAST_REDEMPTION)?;
    Some(match mint.least_redemption() {
        Some(least) => format!("{least} {unit}"),
        None => format!("\"{stated}\", which is not an amount"),
    })
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_strangers_text_cannot_drive_the_terminal() {
        assert_eq!(
            plain("a\x1b[2J\n\u{202e}\u{200b}\u{9b}"),
            r"a\u{1b}[2J\n\u{202e}\u{200b}\u{9b}"
        );
        assert_eq!(plain("Métalor's \"銀\""), "Métalor's \"銀\"");
    }

    #[test]
    fn a_rate_is_shown_exactly() {
        let shown = [0, 1, 3_000_000, 1_250_000, 100_000_000].map(|units| percent(Rate(units)));
        assert_eq!(shown, ["0.00%", "0.0000001%", "0.30%", "0.125%", "10.00%"]);
    }
}
