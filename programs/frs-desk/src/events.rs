//! What the program publishes. Every instruction emits exactly one event, by self-CPI.

use anchor_lang::prelude::*;

/// Opens every event.
#[derive(AnchorSerialize, AnchorDeserialize, Clone, Copy, Debug, PartialEq, Eq)]
pub struct DeskHeader {
    pub desk: Pubkey,
    /// Counts the desk's events from 1, without gaps.
    pub sequence: u64,
    pub time: u64,
    /// Those of each amount of cash in the event.
    pub cash_decimals: u8,
}

/// What the owner allows.
#[derive(AnchorSerialize, AnchorDeserialize, Clone, Copy, Debug, PartialEq, Eq)]
pub struct DeskTerms {
    pub pricer: Pubkey,
    /// The lowest ask.
    pub floor: u64,
    /// The highest bid.
    pub ceiling: u64,
    /// The most asset that customers may buy in any 24 hours, and likewise sell.
    pub daily_limit: u64,
}

/// What the customer does.
#[derive(AnchorSerialize, AnchorDeserialize, Clone, Copy, Debug, PartialEq, Eq)]
pub enum Side {
    Buy,
    Sell,
}

#[event]
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct DeskOpened {
    pub header: DeskHeader,
    pub mint: Pubkey,
    pub cash_mint: Pubkey,
    pub owner: Pubkey,
    pub id: u64,
    pub terms: DeskTerms,
}

#[event]
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct DeskSet {
    pub header: DeskHeader,
    /// All of them, as they now are.
    pub terms: DeskTerms,
    pub quote_dropped: bool,
}

#[event]
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct DeskPriced {
    pub header: DeskHeader,
    pub bid: u64,
    pub ask: u64,
    pub expires_at: u64,
}

#[event]
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct DeskTraded {
    pub header: DeskHeader,
    pub customer: Pubkey,
    pub side: Side,
    pub tokens: u64,
    pub q: u64,
    /// Rounded up for a customer who buys, and down for one who sells.
    pub asset: u64,
    pub price: u64,
    pub cash: u64,
}

#[event]
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct DeskFunded {
    pub header: DeskHeader,
    pub tokens: u64,
    pub cash: u64,
}

#[event]
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct DeskWithdrawn {
    pub header: DeskHeader,
    pub tokens: u64,
    /// What left the vault. Under a transfer fee the owner gets less.
    pub cash: u64,
}

#[event]
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct DeskClosed {
    pub header: DeskHeader,
    /// What was withdrawn.
    pub tokens: u64,
    pub cash: u64,
    /// How many the desk had made.
    pub trades: u64,
}
