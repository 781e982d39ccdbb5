//! `frs attest`

use std::path::PathBuf;

use anyhow::Result;
use frs::Report;
use frs_client::Snapshot;
use frs_inventory::Weight;
use frs_math::Removals;

use super::Action;
use crate::{
    bars,
    context::Context,
    exit::Exit,
    input::{self, Quantity},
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
    /// How much of all that was ever redeemed or released had left the vault by the count, or is owed
    /// to nobody [default: as at the last count, if that cleared everything]
    #[arg(long, value_name = "AMOUNT", value_parser = Quantity::parse)]
    cleared: Option<Quantity>,
    #[command(flatten)]
    reading: bars::Options,
}

impl Attest {
    pub async fn run(self, context: &Context) -> Result<()> {
        let list = self.bars.as_ref().map(|path| self.reading.open(path)).transpose()?;
        let (actor, snapshot) = self.action.open(context).await?;
        let list = list.map(|list| list.read_for(&snapshot.config)).transpose()?;
        let unit = snapshot.config.unit();
        let given = (
            Quantity::optional(&self.amount, unit)?.unwrap_or_default(),
            self.sha256.unwrap_or_default(),
        );
        let (amount, sha256) = list.as_ref().map_or(given, |list| (list.total, list.sha256));
        let counted_at = self.counted_at.unwrap_or(snapshot.time);
        let cleared = self.cleared.map_or_else(|| cleared(&snapshot), |it| it.total(unit))?;

        let report =
            Report { amount: amount.0, counted_at, cleared: cleared.0, sha256, uri: self.uri };
        let note = format!(
            "Of the {} {unit} removed from the books so far, {cleared} {unit} are cleared.",
            snapshot.config.removals()
        );
        let listed = list.map(|it| {
            let weight = if it.weight == Weight::Quantity { "" } else { " weight" };
            format!(
                "That is the {}{weight} of {}, with SHA-256 {}. Totals checked: {}.",
                it.weight,
                bars::counted(&it),
                hex::encode(sha256),
                bars::checked(&it)
            )
        });
        actor
            .submit(
                &[actor.token.attest(actor.address, report)],
                &Vec::from_iter(listed.into_iter().chain([note])),
            )
            .await
    }
}

/// Too high a figure would let redeemed metal be issued again, so it is never guessed.
fn cleared(snapshot: &Snapshot) -> Result<Removals> {
    let (total, unit) = (snapshot.config.removals(), snapshot.config.unit());
    let known = snapshot.config.attestation.count().map_or(Removals(0), |count| count.cleared);
    if total == known {
        return Ok(known);
    }
    Err(Exit::BadInput.because(format!(
        "{total} {unit} have been redeemed or released in all, and the last count cleared {known} {unit}. \
         Pass --cleared with how much had left the vault by this one, or is owed to nobody"
    )))
}

fn sha256(text: &str) -> Result<[u8; 32], &'static str> {
    hex::FromHex::from_hex(text).map_err(|_| "expected 64 hex digits")
}
