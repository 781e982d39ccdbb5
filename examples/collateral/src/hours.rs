//! When Pyth's gold and silver are closed: from 17:00 to 18:00 in New York on Monday to Thursday, and
//! from 17:00 on Friday to 18:00 on Sunday. Holidays are not known here.
//!
//! All of it is unsigned, since SBPF has no signed division.

use frs::math::{DAY, HOUR};

const SUNDAY: u64 = 0;
const FRIDAY: u64 = 5;
const SATURDAY: u64 = 6;

/// When the market closed, if it is closed at the Unix time `now`.
pub fn closed_since(now: u64) -> Option<u64> {
    let today = now / DAY;
    let (closes, opens) = match weekday(today) {
        FRIDAY => (today, today + 2),
        SATURDAY => (today - 1, today + 1),
        SUNDAY => (today - 2, today),
        _ => (today, today),
    };
    let closure = five_pm(closes)..five_pm(opens) + HOUR;
    closure.contains(&now).then_some(closure.start)
}

/// Day 0 was a Thursday.
fn weekday(day: u64) -> u64 {
    (day + 4) % 7
}

/// 17:00 in New York. Summer time holds in each week whose Sunday is from 8 March to 31 October.
fn five_pm(day: u64) -> u64 {
    // Counted from 1 March 1968, every four years end with their leap day, until 2100.
    let sunday = day + 671 - weekday(day);
    let days_after_1_march = sunday % (4 * 365 + 1) % 365;
    let hour = if (7..=244).contains(&days_after_1_march) { 21 } else { 22 };
    day * DAY + hour * HOUR
}
