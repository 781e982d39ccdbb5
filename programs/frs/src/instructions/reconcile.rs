use anchor_lang::prelude::*;
use anchor_spl::token_2022::Token2022;

use crate::{Config, FrsError, emit::emit, events::Reconciled, token::Token};

#[event_cpi]
#[derive(Accounts)]
pub struct Reconcile<'info> {
    #[account(mut, has_one = mint @ FrsError::WrongMint, has_one = collector @ FrsError::WrongCollector)]
    pub config: AccountLoader<'info, Config>,
    /// CHECK: `config` names it.
    #[account(mut)]
    pub mint: UncheckedAccount<'info>,
    /// CHECK: `config` names it.
    #[account(mut)]
    pub collector: UncheckedAccount<'info>,
    pub token_program: Program<'info, Token2022>,
}

pub(crate) fn handle(ctx: Context<Reconcile>) -> Result<()> {
    let Reconcile { config, mint, collector, .. } = &*ctx.accounts;
    let token = Token { config, mint };

    // Cranks may race: the second one succeeds, and leaves no trace.
    let due = token.due(collector)?;
    if due.is_idle {
        return Ok(());
    }

    let settlement = token.record(&due, collector)?;
    let (header, books) = token.close_books()?;
    emit(&ctx.accounts.event_authority, Reconciled { header, settlement, books })
}
