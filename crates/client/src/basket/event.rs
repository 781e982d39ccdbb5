//! The basket program's events, as one type.

use anchor_lang::{AnchorDeserialize, Discriminator};
use frs_basket::events::{
    BasketClaimed, BasketCreated, BasketHeader, BasketMinted, BasketRedeemed, BasketTableSet,
};

use crate::UnknownEvent;

/// Any event of the basket program.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum BasketEvent {
    Created(BasketCreated),
    Minted(BasketMinted),
    Redeemed(BasketRedeemed),
    Claimed(BasketClaimed),
    TableSet(BasketTableSet),
}

impl BasketEvent {
    /// Reads a discriminator and the fields after it, if this release knows their kind.
    pub fn decode(bytes: &[u8]) -> Option<Self> {
        fn read<T: AnchorDeserialize + Discriminator>(bytes: &[u8]) -> Option<T> {
            T::deserialize(&mut bytes.strip_prefix(T::DISCRIMINATOR)?).ok()
        }
        (read(bytes).map(Self::Created))
            .or_else(|| read(bytes).map(Self::Minted))
            .or_else(|| read(bytes).map(Self::Redeemed))
            .or_else(|| read(bytes).map(Self::Claimed))
            .or_else(|| read(bytes).map(Self::TableSet))
    }

    /// Those of a transaction that was read for the basket program, whose events FRS does not know.
    pub fn among(events: &[UnknownEvent]) -> Vec<Self> {
        events.iter().filter_map(|event| Self::decode(&event.bytes)).collect()
    }

    /// The event's name in the IDL, and its header.
    pub fn heading(&self) -> (&'static str, BasketHeader) {
        match self {
            Self::Created(it) => ("BasketCreated", it.header),
            Self::Minted(it) => ("BasketMinted", it.header),
            Self::Redeemed(it) => ("BasketRedeemed", it.header),
            Self::Claimed(it) => ("BasketClaimed", it.header),
            Self::TableSet(it) => ("BasketTableSet", it.header),
        }
    }
}
