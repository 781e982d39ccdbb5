//! A simulation's dates, which may be older than any chain, and its refusals in terms of flags.

use anyhow::Result;
use chrono::{NaiveDate, NaiveTime};
use frs_markets::Remedy;
use frs_math::Rate;

use crate::{exit::Exit, input};

/// An ISO date, of any year.
pub fn date(text: &str) -> Result<NaiveDate, String> {
    let date = text.parse().ok().filter(|date: &NaiveDate| date.to_string() == text);
    date.ok_or_else(|| "expected a calendar date, written like 2026-03-18".into())
}

pub fn change(text: &str) -> Result<(NaiveDate, Rate), String> {
    let (day, rate) =
        text.split_once('=').ok_or("expected a date and a rate, as in 2026-09-15=0.50%")?;
    Ok((date(day.trim())?, input::rate(rate)?))
}

/// The start of a date, by a chain's clock.
pub fn on_clock(date: NaiveDate) -> Result<u64> {
    date.and_time(NaiveTime::MIN).and_utc().timestamp().try_into().map_err(|_| {
        Exit::BadInput.because("on a chain the earliest date is 1970-01-01. Give a later --start")
    })
}

/// The library's refusal, with the flag that gets past it.
pub fn refusal(error: frs_markets::Error) -> anyhow::Error {
    let way = match error.remedy {
        Some(Remedy::Column) => ". Choose one with --price-column, by its heading or its number",
        Some(Remedy::DateOrder) => ". Give the file's order with --date-order dmy, mdy or ymd",
        Some(Remedy::Decimal) => ". Give the file's mark with --decimal point or --decimal comma",
        Some(Remedy::Period) => ". Choose the period with --start and --days",
        _ => "",
    };
    Exit::BadInput.because(format!("{error}{way}"))
}
