use anchor_lang::prelude::*;
use anchor_spl::{token_2022::Token2022, token_interface::TokenAccount};

use crate::{
    Config, FrsError, Request, clock,
    emit::emit,
    events::RequestReturned,
    token::{Memo, cpi::Spender},
};

/// Any further accounts go to the mint's transfer hook.
#[event_cpi]
#[derive(Accounts)]
pub struct ReturnRequest<'info> {
    /// The holder, to cancel; the issuer, to reject.
    pub authority: Signer<'info>,
    #[account(mut, has_one = mint @ FrsError::WrongMint)]
    pub config: AccountLoader<'info, Config>,
    /// CHECK: `config` names it.
    pub mint: UncheckedAccount<'info>,
    #[account(
        mut,
        has_one = config @ FrsError::WrongRequest,
        has_one = escrow @ FrsError::WrongEscrow,
        close = rent_payer,
    )]
    pub request: Box<Account<'info, Request>>,
    /// CHECK: `request` names it.
    #[account(mut)]
    pub escrow: UncheckedAccount<'info>,
    /// CHECK: `request` names it.
    #[account(mut, address = request.payer @ FrsError::WrongRentPayer)]
    pub rent_payer: UncheckedAccount<'info>,
    /// A token account of the holder's.
    #[account(
        mut,
        constraint = destination.mint == mint.key() @ FrsError::WrongTokenMint,
        constraint = destination.owner == request.holder @ FrsError::WrongTokenOwner,
    )]
    pub destination: InterfaceAccount<'info, TokenAccount>,
    pub token_program: Program<'info, Token2022>,
    pub memo_program: Program<'info, Memo>,
}

pub(crate) fn cancel<'info>(ctx: Context<'info, ReturnRequest<'info>>) -> Result<()> {
    require!(ctx.accounts.authority.key() == ctx.accounts.request.holder, FrsError::NotHolder);
    give_back(ctx, false)
}

pub(crate) fn reject<'info>(ctx: Context<'info, ReturnRequest<'info>>) -> Result<()> {
    let ReturnRequest { authority, config, mint, request, destination, .. } = &*ctx.accounts;
    config.load()?.issuer.check(authority.key, FrsError::NotIssuer)?;
    require!(request.may_refund_to(&destination.key(), mint.key), FrsError::WrongRefundAccount);
    give_back(ctx, true)
}

/// Returns whatever the escrow holds, be it more or less than was put in. No pause of ours stops it.
fn give_back<'info>(ctx: Context<'info, ReturnRequest<'info>>, rejected: bool) -> Result<()> {
    let ReturnRequest { config, mint, request, escrow, rent_payer, destination, .. } =
        &*ctx.accounts;

    let tokens = request.with_seeds(|seeds| {
        let escrow = Spender { account: escrow, authority: (**request).as_ref(), seeds: &[seeds] };
        escrow.empty(mint, destination.as_ref(), rent_payer, ctx.remaining_accounts)
    })?;

    config.load_mut()?.advance(clock()?)?;
    let header = config.load_mut()?.next_header()?;
    let (request, holder, id, tokens) = (request.key(), request.holder, request.id, tokens.0);
    emit(
        &ctx.accounts.event_authority,
        RequestReturned { header, request, holder, id, tokens, rejected },
    )
}
