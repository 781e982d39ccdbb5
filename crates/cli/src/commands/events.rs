//! `frs events`

use anyhow::Result;
use frs_client::{Event, Landed, Pubkey, Use, audit::Verdict, checks::Name, history::Audited};
use frs_math::DAY;
use serde::Serialize;
use serde_json::{Value, json};

use crate::{
    context::Context,
    history::Fetching,
    input,
    output::{
        Format,
        csv::{print_csv_under, text_cell},
        event, merged,
        table::table,
        text::time,
        warn,
    },
};

/// List a token's events, oldest first. Needs no key
#[derive(clap::Args)]
#[command(after_help = "Examples:
  frs events $MINT
  frs events $MINT --kind issued,redeemed --from 2026-01-01 --output csv
  frs events $MINT --holder $WALLET")]
pub struct Events {
    /// The token's mint
    #[arg(value_parser = input::address)]
    mint: Pubkey,
    /// Only these kinds, such as issued, attested or request-fulfilled
    #[arg(long, value_delimiter = ',', value_parser = kind)]
    kind: Vec<&'static str>,
    /// Only those that moved the tokens of this wallet or token account
    #[arg(long, visible_alias = "owner", value_name = "ADDRESS", value_parser = input::address)]
    holder: Option<Pubkey>,
    /// The first day, in UTC
    #[arg(long, value_name = "DATE", value_parser = input::date)]
    from: Option<u64>,
    /// The last day
    #[arg(long, value_name = "DATE", value_parser = input::date)]
    to: Option<u64>,
    #[command(flatten)]
    fetching: Fetching,
}

const COLUMNS: [&str; 11] = [
    "sequence",
    "time",
    "event",
    "holder",
    "tokens",
    "asset",
    "unit",
    "carry",
    "reference",
    "description",
    "signature",
];

/// An event as it is listed. One of an unknown kind has only its header.
#[derive(Serialize)]
struct Entry {
    sequence: u64,
    #[serde(skip)]
    at: u64,
    time: String,
    event: &'static str,
    holder: Option<String>,
    description: String,
    signature: String,
    slot: u64,
    #[serde(skip)]
    accounts: Vec<Pubkey>,
    #[serde(skip)]
    fields: Value,
}

impl Events {
    pub async fn run(self, context: &Context) -> Result<()> {
        let period = input::period(self.from, self.to)?;
        let (chain, snapshot) = context.open(self.mint).await?;
        if let Some(holder) = &self.holder {
            let doubt =
                chain.identify(&snapshot.token, holder).await?.check(Use::Owner, "holder")?;
            doubt.into_iter().for_each(|doubt| warn(Name::Address, doubt));
        }
        let reading = self.fetching.audit(&chain, snapshot.token, false).await?;
        reading.finish();
        let Audited { audit, transactions, .. } = &reading.audited;

        let unit = snapshot.config.unit();
        let mut entries: Vec<_> = transactions.iter().flat_map(|it| entries(it, unit)).collect();
        entries.retain(|entry| {
            period.contains(&(entry.at - entry.at % DAY))
                && (self.kind.is_empty() || self.kind.contains(&entry.event))
                && self.holder.is_none_or(|holder| entry.accounts.contains(&holder))
        });
        entries.sort_by_key(|entry| entry.sequence);

        let is_whole = audit.is_whole() && !matches!(audit.verdict, Verdict::Incomplete { .. });
        if let (true, Some(check)) = (is_whole, audit.checks.objection()) {
            warn(check.name, format!("the token does not pass its audit: {check}"));
        }
        if context.output == Format::Csv {
            print_csv_under(COLUMNS, entries.iter().map(|it| it.cells(unit)))?;
        } else {
            let events = entries.iter().map(|entry| merged(entry.fields.clone(), json!(entry)));
            let json = json!({ "mint": self.mint.to_string(), "unit": unit, "complete": is_whole, "events": Vec::from_iter(events) });
            let rows =
                entries.into_iter().map(|it| [it.sequence.to_string(), it.time, it.description]);
            context.output.show(table(["Event", "Time", "What it did"], rows), &json)?;
        }
        if is_whole { Ok(()) } else { crate::output::checks::conclude(&audit.checks) }
    }
}

impl Entry {
    fn new(header: frs::events::Header, landed: &Landed) -> Self {
        Self {
            sequence: header.sequence,
            at: header.time,
            time: time(header.time),
            event: "Unknown",
            holder: None,
            description: "An event that only a newer release can read.".into(),
            signature: landed.signature.to_string(),
            slot: landed.slot,
            accounts: Vec::new(),
            fields: Value::Null,
        }
    }

    fn cells(&self, unit: &str) -> [String; COLUMNS.len()] {
        let field = |value: &Value| value.as_str().unwrap_or_default().to_owned();
        let fields = &self.fields;
        [
            self.sequence.to_string(),
            self.time.clone(),
            self.event.into(),
            self.holder.clone().unwrap_or_default(),
            field(&fields["tokens"]),
            field(fields.get("asset").unwrap_or(&fields["amount"])),
            text_cell(unit),
            field(&fields["settlement"]["minted"]),
            text_cell(&field(&fields["reference"])),
            text_cell(&self.description.replace(';', ",")),
            self.signature.clone(),
        ]
    }
}

fn entries(landed: &Landed, unit: &str) -> impl Iterator<Item = Entry> {
    let known = landed.events.iter().map(|event| {
        let (holder, account) = landed.holder(event).unzip();
        Entry {
            event: event.name(),
            holder: holder.map(|holder| holder.to_string()),
            description: event::description(event, unit),
            accounts: holder.into_iter().chain(account.flatten()).collect(),
            fields: event::json(event),
            ..Entry::new(event.header(), landed)
        }
    });
    let unknown = landed.unknown_events.iter().filter_map(|event| event.header);
    known.chain(unknown.map(|header| Entry::new(header, landed)))
}

/// An event's name in any case, with or without dashes, or the start of only one name.
fn kind(text: &str) -> Result<&'static str, String> {
    let wanted = text.trim().replace(['-', '_'], "").to_ascii_lowercase();
    let fitting = Event::NAMES.iter().filter(|name| name.to_ascii_lowercase().starts_with(&wanted));
    match fitting.collect::<Vec<_>>()[..] {
        [name] => Ok(name),
        _ => Err(format!("expected one of: {}", Event::NAMES.join(", "))),
    }
}
