//! `frs quote`

use anyhow::Result;
use frs_client::{
    Chain, Pubkey, Snapshot,
    basket::BasketSnapshot,
    checks::{self, Name},
};
use frs_math::{Asset, Interval, ONE, Rate, Tokens};
use serde_json::{Value, json};

use crate::{
    context::{Context, Subject, subject},
    exit::Exit,
    history::Fetching,
    input::{self, Quoted},
    output::{
        basket::label,
        cover::Cover,
        event::units,
        heed, merged,
        table::{fields, table},
        text::{date, percent, plain, time},
        warn,
    },
};

const VALUE: &str = "Value of one token";

/// Show what one token stands for, now, earlier or later. Needs no key
#[derive(clap::Args)]
#[command(after_help = "Examples:
  frs quote $MINT
  frs quote $MINT --at 2040-01-01 --price 2650/oz
  frs quote $MINT --at 2026-06-30T23:59:59Z
  frs quote $BASKET --price gold=2650/oz --price silver=30.12/oz")]
pub struct Quote {
    /// The mint of a token or a basket
    #[arg(value_parser = input::address)]
    mint: Pubkey,
    /// A time, or the start of a date: any since the token was created, and up to 100 years ahead [default: now]
    #[arg(long, value_name = "WHEN", value_parser = input::time)]
    at: Option<u64>,
    /// The price of the asset, such as 2650 or 2650/oz, to show what one token is worth. For a
    /// basket, one for each component, such as gold=2650/oz
    #[arg(long, value_parser = price)]
    price: Vec<(Option<String>, Quoted)>,
    #[command(flatten)]
    fetching: Fetching,
}

impl Quote {
    pub async fn run(self, context: &Context) -> Result<()> {
        let chain = context.chain()?;
        let (text, json) = match subject(&chain, self.mint).await? {
            Subject::Token(mut token) => {
                let at = self.time(token.config.created_at, token.time)?;
                if at < token.time {
                    heed(&checks::cover(&token)?);
                    *token = self.past(&chain, &token, at).await?;
                }
                self.of_token(&token, at)?
            }
            Subject::Basket(mut basket) => {
                self.fetching.check_for_basket()?;
                let (now, at) = (basket.time(), self.time(basket.state.created_at, basket.time())?);
                basket.faults().into_iter().for_each(|fault| warn(Name::Vault, fault));
                for part in basket.parts.iter_mut().filter(|_| at < now) {
                    heed(&checks::cover(&part.token)?.about(label(&part.token)));
                    part.token = self.past(&chain, &part.token, at).await?;
                    // What a vault holds today says nothing of then, so the recipe is quoted.
                    part.vault.balance = part.vault.owed;
                }
                self.of_basket(&basket, at)?
            }
        };
        context.output.show(text, &json)
    }

    fn time(&self, created_at: u64, now: u64) -> Result<u64> {
        // Today's date stands for now.
        let at = self.at.filter(|at| *at != Interval::Day.boundary(now)).unwrap_or(now);
        // The first day's stands for the moment of creation.
        let at = if at == Interval::Day.boundary(created_at) { at.max(created_at) } else { at };
        if !(created_at..=now + frs::QUOTE_HORIZON).contains(&at) {
            return Err(Exit::BadInput.because(format!(
                "--at must be from its creation, {}, to 100 years from now",
                time(created_at)
            )));
        }
        if at >= now && self.fetching.has_file() {
            warn(Name::Ignored, "--history is read only for a time that has passed");
        } else if let Some(cause) = self.fetching.idle().filter(|_| at >= now) {
            warn(Name::Ignored, cause);
        }
        Ok(at)
    }

    /// Rates change, so the past is read from the token's events, and never worked back from today.
    async fn past(&self, chain: &Chain, today: &Snapshot, at: u64) -> Result<Snapshot> {
        let reading = self.fetching.audit(chain, today.token, false).await?;
        reading.finish();
        reading.require_whole()?;
        let early = || format!("{} did not exist at {}", today.token.mint, time(at));
        reading.audited.at(at)?.ok_or_else(|| Exit::BadInput.because(early()))
    }

