//! A scenario's result by the program's bytecode.

use anyhow::Result;
use frs_markets::{Books, Scenario};
use frs_math::{Asset, DAY, Ledger};
use indicatif::ProgressIterator;

use super::given::on_clock;
use crate::stage::{Script, Stage};

pub async fn play(
    scenario: &Scenario,
    rollover: frs::Rollover,
    reserve: Asset,
) -> Result<Vec<Books>> {
    let (start, rate) = (on_clock(scenario.start)?, scenario.rate);
    let script = Script { start, rate, rollover, policy: Scenario::POLICY, attestor: None };
    let stage = Stage::open("Simulation", "SIM", script).await?;
    stage.issue(stage.order("reserve", 0), reserve).await?;

    let mut days = Vec::new();
    for day in (0..=scenario.days).progress_count(scenario.days + 1) {
        if day > 0 {
            stage.go_to(day).await?;
            stage.reconcile().await?;
        }
        if let Some(rate) = scenario.change_on(day + 2) {
            stage.schedule_rate(rate, start + (day + 2) * DAY).await?;
        }
        let snapshot = stage.snapshot().await?;
        let ledger = Ledger { supply: snapshot.mint.supply, ..snapshot.config.ledger() };
        days.push(Books { ledger, carry: snapshot.collected });
    }
    Ok(days)
}
