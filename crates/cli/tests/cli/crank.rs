use std::time::Duration;

use frs_client::{Token, spl_token_2022};
use frs_math::{DAY, HOUR};
use frs_sandbox::Options;
use serde_json::{Value, json};

use crate::support::{Act, Proxy, Running, START, World, first, until};

const DAY_1: &str = "0.082190675";

fn crank(world: &World, options: &str) -> Value {
    world.frs(&format!("crank {options} --output json")).json()
}

pub struct Watcher {
    process: Running,
    pub address: String,
}

impl Watcher {
    pub fn start(world: &World, options: &str) -> Self {
        let line = format!(
            "crank --watch --poll 1s --listen 127.0.0.1:0 --log-format json --log-level debug {options}"
        );
        let process = Running::start(world.command(&line));
        let started: Value = serde_json::from_str(&process.line("watching")).unwrap();
        Self { address: started["address"].as_str().unwrap().into(), process }
    }

    /// The body at `route`, once it holds `text`.
    #[track_caller]
    pub fn serves(&self, route: &str, text: &str) -> String {
        let get =
            async || reqwest::get(format!("http://{}{route}", self.address)).await?.text().await;
        let get =
            || tokio::task::block_in_place(|| tokio::runtime::Handle::current().block_on(get()));
        until(|| get().ok().filter(|body| body.contains(text)))
    }
}

#[tokio::test(flavor = "multi_thread")]
async fn it_packs_eight_to_a_transaction_and_sends_nothing_when_nothing_is_due() {
    let world = World::new().await;
    let mints = world.many(17, "XAG").await;
    world.create("");
    let proxy = Proxy::start(&world.url, |_, _| Act::Forward).await;
    let through_proxy = format!("--url {}", proxy.url);
    assert_eq!(crank(&world, &through_proxy)["transactions"], 0);

    world.go_to_day(1).await;
    assert_eq!(crank(&world, &format!("{through_proxy} --dry-run"))["transactions"], 3);
    assert_eq!(
        crank(&world, &format!("{through_proxy} {}", mints[0]))["reconciled"],
        json!([mints[0].to_string()])
    );
    assert_eq!(crank(&world, &through_proxy)["transactions"], 2);
    assert_eq!(crank(&world, &through_proxy)["transactions"], 0);

    assert_eq!(proxy.calls("sendTransaction").len(), 3);
    for mint in mints {
        assert_eq!(world.collected(mint).await, DAY_1);
    }
}

#[tokio::test(flavor = "multi_thread")]
async fn one_failing_token_holds_up_no_other() {
    let world = World::new().await;
    let mints = world.many(8, "XAG").await;
    // One mint loses its authority, which only the chain notices; one gains supply, which the reader does.
    world.tamper(mints[2], 4, &[9; 32]).await;
    world.tamper(mints[5], 36, &[0xff; 8]).await;
    world.go_to_day(1).await;

    let ran = world.frs("crank --output json").fails(3, "2 of the tokens failed");
    assert_eq!(serde_json::from_str::<Value>(&ran.stdout).unwrap()["transactions"], 1);
    for (index, mint) in mints.into_iter().enumerate() {
        assert_eq!(world.collected(mint).await == DAY_1, index != 2 && index != 5);
    }
}

#[tokio::test(flavor = "multi_thread")]
async fn a_token_that_fails_after_its_simulation_holds_up_no_other() {
    let world = World::new().await;
    let mints = world.many(3, "XAG").await;
    world.go_to_day(1).await;
    let swallow = |method: &str, _: &Value| match method {
        "sendTransaction" => Act::Error(-32002),
        _ => Act::Forward,
    };
    let proxy = Proxy::start(&world.url, swallow).await;

    let running = Running::start(world.command(&format!("crank --url {}", proxy.url)));
    until(|| proxy.calls("sendTransaction").pop());
    world.tamper(mints[1], 4, &[9; 32]).await;
    proxy.set_rule(|_, _| Act::Forward);

    running.line("Reconciled 2 of 3 tokens in 2 transactions");
    for (index, mint) in mints.into_iter().enumerate() {
        assert_eq!(world.collected(mint).await == DAY_1, index != 1);
    }
}

#[tokio::test(flavor = "multi_thread")]
async fn it_follows_the_chains_clock_whether_that_is_behind_the_wall_or_ahead() {
    // Midnights in 2020 and in 2100.
    let (past, future) = (1_577_836_800, 4_102_444_800);
    let world = World::with(Options { time: Some(past), still: true, port: None }).await;
    let mint = world.issued("--interval second");
    assert_eq!(crank(&world, "--period 1m")["transactions"], 0);

    world.go_to(future).await;
    assert_eq!(crank(&world, "--period 1m")["transactions"], 1);
    assert_eq!(world.snapshot(mint).await.config.settled_at, future);
}

#[tokio::test(flavor = "multi_thread")]
async fn an_hourly_token_is_cranked_daily_unless_told_otherwise() {
    let world = World::new().await;
    world.issued("--interval hour");
    world.go_to(START + 5 * HOUR).await;
    assert_eq!(crank(&world, "")["transactions"], 0);
    assert_eq!(crank(&world, "--period 6h")["transactions"], 0);
    assert_eq!(crank(&world, "--period 1h")["transactions"], 1);
    world.go_to(START + DAY).await;
    assert_eq!(crank(&world, "")["transactions"], 1);
}

