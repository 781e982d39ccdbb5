//! A scenario's result by the program's bytecode.

use anyhow::Result;
use indicatif::ProgressIterator;

use super::scenario::{Day, POLICY, Scenario};
use crate::stage::{Script, Stage};

pub async fn play(scenario: &Scenario) -> Result<Vec<Day>> {
    let Scenario { start, rate, rollover, .. } = *scenario;
    let script = Script { start, rate, rollover, policy: POLICY, attestor: None };
    let stage = Stage::open("Simulation", "SIM", script).await?;
    stage.issue(stage.order("reserve", 0), scenario.reserve).await?;

    let mut days = Vec::new();
    for day in (0..=scenario.days).progress_count(scenario.days + 1) {
        if day > 0 {
            stage.go_to(day).await?;
            stage.reconcile().await?;
        }
        if let Some((effective_at, rate)) = scenario.announcement(day) {
            stage.schedule_rate(rate, effective_at).await?;
        }
        let snapshot = stage.snapshot().await?;
        let ledger = snapshot.config.ledger();
        days.push(Day {
            q: ledger.q,
            reserve: ledger.reserve,
            supply: snapshot.mint.supply,
            carry: snapshot.collected,
        });
    }
    Ok(days)
}