    fn of_token(&self, snapshot: &Snapshot, at: u64) -> Result<(String, Value)> {
        let value = match &self.price[..] {
            [] => None,
            [(None, price)] => Some(units(price.value(snapshot, Tokens(ONE), at)?)),
            _ => return Err(Exit::BadInput.because("a token takes one --price, such as 2650/oz")),
        };
        let (quote, unit) = (snapshot.quote(at)?, snapshot.config.unit());
        let next = quote
            .next_change
            .map(|it| format!("{}, effective {}", percent(Rate(it.rate)), date(it.effective_at)));
        let lines = [
            ("Time", time(quote.time)),
            ("q", format!("{} {unit} per token", units(quote.q))),
            ("Rate", percent(Rate(quote.rate))),
            ("Next change", next.unwrap_or_else(|| "none".into())),
            ("Reserve", format!("{} {unit}", units(quote.reserve))),
            (
                if at > snapshot.time { "Supply now" } else { "Supply" },
                format!("{} tokens", units(quote.supply)),
            ),
            ("Carry due", format!("{} tokens", units(quote.carry_due))),
        ];
        let text = fields(lines.into_iter().chain(value.clone().map(|it| (VALUE, it))));
        let cover = Cover::heeded(snapshot, Asset(quote.q))?;
        let more = json!({ "value": value, "covered": cover.covered });
        Ok((cover.below(text, "each token"), merged(json(snapshot, &quote), more)))
    }

    /// What one basket token redeems for, from the vaults as they stand.
    fn of_basket(&self, basket: &BasketSnapshot, at: u64) -> Result<(String, Value)> {
        let named = self.price.iter().map(|(name, price)| Some((name.clone()?, price.clone())));
        let named: Vec<_> = named.collect::<Option<_>>().ok_or_else(|| {
            Exit::BadInput.because("for a basket, --price names a component, as in gold=2650/oz")
        })?;
        let values = super::basket::status::values(basket, &named, at)?;
        let total = values.iter().try_fold(0u64, |sum, value| sum.checked_add((*value)?));
        if total.is_none() && !named.is_empty() {
            warn(Name::Ignored, "there is no total without a --price for each component");
        }

        let (mut components, mut shortfalls) = (Vec::new(), Vec::new());
        for (part, value) in basket.parts.iter().zip(values) {
            let (token, asset) = (&part.token, part.asset(Tokens(ONE), at)?);
            let (quote, cover) = (token.quote(at)?, Cover::of(token, asset)?);
            shortfalls.extend(cover.sentence(&plain(&label(token))));
            cover.checks.about(label(token)).iter().for_each(heed);
            components.push(json!({
                "mint": part.mint().to_string(), "symbol": token.mint.symbol, "unit": token.config.unit(),
                "tokens": part.payout(Tokens(ONE))?.to_string(), "asset": asset.to_string(),
                "q": units(quote.q), "rate": units(quote.rate),
                "value": value.map(units), "covered": cover.covered,
            }));
        }
        let cells = |it: &Value| {
            ["mint", "symbol", "tokens", "q", "asset", "unit", "value"]
                .map(|key| it[key].as_str().unwrap_or_default().to_owned())
        };
        let priced = if named.is_empty() { "" } else { "Value" };
        let header = ["Component", "Symbol", "Tokens in one", "q", "Asset in one", "Unit", priced];
        let head =
            fields([("Time", time(at))].into_iter().chain(total.map(|it| (VALUE, units(it)))));
        let text = format!("{head}\n\n{}", table(header, components.iter().map(cells)));
        let json = json!({ "mint": self.mint.to_string(), "time": time(at), "value": total.map(units), "components": components });
        Ok(([vec![text], shortfalls].concat().join("\n"), json))
    }
}

fn price(text: &str) -> Result<(Option<String>, Quoted), String> {
    match text.contains('=') {
        true => Quoted::parse_named(text).map(|(name, price)| (Some(name), price)),
        false => Ok((None, Quoted::parse(text)?)),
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
