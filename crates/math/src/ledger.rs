//! The books of one token, and the operations that keep `S × q ≤ R`.
//!
//! R is `reserve`. S is `supply + carry_owed`. Settle before any other operation.

use crate::{Asset, Error, ONE, Q, Result, Tokens, error::ensure, units::scaled};

/// The books, as last settled.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Ledger {
    /// `q` at the last settlement.
    pub q: Q,
    /// Asset that backs the tokens.
    pub reserve: Asset,
    /// Asset in the vault that backs none.
    pub surplus: Asset,
    /// The mint's supply.
    pub supply: Tokens,
    /// Carry that could not be minted yet.
    pub carry_owed: Tokens,
}

/// What one settlement found and did.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Settlement {
    /// Tokens burned outside the program since the last settlement.
    pub burned: Tokens,
    /// Asset moved from reserve to surplus.
    pub freed: Asset,
    /// Carry accrued since the last settlement.
    pub carry: Tokens,
    /// Tokens to mint to the collector: all that is owed, or none.
    pub minted: Tokens,
}

impl Ledger {
    /// Opens the books of a mint whose `supply` is backed one for one.
    pub fn adopt(supply: Tokens) -> Result<Self> {
        let reserve = Q::ONE.asset_down(supply)?;
        ensure(reserve <= Asset::VAULT_MAX, Error::VaultFull)?;
        Ok(Self { q: Q::ONE, reserve, surplus: Asset::ZERO, supply, carry_owed: Tokens::ZERO })
    }

    /// S: every token with a claim on the reserve, minted or owed.
    pub fn outstanding(&self) -> Result<Tokens> {
        self.supply.plus(self.carry_owed)
    }

    /// All that the vault must hold.
    pub fn vault(&self) -> Result<Asset> {
        self.reserve.plus(self.surplus)
    }

    /// Brings the books up to the mint's present supply and to `q`. Carry stays owed unless the
    /// collector `can_receive` it.
    pub fn settle(&mut self, mint_supply: Tokens, q: Q, can_receive: bool) -> Result<Settlement> {
        ensure(q <= self.q, Error::BrokenInvariant)?;

        // Asset behind tokens burned elsewhere is surplus, never carry.
        let burned = self.supply.minus(mint_supply).ok_or(Error::BrokenInvariant)?;
        let outstanding = mint_supply.plus(self.carry_owed)?;
        let freed = match outstanding {
            Tokens::ZERO => self.reserve,
            _ => self.q.asset_down(burned)?,
        };
        let reserve = self.reserve.minus(freed).ok_or(Error::BrokenInvariant)?;

        // Carry is taken from R, not stepped from S, so rounding cannot pile up.
        let carry = q.tokens_down(reserve)?.minus(outstanding).ok_or(Error::BrokenInvariant)?;
        let owed = self.carry_owed.plus(carry)?;
        let (minted, carry_owed) =
            if can_receive { (owed, Tokens::ZERO) } else { (Tokens::ZERO, owed) };

        let surplus = self.surplus.plus(freed)?;
        let next = Self { q, reserve, surplus, supply: mint_supply.plus(minted)?, carry_owed };
        // S = floor(R × ONE / q): what is left over backs less than one unit of the token.
        ensure(next.slack()? < q.0.into(), Error::BrokenInvariant)?;
        *self = next;
        Ok(Settlement { burned, freed, carry, minted })
    }

    /// Adds `asset` to the reserve, and returns the tokens to mint, rounded down.
    pub fn issue(&mut self, asset: Asset) -> Result<Tokens> {
        let room = Asset::VAULT_MAX.minus(self.vault()?).ok_or(Error::BrokenInvariant)?;
        ensure(asset <= room, Error::VaultFull)?;
        let tokens = self.q.tokens_down(asset)?;
        ensure(tokens != Tokens::ZERO, Error::ZeroAmount)?;

        (self.reserve, self.supply) = (self.reserve.plus(asset)?, self.supply.plus(tokens)?);
        Ok(tokens)
    }

    /// Takes exactly `asset` from the reserve, and returns the tokens to burn, rounded up.
    pub fn redeem_asset(&mut self, asset: Asset) -> Result<Tokens> {
        ensure(asset <= self.reserve, Error::ExceedsSupply)?;
        let tokens = self.q.tokens_up(asset)?;
        self.remove(asset, tokens)?;
        Ok(tokens)
    }

    /// Burns exactly `tokens`, and returns the asset that leaves the reserve, rounded down.
    pub fn redeem_tokens(&mut self, tokens: Tokens) -> Result<Asset> {
        let asset = self.q.asset_down(tokens)?;
        self.remove(asset, tokens)?;
        Ok(asset)
    }

    /// Takes `asset` from the surplus.
    pub fn release(&mut self, asset: Asset) -> Result<()> {
        ensure(asset != Asset::ZERO, Error::ZeroAmount)?;
        self.surplus = self.surplus.minus(asset).ok_or(Error::ExceedsSurplus)?;
        Ok(())
    }

    /// Checks that the books agree with the mint, and that `S × q ≤ R × ONE`.
    pub fn check(&self, mint_supply: Tokens) -> Result<()> {
        ensure(self.supply == mint_supply, Error::BrokenInvariant)?;
        self.slack().map(drop)
    }

    /// `R × ONE − S × q`, which is never negative.
    fn slack(&self) -> Result<u128> {
        scaled(self.reserve.0, ONE)?
            .checked_sub(scaled(self.outstanding()?.0, self.q.0)?)
            .ok_or(Error::BrokenInvariant)
    }

    fn remove(&mut self, asset: Asset, tokens: Tokens) -> Result<()> {
        ensure(asset != Asset::ZERO, Error::ZeroAmount)?;
        let supply = self.supply.minus(tokens).ok_or(Error::ExceedsSupply)?;
        let reserve = self.reserve.minus(asset).ok_or(Error::BrokenInvariant)?;
        (self.reserve, self.supply) = (reserve, supply);
        Ok(())
    }
}
