//! What one basket token holds, year by year.

use anyhow::Result;
use frs_client::basket::BasketSnapshot;
use frs_math::{Asset, Interval, ONE, Policy, Rate, Schedule, Tokens, YEAR};
use serde::Serialize;
use serde_json::json;

use crate::{
    exit::Exit,
    input,
    output::{
        Format,
        csv::{print_csv, text_cell},
        table::table,
        text,
    },
};

/// One component: its name, its unit if that is known, its schedule, and its tokens in one basket token.
pub struct Holding {
    name: String,
    unit: Option<String>,
    schedule: Schedule,
    tokens: Tokens,
}

/// A component that exists only here, such as `gold=0.03@0.4%`.
#[derive(Clone)]
pub struct Imagined(String, Asset, Rate);

#[derive(Serialize)]
struct Row {
    year: u64,
    date: String,
    component: String,
    asset: String,
    unit: Option<String>,
    q: String,
}

impl Imagined {
    pub fn parse(text: &str) -> Result<Self, String> {
        let parts =
            text.rsplit_once('@').and_then(|(rest, rate)| Some((rest.rsplit_once('=')?, rate)));
        let ((name, asset), rate) =
            parts.ok_or("expected a name, an amount and a rate, as in gold=0.03@0.4%")?;
        match input::rate(rate)? {
            rate if rate > Policy::MAX_RATE_CAP => {
                Err("the rate is above 30%, the most that a token can charge".into())
            }
            rate => Ok(Self(name.into(), input::amount(asset)?, rate)),
        }
    }

    /// As a new daily token, whose `q` is 1.
    pub fn holding(&self, start: u64, rollover: frs::Rollover) -> Result<Holding> {
        let Self(name, Asset(tokens), rate) = self.clone();
        let schedule = Schedule::new(Interval::Day, rollover.into(), rate, start)?;
        Ok(Holding { name, unit: None, schedule, tokens: Tokens(tokens) })
    }
}

/// A real basket's components, by their schedules as announced.
pub fn holdings(snapshot: &BasketSnapshot) -> Result<Vec<Holding>> {
    let holdings = snapshot.parts.iter().map(|part| {
        let config = &part.token.config;
        Ok(Holding {
            name: config.asset().unwrap_or(&part.token.mint.symbol).into(),
            unit: Some(config.unit().into()),
            schedule: part.token.schedule()?,
            tokens: part.payout(Tokens(ONE))?,
        })
    });
    holdings.collect()
}

pub fn show(format: Format, holdings: &[Holding], start: u64, years: u64) -> Result<()> {
    if !frs_basket::Basket::COUNTS.contains(&holdings.len()) {
        return Err(Exit::BadInput.because("a basket has two to eight components"));
    }
    let mut rows = Vec::new();
    for (year, time) in (0..=years).map(|year| (year, start + year * YEAR)) {
        for Holding { name, unit, schedule, tokens } in holdings {
            let q = schedule
                .at(time)
                .and_then(|it| it.q())
                .map_err(|error| Exit::BadInput.because(error))?;
            let (date, asset) = (text::date(time), q.asset_down(*tokens)?.to_string());
            rows.push(Row {
                year,
                date,
                component: name.clone(),
                asset,
                unit: unit.clone(),
                q: q.to_string(),
            });
        }
    }
    if format == Format::Csv {
        let safe = |row: Row| Row {
            component: text_cell(&row.component),
            unit: row.unit.as_deref().map(text_cell),
            ..row
        };
        return print_csv(rows.into_iter().map(safe));
    }
    let json = json!({ "years": rows });
    let cells = |it: Row| {
        [it.year.to_string(), it.date, it.component, it.asset, it.unit.unwrap_or_default(), it.q]
    };
    format.show(
        table(
            ["Year", "Date", "Component", "In one basket token", "Unit", "q"],
            rows.into_iter().map(cells),
        ),
        &json,
    )
}
