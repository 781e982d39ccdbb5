//! Keeps a token's books and its mint in step: settle first, check last.

use anchor_lang::prelude::*;
use anchor_spl::token_interface::TokenAccount;
use frs_math::Tokens;

use super::{
    cpi::{self, Spender},
    read,
};
use crate::{
    CONFIG_SEED, Config, Due, clock,
    error::FrsError,
    events::{Books, Header, Settlement},
};

/// A `Config` and its mint, which the instruction's constraints have tied together.
pub struct Token<'a, 'info> {
    pub config: &'a AccountLoader<'info, Config>,
    pub mint: &'a AccountInfo<'info>,
}

impl<'info> Token<'_, 'info> {
    pub fn supply(&self) -> Result<Tokens> {
        Ok(read::mint(self.mint)?.supply)
    }

    /// What settling now would do. A paused mint or a frozen collector leaves carry owed.
    pub fn due(&self, collector: &AccountInfo) -> Result<Due> {
        let mint = read::mint(self.mint)?;
        let can_receive = !mint.paused && !read::is_frozen(collector)?;
        Ok(self.config.load()?.due(clock()?, mint.supply, can_receive)?)
    }

    /// Records what is `due`, and mints the carry.
    pub fn record(&self, due: &Due, collector: &AccountInfo<'info>) -> Result<Settlement> {
        self.config.load_mut()?.settle(due);
        if due.settlement.minted != Tokens::ZERO {
            self.mint_to(collector, due.settlement.minted)?;
        }
        Ok(due.settlement.into())
    }

    /// The first step of every instruction that changes the books.
    pub fn settle(&self, collector: &AccountInfo<'info>) -> Result<Settlement> {
        self.record(&self.due(collector)?, collector)
    }

    /// The last step: checks the invariant against the mint itself, and numbers the event.
    pub fn close_books(&self) -> Result<(Header, Books)> {
        let mut config = self.config.load_mut()?;
        config.ledger().check(self.supply()?).map_err(FrsError::from)?;
        Ok((config.next_header()?, config.books()))
    }

    pub fn mint_to(&self, to: &AccountInfo<'info>, tokens: Tokens) -> Result<()> {
        self.with_seeds(|seeds| cpi::mint_to(self.mint, to, self.config.as_ref(), seeds, tokens))
    }

    /// Runs `spend` on an account that `Config` owns or is the delegate of.
    pub fn spend_as_config<T>(
        &self,
        account: &AccountInfo<'info>,
        spend: impl FnOnce(Spender<'_, 'info>) -> Result<T>,
    ) -> Result<T> {
        self.with_seeds(|seeds| {
            spend(Spender { account, authority: self.config.as_ref(), seeds: &[seeds] })
        })
    }

    /// Runs `spend` on `tokens` of an account whose `owner` has signed.
    ///
    /// CPI Guard forbids a program to use the owner's signature. Such an owner first approves
    /// `Config` as the delegate, and `Config` signs.
    pub fn spend_for_owner(
        &self,
        source: &InterfaceAccount<'info, TokenAccount>,
        owner: &Signer<'info>,
        tokens: Tokens,
        spend: impl FnOnce(Spender<'_, 'info>) -> Result<()>,
    ) -> Result<()> {
        require!(source.owner == owner.key(), FrsError::WrongTokenOwner);
        if source.delegate.contains(&self.config.key()) && source.delegated_amount >= tokens.0 {
            self.spend_as_config(source.as_ref(), spend)
        } else {
            spend(Spender { account: source.as_ref(), authority: owner, seeds: &[] })
        }
    }

    fn with_seeds<T>(&self, sign: impl FnOnce(&[&[u8]]) -> Result<T>) -> Result<T> {
        let bump = self.config.load()?.bump;
        sign(&[CONFIG_SEED, self.mint.key.as_ref(), &[bump]])
    }
}
