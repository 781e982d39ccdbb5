//! One file for each list of accounts, and then its handlers.

pub(crate) mod open;
pub(crate) mod price;
pub(crate) mod set;
pub(crate) mod stock;
pub(crate) mod trade;

pub use open::*;
pub use price::*;
pub use set::*;
pub use stock::*;
pub use trade::*;
