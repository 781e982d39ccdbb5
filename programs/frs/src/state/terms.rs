//! What a token is created with.

use anchor_lang::prelude::*;
use bytemuck::Zeroable;
use frs_math::{Ledger, Rate, Schedule, Tokens};

use super::setting::check_usable;
use crate::{Change, Config, Interval, Rollover, error::Ruling};

/// A new token's terms. The interval, the rollover, the notice and the rate cap are for ever.
#[derive(AnchorSerialize, AnchorDeserialize, Clone, Copy, Debug, PartialEq, Eq)]
pub struct Terms {
    /// The yearly cost of carry: 0.30% is 3,000,000.
    pub rate: u64,
    pub interval: Interval,
    pub rollover: Rollover,
    /// In seconds, from 1 to 365 days.
    pub notice: u64,
    /// At most 30%.
    pub rate_cap: u64,
    pub admin: Pubkey,
    pub issuer: Pubkey,
    /// Without one, issues need no proof of reserve.
    pub attestor: Option<Pubkey>,
    pub guardian: Option<Pubkey>,
    pub beneficiary: Pubkey,
    /// The most asset that can be issued in any 24 hours.
    pub issue_cap: u64,
    /// Seconds after its count for which an attestation allows issuing.
    pub attestation_max_age: u64,
}

/// Where a token's accounts are.
#[derive(Clone, Copy, Debug)]
pub struct Location {
    pub config: Pubkey,
    pub bump: u8,
    pub mint: Pubkey,
    pub collector: Pubkey,
}

impl Config {
    /// Makes this the `Config` of a new token, whose `supply` is backed one for one.
    pub fn open(&mut self, at: &Location, terms: &Terms, supply: Tokens, now: u64) -> Ruling<()> {
        *self = Self::zeroed();
        self.version = Self::VERSION;
        (self.bump, self.mint, self.collector) = (at.bump, at.mint, at.collector);
        (self.interval, self.rollover) = (terms.interval as u8, terms.rollover as u8);
        (self.notice, self.rate_cap) = (terms.notice, terms.rate_cap);
        (self.created_at, self.settled_at) = (now, now);

        let rate = Rate(terms.rate);
        self.policy().check(rate)?;
        self.set_schedule(&Schedule::new(terms.interval.into(), terms.rollover.into(), rate, now)?);
        self.set_ledger(&Ledger::adopt(supply)?);

        for change in [
            Change::Admin(terms.admin),
            Change::Issuer(terms.issuer),
            Change::Attestor(terms.attestor),
            Change::Guardian(terms.guardian),
            Change::Beneficiary(terms.beneficiary),
            Change::IssueCap(terms.issue_cap),
            Change::AttestationMaxAge(terms.attestation_max_age),
        ] {
            check_usable(change.key(), &at.config)?;
            self.adopt(change)?;
        }
        Ok(())
    }
}
