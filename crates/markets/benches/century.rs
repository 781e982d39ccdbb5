//! The time to read a century of daily prices, and to run every model on it with and without carry.

use std::{fmt::Write, hint::black_box, time::Instant};

use chrono::{Days, NaiveDate};
use frs_markets::{Loan, Market, Options, Prices, Result, Scenario};
use frs_math::{Asset, ONE, Rate, Rollover};

const RUNS: usize = 9;
const PERCENT: u64 = ONE / 100;

/// Seven quoted columns, newest first, with dates and prices that have to be worked out.
fn file() -> String {
    let mut text = String::from("Date,Open,High,Low,Close,Adj Close,Volume\n");
    let last = NaiveDate::from_ymd_opt(2026, 1, 1).expect("a date");
    for day in 0..=Scenario::MAX_DAYS {
        let date = last - Days::new(day);
        let prices =
            format!(",\"$2,{:06.2}\"", 500.0 + 400.0 * (day as f64 / 90.0).sin()).repeat(5);
        writeln!(text, "{}{prices},{day}", date.format("%m/%d/%Y")).expect("room");
    }
    text
}

fn run(text: &str, bill: f64) -> Result<Option<Rate>> {
    let prices = Prices::read(text, &Options::default())?;
    let mut scenario = Scenario::new(Rate(PERCENT / 2), prices.first(), prices.days());
    scenario.rollover = Rollover::Yearly;
    black_box((scenario.books(Asset(ONE))?, scenario.leaves_range(Rate(99 * PERCENT))?));
    let market = Market::new(prices.daily(scenario.start, scenario.days)?, scenario.q()?)?;
    let loan = Loan::new(Rate(PERCENT), Rate(86 * PERCENT), Rate(PERCENT))?;
    for it in [&market, &market.without_carry()] {
        black_box((it.holder(), it.pool(Rate(PERCENT))?, it.rebalanced()?, it.loan(loan)));
        black_box((it.range(Rate(PERCENT))?, it.issuer(bill)?));
    }
    market.break_even(bill, scenario.rollover)
}

fn main() -> Result<()> {
    let text = file();
    // No rate pays the second bill, so all are tried: the slowest case.
    for bill in [5.0, 500.0] {
        let mut times = Vec::new();
        for _ in 0..RUNS {
            let start = Instant::now();
            black_box(run(&text, bill)?);
            times.push(start.elapsed());
        }
        times.sort_unstable();
        let rate = run(&text, bill)?.map_or("none".into(), |rate| rate.to_string());
        let (bytes, median) = (text.len(), times[RUNS / 2]);
        println!(
            "a century in {bytes} bytes, breaking even at {rate}: {median:.0?}, the median of {RUNS}"
        );
    }
    Ok(())
}
