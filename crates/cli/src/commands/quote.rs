//! `frs quote`

use anyhow::Result;
use frs_client::{Pubkey, Snapshot};
use frs_math::{Interval, ONE, Rate, Tokens};
use serde_json::{Value, json};

use crate::{
    context::Context,
    exit::Exit,
    input,
    output::{
        event::units,
        merged,
        table::fields,
        text::{date, percent, time},
    },
};

/// Show q, the reserve and the carry due, for now or for a later time. Needs no key
#[derive(clap::Args)]
#[command(
    after_help = "Examples:\n  frs quote $MINT\n  frs quote $MINT --at 2040-01-01 --price 2650/oz"
)]
pub struct Quote {
    /// The token's mint
    #[arg(value_parser = input::address)]
    mint: Pubkey,
    /// A date or a time, up to 100 years ahead [default: now]
    #[arg(long, value_name = "WHEN", value_parser = input::time)]
    at: Option<u64>,
    /// The price of the asset, such as 2650 or 2650/oz, to show what one token is worth
    #[arg(long, value_parser = input::Quoted::parse)]
    price: Option<input::Quoted>,
}

impl Quote {
    pub async fn run(self, context: &Context) -> Result<()> {
        let (_, snapshot) = context.open(self.mint).await?;
        let now = snapshot.time;
        // Today's date stands for now.
        let at = self.at.filter(|at| *at != Interval::Day.boundary(now)).unwrap_or(now);
        if !(now..=now + frs::QUOTE_HORIZON).contains(&at) {
            return Err(Exit::BadInput
                .because(format!("--at must be from now, {}, to 100 years ahead", time(now))));
        }

        let quote = snapshot.quote(at)?;
        let unit = snapshot.config.unit();
        let next = quote
            .next_change
            .map(|it| format!("{}, effective {}", percent(Rate(it.rate)), date(it.effective_at)));
        let value = self
            .price
            .map(|price| price.value(&snapshot, Tokens(ONE), at).map(units))
            .transpose()?;
        let lines = [
            ("Time", time(quote.time)),
            ("q", format!("{} {unit} per token", units(quote.q))),
            ("Rate", percent(Rate(quote.rate))),
            ("Next change", next.unwrap_or_else(|| "none".into())),
            ("Reserve", format!("{} {unit}", units(quote.reserve))),
            ("Supply now", format!("{} tokens", units(quote.supply))),
            ("Carry due", format!("{} tokens", units(quote.carry_due))),
        ];
        let text = fields(
            lines.into_iter().chain(value.clone().map(|value| ("Value of one token", value))),
        );
        context.output.show(text, &merged(json(&snapshot, &quote), json!({ "value": value })))
    }
}

pub fn json(snapshot: &Snapshot, quote: &frs::Quote) -> Value {
    let next = quote.next_change.map(|it| json!({ "rate": units(it.rate), "effective": date(it.effective_at), "checkpoint": time(it.checkpoint) }));
    json!({
        "mint": snapshot.token.mint.to_string(),
        "asset": snapshot.config.asset(),
        "unit": snapshot.config.unit(),
        "time": time(quote.time),
        "q": units(quote.q),
        "rate": units(quote.rate),
        "next_change": next,
        "reserve": units(quote.reserve),
        "surplus": units(quote.surplus),
        "supply": units(quote.supply),
        "carry_due": units(quote.carry_due),
    })
}
