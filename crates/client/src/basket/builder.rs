//! Builds a basket's instructions from the chain's state: it creates the token accounts that are
//! missing, has Token ACL thaw them, and adds the accounts of the components' hooks.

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
        for part in parts.iter().filter(|part| part.token.mint.compliance.default_frozen) {
            all.extend(self.resolver(part).thaw(&basket.address).await?);
        }
        all.extend(self.account_for(&basket.mint).await?);
        all.push(mint);
        Ok(all)
    }

    /// Redeems `tokens` from the holder's account `source`, into its associated accounts. What the
    /// snapshot's vaults would pay is the minimum, and one that would pay nothing is deferred too.
    pub async fn redeem(
        &self,
        tokens: Tokens,
        source: Pubkey,
        deferred: u8,
    ) -> Result<Vec<Instruction>> {
        self.redeem_to(tokens, source, deferred, &[]).await
    }

    /// The same. Each of `to` is a component's mint, and another account of the holder's to pay it into.
    pub async fn redeem_to(
        &self,
        tokens: Tokens,
        source: Pubkey,
        deferred: u8,
        to: &[(Pubkey, Pubkey)],
    ) -> Result<Vec<Instruction>> {
        let Self { snapshot, holder, payer, .. } = *self;
        let deferred = deferred | snapshot.paying_nothing(tokens);
        let due = |_, part: &Part| Ok(part.share.withdrawal(tokens)?);
        let redeem = |minimums: &[_], legs: &[_]| {
            snapshot.basket.redeem_at_least(holder, payer, source, tokens, deferred, minimums, legs)
        };
        self.pay_out(!deferred, to, due, redeem).await
    }

    /// Withdraws the `chosen` components of the holder's claim. What the snapshot's vaults would pay
    /// is the minimum. What a [short](BasketSnapshot::short) one does not pay is lost for good.
    pub async fn claim(&self, claim: &Claim, chosen: u8) -> Result<Vec<Instruction>> {
        self.claim_to(claim, chosen, &[]).await
    }

    /// The same, with `to` as [`Self::redeem_to`] takes it.
    pub async fn claim_to(
        &self,
        claim: &Claim,
        chosen: u8,
        to: &[(Pubkey, Pubkey)],
    ) -> Result<Vec<Instruction>> {
        let due = |index: usize, _: &Part| Ok(Tokens(claim.tokens[index]));
        let withdraw = |minimums: &[_], legs: &[_]| {
            self.snapshot.basket.claim_at_least(claim, chosen, minimums, legs)
        };
        self.pay_out(chosen, to, due, withdraw).await
    }

    async fn pay_out(
        &self,
        moving: u8,
        to: &[(Pubkey, Pubkey)],
        due: impl Fn(usize, &Part) -> Result<Tokens>,
        build: impl FnOnce(&[Tokens], &[(Pubkey, Pubkey)]) -> Instruction,
    ) -> Result<Vec<Instruction>> {
        let (basket, parts) = (&self.snapshot.basket, &self.snapshot.parts);
        let (mut all, mut movements) = (Vec::new(), Vec::new());
        let (mut minimums, mut listed) = (vec![Tokens::ZERO; parts.len()], 0);
        for (index, part) in self.snapshot.parts_in(moving) {
            let destination = match to.iter().find(|(mint, _)| *mint == part.mint()) {
                Some(&(_, account)) => account,
                None => {
                    all.extend(self.account_for(&part.mint()).await?);
                    if part.token.mint.compliance.default_frozen {
                        all.extend(self.resolver(part).thaw(&self.holder).await?);
                    }
                    part.token.token.account_of(&self.holder)
                }
            };
            let due = due(index, part)?;
            let tokens = part.vault.payout(due)?;
            minimums[index] = tokens;
            // Those after the last short one need no entry: the program then asks for them in full.
            if tokens < due {
                listed = index + 1;
            }
            let (source, recipient) = (basket.vault(&part.mint()), self.holder);
            let authority = basket.address;
            movements.push((part, Movement { source, destination, recipient, authority, tokens }));
        }

        let legs = Vec::from_iter(movements.iter().map(|(part, it)| (part.mint(), it.destination)));
        let mut call = build(&minimums[..listed], &legs);
        for (part, movement) in movements {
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
        self.resolver(part).with_hook(call, movement).await
    }

    fn resolver(&self, part: &Part) -> Resolver<'_, A> {
        Resolver { accounts: self.accounts, token: part.token.token, payer: self.payer }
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
        for (index, part) in snapshot.parts_in(moving) {
            let rehearsal =
                async { self.rehearse(&part.token.token, &build(1 << index).await?, payer).await };
            match rehearsal.await {
                Err(Error::Refused(refusal)) if refusal.lacks_sol() => {}
                Err(cause @ (Error::Refused(_) | Error::Hook { .. } | Error::Gate { .. })) => {
                    blockers.push(Blocker { mint: part.mint(), cause })
                }
                other => drop(other?),
            }
        }
        Ok(blockers)
    }
}
