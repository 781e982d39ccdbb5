//! A basket's recipe and books, and a holder's claim.

use anchor_lang::prelude::*;
use anchor_spl::token_2022;
use frs::token::Memo;
use frs_math::{Share, Tokens, Vault};

use crate::{BasketError, error::fitting, events::BasketHeader};

/// A [`Basket`] lives at the seeds `[BASKET_SEED, mint]`.
#[constant]
pub const BASKET_SEED: &[u8] = b"basket";
/// A [`Claim`] lives at the seeds `[CLAIM_SEED, basket, holder]`.
#[constant]
pub const CLAIM_SEED: &[u8] = b"claim";

/// A basket's recipe, its mint authority, and the owner of its vaults.
///
/// No field ever moves. A later version only gives meaning to spare bytes.
#[account(zero_copy)]
#[derive(Debug, PartialEq, Eq)]
pub struct Basket {
    pub version: u8,
    pub bump: u8,
    /// How many of `components` are in use.
    pub count: u8,
    pub padding: [u8; 5],
    pub mint: Pubkey,
    /// The sequence number of the last event.
    pub sequence: u64,
    pub created_at: u64,
    /// A frozen lookup table of its accounts, or zeros.
    pub table: Pubkey,
    pub components: [Component; 8],
    pub spare: [u8; 64],
}

/// One FRS token in a basket.
#[zero_copy]
#[derive(Debug, PartialEq, Eq)]
pub struct Component {
    pub mint: Pubkey,
    /// The basket's associated token account for that mint.
    pub vault: Pubkey,
    /// Its tokens behind one basket token. Fixed.
    pub tokens: u64,
    /// Its tokens that holders have deferred, and not yet withdrawn.
    pub claims: u64,
}

/// What one holder has deferred. It is closed when the last of it is withdrawn.
#[account]
#[derive(InitSpace, Debug, PartialEq, Eq)]
pub struct Claim {
    pub basket: Pubkey,
    pub holder: Pubkey,
    pub version: u8,
    /// Who paid the rent, and gets it back.
    pub payer: Pubkey,
    /// Of each component, in the recipe's order.
    pub tokens: [u64; 8],
    pub spare: [u8; 32],
}

impl Basket {
    /// The version that this program writes, of a basket and of a claim.
    pub const VERSION: u8 = 1;
    /// The fewest and the most components.
    pub const COUNTS: std::ops::RangeInclusive<usize> = 2..=8;
    /// The account's size in bytes, with its discriminator.
    pub const SPACE: usize = Self::DISCRIMINATOR.len().saturating_add(size_of::<Self>());

    /// The components in use.
    pub fn recipe(&self) -> &[Component] {
        self.components.get(..self.count.into()).unwrap_or_default()
    }

    /// For each component, whether its bit is set in `mask`.
    pub fn marked(&self, mask: u8) -> Result<Vec<bool>> {
        require!(
            mask.checked_shr(self.count.into()).unwrap_or(0) == 0,
            BasketError::NoSuchComponent
        );
        Ok((0..self.count).map(|index| mask.wrapping_shr(index.into()) & 1 == 1).collect())
    }

    /// The accounts that are the same for every holder of the basket at `address`. Its table holds them.
    pub fn shared_accounts(&self, address: Pubkey, event_authority: Pubkey) -> Vec<Pubkey> {
        let programs = [token_2022::ID, Memo::id(), System::id()];
        let components = self.recipe().iter().flat_map(|it| [it.mint, it.vault]);
        [address, self.mint, event_authority]
            .into_iter()
            .chain(programs)
            .chain(components)
            .collect()
    }

    pub(crate) fn next_header(&mut self) -> Result<BasketHeader> {
        self.sequence = self.sequence.checked_add(1).ok_or(BasketError::Overflow)?;
        Ok(BasketHeader { mint: self.mint, sequence: self.sequence, time: frs::clock()? })
    }

    pub(crate) fn seeds(&self) -> [&[u8]; 3] {
        [BASKET_SEED, self.mint.as_ref(), std::slice::from_ref(&self.bump)]
    }
}

impl Component {
    pub fn share(&self) -> Share {
        Share(Tokens(self.tokens))
    }

    /// Its vault's standing, when that holds `balance` and the basket's mint has this `supply`.
    pub fn standing(&self, balance: Tokens, supply: Tokens) -> Result<Vault> {
        fitting(self.share().vault(balance, supply, Tokens(self.claims)))
    }
}

impl Claim {
    /// The account's size in bytes, with its discriminator.
    pub const SPACE: usize = Self::DISCRIMINATOR.len().saturating_add(Self::INIT_SPACE);
}
