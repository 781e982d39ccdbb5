use anchor_lang::prelude::*;
use anchor_spl::token_2022::Token2022;
use frs::token::Memo;
use frs_math::Tokens;

use crate::{
    Basket, BasketError, CLAIM_SEED, Claim, events::BasketClaimed, leg::Legs, minimums,
    token::supply,
};

/// The further accounts are those of each component that is chosen, and then those of their hooks.
#[event_cpi]
#[derive(Accounts)]
pub struct Withdraw<'info> {
    pub holder: Signer<'info>,
    /// CHECK: `claim` names it. It gets the rent back when the claim closes.
    #[account(mut)]
    pub payer: UncheckedAccount<'info>,
    #[account(mut, has_one = mint @ BasketError::WrongMint)]
    pub basket: AccountLoader<'info, Basket>,
    /// CHECK: `basket` names it.
    pub mint: UncheckedAccount<'info>,
    #[account(
        mut,
        seeds = [CLAIM_SEED, basket.key().as_ref(), holder.key().as_ref()],
        bump,
        has_one = payer @ BasketError::WrongRentPayer,
    )]
    pub claim: Box<Account<'info, Claim>>,
    pub token_program: Program<'info, Token2022>,
    pub memo_program: Program<'info, Memo>,
}

pub(crate) fn handle<'info>(
    ctx: Context<'info, Withdraw<'info>>,
    chosen: u8,
    minimums: &[u64],
) -> Result<()> {
    let Withdraw { holder, payer, basket, mint, claim, .. } = &mut *ctx.accounts;
    require!(chosen != 0, BasketError::NothingToClaim);
    let (mut state, supply) = (*basket.load()?, supply(mint)?);
    let (is_chosen, signer) = (state.marked(chosen)?, state);

    let moving = is_chosen.iter().filter(|is_chosen| **is_chosen).count();
    let mut legs = Legs::new(basket.as_ref(), holder, ctx.remaining_accounts, moving)?;
    let (mut due, mut paid) = (Vec::new(), Vec::new());
    for ((component, held), is_chosen) in
        state.components.iter_mut().zip(&mut claim.tokens).zip(is_chosen)
    {
        if !is_chosen {
            due.push(0);
            paid.push(0);
            continue;
        }
        let owed = std::mem::take(held);
        require!(owed != 0, BasketError::NothingToClaim);
        let mut leg = legs.next(component, supply)?;
        due.push(owed);
        paid.push(leg.pay_out(Tokens(owed), &signer.seeds())?.0);
        component.claims =
            component.claims.checked_sub(owed).ok_or(BasketError::BrokenInvariant)?;
        leg.check(component, supply)?;
    }
    minimums::check(minimums, &due, &paid)?;

    let (header, holder) = (state.next_header()?, holder.key());
    *basket.load_mut()? = state;
    let (is_empty, payer) = (claim.tokens == [0; 8], payer.to_account_info());
    emit_cpi!(BasketClaimed { header, holder, due, paid });
    if is_empty { ctx.accounts.claim.close(payer) } else { Ok(()) }
}
