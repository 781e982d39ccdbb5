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
