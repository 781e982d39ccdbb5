//! Proof of reserve: the attestor's last count of the vault, and what it allows.

use anchor_lang::prelude::*;
use frs_math::{Asset, Count, Removals};

use crate::{
    Config, Total,
    error::{FrsError, Ruling, ensure},
};

/// A count of the vault, as the attestor posts it.
#[derive(AnchorSerialize, AnchorDeserialize, Clone, Debug, PartialEq, Eq)]
pub struct Report {
    /// The asset counted.
    pub amount: u64,
    pub counted_at: u64,
    /// The part of the token's running total of removals that has no claim on the asset counted: it
    /// had left the vault, or no delivery is owed for it. Asset that awaits delivery is not cleared.
    pub cleared: u128,
    /// The SHA-256 of the bar list.
    pub sha256: [u8; 32],
    /// Where the bar list is published: at most 200 bytes.
    pub uri: String,
}

/// The last report, as stored. All zeros until the present attestor has posted one.
#[zero_copy]
#[derive(Debug, PartialEq, Eq)]
pub struct Attestation {
    pub posted_at: u64,
    pub amount: u64,
    pub counted_at: u64,
    pub cleared: Total,
    pub sha256: [u8; 32],
    /// UTF-8, padded with zeros.
    pub uri: [u8; 200],
}

impl Attestation {
    /// The count, if one has been posted.
    pub fn count(&self) -> Option<Count> {
        (self.posted_at != 0).then_some(Count {
            amount: Asset(self.amount),
            counted_at: self.counted_at,
            cleared: Removals(self.cleared.units),
        })
    }
}

impl Config {
    /// Records a report, even one that falls short. Returns the shortfall.
    pub fn attest(&mut self, by: &Pubkey, report: &Report) -> Ruling<Asset> {
        self.attestor.check(by, FrsError::NotAttestor)?;
        let Report { amount, counted_at, cleared, sha256, .. } = *report;
        ensure(counted_at <= self.updated_at, FrsError::CountInFuture)?;
        ensure(counted_at >= self.attestation.counted_at, FrsError::CountSuperseded)?;

        let (mut uri, text) = ([0; 200], report.uri.as_bytes());
        ensure(!text.contains(&0), FrsError::InvalidUri)?;
        uri.get_mut(..text.len()).ok_or(FrsError::InvalidUri)?.copy_from_slice(text);

        let count = Count { amount: Asset(amount), counted_at, cleared: Removals(cleared) };
        let shortfall = count.shortfall(self.removals(), self.ledger().vault()?)?;
        let (posted_at, cleared) = (self.updated_at, Total { units: cleared });
        self.attestation = Attestation { posted_at, amount, counted_at, cleared, sha256, uri };
        Ok(shortfall)
    }

    /// With an attestor set, a fresh count must cover all that the `vault` is to hold.
    pub(super) fn check_attested(&self, vault: Asset) -> Ruling<()> {
        if self.attestor.holder().is_none() {
            return Ok(());
        }
        let count = self.attestation.count().ok_or(FrsError::NoAttestation)?;
        let fresh = count.is_fresh(self.attestation_max_age.value, self.updated_at);
        ensure(fresh, FrsError::StaleAttestation)?;
        ensure(count.cover(self.removals())? >= vault, FrsError::NotCovered)
    }
}
