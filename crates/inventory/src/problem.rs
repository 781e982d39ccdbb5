//! What is said of a list, and where.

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

/// What is wrong with a row, or worth reporting.
#[derive(Debug)]
pub struct Problem {
    /// The offset of its row in the text.
    pub at: usize,
    pub cause: String,
    /// Whether it may only mean that the wrong decimal mark was tried.
    pub about_digits: bool,
    /// How far the reading had got.
    pub reached: usize,
}

impl Problem {
    pub fn new(at: usize, cause: impl ToString) -> Self {
        Self { at, cause: cause.to_string(), about_digits: false, reached: at }
    }

    pub fn of_digits(at: usize, cause: impl ToString) -> Self {
        Self { about_digits: true, ..Self::new(at, cause) }
    }
}
