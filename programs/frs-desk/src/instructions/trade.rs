use anchor_lang::prelude::*;
use anchor_spl::token_2022::Token2022;
use frs::token::Memo;
use frs_math::Tokens;

use crate::{Desk, DeskError, Side, error::ensure, events::DeskTraded, leg::Parties};

/// The further accounts are those of the two mints' hooks.
#[event_cpi]
#[derive(Accounts)]
pub struct Trade<'info> {
    pub customer: Signer<'info>,
    #[account(
        mut,
        has_one = config @ DeskError::WrongAccount,
        has_one = mint @ DeskError::WrongAccount,
        has_one = token_vault @ DeskError::WrongAccount,
        has_one = cash_mint @ DeskError::WrongAccount,
        has_one = cash_vault @ DeskError::WrongAccount,
        has_one = cash_program @ DeskError::WrongAccount,
    )]
    pub desk: AccountLoader<'info, Desk>,
    pub config: AccountLoader<'info, frs::Config>,
    /// CHECK: `desk` names it.
    pub mint: UncheckedAccount<'info>,
    /// CHECK: `desk` names it.
    #[account(mut)]
    pub token_vault: UncheckedAccount<'info>,
    /// CHECK: the signer's account for the token, checked when it is read.
    #[account(mut)]
    pub token_account: UncheckedAccount<'info>,
    /// CHECK: `desk` names it.
    pub cash_mint: UncheckedAccount<'info>,
    /// CHECK: `desk` names it.
    #[account(mut)]
    pub cash_vault: UncheckedAccount<'info>,
    /// CHECK: the signer's account for the cash, checked when it is read.
    #[account(mut)]
    pub cash_account: UncheckedAccount<'info>,
    pub token_program: Program<'info, Token2022>,
    /// CHECK: `desk` names it.
    pub cash_program: UncheckedAccount<'info>,
    pub memo_program: Program<'info, Memo>,
}

pub(crate) fn handle<'info>(
    ctx: Context<'info, Trade<'info>>,
    side: Side,
    tokens: u64,
    bound: u64,
    deadline: u64,
) -> Result<()> {
    let (it, now) = (&*ctx.accounts, frs::clock()?);
    ensure(now <= deadline, DeskError::DeadlinePassed)?;

    // The schedule gives q, however long ago the token was last settled.
    let event = {
        let (config, mut desk) = (it.config.load()?, it.desk.load_mut()?);
        Desk::check_token(&config)?;
        let q = config.q_at(now).map_err(|_| DeskError::Overflow)?;
        let deal = desk.trade(side, Tokens(tokens), bound, q, now)?;
        DeskTraded {
            header: desk.next_header(it.desk.key(), now)?,
            customer: it.customer.key(),
            side,
            tokens,
            q: q.0,
            asset: deal.asset.0,
            price: desk.price(side, now)?.price,
            cash: deal.cash,
        }
    };

    let parties =
        Parties { signer: &it.customer, desk: &it.desk, hook_accounts: ctx.remaining_accounts };
    let [token, cash] = parties.legs(
        [&it.mint, &it.token_vault, &it.token_account],
        [&it.cash_mint, &it.cash_vault, &it.cash_account],
    )?;
    let is_whole = match side {
        Side::Buy => cash.pay_in(event.cash).and_then(|()| token.pay_out(tokens))?,
        Side::Sell => token.pay_in(tokens).and_then(|()| cash.pay_out(event.cash))?,
    };
    ensure(is_whole, DeskError::ReceivedLess)?;

    emit_cpi!(event);
    Ok(())
}
