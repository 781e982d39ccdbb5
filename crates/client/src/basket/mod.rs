//! Baskets: one token for fixed amounts of several FRS tokens.
//!
//! [`Basket`] knows a basket's addresses and builds its bare instructions. [`BasketSnapshot`] is the
//! basket as it stands, and [`Builder`] adds what depends on that: token accounts and hooks.

mod builder;
mod event;
mod history;
mod instructions;
mod read;
mod snapshot;
mod table;

pub use builder::{Blocker, Builder};
pub use event::BasketEvent;
pub use history::{BasketHistory, Happening};
pub use instructions::Basket;
pub use snapshot::{BasketSnapshot, Part};
