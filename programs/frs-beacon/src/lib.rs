//! The beacon: sends an FRS token's whole schedule to another chain, through Hyperlane.
//!
//! It has no admin and no state. Anyone may call it, and all that a caller chooses is where the
//! message goes. So a feed that accepts only this program's messages gets only what a `Config` said.

#![deny(
    clippy::arithmetic_side_effects,
    clippy::expect_used,
    clippy::float_arithmetic,
    clippy::indexing_slicing,
    clippy::panic,
    clippy::unwrap_used
)]

use anchor_lang::prelude::*;

mod hyperlane;
mod message;
mod publish;

pub use hyperlane::{MAILBOX, NOOP};
pub use message::Message;
pub use publish::*;

declare_id!("FRSBeacon1111111111111111111111111111111111");

// Whoever deploys the program puts their own site and contacts here: see `docs/deploying.md`.
#[cfg(not(feature = "no-entrypoint"))]
solana_security_txt::security_txt! {
    name: "FRS beacon",
    project_url: "None yet",
    contacts: "other:The holder of this program's upgrade authority",
    policy: "Report faults in private, and test only on a local chain. There is no bounty.",
    auditors: "None"
}

#[program]
pub mod frs_beacon {
    use super::*;

    /// Anyone: sends the token's schedule as it stands now, and pays for its delivery if `gas` is not 0.
    pub fn publish<'info>(ctx: Context<'info, Publish<'info>>, delivery: Delivery) -> Result<()> {
        publish::handle(ctx, delivery)
    }
}

/// Codes count up from 6000 in this order: add new ones at the end.
#[error_code]
#[derive(PartialEq, Eq)]
#[non_exhaustive]
pub enum BeaconError {
    #[msg("This is not Hyperlane's mailbox. Pass the one that the beacon was built for")]
    WrongMailbox,
    #[msg("The mailbox did not return the message's id. Check that it is Hyperlane's")]
    NoMessageId,
    #[msg(
        "Paying for gas takes the paymaster's four or five accounts. Pass them with gas, and only then"
    )]
    WrongPaymasterAccounts,
    #[msg("Rent, fees and gas come to more than the limit. Raise it, or wait for cheaper gas")]
    TooCostly,
}
