//! `frs attest`

use std::path::PathBuf;

use anyhow::Result;
use frs::Report;
use frs_client::{
    Counts, Error, Snapshot,
    checks::{self, Name},
};
use frs_inventory::Weight;
use frs_math::Removals;

use super::action::Action;
use crate::{
    bars,
    context::Context,
    exit::Exit,
    history::Fetching,
    input::{self, Quantity},
    output::text::time,
    submit::Actor,
};

/// Attestor: post a count of the vault
#[derive(clap::Args)]
#[command(after_help = "Examples:
  frs attest $MINT --bars gold.csv --uri https://example.com/gold.csv --counted-at 2026-06-30
  frs attest $MINT --amount 2,397.151 --cleared 400")]
pub struct Attest {
    #[command(flatten)]
    action: Action,
    /// The bar list, whose total and SHA-256 are posted
    #[arg(long, value_name = "FILE", required_unless_present = "amount", conflicts_with_all = ["amount", "sha256"])]
    bars: Option<PathBuf>,
    /// Without a list: the asset counted
    #[arg(long, value_parser = Quantity::parse)]
    amount: Option<Quantity>,
    /// The SHA-256 of the bar list, in hex [default: zeros, for no list]
    #[arg(long, value_name = "HEX", value_parser = sha256)]
    sha256: Option<[u8; 32]>,
    /// Where the bar list is published, in at most 200 bytes
    #[arg(long, default_value = "", hide_default_value = true, value_parser = input::public)]
    uri: String,
    /// When the vault was counted: a date or a time [default: now]
    #[arg(long, value_name = "WHEN", value_parser = input::time)]
    counted_at: Option<u64>,
    /// How much of all that was redeemed or released before the count had left the vault by then, or is
    /// owed to nobody [default: as at the last count, if that cleared all of it]
    #[arg(long, value_name = "AMOUNT", value_parser = Quantity::parse)]
    cleared: Option<Quantity>,
    #[command(flatten)]
    reading: bars::Options,
    #[command(flatten)]
    fetching: Fetching,
}

impl Attest {
    pub async fn run(self, context: &Context) -> Result<()> {
        let list = self.reading.open_if_given(self.bars.as_deref())?;
        let (actor, snapshot) = self.action.open(context).await?;
        let list = list.map(|list| list.read_for(&snapshot.config)).transpose()?;
        let unit = snapshot.config.unit();
        let given = (
            Quantity::optional(&self.amount, unit)?.unwrap_or_default(),
            self.sha256.unwrap_or_default(),
        );
        let (amount, sha256) = list.as_ref().map_or(given, |list| (list.total, list.sha256));
        let counted_at = self.counted_at.unwrap_or(snapshot.time);
        let counts = self.earlier_counts(&actor, &snapshot, counted_at, sha256).await?;
        let removed = match &counts {
            None => Some(snapshot.config.removals()),
            Some(counts) => counts.is_whole().then(|| counts.removed_by(counted_at)),
        };
        let removals = removals(&snapshot, counted_at, removed);
        let cleared = match self.cleared {
            Some(given) => given.total(unit)?,
            None => cleared(&snapshot, removed, &removals)?,
        };

        let report =
            Report { amount: amount.0, counted_at, cleared: cleared.0, sha256, uri: self.uri };
        let doubts = counts.iter().flat_map(|counts| checks::of_report(&report, unit, counts));
        let dated = list.iter().map(|list| checks::list_date(list, counted_at));
        actor.heed_all(doubts.chain(dated));
        let note = format!("{removals}. It clears {cleared} {unit}.");
        let listed = list.map(|it| {
            let weight = if it.weight == Weight::Quantity { "" } else { " weight" };
            format!(
                "That is the {}{weight} of {}, with SHA-256 {}. Totals checked: {}. Left out: {}.",
                it.weight,
                bars::counted(&it),
                hex::encode(sha256),
                bars::checked(&it),
                bars::left_out(&it)
            )
        });
        let notes = Vec::from_iter(listed.into_iter().chain([note]));
        actor.submit(&[actor.token.attest(actor.address, report)], &notes).await
    }

    /// `None` if the history could say nothing: the count names no list, and no removal came after it.
    /// A node that lacks the history must not stop a count, so that is only a warning.
    async fn earlier_counts(
        &self,
        actor: &Actor,
        snapshot: &Snapshot,
        counted_at: u64,
        sha256: [u8; 32],
    ) -> Result<Option<Counts>> {
        let config = &snapshot.config;
        let may_be_early = config.removals() != Removals(0) && counted_at < config.settled_at;
        if sha256 == [0; 32] && !may_be_early && !self.fetching.has_file() {
            self.fetching.idle().into_iter().for_each(|it| actor.warn(Name::Ignored, it));
            return Ok(None);
        }
        match self.fetching.audit(&actor.chain, actor.token, false).await {
            Err(error) if error.downcast_ref().is_some_and(Error::is_unsupported) => {
                if self.fetching.has_file() {
                    actor.warn(Name::Ignored, format!("--history is not used, since {error}"));
                }
                Ok(Some(Counts::default()))
            }
            reading => {
                let reading = reading?;
                reading.finish();
                Ok(Some(reading.audited.audit.counts))
            }
        }
    }
}

/// What had been `removed` by the count, if that is known, and what has been since.
fn removals(snapshot: &Snapshot, counted_at: u64, removed: Option<Removals>) -> String {
    let (total, unit, at) = (snapshot.config.removals(), snapshot.config.unit(), time(counted_at));
    let Some(removed) = removed else {
        return format!(
            "{total} {unit} have been redeemed or released in all, and the node does not show how much of it by {at}"
        );
    };
    let by_then = format!("By the count, at {at}, {removed} {unit} had been redeemed or released");
    match Removals(total.0.saturating_sub(removed.0)) {
        Removals(0) => by_then,
        since => format!("{by_then}, not counting {since} {unit} since then"),
    }
}

/// Too high a figure would let redeemed metal be issued again, so it is never guessed.
fn cleared(snapshot: &Snapshot, removed: Option<Removals>, removals: &str) -> Result<Removals> {
    let known = snapshot.config.attestation.count().map_or(Removals(0), |count| count.cleared);
    if removed.unwrap_or(snapshot.config.removals()) == known {
        return Ok(known);
    }
    Err(Exit::BadInput.because(format!(
        "{removals}, and the last count cleared {known} {}. Pass --cleared with how much had left \
         the vault by this one, or is owed to nobody",
        snapshot.config.unit()
    )))
}

fn sha256(text: &str) -> Result<[u8; 32], &'static str> {
    hex::FromHex::from_hex(text).map_err(|_| "expected 64 hex digits")
}
