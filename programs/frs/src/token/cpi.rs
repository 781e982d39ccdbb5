//! The calls to Token-2022. What it would refuse for a common reason is refused here first, by name.

use anchor_lang::{
    prelude::*,
    solana_program::{instruction::Instruction, program::invoke_signed},
};
use anchor_spl::{
    associated_token,
    token_2022::{ID as TOKEN_2022, spl_token_2022::instruction as token},
};
use frs_math::{DECIMALS, Tokens};

use super::read;
use crate::error::{FrsError, ensure};

/// The SPL Memo program, for recipients that require a memo with each transfer.
#[derive(Clone)]
pub struct Memo;

impl Id for Memo {
    fn id() -> Pubkey {
        const { pubkey!("MemoSq4gqABAXKb96qnH8TysNcWxMyWCqXgDLGmfcHr") }
    }
}

/// A token account, and who signs for it: a PDA by its `seeds`, or a signer of the transaction.
pub struct Spender<'a, 'info> {
    pub account: &'a AccountInfo<'info>,
    pub authority: &'a AccountInfo<'info>,
    pub seeds: &'a [&'a [&'a [u8]]],
}

impl<'info> Spender<'_, 'info> {
    pub fn balance(&self) -> Result<Tokens> {
        read::balance(self.account)
    }

    pub fn burn(&self, mint: &AccountInfo<'info>, tokens: Tokens) -> Result<()> {
        self.check_can_spend(mint, tokens)?;
        let burn = token::burn(
            &TOKEN_2022,
            self.account.key,
            mint.key,
            self.authority.key,
            &[],
            tokens.0,
        )?;
        self.invoke(&burn, mint)
    }

    /// Sends `tokens`, passing `hook_accounts` on to the mint's transfer hook, never as signers.
    pub fn transfer(
        &self,
        mint: &AccountInfo<'info>,
        to: &AccountInfo<'info>,
        tokens: Tokens,
        hook_accounts: &[AccountInfo<'info>],
    ) -> Result<()> {
        self.check_can_spend(mint, tokens)?;
        ensure(!read::is_frozen(to)?, FrsError::AccountFrozen)?;
        if read::needs_memo(to)? {
            invoke_signed(&Instruction::new_with_bytes(Memo::id(), b"FRS", vec![]), &[], &[])?;
        }

        let (from, authority) = (self.account, self.authority);
        let mut transfer = token::transfer_checked(
            &TOKEN_2022,
            from.key,
            mint.key,
            to.key,
            authority.key,
            &[],
            tokens.0,
            DECIMALS,
        )?;
        transfer.accounts.extend(hook_accounts.iter().map(|account| AccountMeta {
            pubkey: *account.key,
            is_signer: false,
            is_writable: account.is_writable,
        }));
        let accounts = [from, mint, to, authority].into_iter().chain(hook_accounts);
        Ok(invoke_signed(&transfer, &accounts.cloned().collect::<Vec<_>>(), self.seeds)?)
    }

    /// Sends on all that the account holds, and closes it. Returns how much that was.
    pub fn empty(
        &self,
        mint: &AccountInfo<'info>,
        to: &AccountInfo<'info>,
        rent_payer: &AccountInfo<'info>,
        hook_accounts: &[AccountInfo<'info>],
    ) -> Result<Tokens> {
        let tokens = self.balance()?;
        if tokens != Tokens::ZERO {
            self.transfer(mint, to, tokens, hook_accounts)?;
        }
        self.close(rent_payer)?;
        Ok(tokens)
    }

    /// Closes the account, which is empty, and pays its rent to `payer`.
    pub fn close(&self, payer: &AccountInfo<'info>) -> Result<()> {
        let close = token::close_account(
            &TOKEN_2022,
            self.account.key,
            payer.key,
            self.authority.key,
            &[],
        )?;
        self.invoke(&close, payer)
    }

    fn check_can_spend(&self, mint: &AccountInfo, tokens: Tokens) -> Result<()> {
        check_can_move(mint, self.account)?;
        Ok(ensure(self.balance()? >= tokens, FrsError::InsufficientTokens)?)
    }

    fn invoke(&self, instruction: &Instruction, other: &AccountInfo<'info>) -> Result<()> {
        let accounts = [self.account.clone(), other.clone(), self.authority.clone()];
        Ok(invoke_signed(instruction, &accounts, self.seeds)?)
    }
}

/// Refuses if the mint is paused or `account` frozen.
#[inline(never)]
pub fn check_can_move(mint: &AccountInfo, account: &AccountInfo) -> Result<()> {
    ensure(!read::is_paused(mint)?, FrsError::MintPaused)?;
    Ok(ensure(!read::is_frozen(account)?, FrsError::AccountFrozen)?)
}

pub(super) fn mint_to<'info>(
    mint: &AccountInfo<'info>,
    to: &AccountInfo<'info>,
    authority: &AccountInfo<'info>,
    seeds: &[&[u8]],
    tokens: Tokens,
) -> Result<()> {
    let mint_to = token::mint_to(&TOKEN_2022, mint.key, to.key, authority.key, &[], tokens.0)?;
    Ok(invoke_signed(&mint_to, &[mint.clone(), to.clone(), authority.clone()], &[seeds])?)
}

/// `account`, the associated token account of `owner`, and all that creating it takes.
pub struct NewAccount<'a, 'info> {
    pub payer: &'a AccountInfo<'info>,
    pub account: &'a AccountInfo<'info>,
    pub owner: &'a AccountInfo<'info>,
    pub mint: &'a AccountInfo<'info>,
    pub system_program: &'a AccountInfo<'info>,
    pub token_program: &'a AccountInfo<'info>,
}

impl NewAccount<'_, '_> {
    /// Creates it, unless it exists.
    pub fn create(&self) -> Result<()> {
        let accounts = associated_token::Create {
            payer: self.payer.clone(),
            associated_token: self.account.clone(),
            authority: self.owner.clone(),
            mint: self.mint.clone(),
            system_program: self.system_program.clone(),
            token_program: self.token_program.clone(),
        };
        associated_token::create_idempotent(CpiContext::new(associated_token::ID, accounts))
    }
}
