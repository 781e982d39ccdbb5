use anchor_lang::prelude::*;
use anchor_spl::{
    associated_token::get_associated_token_address_with_program_id as associated_account,
    token_2022::Token2022, token_interface::TokenAccount,
};
use frs_math::Tokens;

use crate::{
    Config, FrsError,
    emit::emit,
    events::CarryCollected,
    token::{Memo, Token, cpi},
};

/// Any further accounts go to the mint's transfer hook.
#[event_cpi]
#[derive(Accounts)]
pub struct CollectCarry<'info> {
    #[account(mut, has_one = mint @ FrsError::WrongMint, has_one = collector @ FrsError::WrongCollector)]
    pub config: AccountLoader<'info, Config>,
    /// CHECK: `config` names it.
    #[account(mut)]
    pub mint: UncheckedAccount<'info>,
    /// CHECK: `config` names it.
    #[account(mut)]
    pub collector: UncheckedAccount<'info>,
    /// The beneficiary's associated token account.
    #[account(mut)]
    pub destination: InterfaceAccount<'info, TokenAccount>,
    pub token_program: Program<'info, Token2022>,
    pub memo_program: Program<'info, Memo>,
}

pub(crate) fn handle<'info>(ctx: Context<'info, CollectCarry<'info>>) -> Result<()> {
    let CollectCarry { config, mint, collector, destination, .. } = &*ctx.accounts;
    let token = Token { config, mint };

    // Anyone may call this, so the caller gets no choice of where the carry goes.
    let beneficiary = config.load()?.beneficiary.key;
    let expected = associated_account(&beneficiary, mint.key, &Token2022::id());
    require!(destination.key() == expected, FrsError::WrongBeneficiary);
    cpi::check_can_move(mint, collector)?;

    let settlement = token.settle(collector)?;
    let tokens = token.spend_as_config(collector, |collector| {
        let tokens = collector.balance()?;
        require!(tokens != Tokens::ZERO, FrsError::NothingToCollect);
        collector.transfer(mint, destination.as_ref(), tokens, ctx.remaining_accounts)?;
        Ok(tokens)
    })?;

    let (header, books) = token.close_books()?;
    emit(
        &ctx.accounts.event_authority,
        CarryCollected { header, settlement, books, beneficiary, tokens: tokens.0 },
    )
}
