use anchor_lang::prelude::*;
use anchor_spl::token_2022::Token2022;
use frs::token::Memo;

use crate::{
    Desk, DeskError, EVERYTHING,
    error::ensure,
    events::{DeskClosed, DeskFunded, DeskHeader, DeskWithdrawn},
    leg::{Leg, Parties},
};

/// The further accounts are those of the two mints' hooks. There is no `Config`, so neither a pause
/// of FRS nor a short count can keep an owner from its stock.
#[event_cpi]
#[derive(Accounts)]
pub struct Stock<'info> {
    #[account(mut)]
    pub owner: Signer<'info>,
    #[account(
        mut,
        has_one = owner @ DeskError::NotOwner,
        has_one = mint @ DeskError::WrongAccount,
        has_one = token_vault @ DeskError::WrongAccount,
        has_one = cash_mint @ DeskError::WrongAccount,
        has_one = cash_vault @ DeskError::WrongAccount,
        has_one = cash_program @ DeskError::WrongAccount,
    )]
    pub desk: AccountLoader<'info, Desk>,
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

pub(crate) fn fund<'info>(ctx: Context<'info, Stock<'info>>, tokens: u64, cash: u64) -> Result<()> {
    ensure((tokens, cash) != (0, 0), DeskError::ZeroAmount)?;
    for (leg, amount) in ctx.accounts.legs(ctx.remaining_accounts)?.iter().zip([tokens, cash]) {
        if amount != 0 {
            leg.pay_in(amount)?;
        }
    }
    emit_cpi!(DeskFunded { header: ctx.accounts.next_header()?, tokens, cash });
    Ok(())
}

pub(crate) fn withdraw<'info>(
    ctx: Context<'info, Stock<'info>>,
    tokens: u64,
    cash: u64,
) -> Result<()> {
    let [token_leg, cash_leg] = ctx.accounts.legs(ctx.remaining_accounts)?;
    let (tokens, cash) = (take(&token_leg, tokens)?, take(&cash_leg, cash)?);
    ensure((tokens, cash) != (0, 0), DeskError::ZeroAmount)?;
    emit_cpi!(DeskWithdrawn { header: ctx.accounts.next_header()?, tokens, cash });
    Ok(())
}

pub(crate) fn close<'info>(
    ctx: Context<'info, Stock<'info>>,
    leave_tokens: bool,
    leave_cash: bool,
) -> Result<()> {
    // Emptying and closing are one step, so a gift to a vault cannot come between them.
    let empty = |leg: &Leg, is_left: bool| match is_left {
        true => Ok(0),
        false => take(leg, EVERYTHING).and_then(|taken| leg.close().map(|()| taken)),
    };
    let it = &*ctx.accounts;
    let [token_leg, cash_leg] = it.legs(ctx.remaining_accounts)?;
    let (tokens, cash) = (empty(&token_leg, leave_tokens)?, empty(&cash_leg, leave_cash)?);

    let trades = it.desk.load()?.trades;
    emit_cpi!(DeskClosed { header: it.next_header()?, tokens, cash, trades });
    it.desk.close(it.owner.to_account_info())
}

/// Pays the owner, even if a transfer fee takes some on the way. Returns what left the vault.
fn take(leg: &Leg, amount: u64) -> Result<u64> {
    let amount = if amount == EVERYTHING { leg.stock()? } else { amount };
    if amount != 0 {
        leg.pay_out(amount)?;
    }
    Ok(amount)
}

impl<'info> Stock<'info> {
    fn legs<'a>(&'a self, hook_accounts: &'a [AccountInfo<'info>]) -> Result<[Leg<'a, 'info>; 2]> {
        Parties { signer: &self.owner, desk: &self.desk, hook_accounts }.legs(
            [&self.mint, &self.token_vault, &self.token_account],
            [&self.cash_mint, &self.cash_vault, &self.cash_account],
        )
    }

    fn next_header(&self) -> Result<DeskHeader> {
        Ok(self.desk.load_mut()?.next_header(self.desk.key(), frs::clock()?)?)
    }
}
