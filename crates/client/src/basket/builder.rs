//! Builds a basket's instructions from the chain's state: it creates the token accounts that are
//! missing, and adds the accounts of the components' hooks.

use anchor_lang::{prelude::Pubkey, solana_program::instruction::Instruction};
use frs_basket::Claim;
use frs_math::Tokens;

use super::{Basket, BasketSnapshot, Part};
use crate::{
    AccountSource, Chain, Error, NewMint, Resolver, Result, Token,
    resolver::{Movement, create_account, rent},
};

/// Builds for one `holder`. `payer` pays any rent.
pub struct Builder<'a, A> {
    pub accounts: &'a A,
    pub snapshot: &'a BasketSnapshot,
    pub holder: Pubkey,
    pub payer: Pubkey,
}

/// A component that cannot move now.
#[derive(Debug)]
#[non_exhaustive]
pub struct Blocker {
    pub mint: Pubkey,
    pub cause: Error,
}

impl Basket {
    /// Creates the mint and makes it a basket, in one transaction that the mint's key signs.
    pub async fn create_with_mint(
        &self,
        accounts: &impl AccountSource,
        payer: Pubkey,
        new_mint: &NewMint,
        recipe: &[(Token, Tokens)],
    ) -> Result<Vec<Instruction>> {
        let rent = rent(accounts).await?.minimum_balance(new_mint.size()?);
        let mut all = new_mint.instructions(&payer, &self.mint, &self.mint, rent)?;
        all.push(self.create(self.mint, payer, recipe));
        Ok(all)
    }
}

impl<A: AccountSource> Builder<'_, A> {
    /// Creates the vaults that are missing. Anyone can.
    pub fn open_vaults(&self) -> Vec<Instruction> {
        let missing = self.snapshot.parts.iter().filter(|part| !part.has_vault);
        missing
            .map(|part| create_account(&self.payer, &self.snapshot.basket.address, &part.mint()))
            .collect()
    }

    /// Mints `tokens`, paying in each component from the holder's account for it in `sources`.
    pub async fn mint(&self, tokens: Tokens, sources: &[Pubkey]) -> Result<Vec<Instruction>> {
        let (basket, parts) = (&self.snapshot.basket, &self.snapshot.parts);
        let legs = Vec::from_iter(parts.iter().map(Part::mint).zip(sources.iter().copied()));
        let mut mint = basket.mint(self.holder, basket.account_of(&self.holder), tokens, &legs);
        for (part, &source) in parts.iter().zip(sources) {
            let movement = Movement {
                source,
                destination: basket.vault(&part.mint()),
                recipient: basket.address,
                authority: self.holder,
                tokens: part.share.deposit(tokens)?,
            };
            mint = self.with_hook(part, mint, movement).await?;
        }
        let mut all = self.open_vaults();
        all.extend(self.account_for(&basket.mint).await?);
        all.push(mint);
        Ok(all)
    }

    /// Redeems `tokens` from the holder's account `source`, into its associated accounts.
    pub async fn redeem(
        &self,
        tokens: Tokens,
        source: Pubkey,
        deferred: u8,
    ) -> Result<Vec<Instruction>> {
        let due = |_, part: &Part| Ok(part.share.withdrawal(tokens)?);
        let redeem = |legs: &[_]| {
            self.snapshot.basket.redeem(self.holder, self.payer, source, tokens, deferred, legs)
        };
        self.pay_out(!deferred, due, redeem).await
    }

    /// Withdraws the `chosen` components of the holder's claim.
    pub async fn claim(&self, claim: &Claim, chosen: u8) -> Result<Vec<Instruction>> {
        let due = |index: usize, _: &Part| Ok(Tokens(claim.tokens[index]));
        self.pay_out(chosen, due, |legs| self.snapshot.basket.claim(claim, chosen, legs)).await
    }

    async fn pay_out(
        &self,
        moving: u8,
        due: impl Fn(usize, &Part) -> Result<Tokens>,
        build: impl FnOnce(&[(Pubkey, Pubkey)]) -> Instruction,
    ) -> Result<Vec<Instruction>> {
        let parts =
            self.snapshot.parts.iter().enumerate().filter(|(index, _)| moving >> index & 1 == 1);
        let leg = |(_, part): (_, &Part)| (part.mint(), part.token.token.account_of(&self.holder));
        let (mut all, mut call) = (Vec::new(), build(&Vec::from_iter(parts.clone().map(leg))));
        for (index, part) in parts {
            all.extend(self.account_for(&part.mint()).await?);
            let movement = Movement {
                source: self.snapshot.basket.vault(&part.mint()),
                destination: part.token.token.account_of(&self.holder),
                recipient: self.holder,
                authority: self.snapshot.basket.address,
                tokens: part.vault.payout(due(index, part)?)?,
            };
            call = self.with_hook(part, call, movement).await?;
        }
        all.push(call);
        Ok(all)
    }

    async fn account_for(&self, mint: &Pubkey) -> Result<Option<Instruction>> {
        let data = self.accounts.data(&crate::address::associated(&self.holder, mint)).await?;
        Ok(data
            .is_none_or(|it| it.is_empty())
            .then(|| create_account(&self.payer, &self.holder, mint)))
    }

    async fn with_hook(
        &self,
        part: &Part,
        call: Instruction,
        movement: Movement,
    ) -> Result<Instruction> {
        if part.token.mint.compliance.transfer_hook.is_none() {
            return Ok(call);
        }
        let resolver =
            Resolver { accounts: self.accounts, token: part.token.token, payer: self.payer };
        resolver.with_hook(call, movement).await
    }
}

impl Chain {
    /// Which of the components in `moving` cannot move, found by simulating what `build` makes for
    /// each alone: only that shows what a hook will do.
    pub async fn blockers(
        &self,
        snapshot: &BasketSnapshot,
        payer: &Pubkey,
        moving: u8,
        build: impl AsyncFn(u8) -> Result<Vec<Instruction>>,
    ) -> Result<Vec<Blocker>> {
        let mut blockers = Vec::new();
        for (index, part) in
            snapshot.parts.iter().enumerate().filter(|(it, _)| moving >> it & 1 == 1)
        {
            let rehearsal =
                async { self.rehearse(&part.token.token, &build(1 << index).await?, payer).await };
            match rehearsal.await {
                Err(Error::Refused(refusal)) if refusal.lacks_sol() => {}
                Err(cause @ (Error::Refused(_) | Error::Hook { .. })) => {
                    blockers.push(Blocker { mint: part.mint(), cause })
                }
                other => drop(other?),
            }
        }
        Ok(blockers)
    }
}
