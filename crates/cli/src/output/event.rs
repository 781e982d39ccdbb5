//! Events, as sentences and as JSON.

use frs::{
    Change, Config, Report, Setting, Terms,
    events::{RecoverySeconded, RecoveryStarted},
};
use frs_client::{Event, Pubkey, Reference};
use frs_math::{Asset, Q, Rate, Removals, Tokens};
use serde_json::{Value, json};

use super::{
    merged,
    text::{date, holder, percent, setting, span, time},
};

/// A change of a role or a limit that has been announced.
pub struct Pending {
    /// `None` for the heir.
    pub setting: Option<Setting>,
    /// The setting and its new value, as `frs change propose` takes them.
    pub words: (&'static str, String),
    /// As in `issue-cap to 500.000000000 oz`.
    pub phrase: String,
    pub ready_at: u64,
}

pub fn pending(config: &Config) -> Vec<Pending> {
    let changes = Setting::ALL.into_iter().filter_map(|setting| config.pending(setting));
    let changes = changes.map(|(it, ready_at)| {
        let phrase = change_in(&it, config.unit());
        Pending { setting: Some(it.setting()), words: change(&it), phrase, ready_at }
    });
    let heir = config.pending_heir().map(|(heir, ready_at)| {
        let phrase = format!("heir to {}", key_or_none(heir));
        Pending { setting: None, words: ("heir", key_or_none(heir)), phrase, ready_at }
    });
    changes.chain(heir).collect()
}

fn key_or_none(key: Option<Pubkey>) -> String {
    key.map_or_else(|| "none".into(), |key| key.to_string())
}

/// A change's setting and its new value, as `frs change propose` takes them.
fn change(change: &Change) -> (&'static str, String) {
    let value = match *change {
        Change::IssueCap(asset) => cap(asset),
        Change::AttestationMaxAge(seconds) => format!("{seconds}s"),
        _ => key_or_none(change.key()),
    };
    (setting(change.setting()), value)
}

/// A cap on issues, or `none`.
pub fn cap(asset: u64) -> String {
    if Asset(asset) == Asset::MAX { "none".into() } else { Asset(asset).to_string() }
}

/// The same, with its unit.
pub fn cap_in(asset: u64, unit: &str) -> String {
    if Asset(asset) == Asset::MAX { cap(asset) } else { format!("{} {unit}", cap(asset)) }
}

/// A change, as in `issue-cap to 500.000000000 oz`.
fn change_in(it: &Change, unit: &str) -> String {
    match (it, change(it)) {
        (Change::IssueCap(asset), (setting, _)) => format!("{setting} to {}", cap_in(*asset, unit)),
        (_, (setting, value)) => format!("{setting} to {value}"),
    }
}

pub fn interval(interval: impl Into<frs_math::Interval>) -> &'static str {
    match interval.into() {
        frs_math::Interval::Day => "day",
        frs_math::Interval::Hour => "hour",
        frs_math::Interval::Second => "second",
    }
}

pub fn rollover(rollover: impl Into<frs_math::Rollover>) -> &'static str {
    match rollover.into() {
        frs_math::Rollover::Never => "never",
        frs_math::Rollover::Yearly => "yearly",
    }
}

/// What the instruction behind an event does, in tokens and the token's `unit`. `sent_in` is
/// how much of a collection was not carry, if that is known.
pub fn sentences(event: &Event, unit: &str, sent_in: Option<Tokens>) -> Vec<String> {
    let Some((settled, books)) = event.settled() else { return own_work(event, unit, sent_in) };
    let [burned, minted, owed] = [settled.burned, settled.minted, books.carry_owed].map(Tokens);
    let freed = Asset(settled.freed);
    let work = [
        (freed.0, format!("Move {freed} {unit} to surplus, for {burned} tokens burned elsewhere.")),
        (minted.0, format!("Mint {minted} tokens of carry to the collector.")),
        (owed.0, format!("Leave {owed} tokens of carry owed: the collector cannot receive them.")),
    ];
    let mut lines = Vec::from_iter(work.into_iter().filter(|it| it.0 != 0).map(|it| it.1));
    lines.extend(own_work(event, unit, sent_in));
    lines.push(format!(
        "Then q is {} {unit}, the reserve {} {unit} and the supply {} tokens.",
        Q(books.q),
        Asset(books.reserve),
        Tokens(books.supply)
    ));
    lines
}

