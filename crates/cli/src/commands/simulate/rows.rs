//! One row for each day.

use frs_markets::{Books, Scenario};
use frs_math::Q;
use serde::Serialize;

use super::market::Run;
use crate::output::table::table;

/// A column that was not asked for is left out.
#[derive(Serialize)]
pub struct Row {
    day: u64,
    date: String,
    q: String,
    reserve: String,
    supply: String,
    carry: String,
    #[serde(skip_serializing_if = "Option::is_none")]
    etf: Option<String>,
    #[serde(skip_serializing_if = "Option::is_none")]
    gap_bps: Option<String>,
    #[serde(skip_serializing_if = "Option::is_none")]
    price: Option<f64>,
    #[serde(skip_serializing_if = "Option::is_none")]
    holder: Option<f64>,
    #[serde(skip_serializing_if = "Option::is_none")]
    holder_without_carry: Option<f64>,
    #[serde(skip_serializing_if = "Option::is_none")]
    pool: Option<f64>,
    #[serde(skip_serializing_if = "Option::is_none")]
    pool_without_carry: Option<f64>,
    #[serde(skip_serializing_if = "Option::is_none")]
    range: Option<f64>,
    /// Empty once the loan has been liquidated.
    #[serde(skip_serializing_if = "Option::is_none")]
    ltv: Option<Option<f64>>,
    #[serde(skip_serializing_if = "Option::is_none")]
    ltv_without_carry: Option<Option<f64>>,
    #[serde(skip_serializing_if = "Option::is_none")]
    issuer: Option<f64>,
    #[serde(skip_serializing_if = "Option::is_none")]
    issuer_without_carry: Option<f64>,
}

pub fn of(
    scenario: &Scenario,
    books: &[Books],
    etf: Option<&[Q]>,
    run: Option<&Run>,
) -> impl Iterator<Item = Row> {
    let sides = [run.map(|run| &run.with), run.map(|run| &run.without)];
    books.iter().enumerate().map(move |(day, Books { ledger, carry })| {
        let [holder, holder_without_carry] = sides.map(|it| Some(it?.holder[day]));
        let [pool, pool_without_carry] = sides.map(|it| Some(it?.pool[day]));
        let [ltv, ltv_without_carry] =
            sides.map(|it| Some(it?.loan.as_ref()?.ltv.get(day).copied()));
        let [issuer, issuer_without_carry] = sides.map(|it| Some(it?.issuer.as_ref()?[day]));
        Row {
            day: day as u64,
            date: scenario.date(day as u64).to_string(),
            q: ledger.q.to_string(),
            reserve: ledger.reserve.to_string(),
            supply: ledger.supply.to_string(),
            carry: carry.to_string(),
            etf: etf.map(|etf| etf[day].to_string()),
            gap_bps: etf.map(|etf| gap(ledger.q, etf[day])),
            price: run.map(|run| run.plan.prices[day]),
            holder,
            holder_without_carry,
            pool,
            pool_without_carry,
            range: run.and_then(|run| Some(run.with.range.as_ref()?.worth[day])),
            ltv,
            ltv_without_carry,
            issuer,
            issuer_without_carry,
        }
    })
}

pub fn text(rows: impl Iterator<Item = Row>, has_etf: bool) -> String {
    let [etf, gap] = if has_etf { ["ETF", "Gap (bps)"] } else { ["", ""] };
    let cells = |row: Row| {
        let (etf, gap) = (row.etf.unwrap_or_default(), row.gap_bps.unwrap_or_default());
        [row.day.to_string(), row.date, row.q, row.reserve, row.supply, row.carry, etf, gap]
    };
    table(["Day", "Date", "q", "Reserve", "Supply", "Carry so far", etf, gap], rows.map(cells))
}

/// How far `q` is above `etf`, in basis points of `etf`, with four decimals and rounded towards zero.
fn gap(q: Q, etf: Q) -> String {
    let size = u128::from(q.0.abs_diff(etf.0)) * 100_000_000 / u128::from(etf.0.max(1));
    format!("{}{}.{:04}", if q < etf && size != 0 { "-" } else { "" }, size / 10_000, size % 10_000)
}
