//! What a token's accounts show today.

use anchor_lang::prelude::Pubkey;
use frs::Request;
use frs_math::{Asset, DAY, Schedule, Tokens, YEAR};

use super::{
    check::{Check, Checks},
    name::Name,
};
use crate::{
    Backing, Result, Snapshot,
    powers::{CAVEAT, Power, SELF_ATTESTED},
    text::{date, span, time},
};

/// A quarterly count, and ten days to post the next. A token's own limit cannot raise it.
const OLDEST_COUNT: u64 = 100 * DAY;
const LONGEST_WAIT: u64 = 30 * DAY;
const FLOOR_HORIZON: u64 = 30 * YEAR;

/// A token's checks, with its requests and its history named as left out. `upgrade_authority` is the
/// program's, as [`Chain::upgrade_authority`](crate::Chain::upgrade_authority) gives it.
pub fn of_token(snapshot: &Snapshot, upgrade_authority: Option<Pubkey>) -> Result<Checks> {
    let mut checks = of_snapshot(snapshot)?;
    checks.extend([upgrade(upgrade_authority)]);
    Ok(checks)
}

/// The same, with the program's upgrade authority left out too.
pub(crate) fn of_snapshot(snapshot: &Snapshot) -> Result<Checks> {
    let (backing, controls) = (snapshot.backing()?, snapshot.mint.compliance);
    let left_out = |name, what| Check::not_asked(name, format!("`frs audit` checks {what}"));
    let mut checks = Checks::from_iter([
        mint(snapshot),
        cover(snapshot)?,
        count_age(snapshot, backing.as_ref()),
        count_list(backing.as_ref()),
        attestor(snapshot),
        guardian(snapshot),
        keys(snapshot),
        supply(snapshot),
        paused(snapshot),
        collector(snapshot),
        floor(&snapshot.schedule()?),
        left_out(Name::Upgrade, "who can replace the program"),
        power(Name::PermanentDelegate, Power::PermanentDelegate, controls.permanent_delegate),
        power(Name::Freeze, Power::Freeze, controls.freeze_authority),
        power(Name::Pause, Power::Pause, controls.pause_authority),
        power(Name::HookAuthority, Power::HookAuthority, controls.hook_authority),
        power(Name::Hook, Power::Hook, controls.transfer_hook),
        left_out(Name::History, "the history and the earlier counts"),
        left_out(Name::Requests, "how long requests have waited"),
    ]);
    checks.extend(recovery(snapshot));
    Ok(checks)
}

fn mint(snapshot: &Snapshot) -> Check {
    let (supply, books) = (snapshot.mint.supply, Tokens(snapshot.config.supply));
    if snapshot.mint.mint_authority != Some(snapshot.token.config) {
        Check::fails(Name::Mint, "Others can mint: the mint's authority is not the token's Config")
    } else if supply > books {
        let cause =
            format!("The mint's supply is {supply}, and the books account for only {books}");
        Check::fails(Name::Mint, cause)
    } else if let Err(error) = snapshot.due() {
        Check::fails(Name::Mint, format!("The books cannot be settled: {error}"))
    } else {
        let evidence = format!("Only the program mints, and its books have all {supply} tokens");
        Check::holds(Name::Mint, evidence)
    }
}

/// Whether the last count covers the books. It belongs beside any amount of the token's asset.
pub fn cover(snapshot: &Snapshot) -> Result<Check> {
    let Some(Backing { cover, shortfall, age, .. }) = snapshot.backing()? else {
        let cause = "There is no attestation: nothing shows that the reserve is in a vault";
        return Ok(Check::doubtful(Name::Cover, cause));
    };
    let (unit, age) = (snapshot.config.unit(), span(age));
    let covers = format!("attestation, counted {age} ago, covers {cover} {unit}");
    Ok(match shortfall {
        Asset::ZERO => Check::holds(Name::Cover, format!("The {covers}, and so the books")),
        _ => Check::fails(
            Name::Cover,
            format!("SHORTFALL: the {covers}, which is {shortfall} short of the books"),
        ),
    })
}

