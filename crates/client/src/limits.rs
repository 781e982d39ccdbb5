//! A token's limits in words: the one that refused an instruction, and the one that is about to.

use frs::{FrsError, Setting};
use frs_math::{Asset, DAY, Rate};

use crate::{
    Event, Pubkey, Snapshot,
    text::{holder, percent, setting, span, time},
};

impl Snapshot {
    /// The figures behind a refusal for this `reason`, if it has any: what the limit is, and when it
    /// lifts. `issuing` is the asset that was to be issued. They quote the token's unit, which is untrusted.
    pub fn explain(&self, reason: FrsError, issuing: Option<Asset>) -> Option<String> {
        use FrsError::*;
        let (config, ledger) = (&self.config, self.due().ok()?.ledger);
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
            NotNewAdmin | OtherRecovery | RecoveryUnderWay | RecoverySeconded
            | RecoveryNotReady => {
                let it = config.recovery(self.time).or(config.opposed_recovery(self.time))?;
                let (from, until) = (time(it.ready_at), time(it.deadline));
                format!("It is to {}, who can finish it from {from} until {until}", it.new_admin)
            }
            NotProposedAdmin => role("proposed admin", config.pending(Setting::Admin)?.0.key()),
            NotCovered => format!(
                "The attestation covers {} {unit} and the books hold {} {unit}, so {} {unit} are free to issue",
                self.backing().ok()??.cover,
                ledger.vault().ok()?,
                self.room().ok()?.attested?
            ),
            StaleAttestation => format!(
                "The count is {} old, and the limit is {}",
                span(self.backing().ok()??.age),
                span(config.attestation_max_age.value)
            ),
            IssueCapExceeded => {
                let (cap, left) = (Asset(config.issue_cap.value), self.room().ok()?.capped);
                let when = match self.cap_has_room_at(issuing?).ok()? {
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
            TooManyTokens | TooLittleAsset | BelowHolderMinimum => {
                format!("q is {} {unit}", ledger.q)
            }
            DeadlinePassed | CountInFuture => format!("The chain's time is {}", time(self.time)),
            CountSuperseded => format!("It was counted at {}", time(config.attestation.counted_at)),
            UnknownRemovals => format!("{} {unit} have been removed in all", config.removals()),
            NoticeNotOver => {
                let changes = Setting::ALL
                    .into_iter()
                    .filter_map(|it| Some((setting(it), config.pending(it)?.1)));
                let changes = changes.chain(config.pending_heir().map(|(_, at)| ("heir", at)));
                let waiting = changes.filter(|(_, at)| *at > self.time);
                let each =
                    waiting.map(|(name, at)| format!("For the {name} it ends at {}", time(at)));
                each.collect::<Vec<_>>().join(". ")
            }
            _ => return None,
        })
    }

    /// The last second at which what a simulation's `event` records is sure to work, and why no later.
    /// An order's own deadline is not in its event.
    pub fn deadline_of(&self, event: &Event) -> Option<(u64, &'static str)> {
        let config = &self.config;
        Some(match event {
            Event::Issued(_) => {
                let counted_at = config.attestation.count()?.counted_at;
                let stale = counted_at.saturating_add(config.attestation_max_age.value);
                (stale, "the attestation then goes stale, unless a new count is posted")
            }
            Event::RateScheduled(it) => {
                (it.effective_at - DAY - config.notice, "after that, its notice is too short")
            }
            Event::RateCancelled(it) => (it.effective_at - DAY - 1, "the rate is then final"),
            Event::ChangeCancelled(it) => {
                let (_, ready_at) = config.pending(it.change.setting())?;
                (self.time.max(ready_at - 1), "the change can then be applied")
            }
            Event::HeirCancelled(_) => {
                (self.time.max(config.pending_heir()?.1 - 1), "the change can then be applied")
            }
            _ => return None,
        })
    }
}
