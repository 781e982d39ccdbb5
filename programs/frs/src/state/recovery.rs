//! Replacing an admin that is lost or stolen. Of admin, guardian and heir, two beat one.

use anchor_lang::prelude::*;
use bytemuck::Zeroable;
use frs_math::Policy;

use super::{
    heir::{Claim, Succession},
    setting::check_usable,
};
use crate::{
    Config, Setting,
    error::{FrsError, Ruling, ensure},
};

/// The heir asks for it, alone.
const STARTED: u8 = 1;
/// The guardian does too.
const SECONDED: u8 = 2;
/// The admin has cancelled it. It is kept for the guardian to second, or else the admin's thief
/// could cancel every recovery between the heir's transaction and the guardian's.
const OPPOSED: u8 = 3;

/// The heir's move to replace the admin.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Recovery {
    pub new_admin: Pubkey,
    /// Whether the guardian has seconded it.
    pub seconded: bool,
    /// When its wait ends.
    pub ready_at: u64,
    /// Its last second, after which it has lapsed.
    pub deadline: u64,
}

impl Config {
    /// The recovery that is under way at `time`.
    pub fn recovery(&self, time: u64) -> Option<Recovery> {
        self.recovery_in(&[STARTED, SECONDED], time)
    }

    /// The recovery that the admin has cancelled, if the guardian can still second it at `time`.
    pub fn opposed_recovery(&self, time: u64) -> Option<Recovery> {
        self.recovery_in(&[OPPOSED], time)
    }

    /// Starts a recovery of the token at the address `config`, and returns when its wait ends.
    pub fn start_recovery(
        &mut self,
        config: &Pubkey,
        by: &Pubkey,
        new_admin: Pubkey,
    ) -> Ruling<u64> {
        self.heir().check(by, FrsError::NotHeir)?;
        check_usable(Some(new_admin), config)?;
        self.admin.check_apart(Some(new_admin), FrsError::AlreadyAdmin)?;
        ensure(self.recovery(self.updated_at).is_none(), FrsError::RecoveryUnderWay)?;

        let ready_at = self.policy().lone_recovery_ends(self.updated_at)?;
        self.set_claim(new_admin, ready_at, STARTED);
        Ok(ready_at)
    }

    /// Seconds the recovery to `new_admin`, even over the admin's cancel. Returns when its wait ends.
    pub fn second_recovery(&mut self, by: &Pubkey, new_admin: Pubkey) -> Ruling<u64> {
        self.guardian.check(by, FrsError::NotGuardian)?;
        // Only once, or the guardian alone could hold up its own replacement for ever.
        let recovery = self.recovery_to(&new_admin)?;
        ensure(!recovery.seconded, FrsError::RecoverySeconded)?;

        let ready_at = self.policy().notice_ends(self.updated_at)?;
        self.set_claim(new_admin, ready_at, SECONDED);
        Ok(ready_at)
    }

    /// Cancels the recovery to `new_admin`. The admin prevails over the heir alone, and no more.
    pub fn cancel_recovery(&mut self, by: &Pubkey, new_admin: Pubkey) -> Ruling<()> {
        if [self.heir(), self.guardian].iter().any(|role| role.holder() == Some(*by)) {
            self.recovery_to(&new_admin)?;
            self.clear_claim();
            return Ok(());
        }
        self.admin.check(by, FrsError::NotAdminGuardianOrHeir)?;
        let recovery = self.recovery_to(&new_admin)?;
        ensure(!recovery.seconded, FrsError::RecoverySeconded)?;
        ensure(self.recovery(self.updated_at).is_some(), FrsError::NoRecovery)?;
        self.set_claim(new_admin, recovery.ready_at, OPPOSED);
        Ok(())
    }

    /// Makes the signer the admin, and drops all that the old one left pending, even a rate.
    pub fn finish_recovery(&mut self, by: &Pubkey) -> Ruling<()> {
        let recovery = self.recovery(self.updated_at).ok_or(FrsError::NoRecovery)?;
        ensure(*by == recovery.new_admin, FrsError::NotNewAdmin)?;
        ensure(self.updated_at >= recovery.ready_at, FrsError::RecoveryNotReady)?;

        let mut schedule = self.schedule_at(self.updated_at)?;
        schedule.change = None;
        self.set_schedule(&schedule);
        for setting in Setting::ALL {
            self.set_next(setting, None, 0, 0);
        }
        self.set_next_heir(None, 0);
        self.clear_claim();
        self.admin.key = recovery.new_admin;
        Ok(())
    }

    /// A multisig may execute days after signing, when the recovery that it meant has given way to another.
    fn recovery_to(&self, new_admin: &Pubkey) -> Ruling<Recovery> {
        let recovery = self.recovery_in(&[STARTED, SECONDED, OPPOSED], self.updated_at);
        let recovery = recovery.ok_or(FrsError::NoRecovery)?;
        ensure(recovery.new_admin == *new_admin, FrsError::OtherRecovery)?;
        Ok(recovery)
    }

    fn recovery_in(&self, stages: &[u8], time: u64) -> Option<Recovery> {
        let Claim { new_admin, ready_at, stage, .. } = self.succession().claim;
        let deadline = ready_at.saturating_add(Policy::RECOVERY_WINDOW);
        let recovery = Recovery { new_admin, seconded: stage == SECONDED, ready_at, deadline };
        (stages.contains(&stage) && time <= deadline).then_some(recovery)
    }

    fn set_claim(&mut self, new_admin: Pubkey, ready_at: u64, stage: u8) {
        let claim = Claim { new_admin, ready_at, stage, ..Claim::zeroed() };
        self.set_succession(&Succession { claim, ..self.succession() });
    }

    fn clear_claim(&mut self) {
        self.set_claim(Pubkey::default(), 0, 0);
    }
}
