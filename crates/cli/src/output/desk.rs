//! A desk's events and names, as sentences and as JSON.

use frs_client::desk::{Desk, DeskEvent, DeskTerms, Side};
use frs_math::{Asset, Q, Tokens};
use serde_json::{Value, json};

use super::{
    event::units,
    merged,
    text::{cash, short, time},
};

/// A bid or an ask, unless that side is off.
pub fn quoted(price: u64) -> Option<String> {
    (price != 0).then(|| units(price))
}

pub fn side(side: Side) -> &'static str {
    if side == Side::Buy { "buy" } else { "sell" }
}

pub fn limit(asset: u64, unit: &str) -> String {
    if asset == u64::MAX { "no limit".into() } else { format!("{} {unit}", Asset(asset)) }
}

/// What goes with a desk wherever it is shown.
pub fn identity(desk: &Desk) -> String {
    format!(
        "The desk is {}. Its owner is {}, and its cash is the mint {}.",
        desk.address, desk.owner, desk.cash_mint
    )
}

pub fn identity_json(desk: &Desk) -> Value {
    json!({
        "desk": desk.address.to_string(),
        "mint": desk.token.mint.to_string(),
        "owner": desk.owner.to_string(),
        "cash_mint": desk.cash_mint.to_string(),
        "id": desk.id.to_string(),
    })
}

pub fn terms_json(terms: &DeskTerms) -> Value {
    json!({
        "pricer": terms.pricer.to_string(),
        "floor": units(terms.floor),
        "ceiling": units(terms.ceiling),
        "daily_limit": (terms.daily_limit != u64::MAX).then(|| units(terms.daily_limit)),
    })
}

fn terms_sentence(terms: &DeskTerms, unit: &str) -> String {
    format!(
        "{} prices it. It asks at least {} and bids at most {} for each {unit}, with {} each way in any 24 hours.",
        terms.pricer,
        short(terms.floor),
        short(terms.ceiling),
        limit(terms.daily_limit, unit).replace("no limit", "no limit on what goes")
    )
}

pub fn quote_sentence(bid: u64, ask: u64, expires_at: u64, unit: &str) -> String {
    let (bid, ask) = match (bid, ask) {
        (0, 0) => return "Turn both the bid and the ask off.".into(),
        (0, ask) => ("Buy nothing".into(), format!("ask {} for each {unit}", short(ask))),
        (bid, 0) => (format!("Bid {} for each {unit}", short(bid)), "sell nothing".into()),
        (bid, ask) => {
            (format!("Bid {}", short(bid)), format!("ask {} for each {unit}", short(ask)))
        }
    };
    format!("{bid} and {ask}, until {}.", time(expires_at))
}

/// What the instruction behind an event does.
pub fn sentences(event: &DeskEvent, unit: &str) -> Vec<String> {
    let money = |amount| cash(amount, event.heading().1.cash_decimals);
    let both = |tokens, amount| format!("{} tokens and {} of cash", Tokens(tokens), money(amount));
    match event {
        DeskEvent::Opened(it) => {
            vec![format!("Open a desk for the token {}.", it.mint), terms_sentence(&it.terms, unit)]
        }
        DeskEvent::Set(it) => {
            let terms = format!("Set the desk's terms. {}", terms_sentence(&it.terms, unit));
            let dropped =
                it.quote_dropped.then(|| "Its quote ends, until the pricer posts another.".into());
            [terms].into_iter().chain(dropped).collect()
        }
        DeskEvent::Priced(it) => vec![quote_sentence(it.bid, it.ask, it.expires_at, unit)],
        DeskEvent::Traded(it) => vec![format!(
            "{} {} tokens for {} of cash: {} {unit} at {} each, with q = {}.",
            if it.side == Side::Buy { "Buy" } else { "Sell" },
            Tokens(it.tokens),
            money(it.cash),
            Asset(it.asset),
            short(it.price),
            Q(it.q)
        )],
        DeskEvent::Funded(it) => vec![format!("Put {} into the desk.", both(it.tokens, it.cash))],
        DeskEvent::Withdrawn(it) => {
            vec![format!("Take {} out of the desk.", both(it.tokens, it.cash))]
        }
        DeskEvent::Closed(it) => {
            vec![format!(
                "Close the desk. Its owner gets {}, and the rent.",
                both(it.tokens, it.cash)
            )]
        }
        other => vec![format!("{}.", other.heading().0)],
    }
}

/// What an event does for its signer, whenever it happens.
pub fn own_fields(event: &DeskEvent) -> Value {
    let (name, header) = event.heading();
    let both = |tokens, amount| json!({ "tokens": units(tokens), "cash": cash(amount, header.cash_decimals) });
    let fields = match event {
        DeskEvent::Opened(it) => merged(
            json!({ "mint": it.mint.to_string(), "cash_mint": it.cash_mint.to_string(), "owner": it.owner.to_string(), "id": it.id.to_string() }),
            terms_json(&it.terms),
        ),
        DeskEvent::Set(it) => terms_json(&it.terms),
        DeskEvent::Priced(it) => {
            json!({ "bid": quoted(it.bid), "ask": quoted(it.ask), "expires_at": time(it.expires_at) })
        }
        DeskEvent::Traded(it) => merged(
            json!({ "customer": it.customer.to_string(), "side": side(it.side) }),
            both(it.tokens, it.cash),
        ),
        DeskEvent::Funded(it) => both(it.tokens, it.cash),
        DeskEvent::Withdrawn(it) => both(it.tokens, it.cash),
        DeskEvent::Closed(it) => both(it.tokens, it.cash),
        _ => Value::Null,
    };
    merged(json!({ "event": name, "desk": header.desk.to_string() }), fields)
}

pub fn json(event: &DeskEvent) -> Value {
    let header = event.heading().1;
    let more = match event {
        DeskEvent::Set(it) => json!({ "quote_dropped": it.quote_dropped }),
        DeskEvent::Traded(it) => {
            json!({ "asset": units(it.asset), "price": units(it.price), "q": units(it.q) })
        }
        _ => Value::Null,
    };
    let when = json!({ "sequence": header.sequence, "time": time(header.time) });
    merged(merged(own_fields(event), when), more)
}
