//! Desks: buying and selling an FRS token for cash, from a dealer's own stock.
//!
//! [`Desk`] knows a desk's addresses and builds its bare instructions. [`DeskSnapshot`] is the desk as
//! it stands, and [`Builder`] adds what depends on that: token accounts and hooks.
//!
//! Anyone can open a desk, at any price and against a false dollar. So show one with its owner and
//! its cash's address, and never as evidence about a token.

mod builder;
mod cash;
mod event;
mod instructions;
mod read;
mod snapshot;
mod trades;

pub use builder::Builder;
pub use cash::Cash;
pub use event::DeskEvent;
pub use frs_desk::{DeskError, DeskTerms, EVERYTHING, Side};
pub use instructions::{Amendment, Desk, Party};
pub use snapshot::{DeskSnapshot, Offer, Size, Stock, exposure};
pub use trades::Trades;
