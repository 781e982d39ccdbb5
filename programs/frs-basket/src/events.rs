//! What the program publishes. Every instruction emits exactly one event, by self-CPI.
//!
//! Each list has one entry for each component, in the recipe's order.

use anchor_lang::prelude::*;

/// Opens every event.
#[derive(AnchorSerialize, AnchorDeserialize, Clone, Copy, Debug, PartialEq, Eq)]
pub struct BasketHeader {
    /// The basket's.
    pub mint: Pubkey,
    /// Counts the basket's events from 1, without gaps.
    pub sequence: u64,
    pub time: u64,
}

#[event]
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct BasketCreated {
    pub header: BasketHeader,
    pub mints: Vec<Pubkey>,
    pub recipe: Vec<u64>,
}

#[event]
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct BasketMinted {
    pub header: BasketHeader,
    pub holder: Pubkey,
    pub tokens: u64,
    pub paid: Vec<u64>,
}

#[event]
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct BasketRedeemed {
    pub header: BasketHeader,
    pub holder: Pubkey,
    pub tokens: u64,
    pub deferred: u8,
    /// By the recipe.
    pub due: Vec<u64>,
    /// Less than is due if a vault is short, and 0 for a component that is deferred.
    pub paid: Vec<u64>,
}

#[event]
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct BasketClaimed {
    pub header: BasketHeader,
    pub holder: Pubkey,
    /// What was taken off the claim.
    pub due: Vec<u64>,
    pub paid: Vec<u64>,
}

#[event]
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct BasketTableSet {
    pub header: BasketHeader,
    pub table: Pubkey,
}
