//! Text that goes on chain.

use frs_client::Memo;
use solana_keypair::Keypair;

use crate::output::secret;

/// Text that anyone will be able to read. A link may hold a long hash, and never a whole key.
pub fn public(text: &str) -> Result<String, String> {
    let is_key = |word: &str| Keypair::try_from_base58_string(word).is_ok();
    let has_key = text.split(|c: char| !c.is_ascii_alphanumeric()).any(is_key);
    if has_key || (secret::is_in(text) && !text.contains("://")) {
        return Err(
            "that looks like a secret, and it would be public. A link needs its scheme".into()
        );
    }
    Ok(text.into())
}

pub fn memo(text: &str) -> Result<Memo, String> {
    public(text)?.parse()
}

/// A link that others' wallets can follow, and so not a file on this machine.
pub fn link(text: &str) -> Result<String, String> {
    let is_link = text.split_once("://").is_some_and(|(scheme, rest)| {
        ["https", "http", "ipfs", "ar"].contains(&scheme) && !rest.is_empty()
    });
    if !is_link || text.contains(|c: char| c.is_whitespace() || c.is_control()) {
        return Err("expected a link with no spaces, such as https://example.com/a".into());
    }
    public(text)
}
