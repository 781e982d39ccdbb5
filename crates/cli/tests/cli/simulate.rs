use anchor_lang::Discriminator;
use serde_json::{Value, json};

use crate::support::{Ran, frs};

const XAGM: &str = "simulate --rate 0.30% --reserve 10000 --start 2026-03-18";
const FLAT: &str = "Date,Close\n2024-01-01,2000\n2027-01-01,2000\n";
const DOUBLING: &str = "Date,Close\n1970-01-01,80\n1969-01-01,40\n";
const QUESTIONS: &str =
    "--rate 1% --loan 80% --liquidate-at 86% --interest 3% --range 5% --vault-bill 8";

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

/// Runs `simulate` on a file of these bytes.
fn in_market(prices: impl AsRef<[u8]>, flags: &str) -> Ran {
    let file = tempfile::NamedTempFile::new().unwrap();
    std::fs::write(&file, prices).unwrap();
    frs(&format!("simulate --prices {} {flags}", file.path().display()))
}

#[track_caller]
fn assert_near(found: &Value, expected: f64) {
    assert!((found.as_f64().unwrap() - expected).abs() < 1e-9, "{found} is not {expected}");
}

#[test]
fn each_figure_stands_beside_the_same_with_no_carry() {
    let json = in_market(DOUBLING, "--rate 1% --output json").json();
    let market = &json["market"];
    assert_near(&market["holder"], 1.98);
    assert_near(&market["pool"], 1.98f64.sqrt());
    assert_near(&market["without_carry"]["holder"], 2.0);
    assert_near(&market["without_carry"]["pool"], 2f64.sqrt());
    assert_eq!(market.get("liquidated_on"), Some(&Value::Null));
    assert_eq!(json!([market["from"], market["to"]]), json!(["1969-01-01", "1970-01-01"]));
    assert_eq!(
        json!([json["days"][364]["price"], json["days"][365]["price"]]),
        json!([40.0, 80.0])
    );

    let with_fee = in_market(DOUBLING, "--rate 1% --pool-fee 1% --output json").json();
    assert!(with_fee["market"]["pool"].as_f64() > market["pool"].as_f64());
}

#[test]
fn it_answers_a_lender_a_market_maker_and_an_issuer() {
    let text = in_market(FLAT, QUESTIONS).ok();
    for answer in [
        // The first whole days after 0.8 e^(0.03 t) = 0.86 (1 − 0.01 t), and after 0.8 e^(0.03 t) = 0.86.
        "liquidated on day 659, 221 days sooner than with no carry",
        "A range of 5.00% is left on day 1826, 2028-12-31. One of 3.0028% lasts the run",
        // (1 − e^(−0.004 t)) / t, over t = 1096 / 365 years.
        "A rate of 0.3977% throughout covers it",
    ] {
        assert!(text.contains(answer), "{text}");
    }
    let market = &in_market(FLAT, &format!("{QUESTIONS} --output json")).json()["market"];
    let dates = [&market["liquidated_on"], &market["without_carry"]["liquidated_on"]];
    assert_eq!(dates, ["2025-10-21", "2026-05-30"]);
    assert_eq!([&market["days_sooner"], &market["range_lasts_days"]], [221, 1826]);
    assert_near(&market["without_carry"]["issuer"], -8.0 * 10_000.0 * 1096.0 / 365.0);
    assert_eq!(in_market(FLAT, &QUESTIONS.replace("bill 8", "bill 0.4%")).ok(), text);

    let cut = in_market(FLAT, &format!("{QUESTIONS} --days 700")).ok();
    assert!(cut.contains("at least 42 days sooner"), "{cut}");
}

#[test]
fn the_released_flags_apply_in_a_market() {
    let flags = "--rate 1% --start 2024-06-01 --days 400 --change 2024-06-05=20% --rollover yearly \
        --reserve 5 --compare-etf --output csv";
    let (alone, priced) = (frs(&format!("simulate {flags}")).ok(), in_market(FLAT, flags).ok());
    assert_eq!(priced.lines().count(), 402);
    for (alone, priced) in alone.lines().zip(priced.lines()) {
        assert!(priced.starts_with(&format!("{alone},")), "{priced}");
    }
    let last = Vec::from_iter(priced.lines().last().unwrap().split(','));
    assert_eq!(last[2].parse::<f64>(), last[9].parse(), "at a flat price a holder has q");

    let short = format!("{QUESTIONS} --days 3 --output json");
    assert_eq!(in_market(FLAT, &format!("{short} --on-chain")).ok(), in_market(FLAT, &short).ok());
}

