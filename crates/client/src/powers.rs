//! Who holds a token's roles, and who can act on it without notice.

use anchor_lang::prelude::Pubkey;

use crate::Snapshot;

pub(crate) const CAVEAT: &str = "Distinct keys do not prove distinct people";
pub(crate) const SELF_ATTESTED: &str =
    "The count is by a key that also runs the token or gets its carry, so it proves little";

/// What a key can do at once.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
#[non_exhaustive]
pub enum Power {
    Upgrade,
    PermanentDelegate,
    Freeze,
    Pause,
    HookAuthority,
    Hook,
    Guardian,
    Metadata,
}

impl Power {
    /// Its name in JSON, and what it lets its key do.
    pub fn describe(self) -> (&'static str, &'static str) {
        match self {
            Self::Upgrade => ("upgrade", "replace the program, and so do anything"),
            Self::PermanentDelegate => ("permanent-delegate", "take or burn anyone's tokens"),
            Self::Freeze => ("freeze", "freeze any account"),
            Self::Pause => ("pause", "stop every transfer"),
            Self::HookAuthority => ("hook-authority", "set a hook that stops any transfer"),
            Self::Hook => ("hook", "refuse any transfer"),
            Self::Guardian => ("guardian", "pause issuing and redeeming"),
            Self::Metadata => ("metadata", "rename the token"),
        }
    }
}

impl Snapshot {
    /// Whether the attestor's key is also the admin's, the issuer's or the beneficiary's.
    pub(crate) fn is_self_attested(&self) -> bool {
        let config = &self.config;
        let interested = [config.admin, config.issuer, config.beneficiary].map(|role| role.key);
        config.attestor.holder().is_some_and(|attestor| interested.contains(&attestor))
    }

    /// Each role's name and holder, from the admin to the beneficiary.
    pub(crate) fn roles(&self) -> [(&'static str, Option<Pubkey>); 6] {
        let config = &self.config;
        let roles = [
            ("admin", config.admin),
            ("issuer", config.issuer),
            ("attestor", config.attestor),
            ("guardian", config.guardian),
            ("heir", config.heir()),
            ("beneficiary", config.beneficiary),
        ];
        roles.map(|(name, role)| (name, role.holder()))
    }

    /// Each set of two or more roles that one key holds. The beneficiary has no power, and is left out.
    pub(crate) fn shared_roles(&self) -> Vec<Vec<&'static str>> {
        let [roles @ .., _] = self.roles();
        let mut shared = Vec::new();
        for key in roles.iter().filter_map(|(_, key)| *key) {
            let held = Vec::from_iter(roles.iter().filter(|it| it.1 == Some(key)).map(|it| it.0));
            if held.len() > 1 && !shared.contains(&held) {
                shared.push(held);
            }
        }
        shared
    }

    /// The gravest first.
    pub(crate) fn powers(&self, upgrade_authority: Option<Pubkey>) -> Vec<(Power, Pubkey)> {
        let controls = self.mint.compliance;
        let powers = [
            (Power::Upgrade, upgrade_authority),
            (Power::PermanentDelegate, controls.permanent_delegate),
            (Power::Freeze, controls.freeze_authority),
            (Power::Pause, controls.pause_authority),
            (Power::HookAuthority, controls.hook_authority),
            (Power::Hook, controls.transfer_hook),
            (Power::Guardian, self.config.guardian.holder()),
            (Power::Metadata, self.mint.metadata_authority),
        ];
        powers.into_iter().filter_map(|(power, key)| Some((power, key?))).collect()
    }
}