#[tokio::test(flavor = "multi_thread")]
async fn owed_carry_is_minted_after_the_thaw_and_costs_no_fees_before() {
    let world = World::new().await;
    let (mint, id) = (world.issued("--freeze-authority id.json"), World::key("id"));
    let (collector, program) = (Token::new(mint).collector, &spl_token_2022::ID);
    world
        .send(
            &[spl_token_2022::instruction::freeze_account(program, &collector, &mint, &id, &[])
                .unwrap()],
            &[],
        )
        .await;
    world.go_to_day(1).await;
    assert_eq!(
        [crank(&world, "")["transactions"].clone(), crank(&world, "")["transactions"].clone()],
        [1, 0]
    );

    world
        .send(
            &[spl_token_2022::instruction::thaw_account(program, &collector, &mint, &id, &[])
                .unwrap()],
            &[],
        )
        .await;
    crank(&world, "");
    assert_eq!(world.collected(mint).await, DAY_1);
}

#[tokio::test(flavor = "multi_thread")]
async fn killed_in_flight_or_run_twice_it_leaves_the_books_right() {
    let world = World::new().await;
    let mints = world.many(20, "XAG").await;
    let slow = |method: &str, _: &Value| {
        if method == "sendTransaction" {
            Act::Lag(Duration::from_millis(300))
        } else {
            Act::Forward
        }
    };
    let proxy = Proxy::start(&world.url, slow).await;
    let line = format!("crank --url {}", proxy.url);
    world.go_to_day(1).await;

    let killed = Running::start(world.command(&line));
    until(|| proxy.calls("sendTransaction").pop());
    drop(killed);
    let twins = ["id.json", "holder.json"]
        .map(|key| Running::start(world.command(&format!("{line} -k {key}"))));
    twins.iter().for_each(|twin| drop(twin.line("Reconciled")));

    for mint in mints {
        let snapshot = world.snapshot(mint).await;
        assert_eq!((snapshot.collected.to_string().as_str(), snapshot.config.sequence), (DAY_1, 3));
    }
}

#[tokio::test(flavor = "multi_thread")]
async fn watching_it_rides_out_an_outage_reports_its_state_and_stops_on_sigterm() {
    let world = World::new().await;
    let mint = world.many(1, "X\"} 1\n\x1b[2J").await[0];
    let attested = world.create("--attestor attestor.json");
    world.frs(&format!("attest {attested} --amount 1 -k attestor.json --yes")).ok();
    let proxy = Proxy::start(&world.url, |_, _| Act::Forward).await;
    let mut watcher = Watcher::start(&world, &format!("--url {} --rpc-timeout 1s", proxy.url));
    watcher.serves("/health", "ok");

    proxy.set_rule(|_, _| Act::Status(502, None));
    watcher.serves("/health", "the last pass failed");
    world.go_to_day(1).await;
    proxy.set_rule(|_, _| Act::Forward);
    let metrics = watcher.serves("/metrics", "frs_transactions_total 1");
    assert_eq!(world.collected(mint).await, DAY_1);

    let labels = format!("{{mint=\"{mint}\",symbol=\"X___1___2J\"}}");
    let balance = world.chain.rpc().get_balance(&World::key("id")).await.unwrap();
    for line in [
        format!("frs_lag_seconds{labels} 0"),
        format!("frs_carry_owed_units{labels} 0"),
        format!("frs_attestation_age_seconds{{mint=\"{attested}\",symbol=\"XAG\"}} 86400"),
        format!("frs_payer_balance_lamports {balance}"),
        "frs_healthy 1".into(),
    ] {
        assert!(metrics.lines().any(|it| it == line), "{line} is not in:\n{metrics}");
    }
    let rules = std::fs::read_to_string("../../ops/alerts.yml").unwrap();
    for name in rules
        .split(|c: char| !c.is_alphanumeric() && c != '_')
        .filter(|word| word.starts_with("frs_"))
    {
        assert!(metrics.contains(&format!("# TYPE {name} ")), "the alert rules use {name}");
    }

    assert_eq!(watcher.process.terminate(), Some(0));
    let log = watcher.process.log();
    assert!(
        log.lines().all(|line| serde_json::from_str::<Value>(line).is_ok()) && log.contains("502")
    );
    Proxy::assert_no_key_in(&(log + &metrics));
}

#[tokio::test(flavor = "multi_thread")]
async fn it_fails_over_and_stops_only_when_every_node_denies_it() {
    let world = World::new().await;
    let mint = world.issued("");
    let dead = Proxy::start(&world.url, |_, _| Act::DropRequest).await;
    let denied = Proxy::start(&world.url, |_, _| Act::Status(403, None)).await;
    world.go_to_day(1).await;

    crank(&world, &format!("--url {},{},{}", dead.url, denied.url, world.url));
    assert_eq!(world.collected(mint).await, DAY_1);
    world.frs(&format!("crank --watch --listen 127.0.0.1:0 --url {}", denied.url)).fails(4, "403");
}

#[tokio::test(flavor = "multi_thread")]
async fn the_days_budget_goes_to_the_oldest_tokens_and_renews_at_midnight() {
    let world = World::new().await;
    let ours = world.issued("");
    world.go_to(START + HOUR).await;
    world.many(16, "SPAM").await;
    world.go_to(START + DAY + HOUR).await;

    // The oldest tokens' simulation is the slowest to be answered.
    let lag = first(1, "simulateTransaction", || Act::Lag(Duration::from_secs(1)));
    let proxy = Proxy::start(&world.url, lag).await;
    let watcher = Watcher::start(&world, &format!("--url {} --daily-budget 0.000005", proxy.url));
    watcher.serves("/health", "budget is spent");
    let metrics = watcher.serves("/metrics", "frs_fees_lamports_total 5000");
    assert_eq!(
        metrics
            .lines()
            .filter(|line| line.starts_with("frs_lag_seconds") && line.ends_with(" 3600"))
            .count(),
        9
    );
    assert_eq!(world.collected(ours).await, DAY_1);

    world.go_to_day(2).await;
    watcher.serves("/metrics", "frs_fees_lamports_total 10000");
}
