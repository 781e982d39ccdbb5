//! The desk program's events, as one type.

use anchor_lang::{AnchorDeserialize, Discriminator, Event as _};
use frs_desk::events::{
    DeskClosed, DeskFunded, DeskHeader, DeskOpened, DeskPriced, DeskSet, DeskTraded, DeskWithdrawn,
};

use crate::UnknownEvent;

macro_rules! events {
    ($($variant:ident($name:ident),)*) => {
        /// Any event of the desk program.
        #[derive(Clone, Debug, PartialEq, Eq)]
        #[non_exhaustive]
        pub enum DeskEvent {
            $($variant($name),)*
        }

        impl DeskEvent {
            /// Reads a discriminator and the fields after it, if this release knows their kind.
            pub fn decode(bytes: &[u8]) -> Option<Self> {
                $(if let Some(mut fields) = bytes.strip_prefix($name::DISCRIMINATOR) {
                    return $name::deserialize(&mut fields).ok().map(Self::$variant);
                })*
                None
            }

            /// The bytes that [`Self::decode`] reads.
            pub fn encode(&self) -> Vec<u8> {
                match self {
                    $(Self::$variant(it) => it.data(),)*
                }
            }

            /// The event's name in the IDL, and its header.
            pub fn heading(&self) -> (&'static str, DeskHeader) {
                match self {
                    $(Self::$variant(it) => (stringify!($name), it.header),)*
                }
            }
        }
    };
}

events! {
    Opened(DeskOpened),
    Set(DeskSet),
    Priced(DeskPriced),
    Traded(DeskTraded),
    Funded(DeskFunded),
    Withdrawn(DeskWithdrawn),
    Closed(DeskClosed),
}

impl DeskEvent {
    /// Those of a transaction that was read for the desk program, whose events FRS does not know.
    pub(crate) fn among(events: &[UnknownEvent]) -> Vec<Self> {
        events.iter().filter_map(|event| Self::decode(&event.bytes)).collect()
    }
}
