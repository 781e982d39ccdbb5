//! One file for each instruction: its accounts, and then its handler.

pub(crate) mod claim;
pub(crate) mod create;
pub(crate) mod mint;
pub(crate) mod redeem;
pub(crate) mod set_table;

pub use claim::*;
pub use create::*;
pub use mint::*;
pub use redeem::*;
pub use set_table::*;
