//! An integrator's job: hold FRS tokens as collateral, and value them at a price per ounce times `q`.
//!
//! The tokens are ordinary Token-2022 tokens, and a deposit's balance never changes by itself. All
//! that is particular to FRS is in [`collateral::value`], or in [`collateral::value_by_quote`] for
//! a program that would rather ask FRS than link its arithmetic. [`collateral::value_by_pyth`] takes
//! its price from Pyth, for a token in any unit of mass.

use anchor_lang::prelude::*;
use anchor_spl::token_interface::{
    Mint, Token2022, TokenAccount, TransferChecked, transfer_checked,
};
use frs::math::{DECIMALS, Mass, ONE, Q, Tokens};

mod hours;
mod pyth;

pub use pyth::*;

declare_id!("FRSExamp1eCo11atera111111111111111111111111");

#[program]
pub mod collateral {
    use super::*;

    /// Opens a market for one FRS token, or moves its price. The oracle stands in for a price feed.
    pub fn set_price(ctx: Context<SetPrice>, price_per_ounce: u64) -> Result<()> {
        ctx.accounts
            .market
            .set_inner(Market { config: ctx.accounts.config.key(), price_per_ounce });
        Ok(())
    }

    /// Moves tokens from the owner's wallet into its deposit.
    pub fn deposit(ctx: Context<Move>, tokens: u64) -> Result<()> {
        let Move { owner, wallet, deposit, .. } = &*ctx.accounts;
        ctx.accounts.transfer(wallet.as_ref(), deposit.as_ref(), owner, &[], tokens)
    }

    /// Moves them back. A lender would first check what the owner has borrowed.
    pub fn withdraw(ctx: Context<Move>, tokens: u64) -> Result<()> {
        let Move { owner, mint, wallet, deposit, .. } = &*ctx.accounts;
        let (mint, deposit) = (mint.key(), deposit.as_ref());
        let seeds: &[&[u8]] =
            &[b"deposit", mint.as_ref(), owner.key.as_ref(), &[ctx.bumps.deposit]];
        ctx.accounts.transfer(deposit, wallet.as_ref(), deposit, &[seeds], tokens)
    }

    /// Values a deposit, reading `q` straight from `Config`. No crank need have run.
    pub fn value(ctx: Context<Value>) -> Result<u64> {
        let q = ctx.accounts.config.load()?.q()?;
        ctx.accounts.market.value(&ctx.accounts.deposit, q)
    }

    /// The same value, with `q` from a call to FRS.
    pub fn value_by_quote(ctx: Context<ValueByQuote>) -> Result<u64> {
        let ValueByQuote { value: Value { market, config, deposit }, mint, .. } = &*ctx.accounts;
        let accounts = frs::cpi::accounts::GetQuote {
            config: config.to_account_info(),
            mint: mint.to_account_info(),
        };
        let quote = frs::cpi::quote(CpiContext::new(frs::ID, accounts), None)?.get();
        market.value(deposit, Q(quote.q))
    }

    /// Opens a market for one FRS token, priced by one of Pyth's feeds. A price does not say what
    /// mass it is for, so the lender does: `per` is `oz` for a troy ounce, or `t` for a tonne.
    pub fn open_pyth_market(
        ctx: Context<OpenPythMarket>,
        feed_id: [u8; 32],
        per: String,
    ) -> Result<()> {
        require!(Mass::named(&per).is_some(), CollateralError::PriceNotForAMass);
        let config = ctx.accounts.config.key();
        ctx.accounts.market.set_inner(PythMarket { config, feed_id, per });
        Ok(())
    }

    /// Values a deposit at Pyth's price, less its confidence.
    pub fn value_by_pyth(ctx: Context<ValueByPyth>) -> Result<Valuation> {
        ctx.accounts.value()
    }
}

#[account]
#[derive(InitSpace)]
pub struct Market {
    /// Anyone can create an FRS token, so a market names the one that it prices.
    pub config: Pubkey,
    /// In the smallest unit of the currency.
    pub price_per_ounce: u64,
}

