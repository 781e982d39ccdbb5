//! Amounts and rates.

pub use frs_client::text::{parse_amount as amount, parse_rate as rate};

/// An amount, or all that there is.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Portion<T> {
    Exactly(T),
    All,
}

impl<T> Portion<T> {
    /// The amount, if it is given.
    pub fn exactly(self) -> Option<T> {
        match self {
            Self::Exactly(amount) => Some(amount),
            Self::All => None,
        }
    }
}

/// What `parse` reads, or `ALL`.
pub fn portion<T>(
    parse: fn(&str) -> Result<T, String>,
) -> impl Fn(&str) -> Result<Portion<T>, String> + Clone {
    move |text| match text.trim().eq_ignore_ascii_case("all") {
        true => Ok(Portion::All),
        false => parse(text).map(Portion::Exactly),
    }
}
