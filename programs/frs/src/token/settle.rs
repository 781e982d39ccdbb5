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
    #[inline(always)]
    pub fn supply(&self) -> Result<Tokens> {
        read::supply(self.mint)
    }

    /// What settling now would do. A paused mint or a frozen collector leaves carry owed.
    #[inline(always)]
    pub fn due(&self, collector: &AccountInfo) -> Result<Due> {
        let can_receive = !read::is_paused(self.mint)? && !read::is_frozen(collector)?;
        Ok(self.config.load()?.due(clock()?, self.supply()?, can_receive)?)
    }

    /// Records what is `due`, and mints the carry.
    #[inline(always)]
    pub fn record(&self, due: &Due, collector: &AccountInfo<'info>) -> Result<Settlement> {
        let bump = {
            let mut config = self.config.load_mut()?;
            config.settle(due);
            config.bump
        };
        if due.settlement.minted != Tokens::ZERO {
            self.mint_as(bump, collector, due.settlement.minted)?;
        }

        Ok(due.settlement.into())
    }

    /// The first step of every instruction that changes the books.
    pub fn settle(&self, collector: &AccountInfo<'info>) -> Result<Settlement> {
        self.record(&self.due(collector)?, collector)
    }

    /// The last step: checks the invariant against the mint itself, and numbers the event.
    #[inline(always)]
    pub fn close_books(&self) -> Result<(Header, Books)> {
        let mut config = self.config.load_mut()?;
        config.ledger().check(self.supply()?).map_err(FrsError::from)?;
        Ok((config.next_header()?, config.books()))
    }

    pub fn mint_to(&self, to: &AccountInfo<'info>, tokens: Tokens) -> Result<()> {
        let bump = self.config.load()?.bump;
        self.mint_as(bump, to, tokens)
    }

    /// Runs `spend` on an account that `Config` owns or is the delegate of.
    pub fn spend_as_config<T>(
        &self,
        account: &AccountInfo<'info>,
        spend: impl FnOnce(Spender<'_, 'info>) -> Result<T>,
    ) -> Result<T> {
        let bump = [self.config.load()?.bump];
        spend(Spender { account, authority: self.config.as_ref(), seeds: &[&self.seeds(&bump)] })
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

    fn mint_as(&self, bump: u8, to: &AccountInfo<'info>, tokens: Tokens) -> Result<()> {
        cpi::mint_to(self.mint, to, self.config.as_ref(), &self.seeds(&[bump]), tokens)
    }

    fn seeds<'a>(&'a self, bump: &'a [u8; 1]) -> [&'a [u8]; 3] {
        [CONFIG_SEED, self.mint.key.as_ref(), bump]
    }
}
