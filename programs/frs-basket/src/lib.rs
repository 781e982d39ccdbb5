//! Baskets: one token for fixed amounts of two to eight FRS tokens.
//!
//! Anyone mints by paying in each component, and redeems for each. Every asset behind the basket
//! falls by its own `q`, so the basket needs no crank, oracle, admin or fee. All arithmetic is in
//! [`frs_math::Share`] and [`frs_math::Vault`].
//!
//! Minting, redeeming and claiming take further accounts: for each component that moves, in the
//! recipe's order, its mint, its vault and the holder's token account; and after those, any that the
//! components' transfer hooks need.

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
mod minimums;
pub mod state;
mod token;

pub use error::BasketError;
use instructions::*;
pub use state::*;

declare_id!("FRSBasket1111111111111111111111111111111111");

// Whoever deploys the program puts their own site and contacts here: see `docs/deploying.md`.
#[cfg(not(feature = "no-entrypoint"))]
solana_security_txt::security_txt! {
    name: "FRS baskets",
    project_url: "None yet",
    contacts: "other:The holder of this program's upgrade authority",
    policy: "Report faults in private, and test only on a local chain. There is no bounty.",
    auditors: "None"
}

#[program]
pub mod frs_basket {
    use super::*;

    /// Mint authority: makes a new, plain Token-2022 mint a basket, for ever. `recipe` is the tokens
    /// of each component for one basket token, and the further accounts are their `Config`s.
    pub fn create<'info>(ctx: Context<'info, Create<'info>>, recipe: Vec<u64>) -> Result<()> {
        create::handle(ctx, recipe)
    }

    /// Anyone: mints basket tokens, and pays in each component, rounded up.
    pub fn mint<'info>(ctx: Context<'info, MintBasket<'info>>, tokens: u64) -> Result<()> {
        mint::handle(ctx, tokens)
    }

    /// Holder: burns basket tokens for each component, rounded down. A component whose bit is set
    /// in `deferred`, counting from the lowest, is added to the holder's claim and not paid now.
    /// It takes whatever a short vault pays, so prefer `redeem_at_least`.
    pub fn redeem<'info>(
        ctx: Context<'info, Redeem<'info>>,
        tokens: u64,
        deferred: u8,
    ) -> Result<()> {
        redeem::handle(ctx, tokens, deferred, minimums::NONE)
    }

    /// Holder: `redeem`, refused if a component pays less than its entry in `minimums`. One that has
    /// no entry must pay in full, unless it is deferred.
    pub fn redeem_at_least<'info>(
        ctx: Context<'info, Redeem<'info>>,
        tokens: u64,
        deferred: u8,
        minimums: Vec<u64>,
    ) -> Result<()> {
        redeem::handle(ctx, tokens, deferred, &minimums)
    }

    /// Holder: withdraws all that it has deferred of each component whose bit is set in `chosen`.
    /// It takes whatever a short vault pays, so prefer `claim_at_least`.
    pub fn claim<'info>(ctx: Context<'info, Withdraw<'info>>, chosen: u8) -> Result<()> {
        claim::handle(ctx, chosen, minimums::NONE)
    }

    /// Holder: `claim`, refused if a component pays less than its entry in `minimums`. One that has
    /// no entry must pay in full, if it is chosen.
    pub fn claim_at_least<'info>(
        ctx: Context<'info, Withdraw<'info>>,
        chosen: u8,
        minimums: Vec<u64>,
    ) -> Result<()> {
        claim::handle(ctx, chosen, &minimums)
    }

    /// Anyone, once: names a frozen lookup table of the basket's accounts, for clients to use.
    pub fn set_table(ctx: Context<SetTable>) -> Result<()> {
        set_table::handle(ctx)
    }
}
