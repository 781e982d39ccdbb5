use frs_math::{Asset, DAY, Error, HOUR, IssueWindow};

use crate::{START, n};

#[test]
fn an_issue_counts_for_at_least_24_hours_and_under_25() {
    for minute in [0, 30, 59] {
        let (mut window, at) = (IssueWindow::default(), START + minute * 60);
        window.record(n("100"), n("100"), at).unwrap();
        assert_eq!(window.record(Asset(1), n("100"), at + DAY), Err(Error::IssueCapExceeded));
        assert_eq!(window.record(n("100"), n("100"), at + DAY + HOUR), Ok(()));
    }
}

#[test]
fn each_hour_leaves_the_window_in_turn() {
    let mut window = IssueWindow::default();
    for (hour, asset) in [(0, "1"), (0, "2"), (5, "10")] {
        window.record(n(asset), Asset::MAX, START + hour * HOUR).unwrap();
    }
    let used = |hour| window.used(START + hour * HOUR).unwrap();
    assert_eq!(
        [used(0), used(24), used(25), used(29), used(30)],
        ["13", "13", "10", "10", "0"].map(n)
    );
}

#[test]
fn a_cap_lowered_under_what_is_used_leaves_no_room() {
    let mut window = IssueWindow::default();
    window.record(n("100"), n("100"), START).unwrap();
    assert_eq!(window.record(Asset(1), n("50"), START), Err(Error::IssueCapExceeded));
}
