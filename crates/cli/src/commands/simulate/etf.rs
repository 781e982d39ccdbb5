//! What a share of an ETF at the same rates would hold: the paper's daily compounding.

use frs_math::{ONE, Q};

use super::scenario::Scenario;

/// 18 more decimals than `q`, so that a century of rounding down stays far below its last digit.
const FINE: u128 = 1_000_000_000_000_000_000;

/// The asset behind one share on each day, rounded down.
pub fn holdings(scenario: &Scenario) -> Vec<Q> {
    let (mut held, mut rate) = (u128::from(ONE) * FINE, scenario.rate);
    let mut changes = scenario.changes.iter().peekable();
    let day = |day| {
        let today = Q((held / FINE) as u64);
        rate = changes
            .next_if(|(date, _)| *date == scenario.time(day + 1))
            .map_or(rate, |(_, rate)| *rate);
        // At most 10²⁷ × 10⁸.
        held -= held * u128::from(rate.0) / u128::from(365 * ONE);
        today
    };
    (0..=scenario.days).map(day).collect()
}

/// How far `q` is above `etf`, in basis points of `etf`, with four decimals and rounded towards zero.
pub fn gap(q: Q, etf: Q) -> String {
    let size = u128::from(q.0.abs_diff(etf.0)) * 100_000_000 / u128::from(etf.0.max(1));
    format!("{}{}.{:04}", if q < etf && size != 0 { "-" } else { "" }, size / 10_000, size % 10_000)
}
