//! Asking for a bar and delivering it, with the words that go with a request.

use frs_client::{Event, Instruction, Landed, Memo, Pubkey, Token};
use frs_math::{Asset, Tokens};
use serde_json::{Value, json};

use crate::{
    records::{read, rows},
    statement::assert_adds_up,
    support::{Act, Proxy, World, rewrite_events},
};

/// A token of which `holder.json` has 1,000.
async fn held() -> (World, Pubkey) {
    let world = World::new().await;
    let mint = world.issued("");
    world.frs(&format!("issue {mint} 1000 --to holder.json --ref deposit -y")).ok();
    (world, mint)
}

fn requests(world: &World, mint: Pubkey) -> Value {
    read(world, &format!("request list {mint}"))["requests"].take()
}

#[tokio::test(flavor = "multi_thread")]
async fn a_bar_is_delivered_weeks_later_and_every_record_shows_its_change() {
    let (world, mint) = held().await;
    let holder = World::key("holder");
    let asked = world.frs(&format!("request create {mint} --asset 398.710 -k holder.json -y")).ok();
    assert!(asked.contains("Put 398.808336166 tokens in escrow for 398.710000000 oz"), "{asked}");
    assert!(asked.contains("It lapses at 2026-04-18T00:00:00Z"), "{asked}");
    assert!(asked.contains("may deliver more than that, for up to all 398.808336166 tokens"));
    let open = &requests(&world, mint)[0];
    assert_eq!(
        (&open["for_asset"], &open["lapses_at"]),
        (&json!(true), &json!("2026-04-18T00:00:00Z"))
    );

    world.go_to_day(1).await;
    let fulfil = format!("request fulfil {mint} --holder holder.json --id 1 --ref bar -y");
    world.frs(&format!("{fulfil} --asset 398.7")).fails(3, "is for at least 398.710000000 oz");
    world.frs(&format!("{fulfil} --asset 3987.1")).fails(3, "stand for 398.805058360 oz today");
    world.frs(&format!("{fulfil} --min-asset 398")).fails(2, "--min-asset has no use");
    world.frs(&format!("{fulfil} --asset 398.8 --strict --allow cover")).fails(2, "MORE than");
    let done = read(&world, &fulfil);
    assert_eq!(
        rows(&done["events"], &["event", "asset", "tokens", "change"]),
        ["AssetFulfilled 398.710000000 398.713277025 0.095059141"]
    );

    for again in ["", "--asset 398.71"] {
        assert_eq!(read(&world, &format!("{fulfil} {again}"))["status"], "already-done");
    }
    world.frs(&format!("{fulfil} --asset 398.8")).fails(6, "a different order");
    assert_eq!(read(&world, &format!("receipt {mint} bar"))["receipt"]["tokens"], "398.713277025");
    let redeemed = read(&world, &format!("events {mint} --kind redeemed --holder {holder}"));
    assert_eq!(rows(&redeemed["events"], &["reference"]), ["bar"]);
    for owner in [holder, Token::new(mint).account_of(&holder)] {
        let statement = read(&world, &format!("statement {mint} --owner {owner}"));
        assert_eq!(
            rows(&statement["movements"], &["entry", "tokens", "reference"])[1..],
            [
                "to escrow -398.808336166",
                "from escrow 0.095059141",
                "from escrow 398.713277025",
                "redeemed -398.713277025 bar"
            ]
        );
        assert_adds_up(&statement);
    }
    assert_eq!(read(&world, &format!("audit {mint}"))["verdict"], "pass");
}

