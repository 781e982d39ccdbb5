use anchor_lang::prelude::*;
use anchor_spl::{token_2022::Token2022, token_interface::TokenAccount};
use frs_math::{Asset, Tokens};

use crate::{
    Config, FrsError, Order, OrderKind, RECEIPT_SEED, Receipt,
    emit::emit,
    error::{Ruling, ensure},
    events::Redeemed,
    token::Token,
};

#[event_cpi]
#[derive(Accounts)]
#[instruction(order: Order)]
pub struct Redeem<'info> {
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
    /// A token account of the issuer's.
    #[account(mut, constraint = source.mint == mint.key() @ FrsError::WrongTokenMint)]
    pub source: InterfaceAccount<'info, TokenAccount>,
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

pub(crate) fn by_asset(
    ctx: Context<Redeem>,
    order: Order,
    asset: u64,
    max_tokens: u64,
) -> Result<()> {
    redeem(ctx, order, OrderKind::RedeemAsset, &|config| {
        let tokens = config.redeem_asset(Asset(asset))?;
        ensure(tokens.0 <= max_tokens, FrsError::TooManyTokens)?;
        Ok((Asset(asset), tokens))
    })
}

pub(crate) fn by_tokens(
    ctx: Context<Redeem>,
    order: Order,
    tokens: u64,
    min_asset: u64,
) -> Result<()> {
    redeem(ctx, order, OrderKind::RedeemTokens, &|config| {
        let asset = config.redeem_tokens(Tokens(tokens))?;
        ensure(asset.0 >= min_asset, FrsError::TooLittleAsset)?;
        Ok((asset, Tokens(tokens)))
    })
}

/// Settles, has `book` enter the redemption in the books, and burns its tokens.
fn redeem(
    ctx: Context<Redeem>,
    order: Order,
    kind: OrderKind,
    book: &dyn Fn(&mut Config) -> Ruling<(Asset, Tokens)>,
) -> Result<()> {
    let Redeem { issuer, config, mint, collector, source, receipt, .. } = &mut *ctx.accounts;
    let token = Token { config, mint };
    let settlement = token.settle(collector)?;
    order.check_deadline(config.load()?.updated_at)?;

    let (asset, tokens) = book(&mut *config.load_mut()?)?;
    token.spend_for_owner(source, issuer, tokens, |source| source.burn(mint, tokens))?;

    let (header, books) = token.close_books()?;
    let (reference, source, asset, tokens) = (order.reference, source.key(), asset.0, tokens.0);
    let redemption = Receipt::new(config.key(), &order, kind, asset, &header);
    receipt.set_inner(Receipt { account: source, owner: issuer.key(), tokens, ..redemption });
    let exact_asset = kind == OrderKind::RedeemAsset;
    emit(
        &ctx.accounts.event_authority,
        Redeemed { header, settlement, books, reference, source, exact_asset, asset, tokens },
    )
}
