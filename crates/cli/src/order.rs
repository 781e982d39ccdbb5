//! Orders, which are safe to run again: the receipt says what was done.

use anyhow::Result;
use frs::{FrsError, Order, OrderKind, Receipt};
use frs_client::{Error, Intent, Reference, Snapshot};
use frs_math::{Asset, Q, Tokens};
use serde_json::{Value, json};

use crate::{
    exit::Exit,
    input::Deadline,
    output::{mark_on_chain, text},
    submit::{Actor, Plan},
};

#[derive(clap::Args)]
pub struct OrderOptions {
    /// Your name for this order, such as a deposit number. A token accepts each once
    #[arg(long = "reference", visible_alias = "ref", value_name = "TEXT", value_parser = reference)]
    reference: Reference,
    /// The last moment at which it may execute: a span, a time or a date [default: --execute-within, or else 10m]
    #[arg(long, value_name = "WHEN", value_parser = Deadline::parse)]
    deadline: Option<Deadline>,
}

/// An order that has been priced.
pub struct Priced {
    pub plan: Plan,
    /// Its bound, in words.
    pub bound: String,
    /// Whether it would still succeed at a lower `q`.
    pub holds_at: Box<dyn Fn(Q) -> bool>,
}

pub fn reference(text: &str) -> Result<Reference, String> {
    match text {
        "" => Err("a reference cannot be empty".into()),
        _ if text.trim() != text => Err("a reference cannot start or end with a space".into()),
        _ => Ok(Reference::new(text)),
    }
}

impl OrderOptions {
    /// Places the order, unless its receipt exists. `build` gets the order and `q` at its deadline.
    pub async fn place(
        &self,
        actor: &Actor,
        snapshot: &Snapshot,
        intent: Intent,
        build: impl AsyncFnOnce(Order, Q) -> Result<Priced>,
    ) -> Result<()> {
        let receipt = async || actor.chain.receipt(&actor.token, &self.reference.0).await;
        if let Some(receipt) = receipt().await? {
            return already_done(actor, &intent, &receipt);
        }

        let deadline = actor.sending.deadline(self.deadline, snapshot.time);
        let last_q = snapshot.config.q_at(deadline).map_err(Error::from)?;
        let Priced { mut plan, bound, holds_at } =
            build(Order { reference: self.reference.0, deadline }, last_q).await?;
        plan.notes.push(format!("Good until {}, for {bound}.", text::time(deadline)));
        plan.expiry = Some(match snapshot.last_time(deadline, holds_at).min(deadline) {
            last if last < deadline => (last, "q then falls too far for its amounts"),
            _ => (deadline, "that is its deadline"),
        });
        let Err(error) = actor.carry_out(&plan).await else { return Ok(()) };

        // Another run may have got there first, or this one may have landed unseen.
        let in_doubt = error.downcast_ref::<Error>().is_some_and(|error| {
            matches!(error, Error::Expired(_) | Error::Unconfirmed { .. })
                || error.program_error() == Some(FrsError::DuplicateOrder)
        });
        if in_doubt && let Ok(Some(receipt)) = receipt().await {
            return already_done(actor, &intent, &receipt);
        }
        Err(error)
    }
}

fn already_done(actor: &Actor, intent: &Intent, receipt: &Receipt) -> Result<()> {
    if !intent.is_met_by(receipt) {
        return Err(Exit::Conflict.because(format!(
            "this reference was used for a different order: {}",
            describe(receipt, &actor.unit)
        )));
    }
    mark_on_chain();
    let json = json!({ "status": "already-done", "mint": actor.token.mint.to_string(), "unit": actor.unit, "receipt": receipt_json(receipt), "warnings": [] });
    actor.output.show(format!("Already done: {}.", describe(receipt, &actor.unit)), &json)
}

fn kind(receipt: &Receipt) -> &'static str {
    match receipt.kind {
        OrderKind::Issue => "issue",
        OrderKind::RedeemAsset => "redeem-asset",
        OrderKind::RedeemTokens => "redeem-tokens",
        OrderKind::Fulfil => "fulfil",
        OrderKind::Release => "release",
    }
}

pub fn describe(receipt: &Receipt, unit: &str) -> String {
    let owner = if receipt.kind == OrderKind::Release {
        String::new()
    } else {
        format!(" of {}", receipt.owner)
    };
    let unit = text::plain(unit);
    let (asset, tokens, time) =
        (Asset(receipt.asset), Tokens(receipt.tokens), text::time(receipt.time));
    format!("{}, {asset} {unit} for {tokens} tokens{owner}, at {time}", kind(receipt))
}

pub fn receipt_json(receipt: &Receipt) -> Value {
    json!({
        "reference": Reference(receipt.reference).to_string(),
        "kind": kind(receipt),
        "account": receipt.account.to_string(),
        "owner": receipt.owner.to_string(),
        "asset": Asset(receipt.asset).to_string(),
        "tokens": Tokens(receipt.tokens).to_string(),
        "sequence": receipt.sequence,
        "time": text::time(receipt.time),
        "request_sequence": Some(receipt.request_sequence).filter(|sequence| *sequence != 0),
    })
}