#[tokio::test(flavor = "multi_thread")]
async fn the_escrow_allows_for_a_scheduled_rate_and_the_request_then_lapses() {
    let (world, mint) = held().await;
    world.frs(&format!("rate schedule {mint} 2% -y")).ok();
    let ask =
        |options: &str| world.frs(&format!("request create {mint} {options} -k holder.json -y"));
    ask("").fails(2, "<TOKENS>");
    ask("400 --within 9d").fails(2, "cannot be used with");
    ask("--asset 1 --min-asset 1").fails(2, "cannot be used with");
    ask("--asset 1 --within 2026-01-01").fails(2, "has passed");
    ask("--asset 0").fails(3, "zero");
    ask("--asset 1001").fails(3, "holds 1000.000000000 tokens");
    ask("--asset 999.9").fails(3, "Give a shorter --within");
    assert!(ask("ALL --asset 999.9 --dry-run").ok().contains("It lapses at 2026-03-27"));

    assert!(ask("--asset 400 --within 60d").ok().contains("It lapses at 2026-05-18T00:00:00Z"));
    let fulfil = format!("request fulfil {mint} --holder holder.json --id 1 --ref bar --dry-run");
    world.go_to_day(60).await;
    assert!(world.frs(&fulfil).ok().contains("return 0.000000000 tokens of change"));
    world.go_to_day(61).await;
    world.frs(&fulfil).fails(3, "more tokens than the request has");
    assert!(world.frs(&format!("request list {mint}")).ok().contains("LAPSED"));
    for command in ["status", "audit"] {
        let shown = world.frs(&format!("{command} {mint}")).ok();
        assert!(shown.contains("A request for asset, now lapsed, has waited 61d"), "{shown}");
    }
}

