//! Where a token's accounts are.

use anchor_lang::{prelude::Pubkey, pubkey};
use anchor_spl::{associated_token::get_associated_token_address_with_program_id, token_2022};
use frs::{CONFIG_SEED, RECEIPT_SEED, REQUEST_SEED};

pub(crate) const TOKEN_ACL: Pubkey = pubkey!("TACLkU6CiCdkQN2MjoyDkVg2yAH9zkxiHDsiztQ52TP");

/// The addresses of one FRS token.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Token {
    /// The deployment of the program.
    pub program: Pubkey,
    pub mint: Pubkey,
    pub config: Pubkey,
    /// The CarryCollector.
    pub collector: Pubkey,
    /// The PDA that signs the program's events.
    pub event_authority: Pubkey,
}

impl Token {
    /// The token of `mint`, under the program at [`frs::ID`].
    pub fn new(mint: Pubkey) -> Self {
        Self::under(frs::ID, mint)
    }

    /// The token of `mint`, under another deployment.
    pub fn under(program: Pubkey, mint: Pubkey) -> Self {
        let config = derive(&program, &[CONFIG_SEED, mint.as_ref()]);
        let collector = associated(&config, &mint);
        Self { program, mint, config, collector, event_authority: event_authority(&program) }
    }

    /// The associated token account of `owner`.
    pub fn account_of(&self, owner: &Pubkey) -> Pubkey {
        associated(owner, &self.mint)
    }

    /// The receipt of the order with this reference.
    pub fn receipt(&self, reference: &[u8; 32]) -> Pubkey {
        derive(&self.program, &[RECEIPT_SEED, self.config.as_ref(), reference])
    }

    /// A holder's redemption request. Its escrow is [`Self::account_of`] this address.
    pub fn request(&self, holder: &Pubkey, id: u64) -> Pubkey {
        let seeds = [REQUEST_SEED, self.config.as_ref(), holder.as_ref(), &id.to_le_bytes()];
        derive(&self.program, &seeds)
    }
}

pub(crate) fn event_authority(program: &Pubkey) -> Pubkey {
    derive(program, &[b"__event_authority"])
}

pub(crate) fn associated(owner: &Pubkey, mint: &Pubkey) -> Pubkey {
    get_associated_token_address_with_program_id(owner, mint, &token_2022::ID)
}

pub(crate) fn derive(program: &Pubkey, seeds: &[&[u8]]) -> Pubkey {
    Pubkey::find_program_address(seeds, program).0
}
