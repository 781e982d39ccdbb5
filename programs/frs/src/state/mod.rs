//! The program's accounts, and the rules by which they change.
//!
//! The rules are plain methods that take the time and the signer as arguments, so an auditor can
//! run them off chain.

mod attestation;
mod books;
mod config;
mod denomination;
mod governance;
mod heir;
mod order;
mod quote;
mod recovery;
mod request;
mod schedule;
mod setting;
mod terms;

pub use attestation::*;
pub use books::*;
pub use config::*;
pub use denomination::*;
pub use order::*;
pub use quote::*;
pub use recovery::*;
pub use request::*;
pub use schedule::*;
pub use setting::*;
pub use terms::*;
