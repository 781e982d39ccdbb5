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
    /// Brings the token's clock up to date, applies a `rule` for the signer, and numbers the event.
    pub(super) fn run<T>(
        &self,
        rule: impl FnOnce(&mut Config, &Pubkey) -> Ruling<T>,
    ) -> Result<(Header, T)> {
        let mut config = self.config.load_mut()?;
        config.advance(clock()?)?;
        let outcome = rule(&mut config, self.authority.key)?;
        Ok((config.next_header()?, outcome))
    }
}
