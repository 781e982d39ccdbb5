//! Everything that the program reads from Token-2022 or asks of it.

pub(crate) mod cpi;
mod extensions;
mod read;
mod settle;

pub use cpi::Memo;
pub use extensions::check_extensions;
pub use read::MintState;
pub(crate) use settle::Token;
