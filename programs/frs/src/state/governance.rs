//! Who may do what, and how that changes: in public, and only after notice.

use anchor_lang::prelude::*;
use bytemuck::Zeroable;

use super::setting::{check_usable, somebody};
use crate::{
    Attestation, Change, Config, Setting,
    error::{FrsError, Ruling, ensure},
};

impl Config {
    /// The change of `setting` that is pending, and when its notice ends.
    pub fn pending(&self, setting: Setting) -> Option<(Change, u64)> {
        let Self { admin, issuer, attestor, guardian, beneficiary, .. } = self;
        let (cap, age) = (&self.issue_cap, &self.attestation_max_age);
        let (change, ready_at) = match setting {
            Setting::Admin => (Change::Admin(admin.next), admin.ready_at),
            Setting::Issuer => (Change::Issuer(issuer.next), issuer.ready_at),
            Setting::Attestor => (Change::Attestor(somebody(attestor.next)), attestor.ready_at),
            Setting::Guardian => (Change::Guardian(somebody(guardian.next)), guardian.ready_at),
            Setting::Beneficiary => (Change::Beneficiary(beneficiary.next), beneficiary.ready_at),
            Setting::IssueCap => (Change::IssueCap(cap.next), cap.ready_at),
            Setting::AttestationMaxAge => (Change::AttestationMaxAge(age.next), age.ready_at),
        };
        (ready_at != 0).then_some((change, ready_at))
    }

    /// Announces a change to the token at the address `config`, and returns when its notice ends.
    /// It replaces any pending change of that setting, and starts the notice again.
    pub fn propose(&mut self, config: &Pubkey, by: &Pubkey, change: Change) -> Ruling<u64> {
        self.admin.check(by, FrsError::NotAdmin)?;
        check_usable(change.key(), config)?;
        self.check_separation(change)?;

        let ready_at = self.policy().notice_ends(self.updated_at)?;
        let value = match change {
            Change::IssueCap(value) | Change::AttestationMaxAge(value) => value,
            _ => 0,
        };
        self.set_next(change.setting(), change.key(), value, ready_at);
        Ok(ready_at)
    }

    /// Withdraws a pending change.
    pub fn cancel_change(&mut self, by: &Pubkey, setting: Setting) -> Ruling<Change> {
        self.check_may_cancel(by)?;
        if setting == Setting::Guardian {
            self.admin.check(by, FrsError::GuardianCannotVeto)?;
        }
        let (change, _) = self.pending(setting).ok_or(FrsError::NoPendingChange)?;
        self.set_next(setting, None, 0, 0);
        Ok(change)
    }

    /// Applies a change whose notice has ended. A new admin must do this itself.
    pub fn apply_change(&mut self, by: &Pubkey, setting: Setting) -> Ruling<Change> {
        let (change, ready_at) = self.pending(setting).ok_or(FrsError::NoPendingChange)?;
        if let Change::Admin(successor) = change {
            ensure(*by == successor, FrsError::NotProposedAdmin)?;
        }
        self.check_may_apply(ready_at)?;
        self.adopt(change)?;
        self.set_next(setting, None, 0, 0);
        Ok(change)
    }

    /// The guardian pauses, and only the admin unpauses.
    pub fn set_paused(&mut self, by: &Pubkey, paused: bool) -> Ruling<()> {
        if paused {
            self.guardian.check(by, FrsError::NotGuardian)?;
            ensure(self.paused == 0, FrsError::AlreadyPaused)?;
        } else {
            self.admin.check(by, FrsError::NotAdmin)?;
            ensure(self.paused != 0, FrsError::NotPaused)?;
        }
        self.paused = paused.into();
        Ok(())
    }

    pub(super) fn check_may_cancel(&self, by: &Pubkey) -> Ruling<()> {
        let error = FrsError::NotAdminOrGuardian;
        self.admin.check(by, error).or(self.guardian.check(by, error))
    }

    /// A seconded recovery holds up every change, or the admin's thief would outrun it.
    pub(super) fn check_may_apply(&self, ready_at: u64) -> Ruling<()> {
        let held_up = self.recovery(self.updated_at).is_some_and(|recovery| recovery.seconded);
        ensure(!held_up, FrsError::RecoverySeconded)?;
        ensure(self.updated_at >= ready_at, FrsError::NoticeNotOver)
    }

    #[inline(never)]
    pub(super) fn adopt(&mut self, change: Change) -> Ruling<()> {
        self.check_separation(change)?;
        match change {
            Change::Admin(key) => self.admin.key = key,
            Change::Issuer(key) => self.issuer.key = key,
            Change::Attestor(key) => {
                // A count is only as good as its attestor, who may be going because its key was stolen.
                self.attestation = Attestation::zeroed();
                self.attestor.key = key.unwrap_or_default();
            }
            Change::Guardian(key) => self.guardian.key = key.unwrap_or_default(),
            Change::Beneficiary(key) => self.beneficiary.key = key,
            Change::IssueCap(value) => self.issue_cap.value = value,
            Change::AttestationMaxAge(value) => self.attestation_max_age.value = value,
        }
        Ok(())
    }

    /// No key both issues and vouches for the vault, and none both starts a recovery and seconds it.
    fn check_separation(&self, change: Change) -> Ruling<()> {
        match change {
            Change::Issuer(key) => self.attestor.check_apart(Some(key), FrsError::AttestorIsIssuer),
            Change::Attestor(key) => self.issuer.check_apart(key, FrsError::AttestorIsIssuer),
            Change::Guardian(key) => self.heir().check_apart(key, FrsError::HeirIsGuardian),
            _ => Ok(()),
        }
    }

    pub(super) fn set_next(
        &mut self,
        setting: Setting,
        key: Option<Pubkey>,
        value: u64,
        ready_at: u64,
    ) {
        match setting {
            Setting::Admin => self.admin.set_next(key, ready_at),
            Setting::Issuer => self.issuer.set_next(key, ready_at),
            Setting::Attestor => self.attestor.set_next(key, ready_at),
            Setting::Guardian => self.guardian.set_next(key, ready_at),
            Setting::Beneficiary => self.beneficiary.set_next(key, ready_at),
            Setting::IssueCap => self.issue_cap.set_next(value, ready_at),
            Setting::AttestationMaxAge => self.attestation_max_age.set_next(value, ready_at),
        }
    }
}
