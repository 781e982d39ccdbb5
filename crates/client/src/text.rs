//! Times as people read them.

use chrono::DateTime;
use frs_math::{DAY, HOUR};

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
