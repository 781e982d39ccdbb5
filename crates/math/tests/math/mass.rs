use frs_math::{Mass::*, ONE, *};

#[test]
fn masses_convert_by_their_legal_definitions() {
    let one = u128::from(ONE);
    for (from, to, expected) in [
        (Ounce, Gram, (31_103_476_800, true)),
        (Pound, Gram, (453_592_370_000, true)),
        (ShortTon, Pound, (2_000 * one, true)),
        (Tonne, Kilogram, (1_000 * one, true)),
        (Kilogram, Gram, (1_000 * one, true)),
        (Kilogram, Ounce, (32_150_746_568, false)),
    ] {
        assert_eq!(from.convert(one, to), Ok(expected), "{from} in {to}");
    }
    assert_eq!(Tonne.convert(u128::MAX, Gram), Err(Error::Overflow));
}

#[test]
fn a_token_names_a_mass_exactly_and_a_person_in_any_spelling() {
    for mass in Mass::ALL {
        assert_eq!(Mass::named(mass.name()), Some(*mass));
    }
    assert_eq!([Mass::named("G"), Mass::named("tCO2e"), Mass::spelled("ton")], [None; 3]);
    assert_eq!(["G", "Troy Ounces", "MT"].map(Mass::spelled), [Gram, Ounce, Tonne].map(Some));
}
