//! What one lot's own figures must satisfy.

use frs_math::{Mass, ONE};

use crate::{
    credits::Block,
    layout::Layout,
    table::Row,
    text::{excerpt, has, has_digit, only, words},
    unit::{Amount, Stated, Unit},
};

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

/// The range of credits in a serial number, which must be as long as the quantity says.
pub fn block(serial: &str, quantity: Stated) -> Result<Block, String> {
    let block = Block::parse(serial).ok_or_else(|| {
        format!(
            "\"{}\" is not a range of credits as Verra, Gold Standard or ACR write one",
            excerpt(serial)
        )
    })?;
    if u128::from(block.credits()) * u128::from(ONE) != quantity.amount.0 {
        let Block { first, last, .. } = block;
        return Err(format!(
            "the quantity is {quantity}, and the range {first} to {last} holds {}",
            block.credits()
        ));
    }
    Ok(block)
}

/// Whether a lot has left the holding. A status that could mean either is refused.
pub fn is_spent(row: &Row, layout: &Layout) -> Result<bool, String> {
    let status = words(row.optional(layout.status));
    let is_spent =
        has(&status, "retired cancelled canceled expired withdrawn delivered released transferred");
    if is_spent && !has(&status, "not non partially partly")
        || is_retired(row.optional(layout.retired))?
    {
        return Ok(true);
    }
    let held = "active issued live valid held available allocated registered eligible open on in warrant stock";
    match status.is_empty() || only(&status, held) {
        true => Ok(false),
        false => Err(format!(
            "cannot tell whether a lot with the status \"{}\" is held. Write Active or Retired",
            excerpt(row.optional(layout.status))
        )),
    }
}

/// Reads a yes, a no, or the day of a retirement.
fn is_retired(cell: &str) -> Result<bool, String> {
    let said = words(cell);
    let is_zero = said.iter().all(|word| word.bytes().all(|digit| digit == b'0'));
    if is_zero || has(&said, "no not false nein none null") || only(&said, "n a na") {
        Ok(false)
    } else if has_digit(cell) || only(&said, "yes y true x ja retired cancelled canceled") {
        Ok(true)
    } else {
        Err(format!("cannot tell whether \"{}\" means retired. Write Yes or No", excerpt(cell)))
    }
}
