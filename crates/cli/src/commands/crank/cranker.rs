//! What a crank works with, from one pass to the next.

use frs_client::{Chain, Fees, Pubkey};

use super::{budget::Budget, due::Rule};
use crate::input::Key;

pub struct Cranker {
    pub chain: Chain,
    pub payer: Key,
    /// Empty for all of the program's.
    pub mints: Vec<Pubkey>,
    pub rule: Rule,
    pub fees: Fees,
    pub budget: Budget,
    pub dry_run: bool,
}
