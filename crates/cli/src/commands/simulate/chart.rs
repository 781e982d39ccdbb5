//! `q` over time, as SVG.

use anyhow::Result;
use frs_markets::Scenario;
use frs_math::Q;
use plotters::prelude::*;

use crate::output::text::{percent, short};

pub const INK: RGBColor = RGBColor(0x1f, 0x4e, 0x79);
pub const GOLD: RGBColor = RGBColor(0xb8, 0x86, 0x0b);
/// More points than this would not show.
pub const POINTS: usize = 800;

pub fn svg(scenario: &Scenario, q: &[Q], etf: Option<&[Q]>) -> Result<String> {
    let lines = [Some(("FRS", q, INK)), etf.map(|etf| ("ETF, compounding daily", etf, GOLD))];
    let lowest =
        lines.iter().flatten().filter_map(|(_, line, _)| line.last()).min().unwrap_or(&Q::ONE);
    let margin = (Q::ONE.0 - lowest.0) / 20 + 1_000;

    let mut svg = String::new();
    let area = SVGBackend::with_string(&mut svg, (900, 480)).into_drawing_area();
    area.fill(&WHITE)?;
    let mut chart = ChartBuilder::on(&area)
        .caption(
            format!("Asset behind one token, from a rate of {}", percent(scenario.rate)),
            ("sans-serif", 22),
        )
        .margin(20)
        .margin_right(50)
        .x_label_area_size(30)
        .y_label_area_size(70)
        .build_cartesian_2d(
            0..scenario.days.max(1),
            lowest.0.saturating_sub(margin)..Q::ONE.0 + margin,
        )?;
    chart
        .configure_mesh()
        .max_light_lines(1)
        .light_line_style(TRANSPARENT)
        .label_style(("sans-serif", 15))
        .x_labels(8)
        .x_label_formatter(&|day| scenario.date(*day).to_string())
        .y_label_formatter(&|units| short(*units))
        .draw()?;

    for (name, line, colour) in lines.into_iter().flatten() {
        let days = (0..scenario.days).step_by(line.len().div_ceil(POINTS)).chain([scenario.days]);
        let series =
            LineSeries::new(days.map(|day| (day, line[day as usize].0)), colour.stroke_width(2));
        chart
            .draw_series(series)?
            .label(name)
            .legend(move |(x, y)| PathElement::new([(x, y), (x + 20, y)], colour.stroke_width(2)));
    }
    chart
        .configure_series_labels()
        .position(SeriesLabelPosition::UpperRight)
        .label_font(("sans-serif", 16))
        .background_style(WHITE)
        .draw()?;
    area.present()?;
    drop((chart, area));
    Ok(svg)
}
