//! One judgement of a token, for every view of it. `tests/judgements.json` holds the SDK to the same rules.

use anchor_lang::prelude::Pubkey;
use frs_math::{Asset, Tokens, Vault};

use crate::{Result, Snapshot};

/// What the chain shows of a token's backing, its keys, and who can act without notice.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Judgement {
    pub proof: Proof,
    /// Each set of two or more roles that one key holds, of admin, issuer, attestor and guardian.
    pub shared: Vec<Vec<&'static str>>,
    /// The gravest first.
    pub without_notice: Vec<(Power, Pubkey)>,
    /// `orders` during the guardian's pause, and `transfers` during the mint's.
    pub stopped: Vec<&'static str>,
}

/// What proves the reserve. Where several hold, it is the first of them.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Proof {
    /// There is no attestor.
    Unproven,
    /// The attestor has posted no count.
    Uncounted,
    /// The last count falls short of the books.
    Short,
    /// It is too old to allow issuing.
    Stale,
    /// It is by the key of the admin, the issuer or the beneficiary.
    SelfAttested,
    Attested,
}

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

impl Judgement {
    /// It goes with every statement that the keys are distinct.
    pub const CAVEAT: &str = "Distinct keys do not prove distinct people";

    /// `upgrade_authority` is the program's, as [`Chain::upgrade_authority`](crate::Chain::upgrade_authority) gives it.
    pub fn of(snapshot: &Snapshot, upgrade_authority: Option<Pubkey>) -> Result<Self> {
        let (config, controls) = (&snapshot.config, snapshot.mint.compliance);
        let interested = [config.admin, config.issuer, config.beneficiary].map(|role| role.key);
        let proof = match (config.attestor.holder(), snapshot.backing()?) {
            (None, _) => Proof::Unproven,
            (_, None) => Proof::Uncounted,
            (_, Some(backing)) if backing.shortfall != Asset::ZERO => Proof::Short,
            (_, Some(backing)) if backing.stale => Proof::Stale,
            (Some(attestor), _) if interested.contains(&attestor) => Proof::SelfAttested,
            _ => Proof::Attested,
        };

        let roles = [
            ("admin", config.admin),
            ("issuer", config.issuer),
            ("attestor", config.attestor),
            ("guardian", config.guardian),
        ];
        let mut shared = Vec::new();
        for key in roles.iter().filter_map(|(_, role)| role.holder()) {
            let held = Vec::from_iter(
                roles.iter().filter(|(_, role)| role.key == key).map(|(name, _)| *name),
            );
            if held.len() > 1 && !shared.contains(&held) {
                shared.push(held);
            }
        }

        let powers = [
            (Power::Upgrade, upgrade_authority),
            (Power::PermanentDelegate, controls.permanent_delegate),
            (Power::Freeze, controls.freeze_authority),
            (Power::Pause, controls.pause_authority),
            (Power::HookAuthority, controls.hook_authority),
            (Power::Hook, controls.transfer_hook),
            (Power::Guardian, config.guardian.holder()),
            (Power::Metadata, snapshot.mint.metadata_authority),
        ];
        let pauses = [(config.paused != 0, "orders"), (snapshot.mint.paused, "transfers")];
        Ok(Self {
            proof,
            shared,
            without_notice: powers
                .into_iter()
                .filter_map(|(power, key)| Some((power, key?)))
                .collect(),
            stopped: pauses.into_iter().filter_map(|(holds, what)| holds.then_some(what)).collect(),
        })
    }

    /// `alarm` for a shortfall, `sound` if there is nothing to say against it, and otherwise `caution`.
    /// Neither the guardian nor the metadata authority can touch a holder's tokens, so they do not count.
    pub fn level(&self) -> &'static str {
        let is_harmless = self.without_notice.iter().all(|(power, _)| *power >= Power::Guardian);
        match self.proof {
            Proof::Short => "alarm",
            Proof::Attested if is_harmless && self.shared.is_empty() && self.stopped.is_empty() => {
                "sound"
            }
            _ => "caution",
        }
    }
}

impl Proof {
    /// Its name in JSON.
    pub fn name(self) -> &'static str {
        match self {
            Self::Unproven => "unproven",
            Self::Uncounted => "uncounted",
            Self::Short => "short",
            Self::Stale => "stale",
            Self::SelfAttested => "self-attested",
            Self::Attested => "attested",
        }
    }

    pub fn sentence(self) -> &'static str {
        match self {
            Self::Unproven => "There is no attestor, so nothing proves the reserve",
            Self::Uncounted => "The attestor has posted no count",
            Self::Short => "The last count falls SHORT of the books",
            Self::Stale => "The last count covered the books, and is too old to rely on",
            Self::SelfAttested => {
                "The count is by a key that also runs the token or gets its carry, so it proves little"
            }
            Self::Attested => "A fresh count, by a key of its own, covers the books",
        }
    }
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
    /// How much of a holder's `asset` the last count covers, if there is a count: all of it, or in a
    /// shortfall its share of all that the books hold, rounded down.
    pub fn covered(&self, asset: Asset) -> Result<Option<Asset>> {
        let Some(backing) = self.backing()? else { return Ok(None) };
        let vault = Vault {
            balance: Tokens(backing.cover.0),
            owed: Tokens(self.config.ledger().vault()?.0),
        };
        Ok(Some(Asset(vault.payout(Tokens(asset.0))?.0)))
    }
}
