//! `frs events --follow`, across a node's failures.

use std::{
    io::{BufRead, BufReader},
    process::Stdio,
};

use serde_json::Value;

use crate::support::{Act, Proxy, Running, World, until};

fn printed(running: &Running) -> Vec<u64> {
    let lines = Vec::from_iter(running.log().lines().map(serde_json::from_str::<Value>));
    lines.iter().flatten().map(|it| it["sequence"].as_u64().unwrap()).collect()
}

fn reaches(running: &Running, last: u64) -> Vec<u64> {
    until(|| Some(printed(running)).filter(|all| all.contains(&last)))
}

#[tokio::test(flavor = "multi_thread")]
async fn no_event_is_lost_or_doubled_by_an_outage_a_hole_in_the_index_or_a_restart() {
    let world = World::new().await;
    let mint = world.issued("--guardian holder.json");
    let issue =
        |name: &str| world.frs(&format!("issue {mint} 1 --ref {name} -y --output json")).json();
    let proxy = Proxy::start(&world.url, |_, _| Act::Forward).await;
    let follow = |options: &str| {
        let line = format!("events {mint} --follow {options} --rpc-timeout 2s --url {}", proxy.url);
        Running::start(world.command(&line))
    };
    let mut first = follow("");
    assert_eq!(reaches(&first, 2), [1, 2]);

    // A pause settles nothing, so it is found in other lists than an order is.
    proxy.set_rule(|_, _| Act::DropRequest);
    world.frs(&format!("pause {mint} -k holder.json -y")).ok();
    world.frs(&format!("unpause {mint} -y")).ok();
    first.line("nothing is skipped");
    proxy.set_rule(|_, _| Act::Forward);
    assert_eq!(reaches(&first, 4), [1, 2, 3, 4]);

    assert_eq!(first.terminate(), Some(0));
    Proxy::assert_no_key_in(&first.log());
    issue("five");
    let hidden = issue("six")["signature"].clone();
    issue("seven");
    proxy.set_rule(move |method, params| match method {
        "getTransaction" if params[0] == hidden => Act::Reply(Value::Null),
        _ => Act::Forward,
    });
    let second = follow("--after 4");
    second.line("lacks event 6");
    assert_eq!(printed(&second), [5]);
    proxy.set_rule(|_, _| Act::Forward);
    issue("eight");
    assert_eq!(reaches(&second, 8), [5, 6, 7, 8]);
    let last: Value = serde_json::from_str(&second.line("eight")).unwrap();
    assert_eq!([&last["event"], &last["mint"]], ["Issued", &mint.to_string()]);
}

#[tokio::test(flavor = "multi_thread")]
async fn a_follower_filters_fetches_no_old_history_and_ends_when_its_reader_leaves() {
    let world = World::new().await;
    let mint = world.issued("--guardian holder.json");
    for day in 1..=40 {
        world.go_to_day(day).await;
        world.send(&[frs_client::Token::new(mint).reconcile()], &[]).await;
    }
    world.frs(&format!("pause {mint} -k holder.json -y")).ok();
    let proxy = Proxy::start(&world.url, |_, _| Act::Forward).await;
    let line = format!("events {mint} -f --after 41 --kind pause --url {}", proxy.url);
    let mut child = world.command(&line).stdout(Stdio::piped()).spawn().unwrap();
    let first = BufReader::new(child.stdout.take().unwrap()).lines().next().unwrap().unwrap();
    assert_eq!(serde_json::from_str::<Value>(&first).unwrap()["sequence"], 43);
    assert!(proxy.take_counts().0 < 40);
    world.frs(&format!("unpause {mint} -y")).ok();
    assert!(until(|| child.try_wait().unwrap()).success());

    let listed = world.frs(&format!("events {mint} --after 42 --output json")).json();
    assert_eq!(listed["events"].as_array().unwrap().len(), 2);
    for (options, cause) in [
        ("--after 45", "the last event is 44"),
        ("--after soon", "a sequence number"),
        ("--output csv", "no CSV"),
        ("--to 2026-04-01", "cannot be used with"),
    ] {
        world.frs(&format!("events {mint} --follow {options}")).fails(2, cause);
    }
}

#[tokio::test(flavor = "multi_thread")]
async fn a_basket_is_followed_too() {
    let world = World::new().await;
    let basket = crate::baskets::create(&world, &world.many(2, "X").await);
    let running = Running::start(world.command(&format!("events {basket} --follow --after 1")));
    world.frs(&format!("basket mint {basket} 3 -y")).ok();
    assert_eq!(reaches(&running, 3), [2, 3]);
    running.line("BasketMinted");
    world.frs(&format!("events {basket} --follow --kind drained")).fails(2, "no sequence number");
}
