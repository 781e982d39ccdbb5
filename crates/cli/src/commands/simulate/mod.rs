//! `frs simulate`: a token's books, day by day.

mod basket;
mod chart;
mod etf;
#[cfg(feature = "sandbox")]
mod on_chain;
mod scenario;

use std::path::PathBuf;

use anyhow::{Context, Result};
use frs_math::{Asset, Rate};
use scenario::{Day, Scenario};
use serde::Serialize;
use serde_json::json;

use crate::{
    input::{self, Rollover},
    output::{Format, csv::print_csv, print, print_json, table::table, text},
};

/// Show q, supply and carry day by day, for a reserve issued on day 0 and reconciled daily
#[derive(clap::Args)]
#[command(after_help = "Examples:
  frs simulate --rate 0.30% --reserve 10000 --start 2026-03-18 --days 365
  frs simulate --rate 30bps --reserve 10000 --days 365 --start 2026-03-18 --change 2026-09-15=0.50% --on-chain
  frs simulate --rate 0.40% --days 7300 --rollover yearly --compare-etf --chart q.svg --output csv
  frs simulate --component gold=0.03@0.4% --component silver=1.1@0.5% --years 20
  frs simulate --basket $BASKET")]
#[command(group = clap::ArgGroup::new("of_basket").conflicts_with_all(["reserve", "days", "change", "compare_etf", "chart"]))]
pub struct Simulate {
    /// The yearly cost of carry, up to 30%
    #[arg(long, value_parser = input::rate, required_unless_present = "of_basket", conflicts_with = "of_basket")]
    rate: Option<Rate>,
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
    /// Add what an ETF that compounds the same rates daily would hold, and the gap in basis points
    #[arg(long)]
    compare_etf: bool,
    /// Also draw q, as SVG
    #[arg(long, value_name = "FILE")]
    chart: Option<PathBuf>,
    /// Run the program's bytecode on a private sandbox, and read each day back
    #[cfg(feature = "sandbox")]
    #[arg(long, conflicts_with = "of_basket")]
    on_chain: bool,
    /// Show what one token of this basket will hold, year by year, at its components' announced rates
    #[arg(long, group = "of_basket", conflicts_with_all = ["start", "rollover"], value_name = "MINT", value_parser = input::address, help_heading = "A basket")]
    basket: Option<frs_client::Pubkey>,
    /// The same for a basket that does not exist: a name, its asset in one token, and its rate. Give two to eight
    #[arg(long, group = "of_basket", value_name = "NAME=AMOUNT@RATE", value_parser = basket::Imagined::parse, help_heading = "A basket")]
    component: Vec<basket::Imagined>,
    /// For how many years, up to 100
    #[arg(long, conflicts_with = "rate", value_parser = clap::value_parser!(u64).range(..=100), default_value = "10", help_heading = "A basket")]
    years: u64,
}

#[derive(Serialize)]
struct Row {
    day: u64,
    date: String,
    q: String,
    reserve: String,
    supply: String,
    carry: String,
    #[serde(skip_serializing_if = "Option::is_none")]
    etf: Option<String>,
    #[serde(skip_serializing_if = "Option::is_none")]
    gap_bps: Option<String>,
}

impl Simulate {
    pub async fn run(self, context: &crate::context::Context) -> Result<()> {
        let (format, start) = (context.output, self.start.map_or_else(input::today, Ok)?);
        if let Some(mint) = self.basket {
            let chain = context.chain()?;
            let snapshot = chain.basket_snapshot(&chain.basket(mint)).await?;
            return basket::show(
                format,
                &basket::holdings(&snapshot)?,
                snapshot.time(),
                self.years,
            );
        }
        let Some(rate) = self.rate else {
            let holdings = self.component.iter().map(|it| it.holding(start, self.rollover.into()));
            return basket::show(format, &holdings.collect::<Result<Vec<_>>>()?, start, self.years);
        };
        let scenario = Scenario {
            rate,
            reserve: self.reserve,
            start,
            days: self.days,
            changes: self.change.clone(),
            rollover: self.rollover.into(),
        }
        .checked()?;
        let days = self.play(&scenario).await?;
        let etf = self.compare_etf.then(|| etf::holdings(&scenario));
        if let Some(path) = &self.chart {
            let svg = chart::svg(
                &scenario,
                &Vec::from_iter(days.iter().map(|books| books.q)),
                etf.as_deref(),
            )?;
            std::fs::write(path, svg)
                .with_context(|| format!("cannot write {}", path.display()))?;
        }

        let rows = (0..).zip(days).map(|(day, books)| {
            let etf = etf.as_ref().map(|etf| etf[day as usize]);
            Row {
                day,
                date: text::date(scenario.time(day)),
                q: books.q.to_string(),
                reserve: books.reserve.to_string(),
                supply: books.supply.to_string(),
                carry: books.carry.to_string(),
                etf: etf.map(|etf| etf.to_string()),
                gap_bps: etf.map(|etf| etf::gap(books.q, etf)),
            }
        });
        match format {
            Format::Json => print_json(&json!({ "days": rows.collect::<Vec<_>>() })),
            Format::Csv => print_csv(rows),
            Format::Text => {
                let [etf, gap] = if self.compare_etf { ["ETF", "Gap (bps)"] } else { ["", ""] };
                let cells = |row: Row| {
                    let (etf, gap) = (row.etf.unwrap_or_default(), row.gap_bps.unwrap_or_default());
                    [
                        row.day.to_string(),
                        row.date,
                        row.q,
                        row.reserve,
                        row.supply,
                        row.carry,
                        etf,
                        gap,
                    ]
                };
                print(table(
                    ["Day", "Date", "q", "Reserve", "Supply", "Carry so far", etf, gap],
                    rows.map(cells),
                ));
                Ok(())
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
