use anchor_lang::prelude::*;
use anchor_spl::{token_2022::Token2022, token_interface::TokenAccount};
use frs_math::{Asset, Tokens};

use crate::{
    Config, FrsError, Order, RECEIPT_SEED, Receipt, Request,
    emit::emit,
    events::AssetFulfilled,
    token::{Memo, Token, cpi::Spender},
};

/// Any further accounts go to the mint's transfer hook.
#[event_cpi]
#[derive(Accounts)]
#[instruction(order: Order)]
pub struct FulfilAsset<'info> {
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
    /// Gets the change: the request's source, or the holder's associated token account.
    #[account(
        mut,
        constraint = destination.mint == mint.key() @ FrsError::WrongTokenMint,
        constraint = destination.owner == request.holder @ FrsError::WrongTokenOwner,
        constraint = request.may_refund_to(&destination.key(), mint.key) @ FrsError::WrongRefundAccount,
    )]
    pub destination: Box<InterfaceAccount<'info, TokenAccount>>,
    #[account(
        init_if_needed,
        payer = payer,
        space = Receipt::SPACE,
        seeds = [RECEIPT_SEED, config.key().as_ref(), order.reference.as_ref()],
        bump,
        constraint = receipt.is_blank() @ FrsError::DuplicateOrder,
    )]
    pub receipt: Box<Account<'info, Receipt>>,
    pub token_program: Program<'info, Token2022>,
    pub memo_program: Program<'info, Memo>,
    pub system_program: Program<'info, System>,
}

pub(crate) fn handle<'info>(
    ctx: Context<'info, FulfilAsset<'info>>,
    order: Order,
    request_sequence: u64,
    asset: u64,
) -> Result<()> {
    let FulfilAsset { config, mint, collector, request, escrow, rent_payer, destination, .. } =
        &*ctx.accounts;
    let token = Token { config, mint };

    // The holder may have cancelled, and asked again under the same id, since the order was signed.
    require!(request_sequence == request.sequence, FrsError::RequestChanged);
    let settlement = token.settle(collector)?;
    order.check_deadline(config.load()?.updated_at)?;

    let (offered, least) = (Tokens(request.tokens), Asset(request.min_asset));
    let tokens = config.load_mut()?.fulfil_asset(offered, least, Asset(asset))?;
    let change = request.with_seeds(|seeds| -> Result<Tokens> {
        let escrow = Spender { account: escrow, authority: (**request).as_ref(), seeds: &[seeds] };
        require!(escrow.balance()? >= tokens, FrsError::EscrowShort);
        escrow.burn(mint, tokens)?;
        escrow.empty(mint, (**destination).as_ref(), rent_payer, ctx.remaining_accounts)
    })?;

    let (header, books) = token.close_books()?;
    let event = AssetFulfilled {
        header,
        settlement,
        books,
        reference: order.reference,
        request: request.key(),
        holder: request.holder,
        id: request.id,
        asset,
        tokens: tokens.0,
        destination: destination.key(),
        change: change.0,
    };
    let receipt = Receipt::of_fulfilment(request, &order, asset, tokens.0, &header);
    ctx.accounts.receipt.set_inner(receipt);
    emit(&ctx.accounts.event_authority, event)
}
