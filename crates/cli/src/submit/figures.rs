//! The figures behind a refusal: what the limit is, and when it lifts.

use frs::{FrsError, Setting};
use frs_client::{Pubkey, Rehearsal, Snapshot};
use frs_math::{Asset, Rate};

use crate::output::{
    event::pending,
    text::{holder, percent, sol, span, time},
};

/// What the token's state says of `reason`. `issuing` is the asset that was to be issued, if any.
pub fn of_rule(reason: FrsError, snapshot: &Snapshot, issuing: Option<Asset>) -> Option<String> {
    use FrsError::*;
    let (config, ledger) = (&snapshot.config, snapshot.due().ok()?.ledger);
    let unit = config.unit();
    let role = |name: &str, key: Option<Pubkey>| format!("The {name} is {}", holder(key));
    Some(match reason {
        NotAdmin => role("admin", config.admin.holder()),
        NotIssuer => role("issuer", config.issuer.holder()),
        NotAttestor => role("attestor", config.attestor.holder()),
        NotGuardian => role("guardian", config.guardian.holder()),
        NotAdminOrGuardian => format!(
            "{}. {}",
            role("admin", config.admin.holder()),
            role("guardian", config.guardian.holder())
        ),
        NotHeir => role("heir", config.heir().holder()),
        NotNewAdmin | OtherRecovery | RecoveryUnderWay | RecoverySeconded | RecoveryNotReady => {
            let it = config.recovery(snapshot.time).or(config.opposed_recovery(snapshot.time))?;
            let (from, until) = (time(it.ready_at), time(it.deadline));
            format!("It is to {}, who can finish it from {from} until {until}", it.new_admin)
        }
        NotProposedAdmin => role("proposed admin", config.pending(Setting::Admin)?.0.key()),
        NotCovered => format!(
            "The attestation covers {} {unit} and the books hold {} {unit}, so {} {unit} are free to issue",
            snapshot.backing().ok()??.cover,
            ledger.vault().ok()?,
            snapshot.room().ok()?.attested?
        ),
        StaleAttestation => format!(
            "The count is {} old, and the limit is {}",
            span(snapshot.backing().ok()??.age),
            span(config.attestation_max_age.value)
        ),
        IssueCapExceeded => {
            let (cap, left) = (Asset(config.issue_cap.value), snapshot.room().ok()?.capped);
            let when = match snapshot.cap_has_room_at(issuing?).ok()? {
                Some(at) => format!("It has room for this issue from {}", time(at)),
                None => "This issue is more than the whole cap: split it".into(),
            };
            format!("The cap is {cap} {unit}, of which {left} {unit} are left. {when}")
        }
        ExceedsSupply => {
            format!("The supply is {} tokens, for {} {unit}", ledger.supply, ledger.reserve)
        }
        ExceedsSurplus => format!("The surplus is {} {unit}", ledger.surplus),
        VaultFull => format!("It holds {} {unit}", ledger.vault().ok()?),
        RateAboveCap => format!("The cap is {}", percent(Rate(config.rate_cap))),
        TooManyTokens | TooLittleAsset | BelowHolderMinimum => format!("q is {} {unit}", ledger.q),
        DeadlinePassed | CountInFuture => format!("The chain's time is {}", time(snapshot.time)),
        CountSuperseded => format!("It was counted at {}", time(config.attestation.counted_at)),
        UnknownRemovals => format!("{} {unit} have been removed in all", config.removals()),
        NoticeNotOver => {
            let waiting = pending(config).into_iter().filter(|it| it.ready_at > snapshot.time);
            let each = waiting
                .map(|it| format!("For the {} it ends at {}", it.words.0, time(it.ready_at)));
            each.collect::<Vec<_>>().join(". ")
        }
        _ => return None,
    })
}

/// How much `payer` lacks for the rent of a `rehearsal` and a `fee`.
pub fn of_funds(payer: &Pubkey, rehearsal: &Rehearsal, fee: u64) -> String {
    let fee_due = if fee == 0 { String::new() } else { format!(" and up to {} in fees", sol(fee)) };
    format!(
        "Send {} to {payer}: it has {}, owes {} of rent{fee_due}, and must keep {}",
        sol(rehearsal.missing(fee)),
        sol(rehearsal.balance),
        sol(rehearsal.rent),
        sol(rehearsal.minimum),
    )
}
