//! A token's routes as they stand on both chains.

use anchor_lang::prelude::Pubkey;
use frs_math::Tokens;

use super::{evm::Feed, route::Route};
use crate::checks::{Checks, Name, State};

/// All of one token's routes.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub struct Bridge {
    pub escrows: Vec<Escrow>,
    /// What each check that does not hold says.
    pub warnings: Vec<String>,
    checks: Checks,
}

/// One collateral program's escrow, and the chains that it backs.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Escrow {
    pub warp_program: Pubkey,
    pub address: Pubkey,
    pub tokens: Tokens,
    /// Who can change the route's validators and routers, and so take the escrow.
    pub owner: Option<Pubkey>,
    /// Who pays for a new holder's token account when tokens come home, and its lamports.
    pub account_payer: (Pubkey, u64),
    pub abroad: Vec<Abroad>,
    /// The numbers of the chains that it or its far tokens accept transfers from, and that no route describes.
    pub unknown_domains: Vec<u32>,
}

/// The token on one far chain.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Abroad {
    pub route: Route,
    /// That chain's.
    pub time: u64,
    /// Solana's, when that chain was read.
    pub(super) home_time: u64,
    pub supply: Tokens,
    /// Empty if the route has none, as a basket's has not.
    pub feed: Feed,
}

impl Escrow {
    /// The supplies abroad, added up.
    pub fn backed(&self) -> Tokens {
        Tokens(self.abroad.iter().fold(0, |sum, it| it.supply.0.saturating_add(sum)))
    }

    /// Locked and not yet minted, or burned and not yet unlocked.
    pub fn in_flight(&self) -> Tokens {
        self.tokens.minus(self.backed()).unwrap_or_default()
    }

    /// What is abroad, and was never locked.
    pub fn unbacked(&self) -> Tokens {
        self.backed().minus(self.tokens).unwrap_or_default()
    }
}

impl Bridge {
    pub(super) fn new(escrows: Vec<Escrow>, checks: Checks) -> Self {
        Self { escrows, warnings: checks.warnings().map(ToString::to_string).collect(), checks }
    }

    /// The routes' checks, each about the routes that it concerns. They follow the token's own.
    pub fn checks(&self) -> Checks {
        self.checks.clone()
    }

    /// The first check that fails, in words.
    pub fn fault(&self) -> Option<String> {
        self.first(State::Fails)
    }

    /// The first that could not be made, as when some supply abroad may not have been counted.
    pub fn blind_spot(&self) -> Option<String> {
        self.first(State::NotChecked)
    }

    /// For how long a feed is [firm](Abroad::firm_for), if its schedule is shown to be true.
    pub fn firm_for(&self, it: &Abroad) -> Option<u64> {
        let mut own =
            self.checks.iter().filter(|check| check.subject.as_ref() == Some(&it.route.name));
        let is_true =
            own.any(|check| (check.name, check.state) == (Name::FeedSchedule, State::Holds));
        it.firm_for().filter(|_| is_true)
    }

    fn first(&self, state: State) -> Option<String> {
        self.checks.warnings().find(|check| check.state == state).map(ToString::to_string)
    }
}

impl Abroad {
    /// For how many more seconds the feed is exact, if it is, by the later of the two chains' clocks.
    pub fn firm_for(&self) -> Option<u64> {
        self.feed.message?.firm_until().checked_sub(self.time.max(self.home_time))
    }
}
