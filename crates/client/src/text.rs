//! Times, amounts and names, as people read and write them.

use std::str::FromStr;

use chrono::DateTime;
use frs::Setting;
use frs_math::{DAY, HOUR, ONE, ParseError, Rate, Tokens, YEAR};

use crate::Pubkey;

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

/// Any quantity with 9 decimals, without the zeros at its end.
pub fn short(units: u64) -> String {
    Tokens(units).to_string().trim_end_matches('0').trim_end_matches('.').into()
}

/// An address, or `nobody`.
pub fn holder(key: Option<Pubkey>) -> String {
    key.map_or_else(|| "nobody".into(), |key| key.to_string())
}

/// An amount of cash, with all of its `decimals`.
pub fn cash(amount: u64, decimals: u8) -> String {
    let digits = format!("{amount:0>width$}", width = usize::from(decimals) + 1);
    let (whole, fraction) = digits.split_at(digits.len() - usize::from(decimals));
    if fraction.is_empty() { whole.into() } else { format!("{whole}.{fraction}") }
}

/// The name of a role or a limit, as the command line takes it.
pub fn setting(setting: Setting) -> &'static str {
    match setting {
        Setting::Admin => "admin",
        Setting::Issuer => "issuer",
        Setting::Attestor => "attestor",
        Setting::Guardian => "guardian",
        Setting::Beneficiary => "beneficiary",
        Setting::IssueCap => "issue-cap",
        Setting::AttestationMaxAge => "attestation-max-age",
    }
}

/// Reads a span such as `90s`, `12h` or `7d`, in seconds.
pub fn parse_span(text: &str) -> Result<u64, String> {
    let span = humantime::parse_duration(text).ok().filter(|span| span.subsec_nanos() == 0);
    let seconds = span
        .ok_or("expected whole seconds or more, with the unit, as in 90s, 12h or 7d")?
        .as_secs();
    (1..=100 * YEAR)
        .contains(&seconds)
        .then_some(seconds)
        .ok_or_else(|| "a span is from 1s to 100 years".into())
}

/// Reads an amount such as `1250.5` or `1,250.5`. The point is the only decimal mark.
pub fn parse_amount<T: FromStr<Err = ParseError>>(text: &str) -> Result<T, String> {
    let text = text.trim();
    let (whole, fraction) =
        text.split_once('.').map_or((text, None), |(whole, rest)| (whole, Some(rest)));
    if text.starts_with('-') {
        return Err("an amount cannot be negative".into());
    }
    if text.contains(',') {
        let groups: Vec<&str> = whole.split(',').collect();
        let grouped = matches!(groups[0].len(), 1..=3)
            && !whole.starts_with('0')
            && groups[1..].iter().all(|group| group.len() == 3)
            && !fraction.is_some_and(|fraction| fraction.contains(','));
        if !grouped {
            return Err(
                "a comma only separates thousands. Write decimals after a point, as in 1250.5"
                    .into(),
            );
        }
        if let ([thousands, rest], None) = (groups.as_slice(), fraction) {
            return Err(format!(
                "this could mean {thousands}{rest} or {thousands}.{rest}. Write one of those"
            ));
        }
    }
    if text.ends_with(char::is_alphabetic) && text.starts_with(|c: char| c.is_ascii_digit()) {
        return Err("expected a number such as 1250.5. Only an amount of asset takes a unit".into());
    }
    let zero = if whole.is_empty() && fraction.is_some() { "0" } else { "" };
    format!("{zero}{}", text.replace(',', ""))
        .parse()
        .map_err(|error: ParseError| error.to_string())
}

/// Reads a yearly rate such as `0.3%` or `30bps`.
pub fn parse_rate(text: &str) -> Result<Rate, String> {
    let text = text.trim().to_ascii_lowercase();
    let (number, parts) = [("%", 100), ("bps", 10_000), ("bp", 10_000)]
        .into_iter()
        .find_map(|(unit, parts)| Some((text.strip_suffix(unit)?, parts)))
        .ok_or("a rate needs its unit, as in 0.3% or 30bps")?;

    let Rate(units) = parse_amount(number)?;
    match (units / parts, units % parts) {
        (rate, 0) if rate <= ONE => Ok(Rate(rate)),
        (_, 0) => Err("a rate cannot be above 100%".into()),
        _ => Err("the finest step of a rate is 0.0000001%; round it yourself".into()),
    }
}

fn format_time(time: u64, format: &str) -> String {
    let time = time.try_into().ok().and_then(|seconds| DateTime::from_timestamp(seconds, 0));
    time.map_or_else(|| "never".into(), |time| time.format(format).to_string())
}

#[cfg(test)]
mod tests {
    use frs_math::Asset;

    use super::*;

    #[test]
    fn a_span_shows_its_two_largest_units() {
        assert_eq!(
            [0, 59, 3_661, 7 * DAY, DAY + HOUR + 61].map(span),
            ["0s", "59s", "1h 1m", "7d", "1d 1h"]
        );
    }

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

    #[test]
    fn cash_has_just_its_own_decimals() {
        let shown = [(0, 0), (7, 0), (7, 6), (1_250_000, 6), (u64::MAX, 9)]
            .map(|(it, places)| cash(it, places));
        assert_eq!(shown, ["0", "7", "0.000007", "1.250000", "18446744073.709551615"]);
    }

    #[test]
    fn amounts_may_group_their_thousands() {
        for (text, plain) in [
            ("1,250.5", "1250.5"),
            ("1,250,000", "1250000"),
            (" 1,250.0 ", "1250"),
            ("1.250", "1.25"),
        ] {
            assert_eq!(parse_amount::<Asset>(text), Ok(plain.parse().unwrap()), "{text}");
        }
    }

    #[test]
    fn a_doubtful_amount_gets_its_reason() {
        for (text, reason) in [
            ("1,250", "1250 or 1.250"),
            ("1250,5", "after a point"),
            ("0,250", "after a point"),
            ("1.250,5", "after a point"),
            ("12,50.5", "after a point"),
            ("0.1234567891", "9 decimals"),
            ("-1", "negative"),
            ("1e3", "a number"),
        ] {
            assert!(parse_amount::<Asset>(text).unwrap_err().contains(reason), "{text}");
        }
    }

    #[test]
    fn a_rate_needs_its_unit() {
        for text in ["0.3%", ".3%", "0.30 %", "30bps", "30 BPS", "30bp"] {
            assert_eq!(parse_rate(text), Ok(Rate(3_000_000)), "{text}");
        }
        assert!(parse_rate("0.3").unwrap_err().contains("needs its unit"));
        assert!(parse_rate("0.00000001%").unwrap_err().contains("finest step"));
        assert!(parse_rate("101%").unwrap_err().contains("above 100%"));
    }
}
