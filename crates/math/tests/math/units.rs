use frs_math::{Asset, Error, ParseError, Q, Removals, Tokens};

use crate::n;

#[test]
fn text_round_trips_to_the_unit() {
    for (text, units) in [
        ("0.000000001", 1),
        ("1250.500000000", 1_250_500_000_000),
        ("18446744073.709551615", u64::MAX),
    ] {
        assert_eq!(text.parse(), Ok(Tokens(units)));
        assert_eq!(Tokens(units).to_string(), text);
    }
    assert_eq!("7".parse(), Ok(Asset(7_000_000_000)));
    assert_eq!(n::<Removals>("99999999999.5").to_string(), "99999999999.500000000");
}

#[test]
fn text_that_would_lose_or_guess_anything_is_refused() {
    for text in ["", ".", "1.", ".5", "-1", "+1", "1e3", "1,000", " 1", "1.2.3", "١"] {
        assert_eq!(text.parse::<Asset>(), Err(ParseError::NotANumber), "{text}");
    }
    assert_eq!("0.0000000001".parse::<Asset>(), Err(ParseError::TooManyDecimals));
    assert_eq!("18446744073.709551616".parse::<Asset>(), Err(ParseError::TooLarge));
    assert_eq!("9".repeat(60).parse::<Asset>(), Err(ParseError::TooLarge));
}

#[test]
fn errors_name_their_cause() {
    assert!(ParseError::TooManyDecimals.to_string().contains("9 decimals"));
    assert!(Error::VaultFull.to_string().ends_with(&Asset::VAULT_MAX.to_string()));
}

#[test]
fn conversions_round_the_way_their_names_say() {
    let q: Q = n("0.3");
    assert_eq!(q.tokens_down(n("1")), Ok(n("3.333333333")));
    assert_eq!(q.tokens_up(n("1")), Ok(n("3.333333334")));
    assert_eq!(q.tokens_up(n("0.6")), Ok(n("2")));
    assert_eq!(q.asset_down(Tokens(9)), Ok(Asset(2)));
    assert_eq!(q.asset_up(Tokens(9)), Ok(Asset(3)));
    assert_eq!(q.asset_up(Tokens(10)), Ok(Asset(3)));
}

#[test]
fn a_full_vault_at_the_floor_still_fits() {
    assert_eq!(Q::FLOOR.tokens_up(Asset::VAULT_MAX), Ok(Tokens(u64::MAX - 5)));
    assert_eq!(Q::FLOOR.tokens_down(Asset(Asset::VAULT_MAX.0 + 1)), Err(Error::Overflow));
    assert_eq!(Q(0).tokens_down(Asset(1)), Err(Error::Overflow));
}
