use anchor_lang::prelude::*;
use anchor_spl::token_2022::Token2022;
use frs_math::Asset;

use crate::{
    Config, FrsError, Order, OrderKind, RECEIPT_SEED, Receipt, emit::emit, events::SurplusReleased,
    token::Token,
};

#[event_cpi]
#[derive(Accounts)]
#[instruction(order: Order)]
pub struct ReleaseSurplus<'info> {
    #[account(address = config.load()?.admin.key @ FrsError::NotAdmin)]
    pub admin: Signer<'info>,
    /// Pays the rent of the receipt.
    #[account(mut)]
    pub payer: Signer<'info>,
    #[account(mut, has_one = mint @ FrsError::WrongMint, has_one = collector @ FrsError::WrongCollector)]
    pub config: AccountLoader<'info, Config>,
    /// CHECK: `config` names it.
    #[account(mut)]
    pub mint: UncheckedAccount<'info>,
    /// CHECK: `config` names it.
    #[account(mut)]
    pub collector: UncheckedAccount<'info>,
    #[account(
        init_if_needed,
        payer = payer,
        space = Receipt::SPACE,
        seeds = [RECEIPT_SEED, config.key().as_ref(), order.reference.as_ref()],
        bump,
        constraint = receipt.is_blank() @ FrsError::DuplicateOrder,
    )]
    pub receipt: Account<'info, Receipt>,
    pub token_program: Program<'info, Token2022>,
    pub system_program: Program<'info, System>,
}

pub(crate) fn handle(ctx: Context<ReleaseSurplus>, order: Order, asset: u64) -> Result<()> {
    let ReleaseSurplus { config, mint, collector, receipt, .. } = &mut *ctx.accounts;
    let token = Token { config, mint };
    let settlement = token.settle(collector)?;
    order.check_deadline(config.load()?.updated_at)?;

    config.load_mut()?.release_surplus(Asset(asset))?;

    let (header, books) = token.close_books()?;
    receipt.set_inner(Receipt::new(config.key(), &order, OrderKind::Release, asset, &header));
    emit(
        &ctx.accounts.event_authority,
        SurplusReleased { header, settlement, books, reference: order.reference, asset },
    )
}