/// The same in one line, with an order's reference or a `memo`, and without the books afterwards.
pub fn description(
    event: &Event,
    unit: &str,
    sent_in: Option<Tokens>,
    memo: Option<&str>,
) -> String {
    let mut lines = sentences(event, unit, sent_in);
    if event.settled().is_some() && lines.len() > 1 {
        lines.pop();
    }
    lines.extend(own_fields(event)["reference"].as_str().map(|it| format!("Reference: {it}")));
    lines.extend(memo.map(|memo| format!("Memo: {memo}")));
    lines.join(" ")
}

fn own_work(event: &Event, unit: &str, sent_in: Option<Tokens>) -> Vec<String> {
    let changing = |verb: &str, it: &Change| format!("{verb} {}", change_in(it, unit));
    let recovering = |verb: &str, new_admin: Pubkey, ready_at: u64| {
        format!("{verb} RECOVERY: {new_admin} can take over as admin from {}.", time(ready_at))
    };
    vec![match event {
        Event::Initialized(it) => {
            let first = format!(
                "Create the FRS token {}, with a reserve of {} {unit}.",
                it.header.mint,
                Asset(it.books.reserve)
            );
            let holds = (it.denomination != Default::default()).then(|| {
                let asset = it.denomination.asset.as_deref().unwrap_or("its asset");
                format!("For ever: it holds {asset}, counted in {unit}.")
            });
            return [first].into_iter().chain(holds).chain(terms(&it.terms, unit)).collect();
        }
        Event::Issued(it) => format!(
            "Issue {} tokens for {} {unit}, to the account {}.",
            Tokens(it.tokens),
            Asset(it.asset),
            it.recipient
        ),
        Event::Redeemed(it) => format!(
            "Burn {} tokens from the account {}, and take {} {unit} out.",
            Tokens(it.tokens),
            it.source,
            Asset(it.asset)
        ),
        Event::CarryCollected(it) => {
            let paid = match sent_in {
                None => format!("the collector's {} tokens", Tokens(it.tokens)),
                Some(Tokens::ZERO) => format!("{} tokens of carry", Tokens(it.tokens)),
                Some(sent) => {
                    let carry = Tokens(it.tokens.saturating_sub(sent.0));
                    format!("{carry} tokens of carry, and {sent} that were sent in,")
                }
            };
            format!("Pay {paid} to {}.", it.beneficiary)
        }
        Event::SurplusReleased(it) => format!("Take {} {unit} of surplus out.", Asset(it.asset)),
        Event::RedemptionRequested(it) => {
            format!("Put {} tokens in escrow, as the request {}.", Tokens(it.tokens), it.request)
        }
        Event::RequestFulfilled(it) => format!(
            "Burn {} tokens from escrow, and take {} {unit} out for {}.",
            Tokens(it.tokens),
            Asset(it.asset),
            it.holder
        ),
        Event::AssetRequested(it) => format!(
            "Put {} tokens in escrow for {} {unit}, as the request {}.",
            Tokens(it.tokens),
            Asset(it.asset),
            it.request
        ),
        Event::AssetFulfilled(it) => format!(
            "Burn {} tokens from escrow, take {} {unit} out for {}, and return {} tokens of change.",
            Tokens(it.tokens),
            Asset(it.asset),
            it.holder,
            Tokens(it.change)
        ),
        Event::RequestReturned(it) => format!(
            "{} request {} of {}, and return {} tokens from escrow.",
            if it.rejected { "Reject" } else { "Cancel" },
            it.id,
            it.holder,
            Tokens(it.tokens)
        ),
        Event::Attested(it) => {
            let line = format!(
                "Attest {} {unit}, counted at {}.",
                Asset(it.report.amount),
                time(it.report.counted_at)
            );
            let short = format!(
                "That is {} {unit} SHORT of the books. It is recorded, and stops issuing.",
                Asset(it.shortfall)
            );
            return [line].into_iter().chain((it.shortfall != 0).then_some(short)).collect();
        }
        Event::RateScheduled(it) => format!(
            "Change the rate to {}, effective {}.",
            percent(Rate(it.rate)),
            date(it.effective_at)
        ),
        Event::RateCancelled(it) => {
            format!("Cancel the change to {} on {}.", percent(Rate(it.rate)), date(it.effective_at))
        }
        Event::ChangeProposed(it) => {
            format!("{}, from {}.", changing("Propose to set", &it.change), time(it.ready_at))
        }
        Event::ChangeCancelled(it) => changing("Cancel the change of", &it.change) + ".",
        Event::ChangeApplied(it) => changing("Set", &it.change) + ".",
        Event::PauseSet(it) if it.paused => "Pause issuing and redeeming.".into(),
        Event::PauseSet(_) => "Let issuing and redeeming resume.".into(),
        Event::HeirNamed(it) => format!("Name {} as the heir.", it.heir),
        Event::HeirProposed(it) => {
            format!("Propose to set heir to {}, from {}.", key_or_none(it.heir), time(it.ready_at))
        }
        Event::HeirCancelled(it) => {
            format!("Cancel the change of heir to {}.", key_or_none(it.heir))
        }
        Event::HeirApplied(it) => format!("Set heir to {}.", key_or_none(it.heir)),
        Event::RecoveryStarted(it) => recovering("Start a", it.new_admin, it.ready_at),
        Event::RecoverySeconded(it) => recovering("Second the", it.new_admin, it.ready_at),
        Event::RecoveryCancelled(it) => {
            format!("Cancel the recovery to {}, as {}.", it.new_admin, it.by)
        }
        Event::RecoveryFinished(it) => format!(
            "Finish the recovery: {} is the admin, and every pending change is dropped.",
            it.new_admin
        ),
        _ => return Vec::new(),
    }]
}