/// What to heed beside an amount of asset: whether the last count covers it, and is recent.
pub fn of_cover(snapshot: &Snapshot) -> Result<Checks> {
    let age = snapshot.backing()?.map(|backing| count_age(snapshot, Some(&backing)));
    Ok([cover(snapshot)?].into_iter().chain(age).collect())
}

/// Whether a count is young enough to rely on.
pub(crate) fn is_recent(backing: &Backing) -> bool {
    !backing.stale && backing.age <= OLDEST_COUNT
}

fn count_age(snapshot: &Snapshot, backing: Option<&Backing>) -> Check {
    let Some(backing) = backing else { return no_count(Name::CountAge) };
    let limit = span(snapshot.config.attestation_max_age.value.min(OLDEST_COUNT));
    let age = format!("count is {} old, and can be relied on for {limit}", span(backing.age));
    match is_recent(backing) {
        true => Check::holds(Name::CountAge, format!("The {age}")),
        false => Check::doubtful(Name::CountAge, format!("The attestation is stale: its {age}")),
    }
}

fn count_list(backing: Option<&Backing>) -> Check {
    let Some(backing) = backing else { return no_count(Name::CountList) };
    let count = format!("The count of {}", date(backing.count.counted_at));
    if backing.sha256 == [0; 32] {
        let cause = format!("{count} names no list, so nobody can see what was counted");
        return Check::doubtful(Name::CountList, cause);
    }
    let hash = hex::encode(backing.sha256);
    Check::holds(Name::CountList, format!("{count} names the list with SHA-256 {hash}"))
}

fn no_count(name: Name) -> Check {
    Check::not_asked(name, "There is no count until the attestor runs `frs attest`")
}

fn attestor(snapshot: &Snapshot) -> Check {
    match snapshot.config.attestor.holder() {
        None => Check::doubtful(Name::Attestor, "There is no attestor: nothing proves the reserve"),
        Some(_) if snapshot.is_self_attested() => Check::doubtful(Name::Attestor, SELF_ATTESTED),
        Some(key) => Check::holds(
            Name::Attestor,
            format!("The attestor {key} is not the admin, the issuer or the beneficiary"),
        ),
    }
}

fn guardian(snapshot: &Snapshot) -> Check {
    match snapshot.config.guardian.holder() {
        Some(key) => Check::holds(Name::Guardian, format!("{key} can pause, and veto a change")),
        None => Check::doubtful(
            Name::Guardian,
            "There is no guardian: nobody can pause, or veto a stolen admin's change",
        ),
    }
}

fn keys(snapshot: &Snapshot) -> Check {
    let sentence = |roles: Vec<&str>| format!("One key is the {}", roles.join(" and the "));
    let shared = Vec::from_iter(snapshot.shared_roles().into_iter().map(sentence));
    match shared.is_empty() {
        true => Check::holds(Name::Keys, format!("Each role has its own key. {CAVEAT}")),
        false => Check::doubtful(Name::Keys, shared.join(". ")),
    }
}

/// Whether the admin is about to be replaced. Only a token with an heir has this check.
fn recovery(snapshot: &Snapshot) -> Option<Check> {
    let heir = snapshot.config.heir().holder()?;
    let Some(it) = snapshot.config.recovery(snapshot.time) else {
        return Some(Check::holds(
            Name::Recovery,
            format!("The heir {heir} has no recovery under way"),
        ));
    };
    let (who, stoppers) = match it.seconded {
        true => ("the heir and the guardian", "Only they can cancel it"),
        false => ("the heir", "The admin, the guardian or the heir can cancel it"),
    };
    let (from, until) = (time(it.ready_at), time(it.deadline));
    let cause = format!(
        "A RECOVERY is under way, by {who}: {} can take over as admin from {from} until {until}. {stoppers}",
        it.new_admin
    );
    Some(Check::doubtful(Name::Recovery, cause))
}

fn supply(snapshot: &Snapshot) -> Check {
    match snapshot.mint.supply {
        Tokens::ZERO => {
            Check::doubtful(Name::Supply, "It has no supply, so there is nothing to vouch for")
        }
        supply => Check::holds(Name::Supply, format!("There are {supply} tokens")),
    }
}

