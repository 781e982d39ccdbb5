//! `frs desk trades`

use anyhow::Result;
use frs_client::{Pubkey, checks, desk};
use frs_math::Interval;
use serde_json::{Value, json};

use crate::{
    context::Context,
    exit::Exit,
    history::Fetching,
    input,
    output::{
        Format,
        csv::{print_csv_under, text_cell},
        desk::side,
        event::units,
        heed, print, print_json,
        table::table,
        text::{asset_heading, cash, time},
    },
};

const COLUMNS: [&str; 15] = [
    "time",
    "sequence",
    "side",
    "tokens",
    "asset",
    "price",
    "cash",
    "customer",
    "q",
    "unit",
    "desk",
    "owner",
    "mint",
    "cash_mint",
    "signature",
];

/// List a desk's trades, for the books. Each side is the customer's
#[derive(clap::Args)]
#[command(
    after_help = "Example:\n  frs desk trades $DESK --from 2026-01-01 --output csv > trades.csv"
)]
pub struct Trades {
    /// The desk's address. It may have been closed
    #[arg(value_parser = input::address)]
    desk: Pubkey,
    /// The first day
    #[arg(long, value_name = "DATE", value_parser = input::date)]
    from: Option<u64>,
    /// The last day
    #[arg(long, value_name = "DATE", value_parser = input::date)]
    to: Option<u64>,
    #[command(flatten)]
    fetching: Fetching,
}

impl Trades {
    pub async fn run(self, context: &Context) -> Result<()> {
        if self.fetching.has_file() {
            return Err(Exit::BadInput.because("--history holds a token's events, and no desk's"));
        }
        let (chain, period) = (context.chain()?, input::period(self.from, self.to)?);
        let desk::Trades { mint, cash_mint, owner, found, missing, .. } =
            desk::Trades::read(&chain, &self.desk, &self.fetching.options()).await?;
        let token = chain.snapshot(&chain.token(mint)).await?;
        let unit = token.config.unit();
        Some(checks::cover(&token)?)
            .iter()
            .filter(|it| it.state == checks::State::Fails)
            .for_each(heed);

        let found =
            found.iter().filter(|(it, _)| period.contains(&Interval::Day.boundary(it.header.time)));
        let rows = found.map(|(it, signature)| {
            let [customer, desk, owner, mint, cash_mint] =
                [it.customer, self.desk, owner, mint, cash_mint].map(|key| key.to_string());
            let [tokens, asset, price, q] = [it.tokens, it.asset, it.price, it.q].map(units);
            let (time, sequence, side) =
                (time(it.header.time), it.header.sequence.to_string(), side(it.side).into());
            let (cash, unit) = (cash(it.cash, it.header.cash_decimals), text_cell(unit));
            [
                time,
                sequence,
                side,
                tokens,
                asset,
                price,
                cash,
                customer,
                q,
                unit,
                desk,
                owner,
                mint,
                cash_mint,
                signature.to_string(),
            ]
        });
        match context.output {
            Format::Csv => print_csv_under(COLUMNS, rows)?,
            Format::Json => {
                let trades = rows.map(|row| {
                    let mut trade = Value::from_iter(COLUMNS.into_iter().zip(row.clone()));
                    (trade["sequence"], trade["unit"]) =
                        (row[1].parse::<u64>().ok().into(), unit.into());
                    trade
                });
                print_json(&json!({
                    "desk": self.desk.to_string(), "mint": mint.to_string(), "owner": owner.to_string(),
                    "cash_mint": cash_mint.to_string(), "trades": Value::from_iter(trades), "missing": missing,
                }))?;
            }
            Format::Text => {
                let header = [
                    "Time",
                    "Event",
                    "Side",
                    "Tokens",
                    &asset_heading(unit),
                    "Price",
                    "Cash",
                    "Customer",
                ];
                let rows = rows.map(|row| std::array::from_fn(|column| row[column].clone()));
                print(format!(
                    "{}\n\nThe desk's owner is {owner}, and its cash is the mint {cash_mint}.",
                    table(header, rows)
                ));
            }
        }
        if missing != 0 {
            return Err(Exit::Incomplete.because(format!(
                "{missing} of the desk's trades are missing, since the node does not have them. Use one that keeps all history"
            )));
        }
        Ok(())
    }
}
