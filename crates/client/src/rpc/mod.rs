//! A chain, reached through JSON-RPC.

mod accounts;
mod chain;
mod collector;
mod fees;
mod frozen;
mod history;
mod holdings;
mod identify;
mod land;
mod listing;
mod read;
mod rehearse;
mod send;
mod transport;
mod wire;

pub use chain::Chain;
pub use fees::Fees;
pub use frozen::Unthawed;
pub(crate) use listing::{Listed, Listing};
pub(crate) use read::MAX_MINT_BYTES;
pub use rehearse::Rehearsal;
pub use send::{Prepared, Unsigned};
