//! Dates and times, as Unix seconds. A date is in UTC.

use chrono::{NaiveDate, NaiveTime, Utc};
use frs_math::Interval;

/// The start of an ISO date such as `2026-03-18`.
pub fn date(text: &str) -> Result<u64, String> {
    let date = NaiveDate::parse_from_str(text, "%Y-%m-%d")
        .ok()
        .filter(|_| text.len() == "YYYY-MM-DD".len());
    let date = date.ok_or("expected a calendar date, written like 2026-03-18")?;
    unix(date.and_time(NaiveTime::MIN).and_utc().timestamp())
}

/// The start of today, by this machine's clock.
pub fn today() -> anyhow::Result<u64> {
    Ok(Interval::Day.boundary(Utc::now().timestamp().try_into()?))
}

fn unix(seconds: i64) -> Result<u64, String> {
    seconds.try_into().map_err(|_| "the earliest date is 1970-01-01".into())
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn only_whole_iso_dates_are_read() {
        assert_eq!(date("2026-03-18"), Ok(1_773_792_000));
        for text in ["18/03/2026", "26-03-18", "2026-3-18", "2026-02-29", "1969-12-31"] {
            assert!(date(text).is_err(), "{text}");
        }
    }
}