fn terms(terms: &Terms, unit: &str) -> Vec<String> {
    let (step, roll) = (interval(terms.interval), rollover(terms.rollover));
    vec![
        format!("Rate {}, stepping each {step}; rollover {roll}.", percent(Rate(terms.rate))),
        format!(
            "For ever: notice of {}, and a rate of at most {}.",
            span(terms.notice),
            percent(Rate(terms.rate_cap))
        ),
        format!(
            "Admin {}; issuer {}; beneficiary {}.",
            terms.admin, terms.issuer, terms.beneficiary
        ),
        format!(
            "Attestor {}; guardian {}; cap on issues in 24 hours: {}.",
            holder(terms.attestor),
            holder(terms.guardian),
            cap_in(terms.issue_cap, unit)
        ),
    ]
}

/// The event's name and header, its own fields, and `settlement` and `books` if it settled.
pub fn json(event: &Event, sent_in: Option<Tokens>, memo: Option<&str>) -> Value {
    let mut json = own_fields(event);
    if event.takes_memo() {
        json["memo"] = json!(memo);
    }
    if let Event::CarryCollected(it) = event {
        json["carry"] = json!(sent_in.map(|sent| units(it.tokens.saturating_sub(sent.0))));
        json["sent_in"] = json!(sent_in.map(|sent| sent.to_string()));
    }
    // This follows the clock, so it is not among the fields that a preview is held to.
    if let Event::RecoveryStarted(RecoveryStarted { ready_at, .. })
    | Event::RecoverySeconded(RecoverySeconded { ready_at, .. }) = event
    {
        json["ready_at"] = json!(time(*ready_at));
    }
    let header = event.header();
    (json["event"], json["sequence"], json["time"]) =
        (json!(event.name()), json!(header.sequence), json!(time(header.time)));
    if let Some((it, books)) = event.settled() {
        json["settlement"] = json!({ "burned": units(it.burned), "freed": units(it.freed), "carry": units(it.carry), "minted": units(it.minted) });
        json["books"] = json!({
            "q": units(books.q), "reserve": units(books.reserve), "surplus": units(books.surplus),
            "supply": units(books.supply), "carry_owed": units(books.carry_owed),
        });
    }
    json
}