#[tokio::test(flavor = "multi_thread")]
async fn an_audit_and_the_chains_own_accounts_catch_a_false_account_of_a_bar() {
    let (world, mint) = held().await;
    for line in ["create MINT --asset 10", "create MINT --asset 20", "fulfil MINT --id 1 --ref bar"]
    {
        world.frs(&format!("request {} -y", line.replace("MINT", &mint.to_string()))).ok();
    }
    world.frs(&format!("audit {mint} --export history.jsonl")).ok();
    let history = std::fs::read_to_string(world.folder.path().join("history.jsonl")).unwrap();
    type Forgery = (fn(&mut Event), &'static str);
    let forgeries: [Forgery; 4] = [
        (
            |event| {
                if let Event::AssetFulfilled(it) = event {
                    it.tokens += 1
                }
            },
            "for the tokens",
        ),
        (
            |event| {
                if let Event::AssetRequested(it) = event {
                    it.asset += 1
                }
            },
            "less asset than the holder",
        ),
        (
            |event| {
                if let Event::AssetRequested(it) = event {
                    it.asset -= 1
                }
            },
            "on chain says otherwise",
        ),
        (
            |event| {
                if let Event::AssetFulfilled(it) = event {
                    it.reference[31] = 1
                }
            },
            "on chain says otherwise",
        ),
    ];
    for (edit, cause) in forgeries {
        let mut lines: Vec<Value> = history.lines().map(|it| it.parse().unwrap()).collect();
        lines[1..].iter_mut().for_each(|landed| rewrite_events(landed, edit));
        world.write("forged.jsonl", String::from_iter(lines.iter().map(|it| format!("{it}\n"))));
        world.frs(&format!("audit {mint} --history forged.jsonl --no-cache")).fails(8, cause);
    }
}

#[tokio::test(flavor = "multi_thread")]
async fn a_memo_goes_with_a_request_or_a_rejection_and_stays_text() {
    let (world, mint) = held().await;
    let create = format!("request create {mint} 10 -k holder.json -y");
    world.frs(&format!("{create} --memo {}", "ab-".repeat(67))).fails(2, "the limit is 200");
    world.frs(&format!("{create} --memo ' '")).fails(2, "it is empty");
    world.frs(&format!("{create} --memo {} --dry-run", "é".repeat(100))).ok();

    let asked = world.frs(&format!("{create} --memo 'Dock 4\x1b[2J'")).ok();
    let list = format!("request list {mint}");
    for shown in [asked, world.frs(&list).ok(), world.frs(&format!("events {mint}")).ok()] {
        assert!(shown.contains(r"Dock 4\u{1b}[2J"), "{shown}");
    }
    let pruned = |method: &str, _: &Value| match method {
        "getTransaction" => Act::Error(-32011),
        _ => Act::Forward,
    };
    let pruned = Proxy::start(&world.url, pruned).await;
    assert!(world.frs(&format!("{list} --url {}", pruned.url)).ok().contains("(not known)"));

    let reject = format!("request reject {mint} --holder holder.json --id 1 --memo 'Too small' -y");
    assert_eq!(read(&world, &reject)["events"][0]["memo"], "Too small");
    world.frs(&create).ok();
    let open = &requests(&world, mint)[0];
    assert_eq!((&open["memo"], &open["memo_known"]), (&Value::Null, &json!(true)));
    let events =
        read(&world, &format!("events {mint} --kind redemption-requested,request-returned"));
    assert_eq!(rows(&events["events"], &["memo"]), ["Dock 4\x1b[2J", "Too small", ""]);
}

#[tokio::test(flavor = "multi_thread")]
async fn only_a_memo_that_the_holder_signed_counts() {
    let (world, mint) = held().await;
    let (token, id, vault) = (Token::new(mint), World::key("id"), World::vault("vault"));
    world.deploy_probe().await;
    world.frs(&format!("issue {mint} 10 --to {vault} --ref vault -y")).ok();
    let with_memo = |holder: Pubkey, id_of_request| {
        let source = token.account_of(&holder);
        let mut all =
            vec![token.request_asset(holder, id, source, id_of_request, Tokens(2), Asset(1))];
        "To my door".parse::<Memo>().unwrap().attach(&token, &mut all);
        <[Instruction; 2]>::try_from(all).unwrap()
    };
    let relay = |it| frs_probe::relay(frs_probe::ID, &[b"vault"], it);
    let ([executors_memo, own], [_, vaults]) = (with_memo(id, 1), with_memo(vault, 1));
    let holders = with_memo(World::key("holder"), 1)[1].clone();
    world.send(&[executors_memo.clone(), holders], &[&World::keypair("holder")]).await;
    world.send(&[executors_memo.clone(), relay(vaults), executors_memo, own], &[]).await;

    let mut memos = rows(&requests(&world, mint), &["memo", "holder"]);
    memos.retain(|it| it.starts_with("To my door"));
    assert_eq!(memos, [format!("To my door {id}")]);
}

/// A multisig's program calls each instruction of a proposal in turn, so the memo is an inner one.
#[tokio::test(flavor = "multi_thread")]
async fn a_memo_is_found_among_the_calls_of_another_program() {
    let (world, mint) = held().await;
    let sent = read(&world, &format!("request create {mint} 1 --memo 'Dock 4' -y"));
    let signature = sent["signature"].as_str().unwrap().parse().unwrap();
    let mut json = world.chain.transaction_json(&signature).await.unwrap().unwrap();

    let outer = json["transaction"]["message"]["instructions"].as_array_mut().unwrap();
    let mut calls = outer.split_off(1);
    let inner = json["meta"]["innerInstructions"].as_array().unwrap();
    calls.extend(inner.iter().flat_map(|it| it["instructions"].as_array().unwrap().clone()));
    json["meta"]["innerInstructions"] = json!([{ "index": 0, "instructions": calls }]);
    let landed = Landed::parse(&frs::ID, &json).unwrap();
    assert_eq!(landed.memo(&landed.events[0]), Some("Dock 4"));
}

#[tokio::test(flavor = "multi_thread")]
async fn the_issuers_least_redemption_and_contact_are_shown_and_heeded() {
    let (world, mint) = held().await;
    let set = |field: &str| world.frs(&format!("metadata set {mint} --field {field} -y")).ok();
    set("least_redemption=350 --field contact=desk@example.com");

    let status = read(&world, &format!("status {mint}"));
    assert_eq!(rows(&json!([status]), &["least_redemption", "contact"]), ["350 desk@example.com"]);
    let ask =
        |options: &str| world.frs(&format!("request create {mint} {options} --strict --dry-run"));
    assert!(ask("--asset 350 --allow cover").ok().contains("contact: desk@example.com"));
    for small in ["349", "--asset 349.999999999"] {
        ask(&format!("{small} --allow cover"))
            .fails(2, "below the issuer's least redemption of 350.000000000 oz");
    }
    ask("349 --allow least-redemption,cover").ok();

    // Another tool can write what `frs metadata` would refuse.
    let data = world.chain.rpc().get_account_data(&mint).await.unwrap();
    world.tamper(mint, data.windows(3).position(|it| it == b"350").unwrap(), b"bar").await;
    assert!(world.frs(&format!("status {mint}")).ok().contains("\"bar\", which is not an amount"));
}
