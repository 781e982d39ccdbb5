//! What happened to a token or a basket, as the entries of a list.

use frs_client::{
    Landed, Pubkey, Snapshot, UnknownEvent,
    basket::{BasketEvent, BasketHistory, BasketSnapshot, Happening},
    history::Audited,
};
use frs_math::Tokens;
use serde_json::{Value, json};

use crate::output::{basket, csv::text_cell, event, merged, text::time};

pub const COLUMNS: [&str; 11] = [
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

pub const DRAINED: &str = "VaultDrained";
pub const REFILLED: &str = "VaultRefilled";
pub const BASKET_KINDS: &[&str] = &[
    "BasketCreated",
    "BasketMinted",
    "BasketRedeemed",
    "BasketClaimed",
    "BasketTableSet",
    DRAINED,
    REFILLED,
];
/// Of each change in a vault: its field in JSON, and its words.
const TAKEN: (&str, &str) = ("taken", "were TAKEN from the vault, for no holder");
const ADDED: (&str, &str) = ("added", "were put into the vault, and minted nothing");

/// An event of an unknown kind has only its header, and a change in a basket's vault has none.
pub struct Entry<'a> {
    pub sequence: Option<u64>,
    pub at: Option<u64>,
    pub event: &'static str,
    /// The holder's wallet, if there is one, and then its token accounts.
    pub accounts: Vec<Pubkey>,
    description: String,
    fields: Value,
    landed: &'a Landed,
}

impl<'a> Entry<'a> {
    fn new(header: Option<(u64, u64)>, landed: &'a Landed) -> Self {
        let (sequence, at) = header.unzip();
        Self {
            sequence,
            at: at.or(landed.time),
            event: "Unknown",
            accounts: Vec::new(),
            description: "An event that only a newer release can read.".into(),
            fields: Value::Null,
            landed,
        }
    }

    pub fn json(&self) -> Value {
        let own = json!({
            "sequence": self.sequence, "time": self.at.map(time), "event": self.event,
            "holder": self.accounts.first().map(ToString::to_string), "description": self.description,
            "signature": self.landed.signature.to_string(), "slot": self.landed.slot,
        });
        merged(self.fields.clone(), own)
    }

    pub fn row(self) -> [String; 3] {
        let [sequence, time, ..] = self.cells(None);
        [sequence, time, self.description]
    }

    pub fn cells(&self, unit: Option<&str>) -> [String; COLUMNS.len()] {
        let field = |value: &Value| value.as_str().unwrap_or_default().to_owned();
        let fields = &self.fields;
        [
            self.sequence.map(|it| it.to_string()).unwrap_or_default(),
            self.at.map(time).unwrap_or_default(),
            self.event.into(),
            self.accounts.first().map(ToString::to_string).unwrap_or_default(),
            field(&fields["tokens"]),
            field(fields.get("asset").unwrap_or(&fields["amount"])),
            text_cell(unit.unwrap_or_default()),
            field(&fields["settlement"]["minted"]),
            text_cell(&field(&fields["reference"])),
            text_cell(&self.description.replace(';', ",")),
            self.landed.signature.to_string(),
        ]
    }
}

pub fn of_token(audited: &Audited) -> Vec<Entry<'_>> {
    let (unit, sent) = (audited.snapshot.config.unit(), audited.sent_to_collector());
    let each = |landed| in_token(landed, unit, |sequence| sent.get(&sequence).copied());
    let mut entries = Vec::from_iter(audited.transactions.iter().flat_map(each));
    entries.sort_by_key(|entry| entry.sequence);
    entries
}

/// Those of one transaction. `sent` says how much of a collection was not carry, if that is known.
pub fn in_token<'a>(
    landed: &'a Landed,
    unit: &str,
    sent: impl Fn(u64) -> Option<Tokens>,
) -> Vec<Entry<'a>> {
    let new = |it: frs::events::Header| Entry::new(Some((it.sequence, it.time)), landed);
    let known = landed.events.iter().map(|event| {
        let (holder, account) = landed.holder(event).unzip();
        let sent_in = sent(event.header().sequence);
        Entry {
            event: event.name(),
            accounts: holder.into_iter().chain(account.flatten()).collect(),
            description: event::description(event, unit, sent_in, landed.memo(event)),
            fields: event::json(event, sent_in, landed.memo(event)),
            ..new(event.header())
        }
    });
    known.chain(landed.unknown_events.iter().filter_map(|event| event.header).map(new)).collect()
}

/// The same for a basket.
pub fn in_basket<'a>(landed: &'a Landed, snapshot: &BasketSnapshot) -> Vec<Entry<'a>> {
    let components = Vec::from_iter(snapshot.parts.iter().map(|part| part.token.clone()));
    let entry = |it: &UnknownEvent| match BasketEvent::among(std::slice::from_ref(it)).pop() {
        Some(event) => of_basket_event(&event, landed, &components),
        None => Entry::new(it.header.map(|it| (it.sequence, it.time)), landed),
    };
    landed.unknown_events.iter().map(entry).collect()
}

pub fn of_basket<'a>(history: &'a BasketHistory, snapshot: &BasketSnapshot) -> Vec<Entry<'a>> {
    let components = Vec::from_iter(snapshot.parts.iter().map(|part| part.token.clone()));
    let entry = |(happening, landed): &'a (Happening, Landed)| {
        let of_vault = |event, mint: &Pubkey, tokens: &Tokens, (field, what): (&str, &str)| {
            let name = components.iter().find(|it| it.token.mint == *mint).map(basket::label);
            Entry {
                event,
                description: format!("{tokens} tokens of {} {what}.", name.unwrap_or_default()),
                fields: json!({ "components": [{ "mint": mint.to_string(), field: tokens.to_string() }] }),
                ..Entry::new(None, landed)
            }
        };
        match happening {
            Happening::Event(event) => of_basket_event(event, landed, &components),
            Happening::Drained(mint, tokens) => of_vault(DRAINED, mint, tokens, TAKEN),
            Happening::Refilled(mint, tokens) => of_vault(REFILLED, mint, tokens, ADDED),
            Happening::Unknown(it) => {
                Entry::new(it.header.map(|it| (it.sequence, it.time)), landed)
            }
            _ => Entry::new(None, landed),
        }
    };
    history.happenings.iter().map(entry).collect()
}

fn of_basket_event<'a>(
    event: &BasketEvent,
    landed: &'a Landed,
    components: &[Snapshot],
) -> Entry<'a> {
    let holder = match event {
        BasketEvent::Minted(it) => Some(it.holder),
        BasketEvent::Redeemed(it) => Some(it.holder),
        BasketEvent::Claimed(it) => Some(it.holder),
        _ => None,
    };
    let owned = (landed.balances.iter())
        .filter(|it| it.after.or(it.before).is_some_and(|(owner, _)| Some(owner) == holder));
    let (name, header) = event.heading();
    Entry {
        event: name,
        accounts: holder.into_iter().chain(owned.map(|it| it.account)).collect(),
        description: basket::description(event, components),
        fields: basket::json(event, components),
        ..Entry::new(Some((header.sequence, header.time)), landed)
    }
}
