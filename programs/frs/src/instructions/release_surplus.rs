use anchor_lang::prelude::*;
use anchor_spl::token_2022::Token2022;
use frs_math::Asset;

use crate::{Config, FrsError, events::SurplusReleased, token::Token};

#[event_cpi]
#[derive(Accounts)]
pub struct ReleaseSurplus<'info> {
    #[account(address = config.load()?.admin.key @ FrsError::NotAdmin)]
    pub admin: Signer<'info>,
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

pub(crate) fn handle(ctx: Context<ReleaseSurplus>, asset: u64) -> Result<()> {
    let ReleaseSurplus { config, mint, collector, .. } = &*ctx.accounts;
    let token = Token { config, mint };
    let settlement = token.settle(collector)?;

    config.load_mut()?.release_surplus(Asset(asset))?;

    let (header, books) = token.close_books()?;
    emit_cpi!(SurplusReleased { header, settlement, books, asset });
    Ok(())
}
