//! Amounts and rates.

pub use frs_client::text::parse_amount as amount;
use frs_math::{ONE, Rate};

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

/// A yearly rate such as `0.3%` or `30bps`.
pub fn rate(text: &str) -> Result<Rate, String> {
    let text = text.trim().to_ascii_lowercase();
    let (number, parts) = [("%", 100), ("bps", 10_000), ("bp", 10_000)]
        .into_iter()
        .find_map(|(unit, parts)| Some((text.strip_suffix(unit)?, parts)))
        .ok_or("a rate needs its unit, as in 0.3% or 30bps")?;

    let Rate(units) = amount(number)?;
    match (units / parts, units % parts) {
        (rate, 0) if rate <= ONE => Ok(Rate(rate)),
        (_, 0) => Err("a rate cannot be above 100%".into()),
        _ => Err("the finest step of a rate is 0.0000001%; round it yourself".into()),
    }
}

#[cfg(test)]
mod tests {
    use frs_math::Asset;

    use super::*;

    #[test]
    fn amounts_may_group_their_thousands() {
        for (text, plain) in [
            ("1,250.5", "1250.5"),
            ("1,250,000", "1250000"),
            (" 1,250.0 ", "1250"),
            ("1.250", "1.25"),
        ] {
            assert_eq!(amount::<Asset>(text), Ok(plain.parse().unwrap()), "{text}");
        }
    }

    #[test]
    fn a_doubtful_amount_gets_its_reason() {
        for (text, reason) in [
            ("1,250", "1250 or 1.250"),
            ("1250,5", "after a point"),
            ("0,250", "after a point"),
            ("1.250,5", "after a point"),
            ("12,50.5", "after a point"),
            ("0.1234567891", "9 decimals"),
            ("-1", "negative"),
            ("1e3", "a number"),
        ] {
            assert!(amount::<Asset>(text).unwrap_err().contains(reason), "{text}");
        }
    }

    #[test]
    fn a_rate_needs_its_unit() {
        for text in ["0.3%", ".3%", "0.30 %", "30bps", "30 BPS", "30bp"] {
            assert_eq!(rate(text), Ok(Rate(3_000_000)), "{text}");
        }
        assert!(rate("0.3").unwrap_err().contains("needs its unit"));
        assert!(rate("0.00000001%").unwrap_err().contains("finest step"));
        assert!(rate("101%").unwrap_err().contains("above 100%"));
    }
}
