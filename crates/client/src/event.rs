//! The program's events, as one type.

use anchor_lang::{AnchorDeserialize, Discriminator, event::EVENT_IX_TAG_LE, prelude::Pubkey};
use frs::events::{self, Books, Header, Settlement};

use crate::{Error, Result};

macro_rules! events {
    ($($name:ident),*) => {
        /// Any event of the program.
        #[derive(Clone, Debug, PartialEq, Eq)]
        #[non_exhaustive]
        pub enum Event {
            $($name(events::$name)),*
        }

        impl Event {
            /// The name of each kind that this release knows.
            pub const NAMES: &[&str] = &[$(stringify!($name)),*];

            /// Reads a discriminator and the fields after it. Fields that a later release has
            /// added at the end are left unread.
            pub fn decode(bytes: &[u8]) -> Result<Self> {
                $(if let Some(mut fields) = bytes.strip_prefix(events::$name::DISCRIMINATOR) {
                    let event = events::$name::deserialize(&mut fields);
                    return event.map(Self::$name).map_err(|_| Error::UnknownEvent);
                })*
                Err(Error::UnknownEvent)
            }

            /// The discriminator and the fields.
            pub fn encode(&self) -> Vec<u8> {
                match self {
                    $(Self::$name(event) => anchor_lang::Event::data(event)),*
                }
            }

            /// The event's name in the IDL.
            pub fn name(&self) -> &'static str {
                match self {
                    $(Self::$name(_) => stringify!($name)),*
                }
            }

            /// Its token, sequence number and time.
            pub fn header(&self) -> Header {
                match self {
                    $(Self::$name(event) => event.header),*
                }
            }
        }
    };
}

events!(
    Initialized,
    Reconciled,
    Issued,
    Redeemed,
    CarryCollected,
    SurplusReleased,
    RedemptionRequested,
    RequestFulfilled,
    RequestReturned,
    Attested,
    RateScheduled,
    RateCancelled,
    ChangeProposed,
    ChangeCancelled,
    ChangeApplied,
    PauseSet,
    AssetRequested,
    AssetFulfilled,
    HeirNamed,
    HeirProposed,
    HeirCancelled,
    HeirApplied,
    RecoveryStarted,
    RecoverySeconded,
    RecoveryCancelled,
    RecoveryFinished
);

/// A request of either kind, as its event has it.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct Asked {
    pub header: Header,
    pub request: Pubkey,
    pub holder: Pubkey,
    pub id: u64,
    pub source: Pubkey,
    pub tokens: u64,
    pub min_asset: u64,
    pub is_for_asset: bool,
}

/// A fulfilment of either kind, as its event has it.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Fulfilled {
    pub reference: [u8; 32],
    pub request: Pubkey,
    pub holder: Pubkey,
    pub asset: u64,
    /// What was burned.
    pub tokens: u64,
}

/// An event that only a later release can read.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct UnknownEvent {
    /// Every event opens with one, unless it is too short to.
    pub header: Option<Header>,
    /// Its discriminator and fields.
    pub bytes: Vec<u8>,
}

impl UnknownEvent {
    pub(crate) fn new(instruction: &[u8]) -> Self {
        let bytes = instruction.strip_prefix(EVENT_IX_TAG_LE).unwrap_or(instruction);
        let fields = bytes.get(events::Initialized::DISCRIMINATOR.len()..);
        let header = fields.and_then(|mut fields| Header::deserialize(&mut fields).ok());
        Self { header, bytes: bytes.to_vec() }
    }

    /// Whether it may be an event of the token of `mint`.
    pub fn concerns(&self, mint: &Pubkey) -> bool {
        self.header.is_none_or(|header| header.mint == *mint)
    }
}

impl Event {
    /// The event that an inner instruction carries, if it is one of `program`'s.
    ///
    /// The program accepts such an instruction only when its own PDA signs, so in a transaction
    /// that succeeded it cannot be forged. In one that failed it means nothing.
    pub fn from_instruction(
        program: &Pubkey,
        callee: &Pubkey,
        data: &[u8],
    ) -> Result<Option<Self>> {
        let bytes = data.strip_prefix(EVENT_IX_TAG_LE).filter(|_| callee == program);
        bytes.map(Self::decode).transpose()
    }

    /// What settling did, and the books afterwards, if the instruction settled.
    pub fn settled(&self) -> Option<(Settlement, Books)> {
        use events::*;
        match *self {
            Self::Reconciled(Reconciled { settlement, books, .. })
            | Self::Issued(Issued { settlement, books, .. })
            | Self::Redeemed(Redeemed { settlement, books, .. })
            | Self::CarryCollected(CarryCollected { settlement, books, .. })
            | Self::SurplusReleased(SurplusReleased { settlement, books, .. })
            | Self::AssetFulfilled(AssetFulfilled { settlement, books, .. })
            | Self::RequestFulfilled(RequestFulfilled { settlement, books, .. }) => {
                Some((settlement, books))
            }
            _ => None,
        }
    }

    /// Whether it is a request or a rejection, which can come with a [`Memo`](crate::Memo).
    pub fn takes_memo(&self) -> bool {
        self.asked().is_some() || matches!(self, Self::RequestReturned(it) if it.rejected)
    }

    pub(crate) fn asked(&self) -> Option<Asked> {
        use events::*;
        match *self {
            Self::RedemptionRequested(RedemptionRequested {
                header,
                request,
                holder,
                id,
                source,
                tokens,
                min_asset,
                ..
            })
            | Self::AssetRequested(AssetRequested {
                header,
                request,
                holder,
                id,
                source,
                tokens,
                asset: min_asset,
                ..
            }) => {
                let is_for_asset = matches!(self, Self::AssetRequested(_));
                Some(Asked { header, request, holder, id, source, tokens, min_asset, is_for_asset })
            }
            _ => None,
        }
    }

    pub(crate) fn fulfilled(&self) -> Option<Fulfilled> {
        use events::*;
        match *self {
            Self::RequestFulfilled(RequestFulfilled {
                reference,
                request,
                holder,
                asset,
                tokens,
                ..
            })
            | Self::AssetFulfilled(AssetFulfilled {
                reference,
                request,
                holder,
                asset,
                tokens,
                ..
            }) => Some(Fulfilled { reference, request, holder, asset, tokens }),
            _ => None,
        }
    }
}
