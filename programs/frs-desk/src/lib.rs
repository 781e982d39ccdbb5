//! Desks: anyone can deal in an FRS token against one cash token, from their own stock.
//!
//! The owner, a cold key, holds the stock and sets bounds. The pricer, a hot key, posts prices within
//! them. A desk mints nothing, and has no oracle, admin or fee. All arithmetic is in
//! [`frs_math::CashPrice`].
//!
//! An instruction that moves tokens or cash takes further accounts: any that the mints' hooks need.

#![deny(
    clippy::arithmetic_side_effects,
    clippy::expect_used,
    clippy::float_arithmetic,
    clippy::indexing_slicing,
    clippy::panic,
    clippy::unwrap_used
)]

use anchor_lang::prelude::*;

pub mod error;
pub mod events;
pub mod instructions;
mod leg;
pub mod state;

pub use error::DeskError;
pub use events::{DeskTerms, Side};
use instructions::*;
pub use state::*;

declare_id!("FRSDesk111111111111111111111111111111111111");

// Whoever deploys the program puts their own site and contacts here: see `docs/deploying.md`.
#[cfg(not(feature = "no-entrypoint"))]
solana_security_txt::security_txt! {
    name: "FRS desks",
    project_url: "None yet",
    contacts: "other:The holder of this program's upgrade authority",
    policy: "Report faults in private, and test only on a local chain. There is no bounty.",
    auditors: "None"
}

#[program]
pub mod frs_desk {
    use super::*;

    /// Anyone: opens a desk, and is its owner. `id` tells apart one owner's desks for the same two mints.
    pub fn open(ctx: Context<Open>, id: u64, terms: DeskTerms) -> Result<()> {
        open::handle(ctx, id, terms)
    }

    /// Owner: changes the terms that are given, at once. The quote goes if the pricer changes, or if
    /// it is outside the new bounds. What has been traded still counts against the limit.
    pub fn set(
        ctx: Context<Set>,
        pricer: Option<Pubkey>,
        floor: Option<u64>,
        ceiling: Option<u64>,
        daily_limit: Option<u64>,
    ) -> Result<()> {
        set::handle(ctx, pricer, floor, ceiling, daily_limit)
    }

    /// Pricer: posts a quote that holds before `expires_at`. A price of 0 turns its side off.
    pub fn price(ctx: Context<Price>, bid: u64, ask: u64, expires_at: u64) -> Result<()> {
        price::handle(ctx, bid, ask, expires_at)
    }

    /// Anyone: buys tokens at the ask, rounded up, for at most `max_cash` and no later than `deadline`.
    pub fn buy<'info>(
        ctx: Context<'info, Trade<'info>>,
        tokens: u64,
        max_cash: u64,
        deadline: u64,
    ) -> Result<()> {
        trade::handle(ctx, Side::Buy, tokens, max_cash, deadline)
    }

    /// Anyone: sells tokens at the bid, rounded down, for at least `min_cash` and no later than `deadline`.
    pub fn sell<'info>(
        ctx: Context<'info, Trade<'info>>,
        tokens: u64,
        min_cash: u64,
        deadline: u64,
    ) -> Result<()> {
        trade::handle(ctx, Side::Sell, tokens, min_cash, deadline)
    }

    /// Owner: adds tokens, cash or both to the stock.
    pub fn fund<'info>(ctx: Context<'info, Stock<'info>>, tokens: u64, cash: u64) -> Result<()> {
        stock::fund(ctx, tokens, cash)
    }

    /// Owner: takes tokens, cash or both out. `EVERYTHING` takes all there is. The accounts of an
    /// amount that is 0 are not read, so nothing that holds up the one holds up the other.
    pub fn withdraw<'info>(
        ctx: Context<'info, Stock<'info>>,
        tokens: u64,
        cash: u64,
    ) -> Result<()> {
        stock::withdraw(ctx, tokens, cash)
    }

    /// Owner: takes the stock and the rent, and ends the desk. A vault that is left is not read, and
    /// is the owner's again if it opens a desk with the same id.
    pub fn close<'info>(
        ctx: Context<'info, Stock<'info>>,
        leave_tokens: bool,
        leave_cash: bool,
    ) -> Result<()> {
        stock::close(ctx, leave_tokens, leave_cash)
    }
}
