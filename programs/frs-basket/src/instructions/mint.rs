use anchor_lang::prelude::*;
use anchor_spl::token_2022::{self, Token2022};
use frs_math::Tokens;

use crate::{
    Basket, BasketError,
    error::fitting,
    events::BasketMinted,
    leg::Legs,
    token::{Holding, supply},
};

/// The further accounts are those of every component, and then those of their hooks.
#[event_cpi]
#[derive(Accounts)]
pub struct MintBasket<'info> {
    pub holder: Signer<'info>,
    #[account(mut, has_one = mint @ BasketError::WrongMint)]
    pub basket: AccountLoader<'info, Basket>,
    /// CHECK: `basket` names it.
    #[account(mut)]
    pub mint: UncheckedAccount<'info>,
    /// CHECK: the holder's account for the basket's tokens, checked by the handler.
    #[account(mut)]
    pub account: UncheckedAccount<'info>,
    pub token_program: Program<'info, Token2022>,
}

pub(crate) fn handle<'info>(ctx: Context<'info, MintBasket<'info>>, tokens: u64) -> Result<()> {
    let MintBasket { holder, basket, mint, account, .. } = &*ctx.accounts;
    require!(tokens != 0, BasketError::ZeroAmount);
    Holding::read(account, mint.key, holder.key)?;
    let (state, before) = (*basket.load()?, supply(mint)?);
    fitting(before.plus(Tokens(tokens)))?;

    let accounts = token_2022::MintTo {
        mint: mint.to_account_info(),
        to: account.to_account_info(),
        authority: basket.to_account_info(),
    };
    token_2022::mint_to(
        CpiContext::new_with_signer(Token2022::id(), accounts, &[&state.seeds()]),
        tokens,
    )?;
    let after = supply(mint)?;

    let mut legs = Legs::new(basket.as_ref(), holder, ctx.remaining_accounts, state.count.into())?;
    let mut paid = Vec::with_capacity(state.count.into());
    for component in state.recipe() {
        let mut leg = legs.next(component, before)?;
        // A new holder must not be made to share a loss that has already happened.
        require!(leg.before.shortfall() == Tokens::ZERO, BasketError::VaultShort);
        let deposit = fitting(component.share().deposit(Tokens(tokens)))?;
        leg.pay_in(deposit)?;
        leg.check(component, after)?;
        paid.push(deposit.0);
    }

    let header = basket.load_mut()?.next_header()?;
    emit_cpi!(BasketMinted { header, holder: holder.key(), tokens, paid });
    Ok(())
}
