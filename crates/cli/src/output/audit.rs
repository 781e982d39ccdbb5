//! An audit of one token, as text and as JSON.

use anyhow::Result;
use frs_client::{
    PastCount, Snapshot,
    audit::{Audit, Burn, Verdict},
    checks::Outcome,
};
use frs_math::Asset;
use serde_json::{Value, json};

use super::{
    checks, merged,
    table::{fields, table},
    text::{date, span, time},
};

/// How many burns the text names. JSON has them all.
const SHOWN: usize = 10;

/// Its figures, with those of `more`, then its counts, and last its checks and its verdict.
pub fn summary(
    snapshot: &Snapshot,
    audit: &Audit,
    more: Vec<(&'static str, String)>,
) -> Result<String> {
    let unit = snapshot.config.unit();
    let mut lines = vec![
        ("Mint", snapshot.token.mint.to_string()),
        ("Events found right", format!("{} of {}", audit.events, snapshot.config.sequence)),
    ];
    if let (Outcome::Pass, Ok(due)) = (audit.checks.verdict(), snapshot.due()) {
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
    lines.extend(more);
    lines.extend(audit.burns.iter().rev().take(SHOWN).map(
        |Burn { tokens, freed, booked, .. }| {
            let when = booked.map_or_else(
                || "at the next settlement".into(),
                |(at, _)| format!("on {}", date(at)),
            );
            ("Burned elsewhere", format!("{tokens} tokens: {freed} {unit} to surplus {when}"))
        },
    ));

    let mut ending = checks::lines(&audit.checks);
    ending.push(("Judgement", audit.checks.level().into()));
    ending.push(("Verdict", checks::verdict(&audit.checks)));
    let sections = [Some(fields(lines)), counts(audit.counts.all(), unit), Some(fields(ending))];
    Ok(Vec::from_iter(sections.into_iter().flatten()).join("\n\n"))
}

/// A list's hash is cut to its first 12 digits. JSON has it whole.
fn counts(counts: &[PastCount], unit: &str) -> Option<String> {
    let row = |it: &PastCount| {
        [
            date(it.count.counted_at),
            date(it.posted_at),
            it.count.amount.to_string(),
            it.count.cleared.to_string(),
            if it.shortfall == Asset::ZERO { String::new() } else { it.shortfall.to_string() },
            it.sha256.map_or_else(|| "none".into(), |hash| hex::encode(&hash[..6])),
            it.uri.clone(),
        ]
    };
    let asset = super::text::asset_heading(unit);
    let header = ["Counted", "Posted", &asset, "Cleared", "Shortfall", "List", "Link"];
    (!counts.is_empty()).then(|| table(header, counts.iter().map(row)))
}

pub fn json(snapshot: &Snapshot, audit: &Audit) -> Value {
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
    let counts = audit.counts.all().iter().map(|it| {
        json!({
            "counted_at": time(it.count.counted_at), "posted_at": time(it.posted_at), "amount": it.count.amount.to_string(),
            "cleared": it.count.cleared.to_string(), "removed": it.removed.to_string(), "shortfall": it.shortfall.to_string(),
            "sha256": it.sha256.map(hex::encode), "uri": it.uri, "signature": it.signature.to_string(),
        })
    });
    let own = json!({
        "mint": snapshot.token.mint.to_string(),
        "unit": snapshot.config.unit(),
        "time": time(snapshot.time),
        "verdict": audit.checks.verdict().name(),
        "level": audit.checks.level(),
        "events": audit.events,
        "unknown_events": audit.unknown_events,
        "fault": fault,
        "missing": missing,
        "burns": burns.collect::<Vec<_>>(),
        "counts": counts.collect::<Vec<_>>(),
    });
    merged(own, checks::json(&audit.checks))
}
