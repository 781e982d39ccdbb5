//! What the program publishes. Every instruction that changes a token emits exactly one event, by
//! self-CPI, and a token's events are enough to rebuild its [`Config`](crate::Config) to the byte.
//! Only `initialize_with_heir` emits two: [`Initialized`], and then [`HeirNamed`].

use anchor_lang::prelude::*;

use crate::{Change, Denomination, Report, Terms};

/// Opens every event.
#[derive(AnchorSerialize, AnchorDeserialize, Clone, Copy, Debug, PartialEq, Eq)]
pub struct Header {
    pub mint: Pubkey,
    /// Counts the token's events from 1, without gaps.
    pub sequence: u64,
    /// The chain's clock, or the previous event's time if the clock stepped back.
    pub time: u64,
}

/// What settling found and did, before the instruction's own work.
#[derive(AnchorSerialize, AnchorDeserialize, Clone, Copy, Debug, PartialEq, Eq)]
pub struct Settlement {
    /// Tokens burned outside the program since the last settlement, or found stray in an escrow.
    pub burned: u64,
    /// Asset moved from reserve to surplus.
    pub freed: u64,
    /// Carry accrued since the last settlement.
    pub carry: u64,
    /// Tokens minted to the collector.
    pub minted: u64,
}

/// The books at the end of the instruction.
#[derive(AnchorSerialize, AnchorDeserialize, Clone, Copy, Debug, PartialEq, Eq)]
pub struct Books {
    pub q: u64,
    pub reserve: u64,
    pub surplus: u64,
    pub supply: u64,
    pub carry_owed: u64,
}

impl From<frs_math::Settlement> for Settlement {
    fn from(settled: frs_math::Settlement) -> Self {
        let frs_math::Settlement { burned, freed, carry, minted } = settled;
        Self { burned: burned.0, freed: freed.0, carry: carry.0, minted: minted.0 }
    }
}

#[event]
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Initialized {
    pub header: Header,
    pub books: Books,
    pub collector: Pubkey,
    pub terms: Terms,
    /// The events of release 0.1.0 end before this field.
    #[cfg_attr(
        not(feature = "idl-build"),
        borsh(deserialize_with = "Denomination::read_if_there")
    )]
    pub denomination: Denomination,
}

#[event]
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Reconciled {
    pub header: Header,
    pub settlement: Settlement,
    pub books: Books,
}

#[event]
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Issued {
    pub header: Header,
    pub settlement: Settlement,
    pub books: Books,
    pub reference: [u8; 32],
    pub recipient: Pubkey,
    pub asset: u64,
    pub tokens: u64,
}

#[event]
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Redeemed {
    pub header: Header,
    pub settlement: Settlement,
    pub books: Books,
    pub reference: [u8; 32],
    pub source: Pubkey,
    /// Whether the order fixed the asset, rather than the tokens.
    pub exact_asset: bool,
    pub asset: u64,
    pub tokens: u64,
}

#[event]
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct CarryCollected {
    pub header: Header,
    pub settlement: Settlement,
    pub books: Books,
    pub beneficiary: Pubkey,
    pub tokens: u64,
}

#[event]
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct SurplusReleased {
    pub header: Header,
    pub settlement: Settlement,
    pub books: Books,
    pub reference: [u8; 32],
    pub asset: u64,
}

#[event]
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct RedemptionRequested {
    pub header: Header,
    pub request: Pubkey,
    pub holder: Pubkey,
    pub id: u64,
    pub source: Pubkey,
    pub tokens: u64,
    pub min_asset: u64,
}

#[event]
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct RequestFulfilled {
    pub header: Header,
    pub settlement: Settlement,
    pub books: Books,
    pub reference: [u8; 32],
    pub request: Pubkey,
    pub holder: Pubkey,
    pub id: u64,
    pub asset: u64,
    pub tokens: u64,
}

#[event]
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct RequestReturned {
    pub header: Header,
    pub request: Pubkey,
    pub holder: Pubkey,
    pub id: u64,
    /// What the escrow held.
    pub tokens: u64,
    /// Whether the issuer rejected it, rather than the holder cancelled it.
    pub rejected: bool,
}

#[event]
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Attested {
    pub header: Header,
    pub report: Report,
    /// By how much the count falls short of reserve plus surplus.
    pub shortfall: u64,
}

#[event]
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct RateScheduled {
    pub header: Header,
    pub rate: u64,
    pub effective_at: u64,
}

#[event]
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct RateCancelled {
    pub header: Header,
    pub by: Pubkey,
    pub rate: u64,
    pub effective_at: u64,
}

#[event]
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct ChangeProposed {
    pub header: Header,
    pub change: Change,
    /// When its notice ends.
    pub ready_at: u64,
}

#[event]
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct ChangeCancelled {
    pub header: Header,
    pub by: Pubkey,
    pub change: Change,
}

#[event]
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct ChangeApplied {
    pub header: Header,
    pub by: Pubkey,
    pub change: Change,
}

#[event]
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct PauseSet {
    pub header: Header,
    pub by: Pubkey,
    pub paused: bool,
}

#[event]
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct AssetRequested {
    pub header: Header,
    pub request: Pubkey,
    pub holder: Pubkey,
    pub id: u64,
    pub source: Pubkey,
    pub tokens: u64,
    pub asset: u64,
}

#[event]
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct AssetFulfilled {
    pub header: Header,
    pub settlement: Settlement,
    pub books: Books,
    pub reference: [u8; 32],
    pub request: Pubkey,
    pub holder: Pubkey,
    pub id: u64,
    pub asset: u64,
    /// What was burned.
    pub tokens: u64,
    pub destination: Pubkey,
    /// The rest of the escrow, which went to `destination`.
    pub change: u64,
}

/// The heir that a token is created with. It is only ever a token's second event.
#[event]
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct HeirNamed {
    pub header: Header,
    pub heir: Pubkey,
}

#[event]
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct HeirProposed {
    pub header: Header,
    pub heir: Option<Pubkey>,
    /// When its notice ends.
    pub ready_at: u64,
}

#[event]
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct HeirCancelled {
    pub header: Header,
    pub by: Pubkey,
    pub heir: Option<Pubkey>,
}

/// Any recovery that the old heir started ends with it.
#[event]
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct HeirApplied {
    pub header: Header,
    pub by: Pubkey,
    pub heir: Option<Pubkey>,
}

#[event]
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct RecoveryStarted {
    pub header: Header,
    pub new_admin: Pubkey,
    /// When its wait ends.
    pub ready_at: u64,
}

#[event]
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct RecoverySeconded {
    pub header: Header,
    pub new_admin: Pubkey,
    /// When its wait now ends.
    pub ready_at: u64,
}

#[event]
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct RecoveryCancelled {
    pub header: Header,
    pub by: Pubkey,
    pub new_admin: Pubkey,
}

/// Every pending change is dropped with it, even a rate whose checkpoint is ahead.
#[event]
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct RecoveryFinished {
    pub header: Header,
    pub new_admin: Pubkey,
}
