//! A metal's price from Pyth, with every check that Pyth's crate leaves to its caller.
//!
//! The limits below are examples. A lender chooses its own.

use anchor_lang::prelude::*;
use anchor_spl::token_interface::TokenAccount;
use frs::math::{Mass, Price, Priced, Tokens};
use pyth_solana_receiver_sdk::price_update::{PriceUpdateV2, VerificationLevel};

use crate::{CollateralError, hours::closed_since};

/// Pyth has two receivers. Its crate knows one at a time, by the feature `pro-compatible`.
const RECEIVERS: [Pubkey; 2] = [
    pubkey!("rec5EKMGg6MxZYaMdyBfgwp4d5rB9T1VQH5pJv5LtFJ"),
    pubkey!("rec2HHDDnjLfj4kE7VyEtFA1HPGQLK33259532cRyHp"),
];
/// Values are in millionths of the feed's currency.
const CURRENCY_DECIMALS: u8 = 6;
/// In seconds: before now, or before the close while the market is closed.
const MAX_AGE: u64 = 60;
/// In seconds. The chain's clock can run a little behind Pyth's.
const MAX_LEAD: u64 = 30;
/// Of the price.
const MAX_CONFIDENCE_PERCENT: u128 = 2;
/// Taken off while the market is closed, since it may open lower.
const CLOSED_HAIRCUT_PERCENT: u128 = 5;

#[account]
#[derive(InitSpace)]
pub struct PythMarket {
    pub config: Pubkey,
    /// Anyone can post any of Pyth's feeds to any account, so a market names the feed.
    pub feed_id: [u8; 32],
    /// The name of the mass that the feed prices.
    #[max_len(16)]
    pub per: String,
}

#[derive(AnchorSerialize, AnchorDeserialize, Clone, Copy, Debug, PartialEq, Eq)]
pub struct Valuation {
    /// In millionths of the feed's currency, rounded down.
    pub value: u64,
    /// The value then has a haircut: lend and allow withdrawals by it, but do not liquidate.
    pub is_market_closed: bool,
}

#[derive(Accounts)]
pub struct OpenPythMarket<'info> {
    #[account(mut)]
    pub lender: Signer<'info>,
    #[account(constraint = Mass::named(config.load()?.unit()).is_some() @ CollateralError::NotAMass)]
    pub config: AccountLoader<'info, frs::Config>,
    #[account(
        init,
        payer = lender,
        space = PythMarket::DISCRIMINATOR.len() + PythMarket::INIT_SPACE,
        seeds = [b"pyth market", config.key().as_ref(), lender.key().as_ref()],
        bump,
    )]
    pub market: Account<'info, PythMarket>,
    pub system_program: Program<'info, System>,
}

#[derive(Accounts)]
pub struct ValueByPyth<'info> {
    #[account(has_one = config @ CollateralError::WrongToken)]
    pub market: Account<'info, PythMarket>,
    pub config: AccountLoader<'info, frs::Config>,
    #[account(constraint = deposit.mint == config.load()?.mint @ CollateralError::WrongToken)]
    pub deposit: InterfaceAccount<'info, TokenAccount>,
    /// CHECK: one of Pyth's receivers owns it, and reading it checks that it is a price update.
    #[account(constraint = RECEIVERS.contains(update.owner) @ ErrorCode::AccountOwnedByWrongProgram)]
    pub update: UncheckedAccount<'info>,
}

impl ValueByPyth<'_> {
    pub(crate) fn value(&self) -> Result<Valuation> {
        let update = PriceUpdateV2::try_deserialize(&mut &self.update.try_borrow_data()?[..])?;
        let (price, is_market_closed) = safe_price(&update, &self.market)?;
        let config = self.config.load()?;
        let priced = Priced { q: config.q()?, unit: config.unit(), price };
        let value = priced.value(Tokens(self.deposit.amount), CURRENCY_DECIMALS);
        Ok(Valuation { value: value.map_err(|_| CollateralError::TooLarge)?, is_market_closed })
    }
}

/// The price to lend against, and whether the market is closed.
fn safe_price<'a>(update: &PriceUpdateV2, market: &'a PythMarket) -> Result<(Price<'a>, bool)> {
    let PythMarket { feed_id, per, .. } = market;
    require!(update.verification_level == VerificationLevel::Full, CollateralError::Unverified);
    let quoted = update.get_price_unchecked(feed_id).map_err(|_| CollateralError::WrongFeed)?;

    let now = frs::clock()?;
    let closed = closed_since(now);
    let published = u64::try_from(quoted.publish_time).map_err(|_| CollateralError::StalePrice)?;
    require!(published <= now + MAX_LEAD, CollateralError::PriceFromTheFuture);
    require!(published + MAX_AGE >= closed.unwrap_or(now), CollateralError::StalePrice);

    require!(quoted.price > 0, CollateralError::PriceNotPositive);
    let (price, confidence) = (u128::from(quoted.price.unsigned_abs()), u128::from(quoted.conf));
    require!(confidence * 100 <= price * MAX_CONFIDENCE_PERCENT, CollateralError::PriceUncertain);

    let haircut = if closed.is_some() { CLOSED_HAIRCUT_PERCENT } else { 0 };
    let mantissa = (price - confidence) * (100 - haircut) / 100;
    let mantissa = mantissa.try_into().map_err(|_| CollateralError::TooLarge)?;
    // Each feed has an exponent of its own: gold's is −3, and silver's −5.
    Ok((Price { mantissa, exponent: quoted.exponent, per }, closed.is_some()))
}
