use anchor_lang::prelude::*;
use anchor_spl::token_2022::Token2022;
use frs_math::Tokens;

use crate::{
    Config, FrsError, Order, RECEIPT_SEED, Receipt, Request,
    emit::emit,
    events::RequestFulfilled,
    token::{Token, cpi::Spender},
};

#[event_cpi]
#[derive(Accounts)]
#[instruction(order: Order)]
pub struct FulfilRequest<'info> {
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

pub(crate) fn handle(
    ctx: Context<FulfilRequest>,
    order: Order,
    request_sequence: u64,
    min_asset: u64,
) -> Result<()> {
    let FulfilRequest { config, mint, collector, request, escrow, rent_payer, receipt, .. } =
        &mut *ctx.accounts;
    let token = Token { config, mint };

    // The holder may have cancelled, and asked again under the same id, since the order was signed.
    require!(request_sequence == request.sequence, FrsError::RequestChanged);
    require!(!request.is_for_asset(), FrsError::ChangeIsDue);
    let tokens = request.tokens;

    let (settlement, asset) = request.with_seeds(|seeds| -> Result<_> {
        let escrow = Spender { account: escrow, authority: (**request).as_ref(), seeds: &[seeds] };

        // Tokens sent here unasked must not block the request. Burned first, they settle as surplus.
        let stray = escrow.balance()?.minus(Tokens(tokens)).ok_or(FrsError::EscrowShort)?;
        if stray != Tokens::ZERO {
            escrow.burn(mint, stray)?;
        }
        let settlement = token.settle(collector)?;
        order.check_deadline(config.load()?.updated_at)?;

        let asset = config.load_mut()?.redeem_tokens(Tokens(tokens))?.0;
        require!(asset >= min_asset, FrsError::TooLittleAsset);
        require!(asset >= request.min_asset, FrsError::BelowHolderMinimum);
        escrow.burn(mint, Tokens(tokens))?;
        escrow.close(rent_payer)?;
        Ok((settlement, asset))
    })?;

    let (header, books) = token.close_books()?;
    let Request { holder, id, .. } = ***request;
    receipt.set_inner(Receipt::of_fulfilment(request, &order, asset, tokens, &header));
    let (reference, request) = (order.reference, request.key());
    emit(
        &ctx.accounts.event_authority,
        RequestFulfilled {
            header,
            settlement,
            books,
            reference,
            request,
            holder,
            id,
            asset,
            tokens,
        },
    )
}
