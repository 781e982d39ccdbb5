//! Addresses and keypair files.

use std::path::Path;

use frs_client::{Pubkey, Signer};
use solana_keypair::{Keypair, read_keypair};

use super::read_file;

/// Who signs: a keypair, or the address of one who will sign elsewhere.
pub enum Key {
    Pair(Box<Keypair>),
    Address(Pubkey),
}

impl Key {
    /// An address, or the path of a keypair file as `solana-keygen` writes it.
    pub fn load(text: &str) -> Result<Self, String> {
        if let Ok(address) = text.parse() {
            return Ok(Self::Address(address));
        }
        if text.contains("://") || text.starts_with("prompt:") {
            return Err("hardware wallets and seed phrases are not supported. Use a keypair file, or an address with --unsigned".into());
        }
        let bytes = read_file(Path::new(text), 4_096)
            .map_err(|error| format!("not an address, nor a keypair file: {error}"))?;
        // The parser's own message could quote the secret.
        let keypair = read_keypair(&mut super::decode(&bytes).0.as_bytes());
        keypair.map(|keypair| Self::Pair(keypair.into())).map_err(|_| {
            format!("{text} is not a keypair file: expected a JSON array of 64 numbers")
        })
    }

    pub fn address(&self) -> Pubkey {
        match self {
            Self::Pair(keypair) => keypair.pubkey(),
            Self::Address(address) => *address,
        }
    }

    pub fn signer(&self) -> Option<&(dyn Signer + Sync)> {
        match self {
            Self::Pair(keypair) => Some(keypair.as_ref()),
            Self::Address(_) => None,
        }
    }
}

/// An address, or that of a keypair file.
pub fn address(text: &str) -> Result<Pubkey, String> {
    Key::load(text).map(|key| key.address())
}

/// The same, or `none`.
pub fn optional_address(text: &str) -> Result<Option<Pubkey>, String> {
    (text != "none").then(|| address(text)).transpose()
}
