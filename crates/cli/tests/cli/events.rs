//! `frs events`, and events that only a later release knows.

use anchor_lang::{Discriminator, event::EVENT_IX_TAG_LE};
use frs_client::Pubkey;
use serde_json::{Value, json};

use crate::support::{Act, Proxy, World};

async fn busy() -> (World, Pubkey) {
    let world = World::new().await;
    let mint = world.issued("");
    for (day, line) in [
        (1, format!("issue {mint} 50 --ref =evil() --to holder.json")),
        (2, format!("reconcile {mint}")),
        (3, format!("request create {mint} 20 -k holder.json")),
        (4, format!("redeem {mint} --asset 5 --ref out")),
    ] {
        world.go_to_day(day).await;
        world.frs(&format!("{line} --yes")).ok();
    }
    (world, mint)
}

fn sequences(listed: &Value) -> Vec<u64> {
    listed["events"].as_array().unwrap().iter().map(|it| it["sequence"].as_u64().unwrap()).collect()
}

#[tokio::test(flavor = "multi_thread")]
async fn events_are_filtered_by_kind_holder_and_date() {
    let (world, mint) = busy().await;
    let account = frs_client::Token::new(mint).account_of(&World::key("holder"));
    for (filter, expected) in [
        ("", vec![1, 2, 3, 4, 5, 6]),
        ("--kind issued", vec![2, 3]),
        ("--kind redeem,redemption-requested --kind Reconciled", vec![4, 5, 6]),
        ("--kind redeem,redemption-requested --kind rec", vec![4, 5, 6]),
        ("--holder holder.json", vec![3, 5]),
        (&format!("--holder {account} --kind issue"), vec![3]),
        ("--from 2026-03-19 --to 2026-03-20", vec![3, 4]),
    ] {
        let listed = world.frs(&format!("events {mint} {filter} --output json")).json();
        assert_eq!(sequences(&listed), expected, "{filter}");
    }
    world.frs(&format!("events {mint} --kind re")).fails(2, "one of: Initialized");
    world.frs(&format!("events {mint} --from 2026-03-20 --to 2026-03-19")).fails(2, "before");
}

#[tokio::test(flavor = "multi_thread")]
async fn events_are_sentences_and_rows_that_a_spreadsheet_takes_as_text() {
    let (world, mint) = busy().await;
    let text = world.frs(&format!("events {mint}")).ok();
    assert!(text.contains("Issue 50.000410953 tokens for 50.000000000 oz"), "{text}");

    let csv = world.frs(&format!("events {mint} --holder holder.json --output csv")).ok();
    let mut rows = csv::Reader::from_reader(csv.as_bytes()).into_records().map(Result::unwrap);
    let holder = World::key("holder").to_string();
    assert_eq!(
        Vec::from_iter(rows.next().unwrap().iter().skip(2).take(7)),
        ["Issued", &holder, "50.000410953", "50.000000000", "oz", "0.082190675", "'=evil()"]
    );
    let none = world.frs(&format!("events {mint} --kind pause --output csv")).ok();
    assert!(none.starts_with("sequence,time,event,") && none.lines().count() == 1);
}

#[tokio::test(flavor = "multi_thread")]
async fn an_unknown_event_is_listed_and_an_audit_asks_for_a_newer_release() {
    let (world, mint) = busy().await;
    let known = [EVENT_IX_TAG_LE, frs::events::Reconciled::DISCRIMINATOR].concat();
    let rename = move |landed: &mut Value| {
        let inner = landed["meta"]["innerInstructions"].as_array_mut().unwrap().iter_mut();
        for call in inner.flat_map(|it| it["instructions"].as_array_mut().unwrap()) {
            let mut data = bs58::decode(call["data"].as_str().unwrap()).into_vec().unwrap();
            if data.starts_with(&known) {
                data[8] ^= 1;
                call["data"] = json!(bs58::encode(data).into_string());
            }
        }
    };
    let rule = move |method: &str, _: &Value| match method {
        "getTransaction" => Act::Edit(Box::new(rename.clone())),
        _ => Act::Forward,
    };
    let proxy = Proxy::start(&world.url, rule).await;
    let run = |command: &str| -> Value {
        let ran = world.frs(&format!("{command} {mint} --url {} --output json", proxy.url));
        serde_json::from_str(&ran.fails(9, "needs a newer release").stdout).unwrap()
    };

    let listed = run("events");
    assert_eq!(sequences(&listed), [1, 2, 3, 4, 5, 6]);
    assert_eq!(listed["events"][3]["event"], "Unknown");
    let audit = run("audit");
    assert_eq!((&audit["verdict"], &audit["unknown_events"]), (&json!("incomplete"), &json!(1)));
}
