//! Where a run ends, for people: a table, and an answer to each question that was asked.

use frs_math::Rate;

use super::{
    run::Run,
    summary::{Figures, Summary},
};
use crate::output::{
    table::{fields, table},
    text::{count, percent, short},
};

pub fn text(run: &Run) -> String {
    let answers = [loan(run), range(run), issuer(run)].into_iter().flatten();
    Vec::from_iter([source(run), figures(run)].into_iter().chain(answers)).join("\n\n")
}

fn source(run: &Run) -> String {
    let (scenario, reading, prices) = (&run.plan.scenario, &run.plan.reading, &run.plan.prices);
    let heading = reading.heading.iter().map(|it| format!(", {:.40}", it)).collect::<String>();
    let file = format!(
        "Column {}{heading}: {} prices, at most {} apart; {} skipped",
        reading.column,
        reading.count,
        count(reading.longest_gap, "day"),
        count(reading.skipped as u64, "line"),
    );
    let day = |day: u64| {
        let at = day as usize;
        format!("{}, at a price of {} and a q of {}", scenario.date(day), prices[at], run.q[at])
    };
    let last = format!("{}, day {}", day(scenario.days), scenario.days);
    fields([("Read", file), ("From", day(0)), ("To", last)])
}

fn figures(run: &Run) -> String {
    let Summary { with_carry, without_carry, etf, .. } = Summary::of(run);
    let row = |label: &str, cell: &dyn Fn(&Figures) -> Option<String>| {
        Some([label.into(), cell(&with_carry)?, cell(&without_carry)?])
    };
    let worth = |worth: f64| format!("{worth:.6}");
    let cash = |cash: f64| format!("{cash:.2}");
    let on = |date: &Option<String>| date.clone().unwrap_or_else(|| "not in the run".into());
    let pool = format!("A pool's, with a fee of {}", percent(run.plan.pool_fee));
    let issuer = format!("Carry sold less bills, for {} units", short(run.reserve.0));
    let rows = [
        row("A holder's worth, over day 0's", &|it| Some(worth(it.holder))),
        etf.map(|etf| ["An ETF holder's".into(), worth(etf), worth(without_carry.holder)]),
        row(&pool, &|it| Some(worth(it.pool))),
        row("Half in cash, rebalanced daily", &|it| Some(worth(it.rebalanced))),
        row("The range's, in the asset, before fees", &|it| it.range.map(worth)),
        row("The range is left", &|it| it.range.map(|_| on(&it.left_range_on))),
        row("The loan is liquidated", &|it| it.peak_ltv.map(|_| on(&it.liquidated_on))),
        row("Its debt over its collateral, at most", &|it| {
            it.peak_ltv.map(|ltv| format!("{:.2}%", 100.0 * ltv))
        }),
        row(&issuer, &|it| it.issuer.map(cash)),
        row("The same at its lowest", &|it| it.issuer_lowest.map(cash)),
    ];
    table(["", "With carry", "With no carry"], rows.into_iter().flatten())
}

fn loan(run: &Run) -> Option<String> {
    run.plan.loan?;
    Some(match run.liquidations() {
        [Some(with), Some(without)] if with == without => {
            format!("The loan is liquidated on day {with}, with carry or without.")
        }
        [Some(with), Some(without)] => format!(
            "The loan is liquidated on day {with}, {} sooner than with no carry.",
            count(without - with, "day")
        ),
        [Some(with), None] => format!(
            "The loan is liquidated on day {with}, at least {} sooner than with no carry, when it outlasts the run.",
            count(run.plan.scenario.days + 1 - with, "day")
        ),
        [None, _] => "The loan outlasts the run, with carry or without.".into(),
    })
}

fn range(run: &Run) -> Option<String> {
    let (width, left) = run.plan.range?;
    let when = match left {
        Some(day) => format!("is left on day {day}, {}", run.plan.scenario.date(day)),
        None => "is not left within a century".into(),
    };
    let needed = rounded_up(run.range_needed());
    Some(format!("A range of {} {when}. One of {needed} lasts the run.", percent(width)))
}

fn issuer(run: &Run) -> Option<String> {
    let bill = run.plan.bill?;
    let share = 100.0 * bill / run.plan.prices[0];
    let answer = match run.break_even {
        Some(rate) => {
            format!("A rate of {} throughout covers it by the last day", rounded_up(rate))
        }
        None => "No rate that a token can charge covers it".into(),
    };
    let bill = bill as f32;
    Some(format!(
        "The bill is {bill} a year for each unit, {share:.4}% of day 0's price.\n{answer}."
    ))
}

/// To four decimals of a percent, so that what is shown is enough.
fn rounded_up(rate: Rate) -> String {
    percent(Rate(rate.0.next_multiple_of(1_000)))
}