fn paused(snapshot: &Snapshot) -> Check {
    let stopped = match (snapshot.config.paused != 0, snapshot.mint.paused) {
        (false, false) => return Check::holds(Name::Paused, "Nothing is paused"),
        (true, false) => "Issuing and redeeming are paused",
        (false, true) => "The mint is paused: no token can move",
        (true, true) => {
            "Issuing and redeeming are paused. The mint is paused too: no token can move"
        }
    };
    Check::doubtful(Name::Paused, stopped)
}

fn collector(snapshot: &Snapshot) -> Check {
    match snapshot.collector_frozen {
        true => Check::doubtful(Name::Collector, "The collector is frozen: carry stays owed"),
        false => Check::holds(Name::Collector, "The collector is not frozen"),
    }
}

/// When `q` reaches its floor, if that is within 30 years.
pub fn floor_at(schedule: &Schedule) -> frs_math::Result<Option<u64>> {
    schedule.reaches_floor_by(schedule.now.saturating_add(FLOOR_HORIZON))
}

/// Whether carry goes on paying for the vault, at a schedule's present rate.
pub fn floor(schedule: &Schedule) -> Check {
    match floor_at(schedule) {
        Ok(None) => Check::holds(Name::Floor, "At this rate q stays above its floor for 30 years"),
        Ok(Some(time)) => Check::doubtful(
            Name::Floor,
            format!(
                "At this rate q is at its floor of 0.1 from {}, and carry then stops",
                date(time)
            ),
        ),
        Err(error) => {
            Check::doubtful(Name::Floor, format!("q cannot be followed for 30 years: {error}"))
        }
    }
}

/// Whether anybody can replace the program.
pub fn upgrade(authority: Option<Pubkey>) -> Check {
    power(Name::Upgrade, Power::Upgrade, authority)
}

fn power(name: Name, power: Power, key: Option<Pubkey>) -> Check {
    let (_, act) = power.describe();
    match key {
        Some(key) => Check::doubtful(name, format!("{key} can {act}")),
        None => Check::holds(name, format!("Nobody can {act}")),
    }
}

/// A request that is open, as its account or its event has it.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub struct OpenRequest {
    pub requested_at: u64,
    pub tokens: Tokens,
    pub min_asset: Asset,
    pub is_for_asset: bool,
}

impl From<&Request> for OpenRequest {
    fn from(it: &Request) -> Self {
        let (tokens, min_asset) = (Tokens(it.tokens), Asset(it.min_asset));
        Self { requested_at: it.requested_at, tokens, min_asset, is_for_asset: it.is_for_asset() }
    }
}

/// Whether the issuer answers. A request for asset counts even once it has lapsed, as it does in 30
/// days by default: an issuer could otherwise ignore every bar.
pub fn requests(snapshot: &Snapshot, open: impl IntoIterator<Item = OpenRequest>) -> Result<Check> {
    let (q, mut longest, mut ignored) = (snapshot.q()?, None, Tokens::ZERO);
    for OpenRequest { requested_at, tokens, min_asset, is_for_asset } in open {
        let has_lapsed = q.asset_down(tokens)? < min_asset.max(Asset(1));
        if has_lapsed && !is_for_asset {
            continue;
        }
        let wait = snapshot.time.saturating_sub(requested_at);
        longest = longest.max(Some((wait, has_lapsed)));
        if wait >= LONGEST_WAIT {
            ignored.0 = ignored.0.saturating_add(tokens.0);
        }
    }
    Ok(match (longest.map(|(wait, has_lapsed)| (span(wait), has_lapsed)), ignored) {
        (None, _) => Check::holds(Name::Requests, "No request that could be fulfilled is open"),
        (Some((wait, _)), Tokens::ZERO) => {
            Check::holds(Name::Requests, format!("The oldest request has waited {wait}"))
        }
        (Some((wait, has_lapsed)), _) => Check::doubtful(
            Name::Requests,
            format!(
                "A request {} has waited {wait}. In all, {ignored} tokens have waited 30 days or more",
                if has_lapsed { "for asset, now lapsed," } else { "that could be fulfilled" }
            ),
        ),
    })
}
