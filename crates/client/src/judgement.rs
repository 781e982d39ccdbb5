//! A token's checks, with a summary of its backing, its keys and who can act without notice.

use std::collections::HashMap;

use anchor_lang::prelude::Pubkey;
use frs_math::Asset;

use crate::{
    Chain, Error, Result, Snapshot,
    checks::{self, Checks, OpenRequest},
    powers::{CAVEAT, Power, SELF_ATTESTED},
};

/// What the chain shows of a token's backing, its keys, and who can act without notice.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Judgement {
    pub proof: Proof,
    /// Each set of two or more roles that one key holds, of admin, issuer, attestor, guardian and heir.
    pub shared: Vec<Vec<&'static str>>,
    /// The gravest first.
    pub without_notice: Vec<(Power, Pubkey)>,
    /// `orders` during the guardian's pause, and `transfers` during the mint's.
    pub stopped: Vec<&'static str>,
    pub checks: Checks,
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
    /// It is too old to allow issuing, or over 100 days old.
    Stale,
    /// It is by the key of the admin, the issuer or the beneficiary.
    SelfAttested,
    Attested,
}

impl Judgement {
    /// It goes with every statement that the keys are distinct.
    pub const CAVEAT: &str = CAVEAT;

    /// `upgrade_authority` is the program's, as [`Chain::upgrade_authority`] gives it.
    /// [`Chain::judge`] also looks at the token's requests.
    pub fn of(snapshot: &Snapshot, upgrade_authority: Option<Pubkey>) -> Result<Self> {
        let proof = match (snapshot.config.attestor.holder(), snapshot.backing()?) {
            (None, _) => Proof::Unproven,
            (_, None) => Proof::Uncounted,
            (_, Some(backing)) if backing.shortfall != Asset::ZERO => Proof::Short,
            (_, Some(backing)) if !checks::is_recent(&backing) => Proof::Stale,
            _ if snapshot.is_self_attested() => Proof::SelfAttested,
            _ => Proof::Attested,
        };
        let pauses = [(snapshot.config.paused != 0, "orders"), (snapshot.mint.paused, "transfers")];
        Ok(Self {
            proof,
            shared: snapshot.shared_roles(),
            without_notice: snapshot.powers(upgrade_authority),
            stopped: pauses.into_iter().filter_map(|(holds, what)| holds.then_some(what)).collect(),
            checks: checks::of_token(snapshot, upgrade_authority)?,
        })
    }

    /// That of its [`checks`](Checks::level).
    pub fn level(&self) -> &'static str {
        self.checks.level()
    }
}

impl Chain {
    /// Judges tokens by all that today's accounts show, in two requests. Where the node does not list
    /// accounts, the check of their requests is left out.
    pub async fn judge(&self, snapshots: &[Snapshot]) -> Result<Vec<Judgement>> {
        let upgrade_authority = self.upgrade_authority().await?;
        let requests = match snapshots {
            [only] => self.requests(&only.token, None).await,
            _ => self.all_requests().await,
        };
        let is_listed = !requests.as_ref().is_err_and(Error::is_unsupported);
        let mut open = HashMap::<Pubkey, Vec<OpenRequest>>::new();
        for request in if is_listed { requests? } else { Vec::new() } {
            open.entry(request.config).or_default().push((&request).into());
        }
        let judge = |snapshot: &Snapshot| {
            let mut judgement = Judgement::of(snapshot, upgrade_authority)?;
            if is_listed {
                let own = open.get(&snapshot.token.config).into_iter().flatten().copied();
                judgement.checks.extend([checks::requests(snapshot, own)?]);
            }
            Ok(judgement)
        };
        snapshots.iter().map(judge).collect()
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
            Self::SelfAttested => SELF_ATTESTED,
            Self::Attested => "A fresh count, by a key of its own, covers the books",
        }
    }
}
