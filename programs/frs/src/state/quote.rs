//! A token's figures at one time.

use anchor_lang::prelude::*;
use frs_math::{Tokens, YEAR};

use crate::{Config, Due, error::Ruling};

/// How far ahead `quote` looks, in seconds: 100 years.
#[constant]
pub const QUOTE_HORIZON: u64 = 100 * YEAR;

/// The books as a settlement at `time` would find them.
#[derive(AnchorSerialize, AnchorDeserialize, Clone, Copy, Debug, PartialEq, Eq)]
pub struct Quote {
    pub time: u64,
    pub q: u64,
    /// The rate in force.
    pub rate: u64,
    pub reserve: u64,
    pub surplus: u64,
    /// The mint's present supply.
    pub supply: u64,
    /// Carry not yet minted. With `supply`, it makes up all the tokens that the reserve backs.
    pub carry_due: u64,
    /// The change whose checkpoint is after `time`, if any.
    pub next_change: Option<NextChange>,
}

/// A scheduled change of rate.
#[derive(AnchorSerialize, AnchorDeserialize, Clone, Copy, Debug, PartialEq, Eq)]
pub struct NextChange {
    pub rate: u64,
    /// When it becomes final, and the old rate stops.
    pub checkpoint: u64,
    /// The start of its effective date, a day after the checkpoint.
    pub effective_at: u64,
}

impl Config {
    /// The token's figures at `time`, or at the last event if that is later.
    pub fn quote(&self, time: u64, mint_supply: Tokens) -> Ruling<Quote> {
        let Due { schedule, ledger, .. } = self.due(time, mint_supply, false)?;
        Ok(Quote {
            time: schedule.now,
            q: ledger.q.0,
            rate: schedule.epoch.rate.0,
            reserve: ledger.reserve.0,
            surplus: ledger.surplus.0,
            supply: ledger.supply.0,
            carry_due: ledger.carry_owed.0,
            next_change: schedule.change.map(|change| NextChange {
                rate: change.rate.0,
                checkpoint: change.checkpoint,
                effective_at: change.effective_at(),
            }),
        })
    }
}
