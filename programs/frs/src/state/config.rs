//! The layout of a token's one account.

use anchor_lang::prelude::*;

use crate::{
    Attestation, Limit, Role,
    error::{FrsError, Ruling},
    events::Header,
};

/// A [`Config`] lives at the seeds `[CONFIG_SEED, mint]`.
#[constant]
pub const CONFIG_SEED: &[u8] = b"config";

/// A token's terms and books, and its mint authority.
///
/// No field ever moves. A later version only gives meaning to spare bytes, so a reader of this
/// layout can read every version.
#[account(zero_copy)]
#[derive(Debug, PartialEq, Eq)]
pub struct Config {
    pub version: u8,
    pub bump: u8,
    /// How often q steps: 0 daily, 1 hourly, 2 every second.
    pub interval: u8,
    /// When epochs end by age: 0 never, 1 yearly.
    pub rollover: u8,
    /// 1 while issuing and redeeming are paused.
    pub paused: u8,
    pub padding: [u8; 3],
    pub mint: Pubkey,
    /// The CarryCollector: this account's associated token account.
    pub collector: Pubkey,
    /// The sequence number of the last event.
    pub sequence: u64,
    pub created_at: u64,
    /// The time of the last event. The token's clock never runs behind it.
    pub updated_at: u64,
    pub settled_at: u64,

    pub epoch_start: u64,
    pub epoch_base: u64,
    pub epoch_rate: u64,
    /// The checkpoint of a scheduled rate change, or 0.
    pub next_checkpoint: u64,
    pub next_rate: u64,

    /// q at `settled_at`. It is stale until someone cranks: for the present q, use the schedule.
    pub settled_q: u64,
    pub reserve: u64,
    pub surplus: u64,
    /// The mint's supply as the program last left it.
    pub supply: u64,
    pub carry_owed: u64,

    /// Seconds for which a change is public before it can take effect. Fixed.
    pub notice: u64,
    /// The highest rate that the token can charge. Fixed.
    pub rate_cap: u64,
    pub admin: Role,
    pub issuer: Role,
    pub attestor: Role,
    pub guardian: Role,
    /// The wallet that carry is paid to.
    pub beneficiary: Role,
    /// The most asset that can be issued in any 24 hours.
    pub issue_cap: Limit,
    /// Seconds after its count for which an attestation allows issuing.
    pub attestation_max_age: Limit,

    /// The hour of the first entry of `issued`, counted from the Unix epoch.
    pub issued_hour: u64,
    /// Asset issued in each of 25 clock hours, newest first.
    pub issued: [u64; 25],
    /// All the asset that has been redeemed or released.
    pub removals: Total,
    pub attestation: Attestation,
    /// From version 2, the first 32 bytes are the asset and the next 16 the unit, as UTF-8 padded with zeros.
    /// From version 3, the heir's `Role` follows at 48, and at 120 a recovery: its new admin, the end of
    /// its wait, and a byte that is 0 for none, 1 if started, 2 if seconded and 3 if the admin cancelled it.
    pub spare: [u8; 256],
}

/// A 128-bit running total, packed so that it is laid out alike on every target.
#[zero_copy]
#[repr(C, packed)]
#[derive(Debug, PartialEq, Eq)]
pub struct Total {
    pub units: u128,
}

impl Config {
    /// The version of a token that states no asset and no unit, and has never had an heir.
    pub const VERSION: u8 = 1;
    /// The account's size in bytes, with its discriminator.
    pub const SPACE: usize = Self::DISCRIMINATOR.len().saturating_add(size_of::<Self>());

    /// Numbers the next event.
    pub fn next_header(&mut self) -> Ruling<Header> {
        self.sequence = self.sequence.checked_add(1).ok_or(FrsError::Overflow)?;
        Ok(Header { mint: self.mint, sequence: self.sequence, time: self.updated_at })
    }
}

/// The chain's clock, in Unix seconds.
pub fn clock() -> Result<u64> {
    Ok(Clock::get()?.unix_timestamp.try_into().map_err(|_| FrsError::TimeOutOfRange)?)
}
