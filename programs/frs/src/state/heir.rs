//! The heir, who can start a [recovery](super::recovery), and how a token comes to have one.

use std::ops::Range;

use anchor_lang::prelude::*;
use bytemuck::{Pod, Zeroable};

use super::setting::{check_usable, somebody};
use crate::{
    Config, Role,
    error::{FrsError, Ruling, ensure},
};

/// What version 3 keeps in `Config::spare`. Until then it is all zeros: no heir, and no recovery.
#[derive(Clone, Copy, Pod, Zeroable)]
#[repr(C)]
pub(super) struct Succession {
    pub heir: Role,
    pub claim: Claim,
}

/// The last recovery, as stored. One that has lapsed stays until another replaces it.
#[derive(Clone, Copy, Pod, Zeroable)]
#[repr(C)]
pub(super) struct Claim {
    pub new_admin: Pubkey,
    pub ready_at: u64,
    pub stage: u8,
    pub padding: [u8; 7],
}

const PLACE: Range<usize> = 48..168;
const _: () = assert!(PLACE.end - PLACE.start == size_of::<Succession>());

impl Config {
    /// The version of a `Config` for which an heir has ever been named or proposed.
    pub const HEIR_VERSION: u8 = 3;

    /// The heir, and any announced successor.
    pub fn heir(&self) -> Role {
        self.succession().heir
    }

    /// The change of heir that is pending, and when its notice ends.
    pub fn pending_heir(&self) -> Option<(Option<Pubkey>, u64)> {
        let Role { next, ready_at, .. } = self.heir();
        (ready_at != 0).then_some((somebody(next), ready_at))
    }

    /// Gives the token at the address `config` an heir, with no notice. Only the instruction that
    /// creates a token calls this, straight after its first event.
    pub fn name_heir(&mut self, config: &Pubkey, heir: Pubkey) -> Ruling<()> {
        let is_new = self.sequence == 1 && self.updated_at == self.created_at;
        ensure(is_new, FrsError::AlreadyInitialized)?;
        check_usable(Some(heir), config)?;
        self.adopt_heir(Some(heir))
    }

    /// Announces a new heir, or none, and returns when the notice ends. It replaces any pending
    /// change of heir, and starts the notice again.
    pub fn propose_heir(
        &mut self,
        config: &Pubkey,
        by: &Pubkey,
        heir: Option<Pubkey>,
    ) -> Ruling<u64> {
        self.admin.check(by, FrsError::NotAdmin)?;
        check_usable(heir, config)?;
        self.guardian.check_apart(heir, FrsError::HeirIsGuardian)?;

        let ready_at = self.policy().notice_ends(self.updated_at)?;
        self.set_next_heir(heir, ready_at);
        Ok(ready_at)
    }

    /// Withdraws the pending change of heir. The heir itself has no say.
    pub fn cancel_heir(&mut self, by: &Pubkey) -> Ruling<Option<Pubkey>> {
        self.check_may_cancel(by)?;
        let (heir, _) = self.pending_heir().ok_or(FrsError::NoPendingChange)?;
        self.set_next_heir(None, 0);
        Ok(heir)
    }

    /// Applies the change of heir, once its notice has ended.
    pub fn apply_heir(&mut self) -> Ruling<Option<Pubkey>> {
        let (heir, ready_at) = self.pending_heir().ok_or(FrsError::NoPendingChange)?;
        self.check_may_apply(ready_at)?;
        self.adopt_heir(heir)?;
        Ok(heir)
    }

    /// A recovery goes with the heir who started it, who may be going because its key was stolen.
    fn adopt_heir(&mut self, heir: Option<Pubkey>) -> Ruling<()> {
        self.guardian.check_apart(heir, FrsError::HeirIsGuardian)?;
        let heir = Role { key: heir.unwrap_or_default(), ..Role::zeroed() };
        self.set_succession(&Succession { heir, claim: Claim::zeroed() });
        Ok(())
    }

    pub(super) fn set_next_heir(&mut self, next: Option<Pubkey>, ready_at: u64) {
        let mut succession = self.succession();
        succession.heir.set_next(next, ready_at);
        self.set_succession(&succession);
    }

    pub(super) fn succession(&self) -> Succession {
        bytemuck::pod_read_unaligned(&self.spare[PLACE])
    }

    pub(super) fn set_succession(&mut self, succession: &Succession) {
        self.version = Self::HEIR_VERSION;
        self.spare[PLACE].copy_from_slice(bytemuck::bytes_of(succession));
    }
}