/// Any quantity, as JSON carries it: a string with 9 decimals.
pub fn units(units: u64) -> String {
    Tokens(units).to_string()
}

/// What the instruction was asked to do, and what that came to.
pub fn own_fields(event: &Event) -> Value {
    let order = |reference: [u8; 32], role: &str, account: Pubkey, asset: u64, tokens: u64| json!({ "reference": Reference(reference).to_string(), role: account.to_string(), "asset": units(asset), "tokens": units(tokens) });
    let rate = |rate: u64, effective_at: u64| json!({ "rate": units(rate), "effective": date(effective_at) });
    let setting = |it: &Change| json!({ "setting": change(it).0, "value": change(it).1 });
    let heir = |key: Option<Pubkey>| json!({ "setting": "heir", "value": key_or_none(key) });
    let recovery = |new_admin: Pubkey| json!({ "new_admin": new_admin.to_string() });
    match event {
        Event::Initialized(it) => {
            json!({ "rate": units(it.terms.rate), "reserve": units(it.books.reserve), "denomination": { "asset": it.denomination.asset, "unit": it.denomination.unit } })
        }
        Event::Issued(it) => order(it.reference, "recipient", it.recipient, it.asset, it.tokens),
        Event::Redeemed(it) => order(it.reference, "source", it.source, it.asset, it.tokens),
        Event::RequestFulfilled(it) => {
            order(it.reference, "request", it.request, it.asset, it.tokens)
        }
        Event::CarryCollected(it) => {
            json!({ "beneficiary": it.beneficiary.to_string(), "tokens": units(it.tokens) })
        }
        Event::SurplusReleased(it) => {
            json!({ "reference": Reference(it.reference).to_string(), "asset": units(it.asset) })
        }
        Event::RedemptionRequested(it) => {
            json!({ "request": it.request.to_string(), "id": it.id.to_string(), "tokens": units(it.tokens), "min_asset": units(it.min_asset) })
        }
        Event::RequestReturned(it) => {
            json!({ "request": it.request.to_string(), "id": it.id.to_string(), "tokens": units(it.tokens), "rejected": it.rejected })
        }
        Event::Attested(it) => {
            let Report { amount, counted_at, cleared, sha256, uri } = &it.report;
            json!({
                "amount": units(*amount), "counted_at": time(*counted_at), "cleared": Removals(*cleared).to_string(),
                "sha256": hex::encode(sha256), "uri": uri, "shortfall": units(it.shortfall),
            })
        }
        Event::RateScheduled(it) => rate(it.rate, it.effective_at),
        Event::RateCancelled(it) => rate(it.rate, it.effective_at),
        Event::ChangeProposed(it) => setting(&it.change),
        Event::ChangeCancelled(it) => setting(&it.change),
        Event::ChangeApplied(it) => setting(&it.change),
        Event::PauseSet(it) => json!({ "paused": it.paused }),
        Event::AssetRequested(it) => {
            json!({ "request": it.request.to_string(), "id": it.id.to_string(), "tokens": units(it.tokens), "asset": units(it.asset) })
        }
        Event::AssetFulfilled(it) => merged(
            order(it.reference, "request", it.request, it.asset, it.tokens),
            json!({ "destination": it.destination.to_string(), "change": units(it.change) }),
        ),
        Event::HeirNamed(it) => heir(Some(it.heir)),
        Event::HeirProposed(it) => heir(it.heir),
        Event::HeirCancelled(it) => heir(it.heir),
        Event::HeirApplied(it) => heir(it.heir),
        Event::RecoveryStarted(it) => recovery(it.new_admin),
        Event::RecoverySeconded(it) => recovery(it.new_admin),
        Event::RecoveryCancelled(it) => {
            merged(recovery(it.new_admin), json!({ "by": it.by.to_string() }))
        }
        Event::RecoveryFinished(it) => recovery(it.new_admin),
        _ => json!({}),
    }
}
