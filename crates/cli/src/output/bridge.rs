//! A token's routes, as text and as JSON.

use frs_beacon::Published;
use frs_client::bridge::{Abroad, Bridge, Escrow};
use serde_json::{Value, json};

use super::{
    event::units,
    table::fields,
    text::{holder, sol, span, time},
};

pub fn sentence(it: &Published) -> String {
    format!(
        "Send the schedule as of {} to the feed {} on the chain {}, for {}. It is firm until {}.",
        time(it.time),
        contract(&it.feed[12..]),
        it.domain,
        sol(it.cost),
        time(it.firm_until)
    )
}

pub fn event(it: &Published) -> Value {
    json!({
        "event": "Published", "sequence": it.sequence, "time": time(it.time), "firm_until": time(it.firm_until),
        "domain": it.domain, "message_id": format!("0x{}", hex::encode(it.message_id)), "cost": units(it.cost),
    })
}

/// One section for each escrow, and one for each chain that it backs. `unit` is the token's.
pub fn sections(bridge: &Bridge, unit: &str) -> Vec<String> {
    let abroad = |it: &Abroad| {
        let q = match it.feed.bounds {
            None => "none yet".into(),
            Some((lower, upper)) if lower == upper => format!("{lower} {unit}"),
            Some((lower, upper)) => format!("from {lower} to {upper} {unit}"),
        };
        let firm = it.feed.message.map(|message| match bridge.firm_for(it) {
            Some(left) => format!("until {}, for {} more", time(message.firm_until()), span(left)),
            None if it.firm_for().is_some() => "not shown: see the checks".into(),
            None => format!("no longer: it was until {}", time(message.firm_until())),
        });
        let lines = [
            (
                "Route",
                format!("{}, chain {}, at {}", it.route.name, it.route.domain, time(it.time)),
            ),
            ("Supply there", format!("{} tokens", it.supply)),
        ];
        let feed = [("q there", q)].into_iter().chain(firm.map(|firm| ("Firm", firm))).chain([
            ("Feed's mailbox", contract(&it.feed.mailbox)),
            ("Feed's verifier", contract(&it.feed.verifier)),
        ]);
        fields(lines.into_iter().chain(feed.filter(|_| it.route.has_feed())))
    };
    let escrow = |it: &Escrow| {
        fields([
            ("Escrow", format!("{} tokens, in {}", it.tokens, it.address)),
            ("Abroad", format!("{} tokens", it.backed())),
            ("In flight", format!("{} tokens", it.in_flight())),
            ("Route's owner", holder(it.owner)),
            (
                "Route's ata_payer",
                format!("{}, with {}", it.account_payer.0, sol(it.account_payer.1)),
            ),
        ])
    };
    bridge
        .escrows
        .iter()
        .flat_map(|it| [escrow(it)].into_iter().chain(it.abroad.iter().map(abroad)))
        .collect()
}

pub fn json(bridge: &Bridge) -> Value {
    let abroad = |it: &Abroad| {
        let (lower, upper) =
            it.feed.bounds.map(|(lower, upper)| (lower.to_string(), upper.to_string())).unzip();
        let of_feed = |address: &[u8]| it.route.has_feed().then(|| contract(address));
        json!({
            "name": it.route.name, "domain": it.route.domain, "time": time(it.time), "supply": it.supply.to_string(),
            "q_lower": lower, "q_upper": upper, "firm": bridge.firm_for(it).is_some(),
            "mailbox": of_feed(&it.feed.mailbox), "verifier": of_feed(&it.feed.verifier),
            "firm_until": it.feed.message.map(|it| time(it.firm_until())), "sequence": it.feed.message.map(|it| it.sequence),
        })
    };
    let escrow = |it: &Escrow| {
        json!({
            "address": it.address.to_string(), "warp_program": it.warp_program.to_string(), "owner": it.owner.map(|it| it.to_string()),
            "tokens": it.tokens.to_string(), "abroad": it.backed().to_string(), "in_flight": it.in_flight().to_string(),
            "unbacked": it.unbacked().to_string(), "ata_payer": it.account_payer.0.to_string(), "ata_payer_sol": units(it.account_payer.1),
            "routes": Vec::from_iter(it.abroad.iter().map(abroad)),
        })
    };
    bridge.escrows.iter().map(escrow).collect()
}

fn contract(address: &[u8]) -> String {
    format!("0x{}", hex::encode(address))
}
