//! What one lot's own figures must satisfy.

use frs_math::{Mass, ONE};

use crate::unit::{Amount, Stated, Unit};

/// Several times the largest good-delivery bar. A heavier one is a slip of the decimal mark.
pub const HEAVIEST_BAR: Amount = Unit::OZ.times(5_000 * ONE);

/// The assays of a gold kilobar, each with the fine ounces that the London market agrees it holds.
const LONDON_KILOBARS: [(u64, u64); 3] =
    [(995_000_000, 31_990_000_000), (999_000_000, 32_119_000_000), (999_900_000, 32_148_000_000)];

/// The stated fine weight may differ from gross × assay only by a vault's rounding of each bar.
pub fn assay(fine: Stated, gross: Stated, assay: u64, bars: usize) -> Result<(), String> {
    let rounding = |unit: Unit| match unit {
        Unit::OZ => unit.times(ONE / 500),
        Unit::Mass(Mass::Gram) => unit.times(ONE / 10),
        _ => unit.times(ONE / 1_000),
    };
    let slack = rounding(fine.unit).max(rounding(gross.unit)).0.saturating_mul(bars as u128);
    let expected = Amount(gross.amount.0.saturating_mul(assay.into()) / u128::from(ONE));
    if fine.amount.distance(expected).0 <= slack {
        return Ok(());
    }
    let thousandth = fine.unit.times(ONE / 1_000).0;
    let rounded = Amount((expected.0 + thousandth / 2) / thousandth * thousandth);
    Err(format!("the fine weight is {fine}, and gross × assay gives {}", rounded.show(fine.unit)))
}

/// London's content for `bars` kilobars of this metric fine weight, if that is what they are.
pub fn london(
    fine: Stated,
    gross: Option<Stated>,
    assay: Option<u64>,
    bars: usize,
) -> Option<Amount> {
    let all = |one: Amount| Amount(one.0.saturating_mul(bars as u128));
    if fine.unit == Unit::OZ || gross.is_some_and(|it| it.amount != all(Unit::KG.times(ONE))) {
        return None;
    }
    let mut kilobars = LONDON_KILOBARS.into_iter();
    let (_, ounces) = kilobars.find(|(purity, _)| match assay.filter(|_| gross.is_some()) {
        Some(assay) => assay == *purity,
        None => fine.amount == all(Unit::KG.times(*purity)),
    })?;
    Some(all(Unit::OZ.times(ounces)))
}
