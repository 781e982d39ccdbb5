//! What a watching crank tells an issuer's staff, and aggregators.

use serde_json::Value;

use crate::{
    crank::Watcher,
    support::{Act, Proxy, World},
};

#[tokio::test(flavor = "multi_thread")]
async fn requests_changes_and_a_recovery_are_exported_and_unread_requests_are_not_zero() {
    let world = World::new().await;
    let (mint, other) = (world.issued("--heir holder.json"), world.issued(""));
    world.frs(&format!("request create {mint} 5 -y")).ok();
    world.go_to_day(2).await;
    for line in [
        format!("request create {mint} 6"),
        format!("rate schedule {mint} 1%"),
        format!("change propose {mint} issue-cap 500"),
        format!("recover start {mint} --admin attestor.json -k holder.json"),
    ] {
        world.frs(&format!("{line} -y")).ok();
    }
    let proxy = Proxy::start(&world.url, |_, _| Act::Forward).await;
    let line = |name: &str, mint, value: u64| {
        format!("frs_{name}{{mint=\"{mint}\",symbol=\"XAG\"}} {value}\n")
    };
    let named = Watcher::start(&world, &format!("{mint} {other} --url {}", proxy.url));
    for watcher in [&Watcher::start(&world, ""), &named] {
        let metrics = watcher.serves("/metrics", "\nfrs_healthy 1\n");
        for (name, ours, others) in [
            ("open_requests", 2, 0),
            ("oldest_request_age_seconds", 2 * 86_400, 0),
            ("requests_unread", 0, 0),
            ("pending_changes", 2, 0),
            ("recovery_under_way", 1, 0),
        ] {
            let lines = [line(name, mint, ours), line(name, other, others)];
            assert!(lines.iter().all(|it| metrics.contains(it)), "{lines:?}: {metrics}");
        }
        assert!(metrics.contains(&line("recovery_wait_seconds", mint, 90 * 86_400)));
    }

    proxy.set_rule(|method, _| match method {
        "getProgramAccounts" => Act::Error(-32601),
        _ => Act::Forward,
    });
    let metrics = named.serves("/metrics", &line("requests_unread", mint, 1));
    assert!(metrics.contains("\nfrs_healthy 1\n") && !metrics.contains("frs_open_requests{"));
}

#[tokio::test(flavor = "multi_thread")]
async fn aggregators_get_bare_numbers_and_nothing_stale_or_short() {
    let world = World::new().await;
    let mint = world.create("--attestor attestor.json");
    world.frs(&format!("attest {mint} --amount 10000 -k attestor.json -y")).ok();
    world.frs(&format!("issue {mint} 10000 --ref first -y")).ok();
    world.go_to_day(1).await;
    let proxy = Proxy::start(&world.url, |_, _| Act::Forward).await;
    let watcher = Watcher::start(&world, &format!("--url {} --rpc-timeout 1s", proxy.url));
    let get = async |route: &str| {
        let answer =
            reqwest::get(format!("http://{}/tokens/{route}", watcher.address)).await.unwrap();
        assert_eq!(answer.headers()["cache-control"], "no-store");
        (answer.status().as_u16(), answer.text().await.unwrap())
    };

    // The first figures already have the carry that the same pass minted.
    let all = watcher.serves(&format!("/tokens/{mint}"), "supply");
    let all: Value = serde_json::from_str(&all).unwrap();
    assert_eq!(all["counted_at"], "2026-03-18T00:00:00Z");
    for (figure, number) in
        [("supply", "10000.082190675"), ("reserve", "10000.000000000"), ("q", "0.999991781")]
    {
        assert_eq!(all[figure], number);
        assert_eq!(watcher.serves(&format!("/tokens/{mint}/{figure}"), number), number);
    }
    for route in [format!("{mint}/mint"), format!("{}/q", World::key("id")), "silver".into()] {
        assert_eq!(get(&route).await.0, 404, "{route}");
    }

    world.frs(&format!("attest {mint} --amount 9000 -k attestor.json -y")).ok();
    watcher.serves(&format!("/tokens/{mint}"), "\"shortfall\":\"1000.000000000\"");
    watcher.serves(&format!("/tokens/{mint}/reserve"), "does not cover the reserve");

    proxy.set_rule(|_, _| Act::Status(502, None));
    watcher.serves("/health", "the last pass failed");
    assert_eq!(get(&format!("{mint}/supply")).await.0, 503);
    proxy.set_rule(|_, _| Act::Forward);
    watcher.serves(&format!("/tokens/{mint}/supply"), "10000.082190675");
}
