//! `frs simulate`: a token's books, day by day.

#[cfg(feature = "sandbox")]
mod on_chain;
mod scenario;

use anyhow::Result;
use frs_math::{Asset, Rate};
use scenario::{Day, Scenario};
use serde::Serialize;
use serde_json::json;

use crate::{
    input::{self, Rollover},
    output::{Format, print, print_json, table::table, text},
};

/// Show q, supply and carry day by day, for a reserve issued on day 0 and reconciled daily
#[derive(clap::Args)]
#[command(after_help = "Examples:
  frs simulate --rate 0.30% --reserve 10000 --start 2026-03-18 --days 365
  frs simulate --rate 30bps --reserve 10000 --days 365 --start 2026-03-18 --change 2026-09-15=0.50% --on-chain")]
pub struct Simulate {
    /// The yearly cost of carry, up to 10%
    #[arg(long, value_parser = input::rate)]
    rate: Rate,
    /// The asset issued on day 0
    #[arg(long, value_name = "AMOUNT", value_parser = input::amount::<Asset>, default_value = "10000")]
    reserve: Asset,
    /// The date of day 0 [default: today]
    #[arg(long, value_name = "DATE", value_parser = input::date)]
    start: Option<u64>,
    /// The last day to show, up to 36525
    #[arg(long, value_parser = clap::value_parser!(u64).range(..=36_525), default_value = "365")]
    days: u64,
    /// A new rate and its effective date, from day 2 on. May be repeated
    #[arg(long, value_name = "DATE=RATE", value_parser = change)]
    change: Vec<(u64, Rate)>,
    /// Whether a new epoch starts every 365 days
    #[arg(long, value_enum, default_value = "never")]
    rollover: Rollover,
    /// Run the program's bytecode on a private sandbox, and read each day back
    #[cfg(feature = "sandbox")]
    #[arg(long)]
    on_chain: bool,
}

#[derive(Serialize)]
struct Row {
    day: u64,
    date: String,
    q: String,
    reserve: String,
    supply: String,
    carry: String,
}

impl Simulate {
    pub async fn run(self, format: Format) -> Result<()> {
        let scenario = Scenario {
            rate: self.rate,
            reserve: self.reserve,
            start: self.start.map_or_else(input::today, Ok)?,
            days: self.days,
            changes: self.change.clone(),
            rollover: self.rollover.into(),
        }
        .checked()?;
        let rows = (0..).zip(self.play(&scenario).await?).map(|(day, books)| Row {
            day,
            date: text::date(scenario.time(day)),
            q: books.q.to_string(),
            reserve: books.reserve.to_string(),
            supply: books.supply.to_string(),
            carry: books.carry.to_string(),
        });

        match format {
            Format::Json => print_json(&json!({ "days": rows.collect::<Vec<_>>() })),
            Format::Text => {
                let cells = |row: Row| {
                    [row.day.to_string(), row.date, row.q, row.reserve, row.supply, row.carry]
                };
                print(table(
                    ["Day", "Date", "q", "Reserve", "Supply", "Carry so far"],
                    rows.map(cells),
                ))
            }
        }
    }

    async fn play(&self, scenario: &Scenario) -> Result<Vec<Day>> {
        #[cfg(feature = "sandbox")]
        if self.on_chain {
            return on_chain::play(scenario).await;
        }
        Ok(scenario.compute()?)
    }
}

fn change(text: &str) -> Result<(u64, Rate), String> {
    let (date, rate) =
        text.split_once('=').ok_or("expected a date and a rate, as in 2026-09-15=0.50%")?;
    Ok((input::date(date.trim())?, input::rate(rate)?))
}
