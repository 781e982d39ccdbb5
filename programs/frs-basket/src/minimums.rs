//! The least that a holder will take. A vault can be drained between a preview and its transaction.

use std::iter::repeat;

use anchor_lang::prelude::*;

use crate::BasketError;

/// The minimums of `redeem` and `claim`, which take whatever the vaults pay.
pub const NONE: &[u64] = &[0; 8];

/// Each component must have been `paid` its minimum, or in `full` if the list stops before it.
/// So the usual list is empty, which leaves a transaction's bytes to the hooks.
pub fn check(minimums: &[u64], full: &[u64], paid: &[u64]) -> Result<()> {
    let least = minimums.iter().chain(full.iter().skip(minimums.len()));
    let paid = paid.iter().chain(repeat(&0));
    require!(least.zip(paid).all(|(least, paid)| paid >= least), BasketError::BelowMinimum);
    Ok(())
}
