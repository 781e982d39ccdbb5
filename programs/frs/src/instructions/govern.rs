use std::cell::RefMut;

use anchor_lang::prelude::*;

use crate::{Config, clock, error::Ruling, events::Header};

/// The accounts of every instruction that changes a `Config` and moves no value.
#[event_cpi]
#[derive(Accounts)]
pub struct Govern<'info> {
    /// Each instruction says which role this must hold.
    pub authority: Signer<'info>,
    #[account(mut)]
    pub config: AccountLoader<'info, Config>,
}

impl Govern<'_> {
    /// Brings the token's clock up to date, numbers the event, and applies a `rule` for the signer.
    pub(super) fn run<T>(
        &self,
        rule: impl FnOnce(&mut Config, &Pubkey) -> Ruling<T>,
    ) -> Result<(Header, T)> {
        let (header, mut config) = self.open()?;
        Ok((header, rule(&mut config, self.authority.key)?))
    }

    /// The part that does not depend on the rule, and so is compiled once.
    fn open(&self) -> Result<(Header, RefMut<'_, Config>)> {
        let mut config = self.config.load_mut()?;
        config.advance(clock()?)?;
        Ok((config.next_header()?, config))
    }
}
