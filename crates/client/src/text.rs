//! Times and amounts, as people read and write them.

use std::str::FromStr;

use chrono::DateTime;
use frs_math::{DAY, HOUR, ParseError, YEAR};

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

fn format_time(time: u64, format: &str) -> String {
    let time = time.try_into().ok().and_then(|seconds| DateTime::from_timestamp(seconds, 0));
    time.map_or_else(|| "never".into(), |time| time.format(format).to_string())
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_span_shows_its_two_largest_units() {
        assert_eq!(
            [0, 59, 3_661, 7 * DAY, DAY + HOUR + 61].map(span),
            ["0s", "59s", "1h 1m", "7d", "1d 1h"]
        );
    }
}
