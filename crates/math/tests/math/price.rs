use frs_math::*;

const GOLD: Price = Price { mantissa: 2_650_125, exponent: -3, per: "oz" };
const SILVER: Price = Price { mantissa: 3_012_345, exponent: -5, per: "oz" };

#[test]
fn a_price_is_scaled_by_its_exponent_converted_and_rounded_down() {
    assert_eq!(GOLD.value(Asset(ONE), "oz", 6), Ok(2_650_125_000));
    assert_eq!(SILVER.value(Asset(ONE), "oz", 2), Ok(3_012));
    // 2650.125 / 31.1034768 = 85.2034972501…
    assert_eq!(GOLD.value(Asset(ONE), "g", 9), Ok(85_203_497_250));
    assert_eq!(GOLD.value(Asset(1), "t", 9), Ok(85_203_497));
    assert_eq!(
        Price { mantissa: 9, exponent: 3, per: "t" }.value(Asset(ONE), "kg", 12),
        Ok(9 * ONE * 1_000)
    );
}

#[test]
fn a_label_takes_only_its_own_price_and_too_much_is_an_error() {
    let credit = Price { mantissa: 12, exponent: 0, per: "tCO2e" };
    assert_eq!(credit.value(Asset(ONE / 2), "tCO2e", 0), Ok(6));
    assert_eq!(credit.value(Asset(ONE), "t", 0), Err(Error::UnitsDiffer));
    assert_eq!(GOLD.value(Asset::MAX, "oz", 9), Err(Error::Overflow));
    assert_eq!(Price { exponent: i32::MAX, ..GOLD }.value(Asset(1), "oz", 9), Err(Error::Overflow));
}

#[test]
fn a_basket_is_worth_its_components_and_costs_their_mean_by_value() {
    let gold = (Share(Tokens(30_000_000)), Priced { q: Q::ONE, unit: "oz", price: GOLD });
    let silver =
        (Share(Tokens(1_100_000_000)), Priced { q: Q(ONE / 2), unit: "oz", price: SILVER });
    assert_eq!(basket_value(Tokens(2 * ONE), &[gold, silver], 6), Ok(159_007_500 + 33_135_795));
    assert_eq!(
        blended_rate(&[(300, Rate(2_000_000)), (100, Rate(6_000_000))]),
        Some(Rate(3_000_000))
    );
    assert_eq!(blended_rate(&[(0, Rate(1))]), None);
}
