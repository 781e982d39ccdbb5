//! Where a run ends, as JSON.

use frs_markets::Scenario;
use serde::Serialize;
use serde_json::{Value, json};

use super::run::{Run, Side};

/// What was not asked for is null.
#[derive(Serialize)]
pub struct Summary {
    from: String,
    to: String,
    days: u64,
    #[serde(flatten)]
    pub(super) with_carry: Figures,
    pub(super) without_carry: Figures,
    pub(super) etf: Option<f64>,
    days_sooner: Option<u64>,
    range_needed: String,
    range_lasts_days: Option<u64>,
    vault_bill: Option<f64>,
    break_even_rate: Option<String>,
    prices: Value,
}

#[derive(Serialize)]
pub struct Figures {
    pub holder: f64,
    pub pool: f64,
    pub rebalanced: f64,
    pub range: Option<f64>,
    pub left_range_on: Option<String>,
    pub liquidated_on: Option<String>,
    pub peak_ltv: Option<f64>,
    pub issuer: Option<f64>,
    pub issuer_lowest: Option<f64>,
}

impl Summary {
    pub fn of(run: &Run) -> Self {
        let (scenario, reading) = (&run.plan.scenario, &run.plan.reading);
        let [with, without] = run.liquidations();
        Self {
            from: scenario.start.to_string(),
            to: scenario.date(scenario.days).to_string(),
            days: scenario.days,
            with_carry: Figures::of(&run.with, scenario),
            without_carry: Figures::of(&run.without, scenario),
            etf: run.etf.as_deref().map(end),
            days_sooner: with.zip(without).map(|(with, without)| without - with),
            range_needed: run.range_needed().to_string(),
            range_lasts_days: run.plan.range.and_then(|(_, day)| day),
            vault_bill: run.plan.bill,
            break_even_rate: run.break_even.map(|rate| rate.to_string()),
            prices: json!({
                "column": reading.column,
                "heading": reading.heading,
                "count": reading.count,
                "skipped": reading.skipped,
                "longest_gap": reading.longest_gap,
            }),
        }
    }
}

impl Figures {
    fn of(side: &Side, scenario: &Scenario) -> Self {
        let date = |day: u64| scenario.date(day).to_string();
        let (range, loan, issuer) = (side.range.as_ref(), side.loan.as_ref(), side.issuer.as_ref());
        Self {
            holder: end(&side.holder),
            pool: end(&side.pool),
            rebalanced: end(&side.rebalanced),
            range: range.map(|range| end(&range.worth)),
            left_range_on: range.and_then(|range| range.left).map(date),
            liquidated_on: loan.and_then(|loan| loan.liquidated).map(date),
            peak_ltv: loan.and_then(|loan| loan.ltv.iter().copied().reduce(f64::max)),
            issuer: issuer.map(|days| end(days)),
            issuer_lowest: issuer.and_then(|days| days.iter().copied().reduce(f64::min)),
        }
    }
}

fn end(days: &[f64]) -> f64 {
    days[days.len() - 1]
}
