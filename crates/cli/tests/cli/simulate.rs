use serde_json::json;

use crate::support::frs;

const XAGM: &str = "simulate --rate 0.30% --reserve 10000 --start 2026-03-18";

#[test]
fn on_chain_it_prints_the_figures_published_for_xagm() {
    let days = &frs(&format!("{XAGM} --days 3 --on-chain --output json")).json()["days"];
    let first = json!({
        "day": 1, "date": "2026-03-19", "q": "0.999991781",
        "reserve": "10000.000000000", "supply": "10000.082190675", "carry": "0.082190675",
    });
    assert_eq!(days[1], first);
    assert_eq!(
        [&days[0]["q"], &days[2]["q"], &days[3]["q"]],
        ["1.000000000", "0.999983562", "0.999975343"]
    );
    assert_eq!(days.as_array().unwrap().len(), 4);
}

#[test]
fn the_bytecode_and_the_math_crate_agree_on_every_day() {
    let changes = "--change 2004-11-21=10% --change 2004-11-20=0bps --change 2004-11-25=1.25%";
    let line = format!(
        "simulate --rate 40bps --reserve 1,844,674,407.37 --start 2004-11-18 --days 380 {changes} --rollover yearly"
    );
    assert_eq!(frs(&format!("{line} --on-chain")).ok(), frs(&line).ok());
}

#[test]
fn a_change_is_given_by_its_effective_date() {
    let days =
        &frs(&format!("{XAGM} --days 365 --change 2026-09-15=0.50% --output json")).json()["days"];
    assert_eq!(
        [&days[180]["q"], &days[181]["q"], &days[365]["q"]],
        ["0.998520548", "0.998506870", "0.995990051"]
    );
}

#[test]
fn bad_input_is_refused_with_its_cause() {
    for (flags, cause) in [
        ("--rate 0.3", "needs its unit"),
        ("--rate 31%", "above 30%"),
        ("--rate 1% --reserve 1,250", "1250 or 1.250"),
        ("--rate 1% --reserve 0", "above 0"),
        ("--rate 1% --reserve 2000000000", "at most 1844674407.370955161"),
        ("--rate 1% --days 99999999999", "0..=36525"),
        ("--rate 1% --start 9999-12-31", "after the year 9999"),
        ("--rate 1% --start 2026-03-18 --change 2026-03-19=2%", "earliest date is 2026-03-20"),
        (
            "--rate 1% --start 2026-03-18 --change 2026-05-01=2% --change 2026-05-01=3%",
            "two changes",
        ),
    ] {
        frs(&format!("simulate {flags}")).fails(2, cause);
    }
}

#[test]
fn csv_sets_q_beside_an_etf_and_the_chart_draws_both() {
    let chart = tempfile::NamedTempFile::new().unwrap();
    let csv = frs(&format!(
        "{XAGM} --days 365 --compare-etf --chart {} --output csv",
        chart.path().display()
    ))
    .ok();
    let lines: Vec<_> = csv.lines().collect();
    assert_eq!(lines[0], "day,date,q,reserve,supply,carry,etf,gap_bps");
    // (1 − 0.003 / 365)^365 = 0.99700448321…
    assert_eq!(
        lines[366],
        "365,2027-03-18,0.997000000,10000.000000000,10030.090270812,30.090270812,0.997004483,-0.0449"
    );

    let svg = std::fs::read_to_string(chart.path()).unwrap();
    assert!(
        svg.starts_with("<svg")
            && svg.contains("ETF, compounding daily")
            && svg.contains("2026-03-18")
    );
}

/// Holds `docs/reference/rollover.md` to what the command prints.
#[test]
fn the_page_on_rollover_quotes_the_simulation() {
    let page = std::fs::read_to_string("../../docs/reference/rollover.md").unwrap();
    let line = "simulate --rate 0.40% --start 2004-11-18 --days 7348 --compare-etf --output csv";
    for rollover in ["never", "yearly"] {
        let csv = frs(&format!("{line} --rollover {rollover}")).ok();
        for date in ["2005-12-30", "2014-12-31", "2024-12-31"] {
            let cells: Vec<_> =
                csv.lines().find(|line| line.contains(date)).unwrap().split(',').collect();
            let row = page.lines().find(|line| line.starts_with(&format!("| {date}"))).unwrap();
            assert!(row.contains(cells[2]) && row.contains(cells[6]), "{row}");
        }
    }
}
