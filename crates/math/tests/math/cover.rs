use frs_math::{Asset, Count, DAY, Error, Removals};

use crate::{START, n};

fn count() -> Count {
    Count { amount: n("100"), counted_at: START, cleared: n("30") }
}

#[test]
fn only_later_removals_reduce_the_cover() {
    assert_eq!(count().cover(n("30")), Ok(n("100")));
    assert_eq!(count().cover(count().cleared.plus(n("15")).unwrap()), Ok(n("85")));
    assert_eq!(count().cover(Removals(1 << 64 | count().cleared.0)), Ok(Asset::ZERO));
    assert_eq!(count().cover(n("29")), Err(Error::UnknownRemovals));
}

#[test]
fn a_shortfall_is_what_the_cover_lacks() {
    assert_eq!(count().shortfall(n("40"), n("80")), Ok(Asset::ZERO));
    assert_eq!(count().shortfall(n("40"), n("95")), Ok(n("5")));
}

#[test]
fn a_count_is_fresh_up_to_its_last_second() {
    assert!(count().is_fresh(DAY, START + DAY));
    assert!(!count().is_fresh(DAY, START + DAY + 1));
}