impl Market {
    /// Rounded down at both steps, so that collateral is never overvalued.
    fn value(&self, deposit: &TokenAccount, q: Q) -> Result<u64> {
        let ounces = q.asset_down(Tokens(deposit.amount)).map_err(|_| CollateralError::TooLarge)?;
        let value = u128::from(ounces.0) * u128::from(self.price_per_ounce) / u128::from(ONE);
        Ok(value.try_into().map_err(|_| CollateralError::TooLarge)?)
    }
}

#[derive(Accounts)]
pub struct SetPrice<'info> {
    #[account(mut)]
    pub oracle: Signer<'info>,
    /// A price for an ounce would misvalue a token in any other unit.
    #[account(constraint = config.load()?.unit() == Mass::Ounce.name() @ CollateralError::NotInOunces)]
    pub config: AccountLoader<'info, frs::Config>,
    #[account(
        init_if_needed,
        payer = oracle,
        space = Market::DISCRIMINATOR.len() + Market::INIT_SPACE,
        seeds = [b"market", config.key().as_ref(), oracle.key().as_ref()],
        bump,
    )]
    pub market: Account<'info, Market>,
    pub system_program: Program<'info, System>,
}

#[derive(Accounts)]
pub struct Move<'info> {
    #[account(mut)]
    pub owner: Signer<'info>,
    pub mint: InterfaceAccount<'info, Mint>,
    #[account(mut, token::mint = mint, token::authority = owner)]
    pub wallet: InterfaceAccount<'info, TokenAccount>,
    #[account(
        init_if_needed,
        payer = owner,
        seeds = [b"deposit", mint.key().as_ref(), owner.key().as_ref()],
        bump,
        token::mint = mint,
        token::authority = deposit,
    )]
    pub deposit: InterfaceAccount<'info, TokenAccount>,
    pub token_program: Program<'info, Token2022>,
    pub system_program: Program<'info, System>,
}

impl<'info> Move<'info> {
    fn transfer(
        &self,
        from: &AccountInfo<'info>,
        to: &AccountInfo<'info>,
        authority: &AccountInfo<'info>,
        seeds: &[&[&[u8]]],
        tokens: u64,
    ) -> Result<()> {
        let (from, to, authority) = (from.clone(), to.clone(), authority.clone());
        let accounts = TransferChecked { from, mint: self.mint.to_account_info(), to, authority };
        transfer_checked(
            CpiContext::new_with_signer(Token2022::id(), accounts, seeds),
            tokens,
            DECIMALS,
        )
    }
}

#[derive(Accounts)]
pub struct Value<'info> {
    #[account(has_one = config @ CollateralError::WrongToken)]
    pub market: Account<'info, Market>,
    /// The loader checks that FRS owns the account, and that it is a `Config`.
    pub config: AccountLoader<'info, frs::Config>,
    #[account(constraint = deposit.mint == config.load()?.mint @ CollateralError::WrongToken)]
    pub deposit: InterfaceAccount<'info, TokenAccount>,
}

#[derive(Accounts)]
pub struct ValueByQuote<'info> {
    pub value: Value<'info>,
    /// CHECK: FRS checks it against `Config`.
    pub mint: UncheckedAccount<'info>,
    pub frs_program: Program<'info, frs::program::Frs>,
}

#[error_code]
pub enum CollateralError {
    #[msg("The market, the Config and the deposit must all be of one token")]
    WrongToken,
    #[msg("The value does not fit in 64 bits")]
    TooLarge,
    #[msg("The token's unit is not the ounce. Open a Pyth market, which converts masses")]
    NotInOunces,
    #[msg("The token's unit is not a mass, so a metal's price cannot value it")]
    NotAMass,
    #[msg("The price is from another feed. Post the one that the market names")]
    WrongFeed,
    #[msg("The price is only partly verified. Post it with full verification")]
    Unverified,
    #[msg("The price is too old. Post a new one, or the last before the market closed")]
    StalePrice,
    #[msg("The price's time is ahead of the chain's clock")]
    PriceFromTheFuture,
    #[msg("The price is zero or negative")]
    PriceNotPositive,
    #[msg("The price's confidence interval is too wide. Wait for it to narrow")]
    PriceUncertain,
    #[msg("The price's unit must be oz, g, kg, t, lb or short-ton")]
    PriceNotForAMass,
}
