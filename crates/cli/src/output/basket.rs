//! A basket's checks and events, as sentences and as JSON.

use frs_client::{
    Snapshot,
    basket::{BasketEvent, BasketSnapshot},
    checks::{Check, Checks, Name, State},
};
use frs_math::Tokens;
use serde_json::{Value, json};

use super::{checks, event::units, text::time};

/// A component, by its symbol and its mint, since anyone can choose a symbol.
pub fn label(component: &Snapshot) -> String {
    let symbol: String = component.mint.symbol.chars().take(10).collect();
    format!("{symbol} ({})", component.token.mint)
}

/// The judgement of `all` a basket's checks. A component's are left to its own section, unless they fail.
pub fn check_lines(snapshot: &BasketSnapshot, all: &Checks) -> Vec<(&'static str, String)> {
    let mints = Vec::from_iter(snapshot.parts.iter().map(|part| part.mint().to_string()));
    let is_shown = |it: &&Check| {
        it.subject.as_ref().is_none_or(|subject| !mints.contains(subject))
            || matches!(it.name, Name::Vault | Name::VaultFrozen)
            || it.state == State::Fails
    };
    let mut lines = vec![("Judgement", format!("{}, with its components", all.level()))];
    lines.extend(checks::lines(&all.iter().filter(is_shown).cloned().collect()));
    lines
}

fn in_tokens(component: &Snapshot, tokens: u64) -> String {
    format!("{} tokens of {}", Tokens(tokens), label(component))
}

/// With the asset that they stand for now, and what a count that falls short covers of it.
fn in_asset(component: &Snapshot, tokens: u64) -> String {
    let unit = component.config.unit();
    let asset =
        component.q().ok().and_then(|q| q.asset_down(Tokens(tokens)).ok()).unwrap_or_default();
    let covered = component.covered(asset).ok().flatten().filter(|covered| *covered < asset);
    let short = covered.map(|it| format!(", of which the last count covers only {it} {unit}"));
    format!(
        "{}, standing for {asset} {unit}{}",
        in_tokens(component, tokens),
        short.unwrap_or_default()
    )
}

/// What the instruction behind an event does. `components` are in the recipe's order.
pub fn sentences(event: &BasketEvent, components: &[Snapshot]) -> Vec<String> {
    in_words(event, components, in_asset)
}

/// The same in one line, and in tokens alone, since today's `q` is not that of a past event.
pub fn description(event: &BasketEvent, components: &[Snapshot]) -> String {
    let sentences = in_words(event, components, in_tokens);
    Vec::from_iter(sentences.iter().map(|it| it.trim())).join(" ")
}

fn in_words(
    event: &BasketEvent,
    components: &[Snapshot],
    amount: fn(&Snapshot, u64) -> String,
) -> Vec<String> {
    let each = |verb: &str, amounts: &[u64]| {
        let lines = components
            .iter()
            .zip(amounts)
            .map(|(it, tokens)| format!("{verb} {}.", amount(it, *tokens)));
        lines.collect::<Vec<_>>()
    };
    let payouts = |due: &[u64], paid: &[u64], deferred: u8| {
        let lines = components.iter().zip(due.iter().zip(paid)).enumerate();
        let line = |(index, (it, (&due, &paid))): (usize, (&Snapshot, _))| match due {
            0 => None,
            _ if deferred >> index & 1 == 1 => {
                Some(format!("Defer {}, to be claimed later.", amount(it, due)))
            }
            _ if paid < due => Some(format!(
                "Pay out {}: its vault is SHORT, and {} are due.",
                amount(it, paid),
                Tokens(due)
            )),
            _ => Some(format!("Pay out {}.", amount(it, paid))),
        };
        lines.filter_map(line).collect::<Vec<_>>()
    };
    let (first, rest) = match event {
        BasketEvent::Created(it) => (
            format!("Create the basket {}. For ever, one token of it is:", it.header.mint),
            each(" ", &it.recipe),
        ),
        BasketEvent::Minted(it) => {
            (format!("Mint {} basket tokens.", Tokens(it.tokens)), each("Pay in", &it.paid))
        }
        BasketEvent::Redeemed(it) => (
            format!("Burn {} basket tokens.", Tokens(it.tokens)),
            payouts(&it.due, &it.paid, it.deferred),
        ),
        BasketEvent::Claimed(it) => {
            ("Withdraw what was deferred.".into(), payouts(&it.due, &it.paid, 0))
        }
        BasketEvent::TableSet(it) => {
            (format!("Create the basket's lookup table, {}.", it.table), Vec::new())
        }
        _ => return Vec::new(),
    };
    [vec![first], rest].concat()
}

pub fn json(event: &BasketEvent, components: &[Snapshot]) -> Value {
    let each = |fields: &dyn Fn(usize) -> Value| {
        let one = |(index, it): (usize, &Snapshot)| {
            super::merged(json!({ "mint": it.token.mint.to_string() }), fields(index))
        };
        Vec::from_iter(components.iter().enumerate().map(one))
    };
    let at = |amounts: &[u64], index: usize| amounts.get(index).copied().map(units);
    let own = match event {
        BasketEvent::Created(it) => {
            json!({ "components": each(&|index| json!({ "tokens": at(&it.recipe, index) })) })
        }
        BasketEvent::Minted(it) => {
            json!({ "tokens": units(it.tokens), "components": each(&|index| json!({ "paid": at(&it.paid, index) })) })
        }
        BasketEvent::Redeemed(it) => {
            let one = |index| json!({ "due": at(&it.due, index), "paid": at(&it.paid, index), "deferred": it.deferred >> index & 1 == 1 });
            json!({ "tokens": units(it.tokens), "components": each(&one) })
        }
        BasketEvent::Claimed(it) => {
            json!({ "components": each(&|index| json!({ "due": at(&it.due, index), "paid": at(&it.paid, index) })) })
        }
        BasketEvent::TableSet(it) => json!({ "table": it.table.to_string() }),
        _ => json!({}),
    };
    let (name, header) = event.heading();
    super::merged(
        json!({ "event": name, "sequence": header.sequence, "time": time(header.time) }),
        own,
    )
}
