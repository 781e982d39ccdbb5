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
    PauseSet
);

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
            | Self::RequestFulfilled(RequestFulfilled { settlement, books, .. }) => {
                Some((settlement, books))
            }
            _ => None,
        }
    }
}
