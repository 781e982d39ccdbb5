//! A refusal, as the caller gets it.

use std::fmt;

/// Why a list is refused. It may quote the list, so escape it for a terminal or a page.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Error(pub(crate) String);

impl fmt::Display for Error {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(&self.0)
    }
}

impl std::error::Error for Error {}
