//! `frs audit`

use std::{
    ops::RangeInclusive,
    path::{Path, PathBuf},
};

use anyhow::Result;
use frs_client::{
    Chain, Error, Judgement, Proof, Pubkey, Snapshot,
    audit::{self, Burn, Day, Fault, Verdict},
    bridge::Bridge,
    history::{Audited, History},
};
use frs_inventory::Inventory;
use serde::Serialize;
use serde_json::{Value, json};

use crate::{
    bars,
    context::{Context, Subject, subject},
    exit::Exit,
    history::{Fetching, Reading, in_file},
    input,
    output::{
        self, Format,
        csv::{print_csv, text_cell},
        table::fields,
        tell,
        text::{date, span, time},
        warn,
    },
};

/// How many burns, gaps or transactions the text names. JSON has them all.
const SHOWN: usize = 10;

/// Check a token's whole history, and its state today. Needs no key
#[derive(clap::Args)]
#[command(after_help = "Examples:
  frs audit $MINT
  frs audit $MINT --bars published.csv
  frs audit $MINT --output csv > ledger.csv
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
        let list = self.bars.as_ref().map(|path| self.reading.open(path)).transpose()?;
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
                return self.of_basket(context, &chain).await.unwrap_or(Err(error));
            }
            reading => reading?,
        };
        reading.finish();
        if let Some(path) = &self.export {
            export(&reading, path)?;
        }
        let Audited { snapshot, mut audit, unconfirmed, .. } = reading.audited;
        let list = list.map(|list| list.read_for(&snapshot.config)).transpose()?;
        if let Some(list) = &list
            && !matches!(audit.verdict, Verdict::Fail(_))
            && let Some(cause) = mismatch(list, &snapshot)?
        {
            audit.verdict = Verdict::Fail(Fault::in_state(cause));
        }

        let mut bridge = Bridge::default();
        if let Some(routes) = routes {
            bridge = Bridge::read(&chain, &snapshot, &routes).await?;
            bridge.warnings.iter().for_each(warn);
            audit.include(&bridge);
        }

        let days = audit.timeline.days().iter();
        let mut sections = output::bridge::sections(&bridge, &snapshot);
        sections.push(summary(&snapshot, &audit, list.as_ref())?);
        let summary = sections.join("\n\n");
        if context.output == Format::Csv {
            tell(summary + "\n");
            print_csv(days.map(|day| row(day, text_cell(&snapshot.mint.symbol))))?;
        } else {
            let mut json = json(&snapshot, &audit);
            json["escrows"] = output::bridge::json(&bridge);
            json["unconfirmed"] = json!(unconfirmed);
            json["ledger"] =
                json!(days.map(|day| row(day, snapshot.mint.symbol.clone())).collect::<Vec<_>>());
            context.output.show(summary, &json)?;
        }
        conclude(&audit)
    }

    /// `None` if the mint is a token's after all.
    async fn of_basket(&self, context: &Context, chain: &Chain) -> Option<Result<()>> {
        Some(match subject(chain, self.mint).await {
            Ok(Subject::Token(_)) => return None,
            Ok(_) if self.bars.is_some() || self.export.is_some() => Err(Exit::BadInput
                .because("--bars and --export are one token's. Give them with a component's mint")),
            Ok(Subject::Basket(basket)) => {
                super::basket::audit::run(context.output, chain, *basket, &self.fetching).await
            }
            Err(error) => Err(error),
        })
    }
}

/// A part, or a history that does not add up, must not take the place of a whole one.
fn export(reading: &Reading, path: &Path) -> Result<()> {
    if !reading.audited.audit.is_whole() {
        warn("the history is not exported, since it is incomplete or does not add up");
        return Ok(());
    }
    reading.history.export(&reading.audited, path).map_err(|error| in_file(path, error))
}

/// A verdict other than `pass`, as an error with its own exit code.
pub fn conclude(audit: &audit::Audit) -> Result<()> {
    match audit.verdict {
        Verdict::Pass => Ok(()),
        Verdict::Fail(_) => Err(Exit::AuditFailed.because(explain(audit))),
        Verdict::Incomplete { .. } => Err(Exit::Incomplete.because(explain(audit))),
    }
}

pub fn name(verdict: &Verdict) -> &'static str {
    match verdict {
        Verdict::Pass => "pass",
        Verdict::Fail(_) => "fail",
        Verdict::Incomplete { .. } => "incomplete",
    }
}

