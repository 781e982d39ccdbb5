//! What a crank keeps from one pass to the next.

use std::collections::HashMap;

use frs_beacon::Message;

use super::{budget::Budget, options::Options};
use crate::{Chain, Pubkey};

/// Makes one [pass](Self::pass) at a time. When to make the next is the caller's choice.
pub struct Crank<'a, S: ?Sized> {
    pub(super) chain: &'a Chain,
    pub(super) payer: Pubkey,
    pub(super) signer: Option<&'a S>,
    pub(super) options: Options,
    pub(super) budget: Budget,
    /// What it last sent for each mint, on the route of each name.
    pub(super) sent: HashMap<(Pubkey, String), Message>,
}

impl<'a, S: ?Sized> Crank<'a, S> {
    /// Without the `payer`'s `signer` it only simulates, and reports what it would have done.
    pub fn new(chain: &'a Chain, payer: Pubkey, signer: Option<&'a S>, options: Options) -> Self {
        Self { chain, payer, signer, options, budget: Budget::default(), sent: HashMap::new() }
    }
}
