//! A token's routes, as text and as JSON.

use frs_beacon::Published;
use frs_client::{
    Snapshot,
    bridge::{Abroad, Bridge, Escrow},
};
use serde_json::{Value, json};

use super::{
    event::units,
    table::fields,
    text::{holder, sol, span, time},
};

pub fn sentence(it: &Published) -> String {
    format!(
        "Send the schedule as of {} to the feed 0x{} on the chain {}, for {}. It is firm until {}.",
        time(it.time),
        hex::encode(&it.feed[12..]),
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

/// One section for each escrow, and one for each chain that it backs.
pub fn sections(bridge: &Bridge, home: &Snapshot) -> Vec<String> {
    let unit = home.config.unit();
    let abroad = |it: &Abroad| {
        let q = match it.feed.bounds {
            None => "none yet".into(),
            Some((lower, upper)) if lower == upper => format!("{lower} {unit}"),
            Some((lower, upper)) => format!("from {lower} to {upper} {unit}"),
        };
        let firm = it.feed.message.map(|message| match it.firm_for() {
            Some(left) => format!("until {}, for {} more", time(message.firm_until()), span(left)),
            None => format!("no longer: it was until {}", time(message.firm_until())),
        });
        let lines = [
            (
                "Route",
                format!("{}, chain {}, at {}", it.route.name, it.route.domain, time(it.time)),
            ),
            ("Supply there", format!("{} tokens", it.supply)),
            ("q there", q),
        ];
        fields(lines.into_iter().chain(firm.map(|firm| ("Firm", firm))))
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
        json!({
            "name": it.route.name, "domain": it.route.domain, "time": time(it.time), "supply": it.supply.to_string(),
            "q_lower": lower, "q_upper": upper, "firm": it.firm_for().is_some(),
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
