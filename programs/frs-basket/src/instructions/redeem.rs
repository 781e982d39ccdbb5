use anchor_lang::prelude::*;
use anchor_spl::token_2022::{self, Token2022};
use frs::token::Memo;
use frs_math::Tokens;

use crate::{
    Basket, BasketError, CLAIM_SEED, Claim,
    error::fitting,
    events::BasketRedeemed,
    leg::Legs,
    minimums,
    token::{Holding, supply},
};

/// The further accounts are those of each component that is not deferred, and then those of their hooks.
#[event_cpi]
#[derive(Accounts)]
pub struct Redeem<'info> {
    pub holder: Signer<'info>,
    /// Pays the rent of a new claim, and gets it back when that closes.
    #[account(mut)]
    pub payer: Signer<'info>,
    #[account(mut, has_one = mint @ BasketError::WrongMint)]
    pub basket: AccountLoader<'info, Basket>,
    /// CHECK: `basket` names it.
    #[account(mut)]
    pub mint: UncheckedAccount<'info>,
    /// CHECK: the holder's account for the basket's tokens, checked by the handler.
    #[account(mut)]
    pub account: UncheckedAccount<'info>,
    /// Only if a component is deferred.
    #[account(
        init_if_needed,
        payer = payer,
        space = Claim::SPACE,
        seeds = [CLAIM_SEED, basket.key().as_ref(), holder.key().as_ref()],
        bump,
    )]
    pub claim: Option<Box<Account<'info, Claim>>>,
    pub token_program: Program<'info, Token2022>,
    pub memo_program: Program<'info, Memo>,
    pub system_program: Program<'info, System>,
}

pub(crate) fn handle<'info>(
    ctx: Context<'info, Redeem<'info>>,
    tokens: u64,
    deferred: u8,
    minimums: &[u64],
) -> Result<()> {
    let Redeem { holder, payer, basket, mint, account, claim, .. } = &mut *ctx.accounts;
    require!(claim.is_some() == (deferred != 0), BasketError::ClaimAccountMismatch);
    let (state, before) = (*basket.load()?, supply(mint)?);
    let is_deferred = state.marked(deferred)?;

    Holding::read(account, mint.key, holder.key)?.check_can_spend(Tokens(tokens))?;
    let accounts = token_2022::Burn {
        mint: mint.to_account_info(),
        from: account.to_account_info(),
        authority: holder.to_account_info(),
    };
    token_2022::burn(CpiContext::new(Token2022::id(), accounts), tokens)?;
    let after = supply(mint)?;

    let moving = is_deferred.iter().filter(|is_deferred| !**is_deferred).count();
    let mut legs = Legs::new(basket.as_ref(), holder, ctx.remaining_accounts, moving)?;
    let (mut due, mut due_now, mut paid, mut put_off) = (vec![], vec![], vec![], vec![]);
    for (component, is_deferred) in state.recipe().iter().zip(is_deferred) {
        let owed = fitting(component.share().withdrawal(Tokens(tokens)))?;
        due.push(owed.0);
        due_now.push(if is_deferred { 0 } else { owed.0 });
        put_off.push(if is_deferred { owed } else { Tokens::ZERO });
        // Nothing of a deferred component is read, so no state of it can block the rest.
        if is_deferred {
            paid.push(0);
            continue;
        }
        let mut leg = legs.next(component, before)?;
        paid.push(leg.pay_out(owed, &state.seeds())?.0);
        leg.check(component, after)?;
    }
    require!(due.iter().any(|owed| *owed != 0), BasketError::ZeroAmount);
    minimums::check(minimums, &due_now, &paid)?;

    let header = {
        let mut state = basket.load_mut()?;
        if let Some(claim) = claim {
            if claim.version == 0 {
                (claim.basket, claim.holder) = (basket.key(), holder.key());
                (claim.version, claim.payer) = (Basket::VERSION, payer.key());
            }
            defer(&mut state, claim, &put_off)?;
        }
        state.next_header()?
    };
    let holder = holder.key();
    emit_cpi!(BasketRedeemed { header, holder, tokens, deferred, due, paid });

    // What was deferred may have come to nothing. An empty claim could never be withdrawn.
    match &ctx.accounts.claim {
        Some(claim) if claim.tokens == [0; 8] => claim.close(ctx.accounts.payer.to_account_info()),
        _ => Ok(()),
    }
}

/// A claim is for the full amount, and shares any shortfall when it is withdrawn.
fn defer(basket: &mut Basket, claim: &mut Claim, amounts: &[Tokens]) -> Result<()> {
    for ((component, held), amount) in
        basket.components.iter_mut().zip(&mut claim.tokens).zip(amounts)
    {
        component.claims = fitting(Tokens(component.claims).plus(*amount))?.0;
        *held = fitting(Tokens(*held).plus(*amount))?.0;
    }
    Ok(())
}
