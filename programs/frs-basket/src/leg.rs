//! Moving one component between its vault and a holder.

use anchor_lang::{
    prelude::*,
    solana_program::{instruction::Instruction, program::invoke_signed},
};
use anchor_spl::token_2022::{ID as TOKEN_2022, spl_token_2022::instruction::transfer_checked};
use frs::token::Memo;
use frs_math::{DECIMALS, Tokens, Vault};

use crate::{
    BasketError, Component,
    error::fitting,
    token::{Holding, is_paused},
};

const ACCOUNTS_PER_LEG: usize = 3;

/// An instruction's further accounts, handed out one component at a time.
pub struct Legs<'a, 'info> {
    basket: &'a AccountInfo<'info>,
    holder: &'a AccountInfo<'info>,
    unused: &'a [AccountInfo<'info>],
    caller: Caller<'a, 'info>,
}

/// Makes the transfers. The heap is never freed, so they all use the same two lists.
struct Caller<'a, 'info> {
    hook_accounts: &'a [AccountInfo<'info>],
    metas: Vec<AccountMeta>,
    accounts: Vec<AccountInfo<'info>>,
}

/// One component's accounts, checked against the recipe.
pub struct Leg<'leg, 'a, 'info> {
    legs: &'leg mut Legs<'a, 'info>,
    mint: &'a AccountInfo<'info>,
    vault: &'a AccountInfo<'info>,
    account: &'a AccountInfo<'info>,
    holding: Holding,
    /// The vault before anything moved.
    pub before: Vault,
}

impl<'a, 'info> Legs<'a, 'info> {
    /// For an instruction in which `count` components move.
    pub fn new(
        basket: &'a AccountInfo<'info>,
        holder: &'a AccountInfo<'info>,
        accounts: &'a [AccountInfo<'info>],
        count: usize,
    ) -> Result<Self> {
        let split = accounts.split_at_checked(count.saturating_mul(ACCOUNTS_PER_LEG));
        let (unused, hook_accounts) = split.ok_or(BasketError::WrongComponent)?;
        let caller = Caller { hook_accounts, metas: Vec::new(), accounts: Vec::new() };
        Ok(Self { basket, holder, unused, caller })
    }

    /// The next three accounts, which must be those of `component`, and free to move.
    pub fn next(&mut self, component: &Component, supply: Tokens) -> Result<Leg<'_, 'a, 'info>> {
        let [mint, vault, account, rest @ ..] = self.unused else {
            return err!(BasketError::WrongComponent);
        };
        self.unused = rest;
        require!(
            *mint.key == component.mint && *vault.key == component.vault,
            BasketError::WrongComponent
        );

        let held = Holding::read(vault, mint.key, self.basket.key)?;
        let holding = Holding::read(account, mint.key, self.holder.key)?;
        require!(!is_paused(mint)?, BasketError::ComponentPaused);
        require!(!held.is_frozen && !holding.is_frozen, BasketError::AccountFrozen);
        let before = component.standing(held.tokens, supply)?;
        Ok(Leg { legs: self, mint, vault, account, holding, before })
    }
}

impl Leg<'_, '_, '_> {
    /// The holder pays `tokens` into the vault.
    pub fn pay_in(&mut self, tokens: Tokens) -> Result<()> {
        self.holding.check_can_spend(tokens)?;
        self.legs.caller.transfer(
            [self.account, self.mint, self.vault, self.legs.holder],
            &[],
            tokens,
        )
    }

    /// The vault pays the holder for tokens that are `due`. Returns what it paid.
    pub fn pay_out(&mut self, due: Tokens, seeds: &[&[u8]]) -> Result<Tokens> {
        let paid = fitting(self.before.payout(due))?;
        if paid != Tokens::ZERO {
            if self.holding.needs_memo {
                invoke_signed(&Instruction::new_with_bytes(Memo::id(), b"FRS", vec![]), &[], &[])?;
            }
            let accounts = [self.vault, self.mint, self.account, self.legs.basket];
            self.legs.caller.transfer(accounts, &[seeds], paid)?;
        }
        Ok(paid)
    }

    /// The invariant, against the vault's real balance, and the basket's real `supply` afterwards.
    pub fn check(&self, component: &Component, supply: Tokens) -> Result<()> {
        let balance = Holding::read(self.vault, self.mint.key, self.legs.basket.key)?.tokens;
        require!(
            component.standing(balance, supply)?.is_as_sound_as(self.before),
            BasketError::BrokenInvariant
        );
        Ok(())
    }
}

impl<'info> Caller<'_, 'info> {
    /// A hook gets its accounts, and never as signers.
    fn transfer(
        &mut self,
        [from, mint, to, authority]: [&AccountInfo<'info>; 4],
        seeds: &[&[&[u8]]],
        Tokens(amount): Tokens,
    ) -> Result<()> {
        let mut transfer = transfer_checked(
            &TOKEN_2022,
            from.key,
            mint.key,
            to.key,
            authority.key,
            &[],
            amount,
            DECIMALS,
        )?;
        self.metas.clear();
        self.metas.append(&mut transfer.accounts);
        self.metas.extend(self.hook_accounts.iter().map(|account| AccountMeta {
            pubkey: *account.key,
            is_signer: false,
            is_writable: account.is_writable,
        }));
        self.accounts.clear();
        self.accounts
            .extend([from, mint, to, authority].into_iter().chain(self.hook_accounts).cloned());

        transfer.accounts = std::mem::take(&mut self.metas);
        invoke_signed(&transfer, &self.accounts, seeds)?;
        self.metas = transfer.accounts;
        Ok(())
    }
}
