//! One token across chains: locked on Solana through a Hyperlane route, with its schedule sent by the beacon.
//!
//! Locked tokens stay in the mint's supply, so the token's own audit covers every chain as long as
//! the escrow holds at least the supplies abroad. [`Bridge::read`] checks that, and the feeds.

mod abi;
mod event;
mod evm;
mod feed;
mod file;
mod homecoming;
mod route;
mod status;
mod survey;
mod verifier;
mod warp;

pub use event::publications;
pub use evm::{FarChain, Feed};
pub use feed::Recipient;
pub use file::RoutesFile;
pub use route::{Paymaster, Route};
pub use status::{Abroad, Bridge, Escrow};
pub(crate) use warp::warp;
