//! A run as SVG: one panel for each question.

use anyhow::Result;
use frs_markets::Scenario;
use frs_math::ONE;
use plotters::{coord::Shift, prelude::*};

use super::{
    super::chart::{GOLD, INK, POINTS},
    run::{Run, Side},
};
use crate::output::text::percent;

const PALE_INK: RGBColor = RGBColor(0x8f, 0xb8, 0xde);
const PALE_GOLD: RGBColor = RGBColor(0xe6, 0xcd, 0x8c);
const RUST: RGBColor = RGBColor(0xb0, 0x3a, 0x2e);
const PANEL_HEIGHT: u32 = 320;

type Line = (&'static str, Vec<f64>, RGBColor);

pub fn svg(run: &Run) -> Result<String> {
    let (panels, mut svg) = (panels(run), String::new());
    let size = (900, PANEL_HEIGHT * panels.len() as u32);
    let whole = SVGBackend::with_string(&mut svg, size).into_drawing_area();
    whole.fill(&WHITE)?;
    for (area, (title, lines)) in whole.split_evenly((panels.len(), 1)).iter().zip(&panels) {
        draw(area, &run.plan.scenario, title, lines)?;
    }
    whole.present()?;
    drop(whole);
    Ok(svg)
}

fn panels(run: &Run) -> Vec<(String, Vec<Line>)> {
    let Run { plan, with, without, .. } = run;
    let lost = |with: &[f64], without: &[f64]| {
        Vec::from_iter(
            with.iter().zip(without).map(|(with, without)| 100.0 * (1.0 - with / without)),
        )
    };
    let both = |days: &dyn Fn(&Side) -> Option<Vec<f64>>| {
        Some(vec![("With no carry", days(without)?, PALE_INK), ("With carry", days(with)?, INK)])
    };

    let worth = vec![
        ("Holder, no carry", without.holder.clone(), PALE_INK),
        ("Holder", with.holder.clone(), INK),
        ("Pool, no carry", without.pool.clone(), PALE_GOLD),
        ("Pool", with.pool.clone(), GOLD),
    ];
    let mut cost = vec![
        ("Holder", lost(&with.holder, &without.holder), INK),
        ("Pool", lost(&with.pool, &without.pool), GOLD),
    ];
    cost.extend(run.etf.iter().map(|etf| ("ETF holder", lost(etf, &without.holder), RUST)));
    let mut panels = vec![
        (format!("Worth over day 0's, from a rate of {}", percent(plan.scenario.rate)), worth),
        ("Worth lost to carry, in percent".into(), cost),
    ];

    if let Some((width, _)) = plan.range {
        let real = |units: u64| units as f64 / ONE as f64;
        let lines = vec![
            ("With no carry", vec![1.0; run.q.len()], PALE_INK),
            ("With carry", run.q.iter().map(|q| real(q.0)).collect(), INK),
            ("Bottom of the range", vec![1.0 - real(width.0); run.q.len()], RUST),
        ];
        panels.push((format!("The price in a range of {}", percent(width)), lines));
    }
    let ltv = both(&|side| Some(side.loan.as_ref()?.ltv.iter().map(|ltv| 100.0 * ltv).collect()));
    if let Some(((_, threshold), mut lines)) = plan.loan.zip(ltv) {
        let level = vec![100.0 * threshold.0 as f64 / ONE as f64; lines[0].1.len()];
        lines.push(("Liquidated above", level, RUST));
        panels.push(("The loan's debt over its collateral, in percent".into(), lines));
    }
    let issuer = both(&|side| side.issuer.clone());
    panels.extend(issuer.map(|lines| ("The issuer's carry sold less bills paid".into(), lines)));
    panels
}

fn draw(
    area: &DrawingArea<SVGBackend, Shift>,
    scenario: &Scenario,
    title: &str,
    lines: &[Line],
) -> Result<()> {
    let (top, plot) = area.split_vertically(64);
    top.draw(&Text::new(title, (110, 14), ("sans-serif", 22)))?;
    for (x, (name, _, colour)) in (110..).step_by(190).zip(lines) {
        top.draw(&PathElement::new([(x, 50), (x + 20, 50)], colour.stroke_width(2)))?;
        top.draw(&Text::new(*name, (x + 26, 44), ("sans-serif", 16)))?;
    }

    let values = || lines.iter().flat_map(|(_, days, _)| days.iter().copied());
    let (low, high) = (values().fold(f64::MAX, f64::min), values().fold(f64::MIN, f64::max));
    let margin = ((high - low) / 20.0).max(high.abs().max(1.0) * 1e-4);
    let decimals = (-margin.log10()).ceil().max(0.0) as usize;
    let last = lines.iter().map(|(_, days, _)| days.len() - 1).max().unwrap_or(0);
    let mut chart = ChartBuilder::on(&plot)
        .margin_right(50)
        .x_label_area_size(36)
        .y_label_area_size(110)
        .build_cartesian_2d(0..last.max(1), low - margin..high + margin)?;
    chart
        .configure_mesh()
        .max_light_lines(1)
        .light_line_style(TRANSPARENT)
        .label_style(("sans-serif", 15))
        .x_labels(8)
        .y_labels(7)
        .x_label_formatter(&|day| scenario.date(*day as u64).to_string())
        .y_label_formatter(&|value| format!("{:.decimals$}", value + 0.0))
        .draw()?;
    for (_, days, colour) in lines {
        let end = days.len() - 1;
        let shown = (0..end).step_by(last.div_ceil(POINTS).max(1)).chain([end]);
        let points = shown.map(|day| (day, days[day]));
        chart.draw_series(LineSeries::new(points, colour.stroke_width(2)))?;
    }
    Ok(())
}
