//! The few keys, and the settings that they contend for.

use anchor_lang::prelude::Pubkey;

/// A key, or a level of a limit or of the rate.
pub type Value = u8;

/// The zero address.
pub const NOBODY: Value = 0;
/// Two keys that are no role's own.
pub const STRANGERS: [Value; 2] = [13, 14];

/// Whatever can change only after notice.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Slot {
    Admin,
    Issuer,
    Attestor,
    Guardian,
    Beneficiary,
    Heir,
    IssueCap,
    MaxAge,
    Rate,
}

impl Slot {
    pub const ROLES: [Self; 6] =
        [Self::Admin, Self::Issuer, Self::Attestor, Self::Guardian, Self::Beneficiary, Self::Heir];
    pub const ALL: [Self; 9] = {
        let [a, b, c, d, e, f] = Self::ROLES;
        [a, b, c, d, e, f, Self::IssueCap, Self::MaxAge, Self::Rate]
    };

    pub fn is_role(self) -> bool {
        Self::ROLES.contains(&self)
    }

    /// A role's own two keys: its first holder, and a spare.
    pub fn keys(self) -> [Value; 2] {
        [1, 2].map(|nth| 2 * self as Value + nth)
    }

    pub fn owns(self, key: Value) -> bool {
        self.keys().contains(&key)
    }

    pub fn name(self) -> &'static str {
        match self {
            Self::Admin => "admin",
            Self::Issuer => "issuer",
            Self::Attestor => "attestor",
            Self::Guardian => "guardian",
            Self::Beneficiary => "beneficiary",
            Self::Heir => "heir",
            Self::IssueCap => "issue cap",
            Self::MaxAge => "attestation's age limit",
            Self::Rate => "rate",
        }
    }
}

pub fn address(key: Value) -> Pubkey {
    Pubkey::new_from_array([key; 32])
}

pub fn key_at(address: Pubkey) -> Value {
    address.to_bytes()[0]
}

/// What a trace calls a key, such as `guardian-2`.
pub fn name(key: Value) -> String {
    let Some(index) = key.checked_sub(1) else { return "nobody".into() };
    let owner = Slot::ROLES.get(usize::from(index / 2)).map_or("stranger", |role| role.name());
    format!("{owner}-{}", index % 2 + 1)
}