fn explain(audit: &audit::Audit) -> String {
    let some = |what: &str, items: Vec<String>| {
        let more = if items.len() > SHOWN {
            format!(" and {} more", items.len() - SHOWN)
        } else {
            String::new()
        };
        (!items.is_empty())
            .then(|| format!("{what} {}{more}", items[..items.len().min(SHOWN)].join(", ")))
    };
    let range = |it: &RangeInclusive<u64>| {
        if it.start() == it.end() {
            it.start().to_string()
        } else {
            format!("{} to {}", it.start(), it.end())
        }
    };
    match &audit.verdict {
        Verdict::Pass => "every event, and today's state, follow the rules".into(),
        Verdict::Fail(Fault { cause, sequence, signature, .. }) => {
            let place = [
                sequence.map(|it| format!("event {it}, ")),
                signature.map(|it| format!("transaction {it}: ")),
            ];
            format!("{}{cause}", String::from_iter(place.into_iter().flatten()))
        }
        Verdict::Incomplete { .. } if audit.unknown_events != 0 => format!(
            "this audit needs a newer release: {} of the events are of a kind that this one does not know. Upgrade it",
            audit.unknown_events
        ),
        Verdict::Incomplete { events, transactions }
            if events.is_empty() && transactions.is_empty() =>
        {
            "an escrow backs a chain for which no route is given".into()
        }
        Verdict::Incomplete { events, transactions } => {
            let lacks = [
                some("events", events.iter().map(range).collect()),
                some("transactions", transactions.iter().map(ToString::to_string).collect()),
            ];
            format!(
                "the node lacks {}. Use a node that keeps all history, or a published one with --history",
                Vec::from_iter(lacks.into_iter().flatten()).join("; and ")
            )
        }
    }
}

fn mismatch(list: &Inventory, snapshot: &Snapshot) -> Result<Option<String>> {
    Ok(match snapshot.backing()? {
        None => Some("there is no attestation to check the bar list against".into()),
        Some(backing) if backing.sha256 != list.sha256 => Some(format!(
            "the bar list is not the attested one: its SHA-256 is {}, not {}",
            hex::encode(list.sha256),
            hex::encode(backing.sha256)
        )),
        Some(backing) if backing.count.amount != list.total => Some(format!(
            "the attested bar list adds up to {}, and the attestation says {}",
            list.total, backing.count.amount
        )),
        Some(_) => None,
    })
}

/// What a pass does not vouch for.
fn caution(snapshot: &Snapshot) -> Option<String> {
    match snapshot.backing().ok()? {
        None => {
            Some("there is no attestation: nothing shows that the reserve is in a vault".into())
        }
        Some(backing) if backing.stale => {
            Some(format!("the attestation is stale: its count is {} old", span(backing.age)))
        }
        Some(_) => {
            let proof = Judgement::of(snapshot, None).ok()?.proof;
            (proof == Proof::SelfAttested).then(|| proof.sentence().into())
        }
    }
}

pub fn summary(
    snapshot: &Snapshot,
    audit: &audit::Audit,
    list: Option<&Inventory>,
) -> Result<String> {
    let unit = snapshot.config.unit();
    let mut lines = vec![
        ("Mint", snapshot.token.mint.to_string()),
        ("Events found right", format!("{} of {}", audit.events, snapshot.config.sequence)),
    ];
    if let (Verdict::Pass, Ok(due)) = (&audit.verdict, snapshot.due()) {
        let (books, claim) = (due.ledger, due.ledger.q.asset_up(due.ledger.outstanding()?)?);
        lines.push(("S × q", format!("{claim} {unit}, with the carry due, at q = {}", books.q)));
        lines.push((
            "Reserve",
            format!("{} {unit}, and {} {unit} of surplus", books.reserve, books.surplus),
        ));
    }
    lines.extend(snapshot.backing().ok().flatten().map(|it| {
        ("Attested cover", format!("{} {unit}, counted {} ago", it.cover, span(it.age)))
    }));
    lines.extend(list.map(|list| {
        ("Bar list", format!("{}, {} {}", bars::counted(list), list.total, list.unit))
    }));
    lines.extend(audit.burns.iter().rev().take(SHOWN).map(
        |Burn { tokens, freed, booked, .. }| {
            let when = booked.map_or_else(
                || "at the next settlement".into(),
                |(at, _)| format!("on {}", date(at)),
            );
            ("Burned elsewhere", format!("{tokens} tokens: {freed} {unit} to surplus {when}"))
        },
    ));
    lines.extend(caution(snapshot).map(|caution| ("Warning", caution)));
    lines.push(("Verdict", format!("{}: {}", name(&audit.verdict), explain(audit))));
    Ok(fields(lines))
}

pub fn json(snapshot: &Snapshot, audit: &audit::Audit) -> Value {
    let burns = audit.burns.iter().map(|burn| {
        let (at, signature) = burn.booked.map(|(at, signature)| (time(at), signature.to_string())).unzip();
        json!({ "tokens": burn.tokens.to_string(), "freed": burn.freed.to_string(), "booked_at": at, "signature": signature })
    });
    let (mut fault, mut missing) = (Value::Null, Value::Null);
    match &audit.verdict {
        Verdict::Pass => {}
        Verdict::Fail(it) => {
            fault = json!({ "cause": it.cause, "sequence": it.sequence, "signature": it.signature.map(|it| it.to_string()) })
        }
        Verdict::Incomplete { events, transactions } => {
            let events: Vec<_> = events.iter().map(|range| [range.start(), range.end()]).collect();
            missing = json!({ "events": events, "transactions": Vec::from_iter(transactions.iter().map(ToString::to_string)) });
        }
    }
    json!({
        "mint": snapshot.token.mint.to_string(),
        "unit": snapshot.config.unit(),
        "time": time(snapshot.time),
        "verdict": name(&audit.verdict),
        "events": audit.events,
        "unknown_events": audit.unknown_events,
        "fault": fault,
        "missing": missing,
        "burns": burns.collect::<Vec<_>>(),
        "warnings": Vec::from_iter(caution(snapshot)),
    })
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
