//! The roles and limits that the admin can change.

use anchor_lang::prelude::*;

use crate::error::{FrsError, Ruling, ensure};

/// The holder of a role, and any announced successor. The zero address means nobody.
#[zero_copy]
#[derive(Debug, PartialEq, Eq)]
pub struct Role {
    pub key: Pubkey,
    pub next: Pubkey,
    /// When `next` has waited out its notice, or 0 if no change is pending.
    pub ready_at: u64,
}

/// A limit, and any announced new value.
#[zero_copy]
#[derive(Debug, PartialEq, Eq)]
pub struct Limit {
    pub value: u64,
    pub next: u64,
    /// When `next` has waited out its notice, or 0 if no change is pending.
    pub ready_at: u64,
}

/// Something that the admin can change. Each can have one change pending.
#[derive(AnchorSerialize, AnchorDeserialize, Clone, Copy, Debug, PartialEq, Eq)]
pub enum Setting {
    Admin,
    Issuer,
    Attestor,
    Guardian,
    Beneficiary,
    IssueCap,
    AttestationMaxAge,
}

/// A new value for a setting.
#[derive(AnchorSerialize, AnchorDeserialize, Clone, Copy, Debug, PartialEq, Eq)]
pub enum Change {
    Admin(Pubkey),
    Issuer(Pubkey),
    Attestor(Option<Pubkey>),
    Guardian(Option<Pubkey>),
    Beneficiary(Pubkey),
    IssueCap(u64),
    AttestationMaxAge(u64),
}

pub(super) fn somebody(key: Pubkey) -> Option<Pubkey> {
    (key != Pubkey::default()).then_some(key)
}

/// Nobody could ever sign for the zero address, or for the token's own `config`.
pub(super) fn check_usable(key: Option<Pubkey>, config: &Pubkey) -> Ruling<()> {
    let unusable = key.is_some_and(|key| key == Pubkey::default() || key == *config);
    ensure(!unusable, FrsError::UnusableKey)
}

impl Role {
    /// Who holds the role, if anybody.
    pub fn holder(&self) -> Option<Pubkey> {
        somebody(self.key)
    }

    /// Refuses with `error` unless `signer` holds the role.
    #[inline(never)]
    pub fn check(&self, signer: &Pubkey, error: FrsError) -> Ruling<()> {
        ensure(self.holder() == Some(*signer), error)
    }

    /// Refuses with `error` if `key` holds the role.
    pub(super) fn check_apart(&self, key: Option<Pubkey>, error: FrsError) -> Ruling<()> {
        ensure(key.is_none() || key != self.holder(), error)
    }

    pub(super) fn set_next(&mut self, next: Option<Pubkey>, ready_at: u64) {
        (self.next, self.ready_at) = (next.unwrap_or_default(), ready_at);
    }
}

impl Limit {
    pub(super) fn set_next(&mut self, next: u64, ready_at: u64) {
        (self.next, self.ready_at) = (next, ready_at);
    }
}

impl Setting {
    /// Every setting.
    pub const ALL: [Self; 7] = [
        Self::Admin,
        Self::Issuer,
        Self::Attestor,
        Self::Guardian,
        Self::Beneficiary,
        Self::IssueCap,
        Self::AttestationMaxAge,
    ];
}

impl Change {
    /// The setting that this changes.
    pub fn setting(&self) -> Setting {
        match self {
            Self::Admin(_) => Setting::Admin,
            Self::Issuer(_) => Setting::Issuer,
            Self::Attestor(_) => Setting::Attestor,
            Self::Guardian(_) => Setting::Guardian,
            Self::Beneficiary(_) => Setting::Beneficiary,
            Self::IssueCap(_) => Setting::IssueCap,
            Self::AttestationMaxAge(_) => Setting::AttestationMaxAge,
        }
    }

    /// The key that this gives a role to, if any.
    pub fn key(&self) -> Option<Pubkey> {
        match *self {
            Self::Admin(key) | Self::Issuer(key) | Self::Beneficiary(key) => Some(key),
            Self::Attestor(key) | Self::Guardian(key) => key,
            Self::IssueCap(_) | Self::AttestationMaxAge(_) => None,
        }
    }
}
