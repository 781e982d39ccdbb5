//! The flags of a market.

use std::path::PathBuf;

use anyhow::Result;
use frs_markets::{Loan, Options, Prices, Scenario};
use frs_math::{Asset, ONE, Rate};

use super::{super::given::refusal, run::Plan};
use crate::input;

const MAX_FILE_BYTES: u64 = 16 << 20;

#[derive(clap::Args)]
#[command(next_help_heading = "Markets")]
#[group(id = "in_market", requires = "prices", conflicts_with_all = ["basket", "component"])]
pub struct Terms {
    /// The price of one unit of the asset, by date, as CSV. A missing day keeps the last price
    #[arg(long, value_name = "FILE")]
    prices: Option<PathBuf>,
    /// The fee of a constant-product pool against cash, such as 0.3%
    #[arg(long, value_name = "SHARE", value_parser = share, default_value = "0%")]
    pool_fee: Rate,
    /// Add liquidity from a price of 1 down by this much, against a token that stays at one unit
    #[arg(long, value_name = "WIDTH", value_parser = share)]
    range: Option<Rate>,
    /// Borrow this share of the token's worth on day 0, such as 70%
    #[arg(long, value_name = "SHARE", value_parser = share, requires = "liquidate_at")]
    loan: Option<Rate>,
    /// Liquidate the loan once its debt is above this share of the token's worth
    #[arg(long, value_name = "SHARE", value_parser = share, requires = "loan")]
    liquidate_at: Option<Rate>,
    /// The loan's yearly interest, compounded continuously
    #[arg(long, value_name = "RATE", value_parser = input::rate, default_value = "0%", requires = "loan")]
    interest: Rate,
    /// The vault's yearly bill for each unit, fixed in cash: 4.50, or 0.15% of day 0's price
    #[arg(long, value_name = "CASH|SHARE", value_parser = Bill::parse)]
    vault_bill: Option<Bill>,
    /// The file's column of prices, by its heading or its number [default: the close]
    #[arg(long, value_name = "COLUMN")]
    price_column: Option<String>,
    /// The order of the file's dates, where they do not show it
    #[arg(long, value_name = "ORDER", ignore_case = true)]
    date_order: Option<DateOrder>,
    /// The file's decimal mark, where its prices do not show it
    #[arg(long, value_name = "MARK")]
    decimal: Option<Mark>,
}

#[derive(Clone, Copy)]
enum Bill {
    Cash(f64),
    OfPrice(f64),
}

#[derive(Clone, Copy, clap::ValueEnum)]
enum DateOrder {
    Dmy,
    Mdy,
    Ymd,
}

#[derive(Clone, Copy, clap::ValueEnum)]
enum Mark {
    Point,
    Comma,
}

impl Terms {
    /// The file of prices, if there is one.
    pub fn read(&self) -> Result<Option<Prices>> {
        let Some(path) = &self.prices else { return Ok(None) };
        let mut options = Options::default();
        options.column = self.price_column.clone();
        options.date_order = self.date_order.map(|order| match order {
            DateOrder::Dmy => frs_markets::DateOrder::Dmy,
            DateOrder::Mdy => frs_markets::DateOrder::Mdy,
            DateOrder::Ymd => frs_markets::DateOrder::Ymd,
        });
        options.decimal = self.decimal.map(|mark| match mark {
            Mark::Point => frs_markets::Mark::Point,
            Mark::Comma => frs_markets::Mark::Comma,
        });
        let bytes = input::read_file(path, MAX_FILE_BYTES)?;
        let prices = Prices::read(&input::decode(&bytes).0, &options);
        prices.map(Some).map_err(|error| refusal(error).context(path.display().to_string()))
    }

    pub fn plan(&self, prices: &Prices, scenario: &Scenario) -> Result<Plan> {
        let daily = prices.daily(scenario.start, scenario.days).map_err(refusal)?;
        let loan = self.loan.zip(self.liquidate_at).map(|(share, threshold)| {
            Loan::new(share, threshold, self.interest).map(|loan| (loan, threshold))
        });
        let range = self.range.map(|width| scenario.leaves_range(width).map(|day| (width, day)));
        Ok(Plan {
            scenario: scenario.clone(),
            reading: prices.reading().clone(),
            pool_fee: self.pool_fee,
            range: range.transpose().map_err(refusal)?,
            loan: loan.transpose().map_err(refusal)?,
            bill: self.vault_bill.map(|bill| match bill {
                Bill::Cash(cash) => cash,
                Bill::OfPrice(share) => share * daily[0],
            }),
            prices: daily,
        })
    }
}

impl Bill {
    fn parse(text: &str) -> Result<Self, String> {
        let real = |units: u64| units as f64 / ONE as f64;
        if has_unit(text) {
            return input::rate(text).map(|rate| Self::OfPrice(real(rate.0)));
        }
        if text.contains(|c: char| !c.is_ascii_digit() && !" .,-".contains(c)) {
            return Err(
                "expected cash with no currency, as in 4.50, or a share, as in 0.15%".into()
            );
        }
        input::amount(text).map(|Asset(cash)| Self::Cash(real(cash)))
    }
}

fn share(text: &str) -> Result<Rate, String> {
    match has_unit(text) {
        true => input::rate(text).map_err(|error| error.replace("a rate", "a share")),
        false => Err("a share needs its unit, as in 70%, 0.3% or 30bps".into()),
    }
}

fn has_unit(text: &str) -> bool {
    let text = text.trim().to_ascii_lowercase();
    ["%", "bp", "bps"].iter().any(|unit| text.ends_with(unit))
}
