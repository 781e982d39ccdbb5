//! `frs audit`

use std::path::{Path, PathBuf};

use anyhow::Result;
use frs_client::{
    Chain, Error, Pubkey,
    audit::Day,
    bridge::{Bridge, Route},
    checks::{self, Name},
    history::{Audited, History},
};
use serde::Serialize;
use serde_json::json;

use crate::{
    bars,
    context::{Context, Subject, subject},
    exit::Exit,
    history::{Fetching, Reading, in_file},
    input,
    output::{
        self, Format,
        csv::{print_csv, text_cell},
        tell,
        text::date,
        warn,
    },
};

/// Check a token's whole history, and its state today. Needs no key
#[derive(clap::Args)]
#[command(after_help = "Examples:
  frs audit $MINT
  frs audit $MINT --bars published.csv
  frs audit $MINT --output csv > ledger.csv
  frs audit $MINT --from 2026-04-01 --to 2026-06-30
  frs audit $MINT --export history.jsonl
  frs audit $MINT --history history.jsonl --check 20")]
pub struct Audit {
    /// The mint of a token or a basket
    #[arg(value_parser = input::address)]
    mint: Pubkey,
    /// Also check that this bar list is the attested one, and adds up to the attested amount
    #[arg(long, value_name = "FILE")]
    bars: Option<PathBuf>,
    /// Write the token's history as one file, for others to start from with --history
    #[arg(long, value_name = "FILE")]
    export: Option<PathBuf>,
    /// Also check the token's supplies on other chains, by this file of routes
    #[arg(long, value_name = "FILE")]
    routes: Option<PathBuf>,
    /// Also give the totals of a period, and the ledger only for it: its first day, in UTC
    #[arg(long, value_name = "DATE", value_parser = input::date)]
    from: Option<u64>,
    /// Its last day. The verdict is still of the whole history
    #[arg(long, value_name = "DATE", value_parser = input::date)]
    to: Option<u64>,
    #[command(flatten)]
    reading: bars::Options,
    #[command(flatten)]
    fetching: Fetching,
}

#[derive(Serialize)]
struct Row {
    date: String,
    q: String,
    reserve: String,
    supply: String,
    carry: String,
    rate: String,
    signature: Option<String>,
    surplus: String,
    carry_due: String,
    symbol: String,
}

impl Audit {
    pub async fn run(self, context: &Context) -> Result<()> {
        let dates = input::period(self.from, self.to)?;
        let list = self.reading.open_if_given(self.bars.as_deref())?;
        if let Some(path) = &self.export {
            History::check_export(path, &self.mint).map_err(|error| in_file(path, error))?;
        }
        let file = self.routes.as_deref().map(input::Routes::read).transpose()?;
        let routes = file.as_ref().map(|file| file.of(&self.mint)).transpose()?;
        let chain =
            context.chain()?.with_beacon_program(file.map_or(frs_beacon::ID, |it| it.beacon));
        let token = chain.token(self.mint);
        let reading = match self.fetching.audit(&chain, token, self.export.is_some()).await {
            Err(error) if matches!(error.downcast_ref(), Some(Error::NotAToken(_))) => {
                return self
                    .of_basket(context, &chain, routes.as_deref())
                    .await
                    .unwrap_or(Err(error));
            }
            reading => reading?,
        };
        reading.finish();
        if let Some(path) = &self.export {
            export(&reading, path)?;
        }
        let Audited { snapshot, mut audit, unconfirmed, .. } = reading.audited;
        let list = list.map(|list| list.read_for(&snapshot.config)).transpose()?;
        audit.add([checks::upgrade(chain.upgrade_authority().await?)]);
        if let Some((list, path)) = list.as_ref().zip(self.bars.as_ref()) {
            audit.add(checks::of_attested_list(list, &snapshot, &audit.counts)?);
            audit.add(checks::of_list(list).about(path.display()));
        }

        let mut bridge = Bridge::default();
        if let Some(routes) = routes {
            bridge = Bridge::read(&chain, &snapshot, &routes).await?;
            audit.include(&bridge);
        }

        // Totals from a part of the history would pass for those of all of it.
        let is_asked = self.from.or(self.to).is_some() && audit.is_whole();
        let outside = || {
            let (first, last) = (date(snapshot.config.created_at), date(snapshot.time));
            Exit::BadInput
                .because(format!("the period is outside the token's days, {first} to {last}"))
        };
        let period = is_asked.then(|| audit.timeline.period(&dates)?.ok_or_else(outside));
        let period = period.transpose()?;

        output::note_all(&audit.checks);
        let days = audit.timeline.days().iter().filter(|day| dates.contains(&day.date));
        let mut sections = output::bridge::sections(&bridge, snapshot.config.unit());
        if let Some(period) = &period {
            sections.push(output::period::text(period, snapshot.config.unit())?);
        }
        let listed = list.iter().flat_map(|it| {
            [
                ("Bar list", format!("{}, {} {}", bars::counted(it), it.total, it.unit)),
                ("Totals checked", bars::checked(it)),
                ("Left out", bars::left_out(it)),
            ]
        });
        sections.push(output::audit::summary(&snapshot, &audit, listed.collect())?);
        let summary = sections.join("\n\n");
        if context.output == Format::Csv {
            tell(summary + "\n");
            print_csv(days.map(|day| row(day, text_cell(&snapshot.mint.symbol))))?;
        } else {
            let mut json = output::audit::json(&snapshot, &audit);
            json["escrows"] = output::bridge::json(&bridge);
            json["unconfirmed"] = json!(unconfirmed);
            json["period"] = json!(period.as_ref().map(output::period::json).transpose()?);
            json["ledger"] =
                json!(days.map(|day| row(day, snapshot.mint.symbol.clone())).collect::<Vec<_>>());
            context.output.show(summary, &json)?;
        }
        output::checks::conclude(&audit.checks)
    }

    /// `None` if the mint is a token's after all.
    async fn of_basket(
        &self,
        context: &Context,
        chain: &Chain,
        routes: Option<&[Route]>,
    ) -> Option<Result<()>> {
        Some(match subject(chain, self.mint).await {
            Ok(Subject::Token(_)) => return None,
            Ok(_) if self.bars.is_some() || self.export.is_some() => Err(Exit::BadInput
                .because("--bars and --export are one token's. Give them with a component's mint")),
            Ok(_) if self.from.or(self.to).is_some() => Err(Exit::BadInput
                .because("a period's totals are one token's. For a basket, see `frs events`")),
            Ok(Subject::Basket(basket)) => {
                super::basket::audit::run(context.output, chain, *basket, routes, &self.fetching)
                    .await
            }
            Err(error) => Err(error),
        })
    }
}

/// A part, or a history that does not add up, must not take the place of a whole one.
fn export(reading: &Reading, path: &Path) -> Result<()> {
    if !reading.audited.audit.is_whole() {
        warn(
            Name::History,
            "the history is not exported, since it is incomplete or does not add up",
        );
        return Ok(());
    }
    reading.history.export(&reading.audited, path).map_err(|error| in_file(path, error))
}

fn row(day: &Day, symbol: String) -> Row {
    Row {
        date: date(day.date),
        q: day.q.to_string(),
        reserve: day.reserve.to_string(),
        supply: day.supply.to_string(),
        carry: day.carry.to_string(),
        rate: day.rate.to_string(),
        signature: day.signature.map(|signature| signature.to_string()),
        surplus: day.surplus.to_string(),
        carry_due: day.carry_due.to_string(),
        symbol,
    }
}
