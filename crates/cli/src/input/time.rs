//! Dates and times, as Unix seconds. A date is in UTC.

use std::ops::RangeInclusive;

use chrono::{DateTime, NaiveDate, NaiveTime, Utc};
pub use frs_client::text::parse_span as span;
use frs_math::{DAY, Interval};

use crate::exit::Exit;

/// The start of an ISO date such as `2026-03-18`.
pub fn date(text: &str) -> Result<u64, String> {
    let date = NaiveDate::parse_from_str(text, "%Y-%m-%d")
        .ok()
        .filter(|_| text.len() == "YYYY-MM-DD".len());
    let date = date.ok_or("expected a calendar date, written like 2026-03-18")?;
    unix(date.and_time(NaiveTime::MIN).and_utc().timestamp())
}

/// A time such as `2026-03-18T14:30:00Z`, or the start of a date.
pub fn time(text: &str) -> Result<u64, String> {
    match DateTime::parse_from_rfc3339(text) {
        Ok(time) => unix(time.timestamp()),
        Err(_) if text.contains(':') => {
            Err("a time needs seconds and a zone, as in 2026-03-18T14:30:00Z".into())
        }
        Err(_) => date(text),
    }
}

/// The starts of the days `from` one `to` another. An end that is not given is open.
pub fn period(from: Option<u64>, to: Option<u64>) -> anyhow::Result<RangeInclusive<u64>> {
    let period = from.unwrap_or(0)..=to.unwrap_or(frs_math::MAX_TIME);
    if period.is_empty() {
        Err(Exit::BadInput.because("--to is before --from"))
    } else {
        Ok(period)
    }
}

/// The last second for something.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Deadline {
    At(u64),
    After(u64),
}

impl Deadline {
    /// A span from now, a time, or the end of a date.
    pub fn parse(text: &str) -> Result<Self, String> {
        match date(text) {
            Ok(start) => Ok(Self::At(start + DAY - 1)),
            Err(_) if text.contains('-') => time(text).map(Self::At),
            Err(_) => span(text).map(Self::After),
        }
    }

    pub fn given(self, now: u64) -> u64 {
        match self {
            Self::At(time) => time,
            Self::After(span) => now + span,
        }
    }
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
    fn a_deadline_is_a_span_a_time_or_the_end_of_a_date() {
        let given = |text| Deadline::parse(text).map(|deadline| deadline.given(100));
        assert_eq!(given("2h"), Ok(7_300));
        assert_eq!(given("1970-01-02T01:00:00+01:00"), Ok(DAY));
        assert_eq!(given("1970-01-02"), Ok(2 * DAY - 1));
        assert!(given("1970-01-02 01:00").unwrap_err().contains("zone"));
        assert!(given("7").unwrap_err().contains("unit"));
    }

    #[test]
    fn only_whole_iso_dates_are_read() {
        assert_eq!(date("2026-03-18"), Ok(1_773_792_000));
        for text in ["18/03/2026", "26-03-18", "2026-3-18", "2026-02-29", "1969-12-31"] {
            assert!(date(text).is_err(), "{text}");
        }
    }
}
