//! One component of a basket: what a basket token takes in, and what it pays out.
//!
//! Shares come from the recipe, never from balance ÷ supply. So a gift to a vault, or a direct burn
//! of basket tokens, changes nobody's share.

use crate::{
    Asset, Error, ONE, Q, Result, Tokens,
    units::{divide, product},
};

/// The tokens of one component that stand behind one whole basket token.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Share(pub Tokens);

/// What one component's vault holds, and what it owes.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Vault {
    /// The tokens in it.
    pub balance: Tokens,
    /// The backing of the basket's whole supply, plus all claims.
    pub owed: Tokens,
}

impl Share {
    /// What minting so many `baskets` takes in, rounded up.
    pub fn deposit(self, baskets: Tokens) -> Result<Tokens> {
        let down = self.withdrawal(baskets)?;
        let inexact = product(down.0, ONE) != product(baskets.0, self.0.0);
        down.plus(Tokens(inexact.into()))
    }

    /// What redeeming so many `baskets` is due, rounded down.
    pub fn withdrawal(self, baskets: Tokens) -> Result<Tokens> {
        divide(product(baskets.0, self.0.0), ONE).map(Tokens)
    }

    /// The asset behind so many `baskets` at the component's `q`, rounded down.
    pub fn asset(self, baskets: Tokens, q: Q) -> Result<Asset> {
        q.asset_down(self.withdrawal(baskets)?)
    }

    /// The vault that holds `balance`, for a basket of this `supply` with these `claims`.
    pub fn vault(self, balance: Tokens, supply: Tokens, claims: Tokens) -> Result<Vault> {
        Ok(Vault { balance, owed: self.deposit(supply)?.plus(claims)? })
    }
}

impl Vault {
    /// By how much it holds less than it owes. Only a permanent delegate can bring that about.
    pub fn shortfall(self) -> Tokens {
        self.owed.minus(self.balance).unwrap_or_default()
    }

    /// What it pays for tokens that are `due`: all of them, or pro rata and rounded down if it is short.
    pub fn payout(self, due: Tokens) -> Result<Tokens> {
        if self.balance >= self.owed {
            return Ok(due);
        }
        let paid = product(due.0, self.balance.0).checked_div(self.owed.0.into());
        paid.and_then(|paid| paid.try_into().ok()).map(Tokens).ok_or(Error::Overflow)
    }

    /// The invariant: it covers what it owes, or else no smaller a part of that than it did `before`.
    pub fn is_as_sound_as(self, before: Self) -> bool {
        self.balance >= self.owed
            || (before.balance < before.owed
                && product(self.balance.0, before.owed.0) >= product(before.balance.0, self.owed.0))
    }
}
