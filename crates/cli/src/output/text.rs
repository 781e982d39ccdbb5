//! Values as people read them.

use chrono::DateTime;
use frs_client::Pubkey;
use frs_math::{DAY, HOUR, Rate, Tokens};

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

/// The UTC date of a time.
pub fn date(time: u64) -> String {
    format_time(time, "%Y-%m-%d")
}

/// A time in RFC 3339, in UTC.
pub fn time(time: u64) -> String {
    format_time(time, "%Y-%m-%dT%H:%M:%SZ")
}

/// A span such as `3d 4h`: its two largest units, rounded down.
pub fn span(seconds: u64) -> String {
    let parts = [
        (seconds / DAY, 'd'),
        (seconds % DAY / HOUR, 'h'),
        (seconds % HOUR / 60, 'm'),
        (seconds % 60, 's'),
    ];
    let largest = parts
        .into_iter()
        .skip_while(|(count, _)| *count == 0)
        .take(2)
        .filter(|(count, _)| *count != 0);
    let shown: Vec<_> = largest.map(|(count, unit)| format!("{count}{unit}")).collect();
    if shown.is_empty() { "0s".into() } else { shown.join(" ") }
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

fn format_time(time: u64, format: &str) -> String {
    let time = time.try_into().ok().and_then(|seconds| DateTime::from_timestamp(seconds, 0));
    time.map_or_else(|| "never".into(), |time| time.format(format).to_string())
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
    fn a_span_shows_its_two_largest_units() {
        assert_eq!(
            [0, 59, 3_661, 7 * DAY, DAY + HOUR + 61].map(span),
            ["0s", "59s", "1h 1m", "7d", "1d 1h"]
        );
    }

    #[test]
    fn a_rate_is_shown_exactly() {
        let shown = [0, 1, 3_000_000, 1_250_000, 100_000_000].map(|units| percent(Rate(units)));
        assert_eq!(shown, ["0.00%", "0.0000001%", "0.30%", "0.125%", "10.00%"]);
    }
}
