//! A holder's request to redeem.

use anchor_lang::prelude::*;
use anchor_spl::{associated_token::get_associated_token_address_with_program_id, token_2022};
use frs_math::{Asset, Tokens};

use crate::{
    Config,
    error::{FrsError, Ruling, ensure},
};

/// A [`Request`] lives at the seeds `[REQUEST_SEED, config, holder, id]`, the id little-endian.
#[constant]
pub const REQUEST_SEED: &[u8] = b"request";

/// An open request. Cancelling, rejecting or fulfilling it closes this account and its escrow.
#[account]
#[derive(InitSpace, Debug, PartialEq, Eq)]
pub struct Request {
    pub config: Pubkey,
    pub holder: Pubkey,
    /// The holder's number for it.
    pub id: u64,
    pub version: u8,
    pub bump: u8,
    /// The sequence number of its event, which is never 0. An id can be used again; this cannot.
    pub sequence: u64,
    /// This account's associated token account, which holds the tokens.
    pub escrow: Pubkey,
    /// The token account that they came from.
    pub source: Pubkey,
    /// Who paid the rent, and gets it back.
    pub payer: Pubkey,
    pub tokens: u64,
    /// The least asset that the holder will take for them.
    pub min_asset: u64,
    pub requested_at: u64,
    /// From version 2, the first byte is 1 if the holder asks for `min_asset` and wants the change.
    pub spare: [u8; 64],
}

impl Request {
    /// The version of a request to redeem all its tokens. A later one only gives meaning to spare bytes.
    pub const VERSION: u8 = 1;
    /// The version of a request for an amount of asset.
    pub const ASSET_VERSION: u8 = 2;
    /// The account's size in bytes, with its discriminator.
    pub const SPACE: usize = Self::DISCRIMINATOR.len().saturating_add(Self::INIT_SPACE);

    /// Whether the account was created by this very instruction.
    pub fn is_blank(&self) -> bool {
        self.sequence == 0
    }

    /// Whether the holder asks for an amount of asset, such as a bar, and wants the change.
    pub fn is_for_asset(&self) -> bool {
        self.spare[0] == 1
    }

    pub(crate) fn set_for_asset(&mut self) {
        (self.version, self.spare[0]) = (Self::ASSET_VERSION, 1);
    }

    /// The issuer cannot strand the tokens in an `account` that the holder does not know of.
    pub(crate) fn may_refund_to(&self, account: &Pubkey, mint: &Pubkey) -> bool {
        let associated = get_associated_token_address_with_program_id;
        *account == self.source || *account == associated(&self.holder, mint, &token_2022::ID)
    }

    /// Runs `sign` with the seeds by which the request signs for its escrow.
    pub(crate) fn with_seeds<T>(&self, sign: impl FnOnce(&[&[u8]]) -> T) -> T {
        let (id, bump) = (self.id.to_le_bytes(), [self.bump]);
        sign(&[REQUEST_SEED, self.config.as_ref(), self.holder.as_ref(), &id, &bump])
    }
}

impl Config {
    /// Refuses a request that could never be fulfilled, since q only falls.
    pub fn check_request(&self, tokens: Tokens, min_asset: Asset) -> Ruling<()> {
        self.check_unpaused()?;
        let asset = self.q_at(self.updated_at)?.asset_down(tokens)?;
        ensure(asset != Asset::ZERO, FrsError::ZeroAmount)?;
        ensure(asset >= min_asset, FrsError::TooLittleAsset)
    }

    /// Takes exactly `asset` out of the reserve, for a holder who `offered` tokens for at `least`
    /// some asset. Returns the tokens to burn.
    pub fn fulfil_asset(&mut self, offered: Tokens, least: Asset, asset: Asset) -> Ruling<Tokens> {
        self.check_unpaused()?;
        ensure(asset >= least, FrsError::LessThanRequested)?;
        ensure(asset <= self.ledger().q.asset_down(offered)?, FrsError::MoreThanEscrowed)?;
        self.redeem_asset(asset)
    }
}
