//! A history that is exported, published, and not always honest.

use frs_client::{Event, Pubkey};
use serde_json::{Value, json};

use crate::support::{Act, Proxy, World, rewrite_events};

/// A token with five events, exported to `history.jsonl`, and a node that has pruned them all.
async fn published() -> (World, Pubkey, Proxy) {
    let world = World::new().await;
    let mint = world.issued("");
    world.go_to_day(1).await;
    for line in ["issue MINT 5 --ref b", "request create MINT 7", "rate schedule MINT 1%"] {
        world.frs(&format!("{} --yes", line.replace("MINT", &mint.to_string()))).ok();
    }
    world.frs(&format!("audit {mint} --export history.jsonl --no-cache")).ok();
    let pruned = |method: &str, _: &Value| match method {
        "getSignaturesForAddress" | "getTransaction" => Act::Error(-32011),
        _ => Act::Forward,
    };
    let proxy = Proxy::start(&world.url, pruned).await;
    (world, mint, proxy)
}

fn read(world: &World) -> String {
    std::fs::read_to_string(world.folder.path().join("history.jsonl")).unwrap()
}

fn forge(world: &World, edit: fn(&mut Event)) {
    let mut lines: Vec<Value> = read(world).lines().map(|it| it.parse().unwrap()).collect();
    lines[1..].iter_mut().for_each(|landed| rewrite_events(landed, edit));
    world.write("forged.jsonl", String::from_iter(lines.iter().map(|line| format!("{line}\n"))));
}

#[tokio::test(flavor = "multi_thread")]
async fn a_file_serves_where_the_node_has_pruned_and_says_what_rests_on_it() {
    let (world, mint, pruned) = published().await;
    let on_pruned = |line: &str| world.frs(&format!("{line} --url {} --output json", pruned.url));
    on_pruned(&format!("audit {mint} --export history.jsonl")).fails(9, "--history");

    let audit = on_pruned(&format!("audit {mint} --history history.jsonl")).json();
    assert_eq!((&audit["verdict"], &audit["unconfirmed"]), (&json!("pass"), &json!(5)));
    assert!(audit["warnings"].to_string().contains("rest on the history file's word"));
    let events = on_pruned(&format!("events {mint} --history history.jsonl")).json();
    assert_eq!(events["events"].as_array().unwrap().len(), 5);
    on_pruned(&format!("audit {mint} --history history.jsonl --check 1")).fails(9, "transactions");
    on_pruned(&format!("audit {mint}")).fails(9, "events 1 to 5");
}

#[tokio::test(flavor = "multi_thread")]
async fn only_what_is_newer_or_checked_is_fetched_and_the_file_can_be_brought_up_to_date() {
    let (world, mint, proxy) = published().await;
    proxy.set_rule(|_, _| Act::Forward);
    world.frs(&format!("rate cancel {mint} --yes")).ok();
    let audit = format!(
        "audit {mint} --history history.jsonl --no-cache --url {} --output json",
        proxy.url
    );

    for (options, fetches, unconfirmed) in
        [("", 1, 5), ("--check 2", 3, 3), ("--check all --export history.jsonl", 6, 0), ("", 0, 6)]
    {
        assert_eq!(world.frs(&format!("{audit} {options}")).json()["unconfirmed"], unconfirmed);
        assert_eq!(proxy.take_counts().0, fetches, "{options}");
    }
}

#[tokio::test(flavor = "multi_thread")]
async fn a_forged_file_that_the_chains_state_contradicts_never_passes() {
    let (world, mint, pruned) = published().await;
    type Forgery = (fn(&mut Event), &'static str);
    let forgeries: [Forgery; 3] = [
        (
            |event| {
                if let Event::RateScheduled(it) = event {
                    it.rate -= 1
                }
            },
            "differs at byte offset",
        ),
        (
            |event| {
                if let Event::Issued(it) = event {
                    it.reference[31] = 1
                }
            },
            "on chain says otherwise",
        ),
        (
            |event| {
                if let Event::RedemptionRequested(it) = event {
                    it.tokens += 1
                }
            },
            "on chain says otherwise",
        ),
    ];
    for (edit, cause) in forgeries {
        forge(&world, edit);
        let ran = world.frs(&format!("audit {mint} --history forged.jsonl --url {}", pruned.url));
        assert!(ran.fails(8, cause).stderr.contains("audit without it"));
        let events = format!("events {mint} --history forged.jsonl --url {}", pruned.url);
        world.frs(&events).fails(8, cause);
    }
    world.frs(&format!("audit {mint}")).ok();
}

#[tokio::test(flavor = "multi_thread")]
async fn a_forgery_that_leaves_no_trace_in_the_state_is_caught_by_a_check() {
    let (world, mint, _) = published().await;
    world.frs(&format!("request cancel {mint} --id 1 --yes")).ok();
    forge(&world, |event| {
        if let Event::RedemptionRequested(it) = event {
            it.min_asset = 1
        }
    });
    let audit = format!("audit {mint} --history forged.jsonl --no-cache");
    world.frs(&audit).ok();
    world.frs(&format!("{audit} --check all")).fails(8, "the node has this transaction otherwise");
}

#[tokio::test(flavor = "multi_thread")]
async fn a_cut_or_foreign_file_is_refused_and_an_export_replaces_nothing_else() {
    let (world, mint, _) = published().await;
    let (text, other) = (read(&world), world.create(""));
    let last_line = text.trim_end().rfind('\n').unwrap();
    for (contents, cause) in [
        (&text[..text.len() - 50], "line 6 is cut short"),
        (&text[..last_line], "has 5 transactions, and has 4"),
        (&text.replace("\"version\":1,", "\"version\":2,"), "newer release"),
        (&text.replacen(&mint.to_string(), &other.to_string(), 1), "of another mint"),
        (&text.replacen("\"legacy\"", "\"Legacy\"", 1), "line 2 is cut short or damaged"),
        (&"x".repeat(2 << 20), "over 1 MiB"),
        ("", "not a history file"),
    ] {
        world.write("bad.jsonl", contents);
        world.frs(&format!("audit {mint} --history bad.jsonl")).fails(2, cause);
    }
    world.write("saved.jsonl", format!("\u{feff}{}\r\n", text.replace('\n', "\r\n")));
    world.frs(&format!("audit {mint} --history saved.jsonl")).ok();

    world.frs(&format!("audit {mint} --export id.json")).fails(2, "left as it is");
    world.frs(&format!("audit {other} --export saved.jsonl")).fails(2, "another token's history");
    world.frs(&format!("audit {mint} --export no/where.jsonl")).fails(2, "folder");
    world.frs(&format!("balance {mint}")).ok();
}
