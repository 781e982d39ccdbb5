//! An order's reference, as text.

use std::fmt;

use sha2::{Digest, Sha256};

/// The 32 bytes that name an order.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct Reference(pub [u8; 32]);

impl Reference {
    /// Text of up to 32 bytes is padded with zeros, and stays readable on chain. Longer text, such
    /// as a UUID, is replaced by its SHA-256.
    pub fn new(text: &str) -> Self {
        let mut bytes = [0; 32];
        match bytes.get_mut(..text.len()) {
            Some(start) => start.copy_from_slice(text.as_bytes()),
            None => bytes = Sha256::digest(text).into(),
        }
        Self(bytes)
    }
}

/// The text, if it is printable ASCII; otherwise the bytes in hex.
impl fmt::Display for Reference {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let text = str::from_utf8(&self.0).unwrap_or_default().trim_end_matches('\0');
        if !text.is_empty() && text.bytes().all(|byte| (b' '..=b'~').contains(&byte)) {
            f.write_str(text)
        } else {
            self.0.iter().try_for_each(|byte| write!(f, "{byte:02x}"))
        }
    }
}
