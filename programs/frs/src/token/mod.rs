//! Everything that the program reads from Token-2022 or asks of it.

pub(crate) mod cpi;
mod extensions;
mod read;
mod settle;

pub use cpi::Memo;
pub(crate) use extensions::check_extensions;
pub(crate) use settle::Token;
