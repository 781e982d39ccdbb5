//! `frs simulate`: a token's books, day by day.

mod basket;
mod chart;
mod given;
mod market;
#[cfg(feature = "sandbox")]
mod on_chain;
mod rows;

use std::path::PathBuf;

use anyhow::{Context, Result};
use chrono::{DateTime, NaiveDate};
use frs_markets::{Books, Prices, Scenario};
use frs_math::{Asset, Rate};
use given::{change, date, on_clock, refusal};
use serde::Serialize;

use crate::{
    exit::Exit,
    input::{self, Rollover},
    output::{Format, csv::print_csv, print, print_json},
};

/// Show q, supply and carry day by day, for a reserve issued on day 0 and reconciled daily
///
/// With --prices, show what that carry does to a holder, a pool, a range, a loan and the issuer.
#[derive(clap::Args)]
#[command(after_help = "Examples:
  frs simulate --rate 0.30% --reserve 10000 --start 2026-03-18 --days 365
  frs simulate --rate 30bps --reserve 10000 --days 365 --start 2026-03-18 --change 2026-09-15=0.50% --on-chain
  frs simulate --rate 0.40% --days 7300 --rollover yearly --compare-etf --chart q.svg --output csv
  frs simulate --rate 0.40% --prices gold.csv --vault-bill 4.50 --pool-fee 0.3% --range 1%
  frs simulate --rate 0.40% --prices gold.csv --loan 70% --liquidate-at 86% --interest 5% --chart loan.svg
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
    /// The date of day 0 [default: today, or the first of --prices]
    #[arg(long, value_name = "DATE", value_parser = date)]
    start: Option<NaiveDate>,
    /// The last day to show, up to 36525 [default: 365, or the last of --prices]
    #[arg(long, value_parser = clap::value_parser!(u64).range(..=Scenario::MAX_DAYS))]
    days: Option<u64>,
    /// A new rate and its effective date, from day 2 on. May be repeated
    #[arg(long, value_name = "DATE=RATE", value_parser = change)]
    change: Vec<(NaiveDate, Rate)>,
    /// Whether a new epoch starts every 365 days
    #[arg(long, value_enum, default_value = "never")]
    rollover: Rollover,
    /// Add what an ETF that compounds the same rates daily would hold, and the gap in basis points
    #[arg(long)]
    compare_etf: bool,
    /// Also draw q, or with --prices the markets, as SVG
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
    #[command(flatten)]
    market: market::Terms,
}

#[derive(Serialize)]
struct Json {
    days: Vec<rows::Row>,
    #[serde(skip_serializing_if = "Option::is_none")]
    market: Option<market::Summary>,
}

impl Simulate {
    pub async fn run(self, context: &crate::context::Context) -> Result<()> {
        let Some(rate) = self.rate else { return self.show_basket(context).await };
        if self.reserve == Asset::ZERO || self.reserve > Asset::VAULT_MAX {
            let most = Asset::VAULT_MAX;
            return Err(
                Exit::BadInput.because(format!("--reserve must be above 0 and at most {most}"))
            );
        }
        let prices = self.market.read()?;
        let scenario = self.scenario(rate, prices.as_ref())?;
        let plan = prices.map(|prices| self.market.plan(&prices, &scenario)).transpose()?;

        let books = self.play(&scenario).await?;
        let q = Vec::from_iter(books.iter().map(|it| it.ledger.q));
        let etf = self.compare_etf.then(|| scenario.etf()).transpose()?;
        let run = plan.map(|plan| plan.run(&q, etf.as_deref(), self.reserve));
        let run = run.transpose().map_err(refusal)?;
        if let Some(path) = &self.chart {
            let svg = match &run {
                Some(run) => market::svg(run)?,
                None => chart::svg(&scenario, &q, etf.as_deref())?,
            };
            std::fs::write(path, svg)
                .with_context(|| format!("cannot write {}", path.display()))?;
        }

        let rows = rows::of(&scenario, &books, etf.as_deref(), run.as_ref());
        match (context.output, &run) {
            (Format::Json, _) => {
                let market = run.as_ref().map(market::Summary::of);
                print_json(&Json { days: rows.collect(), market })?;
            }
            (Format::Csv, _) => print_csv(rows)?,
            (Format::Text, Some(run)) => print(market::text(run)),
            (Format::Text, None) => print(rows::text(rows, self.compare_etf)),
        }
        Ok(())
    }

    async fn show_basket(&self, context: &crate::context::Context) -> Result<()> {
        let (holdings, start) = if let Some(mint) = self.basket {
            let chain = context.chain()?;
            let snapshot = chain.basket_snapshot(&chain.basket(mint)).await?;
            (basket::holdings(&snapshot)?, snapshot.time())
        } else {
            let start = self.start.map_or_else(input::today, on_clock)?;
            let holdings = self.component.iter().map(|it| it.holding(start, self.rollover.into()));
            (holdings.collect::<Result<_>>()?, start)
        };
        basket::show(context.output, &holdings, start, self.years)
    }

    fn scenario(&self, rate: Rate, prices: Option<&Prices>) -> Result<Scenario> {
        let start = match self.start.or(prices.map(|prices| prices.first())) {
            Some(start) => start,
            None => DateTime::from_timestamp(input::today()?.try_into()?, 0)
                .context("this machine's clock is out of range")?
                .date_naive(),
        };
        let to_end = prices.map(|it| (it.last() - start).num_days().try_into().unwrap_or(0));
        let mut scenario = Scenario::new(rate, start, self.days.or(to_end).unwrap_or(365));
        scenario.changes = self.change.clone();
        scenario.rollover = frs::Rollover::from(self.rollover).into();
        scenario.check().map_err(refusal)?;
        Ok(scenario)
    }

    async fn play(&self, scenario: &Scenario) -> Result<Vec<Books>> {
        #[cfg(feature = "sandbox")]
        if self.on_chain {
            return on_chain::play(scenario, self.rollover.into(), self.reserve).await;
        }
        Ok(scenario.books(self.reserve)?)
    }
}
