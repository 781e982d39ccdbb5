//! The accounts of Hyperlane's programs on Solana, as far as a route's health depends on them.

use anchor_lang::{AnchorDeserialize, prelude::Pubkey};

use crate::{AccountSource, Chain, Result, address::derive};

/// The start of a collateral program's main account.
#[derive(AnchorDeserialize)]
pub struct Warp {
    _initialized_and_bump: [u8; 2],
    pub mailbox: Pubkey,
    _process_authority: Pubkey,
    _bump_and_decimals: [u8; 2],
    /// Of the amounts in its messages.
    pub remote_decimals: u8,
    pub owner: Option<Pubkey>,
    pub verifier: Option<Pubkey>,
    _paymaster: Option<(Pubkey, u8, Pubkey)>,
    _gas: Vec<(u32, u64)>,
    /// Each far chain's number, and the contract there from which it accepts transfers.
    pub routers: Vec<(u32, [u8; 32])>,
    _token_program: Pubkey,
    pub mint: Pubkey,
    pub escrow: Pubkey,
}

/// The start of the mailbox's inbox.
#[derive(AnchorDeserialize)]
pub struct Inbox {
    _initialized: u8,
    pub domain: u32,
    _bump: u8,
    pub default_verifier: Pubkey,
}

/// A multisig verifier's rule for one far chain.
#[derive(AnchorDeserialize)]
pub struct Validators {
    _initialized_and_bump: [u8; 2],
    _validators: Vec<[u8; 20]>,
    pub threshold: u8,
}

/// Hyperlane puts a dash between each two seeds.
pub fn hyperlane_pda(program: &Pubkey, seeds: &[&[u8]]) -> Pubkey {
    derive(program, &Vec::from_iter(seeds.iter().flat_map(|seed| [b"-", *seed]).skip(1)))
}

/// Who pays the rent of a new holder's token account, when tokens come home.
pub fn account_payer(warp_program: &Pubkey) -> Pubkey {
    hyperlane_pda(warp_program, &[b"hyperlane_token", b"ata_payer"])
}

/// The account that the mailbox makes when it delivers the message `id`.
pub fn receipt(mailbox: &Pubkey, id: &[u8; 32]) -> Pubkey {
    hyperlane_pda(mailbox, &[b"hyperlane", b"processed_message", id])
}

pub async fn warp(chain: &Chain, program: &Pubkey) -> Result<Option<Warp>> {
    read(chain, program, &[b"hyperlane_message_recipient", b"handle", b"account_metas"]).await
}

pub async fn inbox(chain: &Chain, mailbox: &Pubkey) -> Result<Option<Inbox>> {
    read(chain, mailbox, &[b"hyperlane", b"inbox"]).await
}

pub async fn validators(
    chain: &Chain,
    verifier: &Pubkey,
    domain: u32,
) -> Result<Option<Validators>> {
    read(chain, verifier, &[b"multisig_ism_message_id", &domain.to_le_bytes(), b"domain_data"])
        .await
}

async fn read<T: AnchorDeserialize>(
    chain: &Chain,
    program: &Pubkey,
    seeds: &[&[u8]],
) -> Result<Option<T>> {
    let data = chain.data(&hyperlane_pda(program, seeds)).await?.unwrap_or_default();
    Ok(T::deserialize(&mut data.as_slice()).ok())
}
