//! Why a scenario, a file or a model's terms are refused.

use std::fmt;

/// The result of what can be refused.
pub type Result<T> = std::result::Result<T, Error>;

/// A refusal.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Error {
    /// Its cause. This may quote a file, so escape it before it is shown.
    pub cause: String,
    /// What the caller can state to get past it.
    pub remedy: Option<Remedy>,
}

/// What the caller can state to get past a refusal.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Remedy {
    /// [`Options::column`](crate::Options::column).
    Column,
    /// [`Options::date_order`](crate::Options::date_order).
    DateOrder,
    /// [`Options::decimal`](crate::Options::decimal).
    Decimal,
    /// Another first day, or another number of days.
    Period,
}

impl Error {
    pub(crate) fn new(cause: impl Into<String>) -> Self {
        Self { cause: cause.into(), remedy: None }
    }
}

impl Remedy {
    pub(crate) fn of(self, cause: impl Into<String>) -> Error {
        Error { cause: cause.into(), remedy: Some(self) }
    }
}

impl From<frs_math::Error> for Error {
    fn from(error: frs_math::Error) -> Self {
        Self::new(error.to_string())
    }
}

impl fmt::Display for Error {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(&self.cause)
    }
}

impl std::error::Error for Error {}
