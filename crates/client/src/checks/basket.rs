//! What a basket's accounts show. `tests/basket-checks.json` holds the SDK to the same rules.

use anchor_lang::prelude::Pubkey;
use frs_basket::{Basket, Claim};
use frs_math::{Tokens, Vault};

use super::{
    check::{Check, Checks, State},
    name::Name,
    token::of_cover,
};
use crate::{
    Chain, Judgement, Result,
    basket::{BasketSnapshot, Part},
};

/// A basket's own checks, and then for each component, about its mint, those of its vault and what
/// `of_component` gives for its place in the recipe. `upgrade_authority` is the basket program's.
/// [`claims`] are left out.
pub fn of_basket(
    snapshot: &BasketSnapshot,
    upgrade_authority: Option<Pubkey>,
    mut of_component: impl FnMut(usize) -> Result<Checks>,
) -> Result<Checks> {
    let mut checks = Checks::from_iter([
        mint(snapshot),
        basket_upgrade(upgrade_authority),
        Check::not_asked(Name::Claims, "`frs audit` adds up the holders' claims"),
    ]);
    for (index, part) in snapshot.parts.iter().enumerate() {
        checks.extend([vault(part), vault_frozen(part)]);
        checks.extend(of_component(index)?.about(part.mint()));
    }
    Ok(checks)
}

/// What belongs beside any amount of a basket's assets: each component's vault, and [its count](of_cover).
pub fn of_holding(snapshot: &BasketSnapshot) -> Result<Checks> {
    let mut checks = Checks::default();
    for part in &snapshot.parts {
        checks.extend([vault(part), vault_frozen(part)]);
        checks.extend(of_cover(&part.token)?.about(part.mint()));
    }
    Ok(checks)
}

fn mint(BasketSnapshot { basket, state, mint, .. }: &BasketSnapshot) -> Check {
    if mint.mint_authority != Some(basket.address) {
        Check::fails(Name::Mint, "Others can mint: the mint's authority is not the basket")
    } else if mint.compliance != Default::default() {
        Check::fails(Name::Mint, "The mint has controls that a basket's cannot have")
    } else if state.version != Basket::VERSION {
        let cause =
            format!("The basket is of version {}, and needs a newer release", state.version);
        Check::unavailable(Name::Mint, cause)
    } else {
        Check::holds(Name::Mint, "Only the basket mints, and no key has a power over its tokens")
    }
}

/// Whether anybody can replace the basket program, of which no component's checks know.
pub fn basket_upgrade(authority: Option<Pubkey>) -> Check {
    let act = "can replace the basket program, and so empty the vaults";
    match authority {
        Some(key) => Check::doubtful(Name::BasketUpgrade, format!("{key} {act}")),
        None => Check::holds(Name::BasketUpgrade, format!("Nobody {act}")),
    }
}

fn vault(part: &Part) -> Check {
    let Vault { balance, owed } = part.vault;
    let standing = format!("basket's vault holds {balance} tokens, and owes {owed}");
    let check = match part.vault.shortfall() {
        Tokens::ZERO => Check::holds(Name::Vault, format!("The {standing}")),
        _ => Check::fails(
            Name::Vault,
            format!("SHORTFALL: the {standing}. Minting has stopped, and it pays pro rata"),
        ),
    };
    check.about(part.mint())
}

fn vault_frozen(part: &Part) -> Check {
    let check = match part.is_vault_frozen {
        true => Check::doubtful(
            Name::VaultFrozen,
            "The basket's vault is frozen. Minting has stopped, and a redemption must defer it",
        ),
        false => Check::holds(Name::VaultFrozen, "The basket's vault is not frozen"),
    };
    check.about(part.mint())
}

/// Whether the holders' `claims`, which must be all of them, add up to what the basket counts.
pub fn claims(snapshot: &BasketSnapshot, claims: &[Claim]) -> Check {
    if claims.iter().any(|it| it.basket != snapshot.basket.address) {
        return Check::unavailable(Name::Claims, "The node gave a claim on another basket");
    } else if claims.iter().any(|it| it.version != Basket::VERSION) {
        return Check::unavailable(Name::Claims, "A holder's claim needs a newer release");
    }
    for (index, part) in snapshot.parts.iter().enumerate() {
        let sum =
            claims.iter().try_fold(Tokens::ZERO, |sum, it| sum.plus(Tokens(it.tokens[index])));
        if sum != Ok(part.claims) {
            let sum = sum.map_or_else(|_| "too many".into(), |sum| sum.to_string());
            let (mint, counted) = (part.mint(), part.claims);
            let cause =
                format!("Holders claim {sum} tokens of {mint}, and the basket counts {counted}");
            return Check::fails(Name::Claims, cause);
        }
    }
    let evidence =
        format!("The open claims, {} in all, add up to what the basket counts", claims.len());
    Check::holds(Name::Claims, evidence)
}

impl BasketSnapshot {
    /// What is wrong with it, apart from its components. That needs no history: the vaults either
    /// cover the supply and the claims, or do not.
    pub fn faults(&self) -> Vec<String> {
        let own = [mint(self)].into_iter().chain(self.parts.iter().map(vault));
        own.filter(|check| check.state == State::Fails).map(|check| check.to_string()).collect()
    }
}

impl Chain {
    /// All of a basket's checks that need no history, with its components'; and each one's judgement.
    pub async fn judge_basket(
        &self,
        snapshot: &BasketSnapshot,
    ) -> Result<(Checks, Vec<Judgement>)> {
        let tokens = Vec::from_iter(snapshot.parts.iter().map(|part| part.token.clone()));
        let judgements = self.judge(&tokens).await?;
        let authority = self.upgrade_authority_of(&snapshot.basket.program).await?;
        let checks = of_basket(snapshot, authority, |index| Ok(judgements[index].checks.clone()))?;
        Ok((checks, judgements))
    }

    /// Reads and checks the holders' [`claims`]. Accounts that were read at different slots can
    /// disagree for a moment, so before it fails it reads them again, with a new `snapshot`.
    pub async fn check_claims(&self, snapshot: &mut BasketSnapshot) -> Result<Check> {
        let first = self.claims_against(snapshot).await?;
        if first.state != State::Fails {
            return Ok(first);
        }
        *snapshot = self.basket_snapshot(&snapshot.basket).await?;
        self.claims_against(snapshot).await
    }

    async fn claims_against(&self, snapshot: &BasketSnapshot) -> Result<Check> {
        match self.claims(&snapshot.basket).await {
            Err(error) if error.is_unsupported() => {
                let cause = format!("The holders' claims are not added up, since {error}");
                Ok(Check::unavailable(Name::Claims, cause))
            }
            found => Ok(claims(snapshot, &found?)),
        }
    }
}
