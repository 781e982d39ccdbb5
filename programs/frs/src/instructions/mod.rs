//! Each instruction's accounts and handler.

pub(crate) mod attest;
pub(crate) mod change;
pub(crate) mod collect_carry;
pub(crate) mod fulfil_asset;
pub(crate) mod fulfil_request;
mod govern;
pub(crate) mod heir;
pub(crate) mod initialize;
pub(crate) mod issue;
pub(crate) mod pause;
pub(crate) mod quote;
pub(crate) mod rate;
pub(crate) mod reconcile;
pub(crate) mod recovery;
pub(crate) mod redeem;
pub(crate) mod release_surplus;
pub(crate) mod request_redemption;
pub(crate) mod return_request;

// `#[program]` finds the modules that `#[derive(Accounts)]` generates through these globs.
#[allow(ambiguous_glob_reexports, reason = "handlers are called by their module's path")]
pub use {
    collect_carry::*, fulfil_asset::*, fulfil_request::*, govern::*, initialize::*, issue::*,
    quote::*, reconcile::*, redeem::*, release_surplus::*, request_redemption::*,
    return_request::*,
};
