use anchor_lang::prelude::*;
use anchor_spl::{token_2022::Token2022, token_interface::TokenAccount};
use frs_math::Asset;

use crate::{
    Config, FrsError, Order, OrderKind, RECEIPT_SEED, Receipt,
    emit::emit,
    events::Issued,
    token::{Token, cpi},
};

#[event_cpi]
#[derive(Accounts)]
#[instruction(order: Order)]
pub struct Issue<'info> {
    #[account(address = config.load()?.issuer.key @ FrsError::NotIssuer)]
    pub issuer: Signer<'info>,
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
        mut,
        constraint = recipient.mint == mint.key() @ FrsError::WrongTokenMint,
        constraint = recipient.key() != collector.key() @ FrsError::CollectorAsRecipient,
    )]
    pub recipient: InterfaceAccount<'info, TokenAccount>,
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

pub(crate) fn handle(ctx: Context<Issue>, order: Order, asset: u64, max_tokens: u64) -> Result<()> {
    let Issue { config, mint, collector, recipient, receipt, .. } = &mut *ctx.accounts;
    let token = Token { config, mint };
    let settlement = token.settle(collector)?;
    order.check_deadline(config.load()?.updated_at)?;

    // q only falls, so waiting can only make an issue mint more than it was priced at.
    let tokens = config.load_mut()?.issue(Asset(asset))?;
    require!(tokens.0 <= max_tokens, FrsError::TooManyTokens);
    cpi::check_can_move(mint, recipient.as_ref())?;
    token.mint_to(recipient.as_ref(), tokens)?;

    let (header, books) = token.close_books()?;
    let (owner, recipient, tokens) = (recipient.owner, recipient.key(), tokens.0);
    let issue = Receipt::new(config.key(), &order, OrderKind::Issue, asset, &header);
    receipt.set_inner(Receipt { account: recipient, owner, tokens, ..issue });
    let reference = order.reference;
    emit(
        &ctx.accounts.event_authority,
        Issued { header, settlement, books, reference, recipient, asset, tokens },
    )
}
