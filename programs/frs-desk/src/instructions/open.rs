use anchor_lang::prelude::*;
use anchor_spl::{
    associated_token::get_associated_token_address_with_program_id as associated_account,
    token,
    token_2022::{
        self,
        spl_token_2022::{extension::PodStateWithExtensions, pod::PodMint},
    },
};
use frs_math::DECIMALS;

use crate::{DESK_SEED, Desk, DeskError, DeskTerms, error::ensure, events::DeskOpened};

#[event_cpi]
#[derive(Accounts)]
#[instruction(id: u64)]
pub struct Open<'info> {
    pub owner: Signer<'info>,
    #[account(mut)]
    pub payer: Signer<'info>,
    #[account(
        init,
        payer = payer,
        space = Desk::SPACE,
        seeds = [DESK_SEED, mint.key().as_ref(), cash_mint.key().as_ref(), owner.key().as_ref(), &id.to_le_bytes()],
        bump,
    )]
    pub desk: AccountLoader<'info, Desk>,
    /// Only FRS can write one, and it has vetted the mint's extensions.
    #[account(has_one = mint @ DeskError::WrongAccount)]
    pub config: AccountLoader<'info, frs::Config>,
    /// CHECK: `config` names it.
    pub mint: UncheckedAccount<'info>,
    /// CHECK: read by the handler.
    pub cash_mint: UncheckedAccount<'info>,
    pub system_program: Program<'info, System>,
}

pub(crate) fn handle(ctx: Context<Open>, id: u64, terms: DeskTerms) -> Result<()> {
    let accounts = &*ctx.accounts;
    let (mint, cash, owner) = (accounts.mint.key(), accounts.cash_mint.key(), accounts.owner.key());
    let cash_decimals = decimals(&accounts.cash_mint).ok_or(DeskError::CashNotMint)?;
    ensure(cash != mint, DeskError::CashIsToken)?;
    ensure(cash_decimals <= DECIMALS, DeskError::CashTooFine)?;

    let header = {
        let (address, desk) = (accounts.desk.key(), &mut *accounts.desk.load_init()?);
        (desk.mint, desk.cash_mint, desk.owner, desk.id) = (mint, cash, owner, id);
        (desk.version, desk.bump) = (Desk::VERSION, ctx.bumps.desk);
        (desk.cash_program, desk.cash_decimals) = (*accounts.cash_mint.owner, cash_decimals);
        desk.config = accounts.config.key();
        desk.token_vault = associated_account(&address, &mint, &token_2022::ID);
        desk.cash_vault = associated_account(&address, &cash, &desk.cash_program);
        desk.set_terms(terms);
        desk.next_header(address, frs::clock()?)?
    };
    emit_cpi!(DeskOpened { header, mint, cash_mint: cash, owner, id, terms });
    Ok(())
}

/// Of a mint of either token program. No other program is ever handed a signature.
fn decimals(mint: &AccountInfo) -> Option<u8> {
    let data = mint.try_borrow_data().ok()?;
    let decimals = PodStateWithExtensions::<PodMint>::unpack(&data).ok()?.base.decimals;
    [token::ID, token_2022::ID].contains(mint.owner).then_some(decimals)
}
