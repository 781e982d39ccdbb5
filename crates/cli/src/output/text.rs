//! Values as people read them.

use chrono::DateTime;
use frs_math::Rate;

/// Text from a stranger, made safe for a terminal or a log: controls, line breaks and marks that
/// hide or reorder text are written as escapes.
pub fn plain(text: &str) -> String {
    let show = |c: char| match c {
        '"' | '\'' | '\\' => c.to_string(),
        _ => c.escape_debug().to_string(),
    };
    text.chars().map(show).collect()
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
    fn a_rate_is_shown_exactly() {
        let shown = [0, 1, 3_000_000, 1_250_000, 100_000_000].map(|units| percent(Rate(units)));
        assert_eq!(shown, ["0.00%", "0.0000001%", "0.30%", "0.125%", "10.00%"]);
    }
}