#[test]
fn csv_and_the_chart_show_each_model() {
    let chart = tempfile::NamedTempFile::new().unwrap();
    let flags = format!("{QUESTIONS} --output csv --chart {}", chart.path().display());
    let csv = in_market(FLAT, &flags).ok();
    let rows = Vec::from_iter(csv.lines().map(|line| Vec::from_iter(line.split(','))));
    assert_eq!(
        rows[0][6..].join(" "),
        "price holder holder_without_carry pool pool_without_carry range ltv ltv_without_carry issuer issuer_without_carry"
    );
    assert!(rows[660][12].starts_with("0.860") && rows[661][12].is_empty());

    let svg = std::fs::read_to_string(chart.path()).unwrap();
    for label in ["Pool, no carry", "Bottom of the range", "Liquidated above", "bills paid"] {
        assert!(svg.contains(label), "{label}");
    }
}

#[test]
fn a_markets_flag_is_used_or_refused() {
    for flag in ["--pool-fee 1%", "--range 1%", "--vault-bill 1", "--decimal comma"] {
        frs(&format!("simulate --rate 1% {flag}")).fails(2, "--prices");
        frs(&format!("simulate --component a=1@1% --component b=1@1% {flag}"))
            .fails(2, "cannot be used");
    }
    for (flags, cause) in [
        ("--loan 70%", "--liquidate-at"),
        ("--liquidate-at 70%", "--loan"),
        ("--interest 5%", "--loan"),
        ("--loan 0.7 --liquidate-at 86%", "needs its unit"),
        ("--loan 86% --liquidate-at 70%", "starts above the threshold"),
        ("--loan 70% --liquidate-at 120%", "above 100%"),
        ("--pool-fee 100%", "below 100%"),
        ("--range 0%", "above 0%"),
        ("--vault-bill $4", "no currency"),
        ("--years 2", "cannot be used"),
        ("--days 1097", "end on 2027-01-01, which is day 1096"),
        ("--start 2023-12-31", "from 2024-01-01 to 2027-01-01"),
        ("--start 2027-01-02", "from 2024-01-01 to 2027-01-01"),
    ] {
        in_market(FLAT, &format!("--rate 1% {flags}")).fails(2, cause);
    }
    frs("simulate --rate 1% --prices missing.csv").fails(2, "missing.csv");
    in_market("1900-01-01,1\n2024-01-01,2", "--rate 1%").fails(2, "--start and --days");
}

#[test]
fn each_doubt_about_a_file_names_the_flag_that_settles_it() {
    let text = "\u{feff}Tag\tAM\tPM \u{1b}[2J\r\n01/02/2024\t1\t1,000\r\n01/03/2024\t1\t1,500\r\n";
    let utf16 = Vec::from_iter(text.encode_utf16().flat_map(u16::to_le_bytes));
    let mut flags = String::from("--rate 0%");
    for (flag, value) in [("--price-column", "3"), ("--date-order", "dmy"), ("--decimal", "comma")]
    {
        assert!(!in_market(&utf16, &flags).fails(2, flag).stderr.contains('\u{1b}'));
        flags += &format!(" {flag} {value}");
    }
    let text = in_market(&utf16, &flags).ok();
    assert!(text.contains("2024-03-01, at a price of 1.5 ") && !text.contains('\u{1b}'), "{text}");
}

/// Holds the Switchboard job in `docs/markets.md` to the program's layout.
#[test]
fn the_oracle_job_reads_settled_q() {
    let page = std::fs::read_to_string("../../docs/markets.md").unwrap();
    let job = page.split("```json").nth(1).and_then(|it| it.split("```").next()).unwrap();
    let tasks = &serde_json::from_str::<Value>(job).unwrap()["tasks"];
    let offset = frs::Config::DISCRIMINATOR.len() + std::mem::offset_of!(frs::Config, settled_q);
    let field = json!({ "offset": offset, "endian": "LITTLE_ENDIAN", "type": "u64" });
    assert_eq!(tasks[1]["bufferLayoutParseTask"], field);
    assert_eq!(tasks[2]["divideTask"]["big"], frs_math::ONE.to_string());
}
