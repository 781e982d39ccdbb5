use anchor_lang::prelude::*;
use anchor_spl::{
    associated_token::AssociatedToken, token_2022::Token2022, token_interface::TokenAccount,
};
use frs_math::{Asset, Tokens};

use crate::{
    Config, FrsError, REQUEST_SEED, Request, clock,
    emit::emit,
    events::{AssetRequested, Header, RedemptionRequested},
    token::{Token, cpi},
};

/// Any further accounts go to the mint's transfer hook.
#[event_cpi]
#[derive(Accounts)]
#[instruction(id: u64)]
pub struct RequestRedemption<'info> {
    pub holder: Signer<'info>,
    /// Pays the rent of the request and its escrow, and gets it back when they close.
    #[account(mut)]
    pub payer: Signer<'info>,
    #[account(mut, has_one = mint @ FrsError::WrongMint)]
    pub config: AccountLoader<'info, Config>,
    /// CHECK: `config` names it.
    pub mint: UncheckedAccount<'info>,
    /// A token account of the holder's.
    #[account(mut, constraint = source.mint == mint.key() @ FrsError::WrongTokenMint)]
    pub source: InterfaceAccount<'info, TokenAccount>,
    #[account(
        init_if_needed,
        payer = payer,
        space = Request::SPACE,
        seeds = [REQUEST_SEED, config.key().as_ref(), holder.key().as_ref(), &id.to_le_bytes()],
        bump,
        constraint = request.is_blank() @ FrsError::RequestExists,
    )]
    pub request: Box<Account<'info, Request>>,
    /// CHECK: the request's associated token account, created here unless it exists.
    #[account(
        mut,
        seeds = [request.key().as_ref(), token_program.key().as_ref(), mint.key().as_ref()],
        seeds::program = associated_token_program.key(),
        bump,
    )]
    pub escrow: UncheckedAccount<'info>,
    pub token_program: Program<'info, Token2022>,
    pub associated_token_program: Program<'info, AssociatedToken>,
    pub system_program: Program<'info, System>,
}

pub(crate) fn by_tokens<'info>(
    mut ctx: Context<'info, RequestRedemption<'info>>,
    id: u64,
    tokens: u64,
    min_asset: u64,
) -> Result<()> {
    let header = open(&mut ctx, id, tokens, min_asset)?;
    let RequestRedemption { request, event_authority, .. } = &*ctx.accounts;
    let (request, holder, source) = (request.key(), request.holder, request.source);
    emit(
        event_authority,
        RedemptionRequested { header, request, holder, id, source, tokens, min_asset },
    )
}

pub(crate) fn by_asset<'info>(
    mut ctx: Context<'info, RequestRedemption<'info>>,
    id: u64,
    tokens: u64,
    asset: u64,
) -> Result<()> {
    require!(asset != 0, FrsError::ZeroAmount);
    let header = open(&mut ctx, id, tokens, asset)?;
    let RequestRedemption { request, event_authority, .. } = &mut *ctx.accounts;
    request.set_for_asset();
    let (request, holder, source) = (request.key(), request.holder, request.source);
    emit(event_authority, AssetRequested { header, request, holder, id, source, tokens, asset })
}

/// Moves the tokens into escrow, writes the request, and numbers its event.
fn open<'info>(
    ctx: &mut Context<'info, RequestRedemption<'info>>,
    id: u64,
    tokens: u64,
    min_asset: u64,
) -> Result<Header> {
    ctx.accounts.create_escrow()?;
    let RequestRedemption { holder, payer, config, mint, source, request, escrow, .. } =
        &mut *ctx.accounts;

    let header = {
        let mut config = config.load_mut()?;
        config.advance(clock()?)?;
        config.check_request(Tokens(tokens), Asset(min_asset))?;
        config.next_header()?
    };
    Token { config, mint }.spend_for_owner(source, holder, Tokens(tokens), |source| {
        source.transfer(mint, escrow, Tokens(tokens), ctx.remaining_accounts)
    })?;

    request.set_inner(Request {
        config: config.key(),
        holder: holder.key(),
        id,
        version: Request::VERSION,
        bump: ctx.bumps.request,
        sequence: header.sequence,
        escrow: escrow.key(),
        source: source.key(),
        payer: payer.key(),
        tokens,
        min_asset,
        requested_at: header.time,
        spare: [0; 64],
    });
    Ok(header)
}

impl RequestRedemption<'_> {
    /// Where new accounts start frozen, the escrow is created and thawed beforehand.
    fn create_escrow(&self) -> Result<()> {
        let Self { payer, escrow, request, mint, system_program, token_program, .. } = self;
        let (account, owner) = (&**escrow, (**request).as_ref());
        cpi::NewAccount { payer, account, owner, mint, system_program, token_program }.create()
    }
}
