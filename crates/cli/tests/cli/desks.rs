//! `frs desk`, and the slips that its users make.

use std::{io::Write, process::Stdio};

use frs_client::{Pubkey, spl_token_2022::instruction as spl};
use frs_sandbox::TEST_DOLLAR;
use serde_json::{Value, json};

use crate::{
    admission::{ALLOW, BLOCK, gated, set_gate, with_acl},
    support::{Ran, START, World, until},
};

const TERMS: &str = "--pricer attestor.json --floor 25 --ceiling 35 --daily-limit 1000";

/// Gives `id.json` and `holder.json` 100,000 dollars each, and opens a desk that `attestor.json` prices.
async fn open(world: &World, mint: Pubkey) -> String {
    let holders = ["id", "holder"].map(World::key);
    frs_sandbox::classic_token(&world.chain, &TEST_DOLLAR, &holders, 100_000_000_000)
        .await
        .unwrap();
    let line = format!("desk open {mint} --cash {TEST_DOLLAR} {TERMS} -y --output json");
    world.frs(&line).json()["desk"].as_str().unwrap().to_owned()
}

/// A desk of `id.json` with 2,000 tokens and 50,000 dollars, that bids 29.90 and asks 30.10 for two days.
async fn stage(options: &str) -> (World, Pubkey, String) {
    let world = World::new().await;
    let mint = world.issued(options);
    let desk = open(&world, mint).await;
    world.frs(&format!("desk fund {desk} --tokens 2000 --cash 50000 -y")).ok();
    world
        .frs(&format!("desk price {desk} --bid 29.9 --ask 30.1 --for 2d -k attestor.json -y"))
        .ok();
    (world, mint, desk)
}

fn status(world: &World, desk: &str) -> Value {
    world.frs(&format!("desk status {desk} --output json")).json()
}

fn fed(world: &World, line: &str, input: &[u8]) -> Ran {
    let mut command = world.command(line);
    let mut child = command
        .stdin(Stdio::piped())
        .stdout(Stdio::piped())
        .stderr(Stdio::piped())
        .spawn()
        .unwrap();
    child.stdin.take().unwrap().write_all(input).unwrap();
    child.wait_with_output().unwrap().into()
}

#[tokio::test(flavor = "multi_thread")]
async fn a_customer_trades_by_tokens_asset_or_cash_and_the_books_have_each() {
    let (world, mint, desk) = stage("--unit oz").await;
    let trade = |line: &str| {
        let (side, size) = line.split_once(' ').unwrap();
        let done =
            world.frs(&format!("desk {side} {desk} {size} -k holder.json -y --output json")).json();
        assert_eq!((&done["desk"], &done["as_shown"]), (&json!(desk), &json!(true)));
        ["tokens", "asset", "cash"]
            .map(|name| done["events"][0][name].as_str().unwrap().to_owned())
            .join(" ")
    };
    assert_eq!(trade("buy 10"), "10.000000000 10.000000000 301.000000");
    world.go_to_day(1).await;
    assert_eq!(trade("buy --asset 31.1034768g"), "1.000008219 1.000000000 30.100000");
    assert_eq!(trade("buy --cash 602"), "20.000164381 20.000000000 602.000000");
    assert_eq!(trade("sell --cash 598"), "20.000164382 20.000000000 598.000000");
    assert_eq!(trade("sell ALL"), "11.000008218 10.999917808 328.897542");

    let now = status(&world, &desk);
    assert_eq!((&now["tokens"], &now["cash"]), (&json!("2000.000000000"), &json!("50006.202458")));
    assert_eq!(
        (&now["owner_is_issuer"], &now["buy"]["limit_left"]),
        (&json!(true), &json!("969.000000000"))
    );
    let listed = world.frs(&format!("desk list {mint}")).ok();
    for shown in
        [desk.clone(), TEST_DOLLAR.to_string(), World::key("id").to_string(), "30.1".into()]
    {
        assert!(listed.lines().nth(1).unwrap().contains(&shown), "{listed}");
    }

    let books =
        |options: &str| world.frs(&format!("desk trades {desk} {options} --output csv")).ok();
    let open = books("");
    assert!(
        open.lines()
            .nth(1)
            .unwrap()
            .contains(",4,buy,10.000000000,10.000000000,30.100000000,301.000000,")
    );
    assert_eq!([open.lines().count(), books("--to 2026-03-18").lines().count()], [6, 2]);
    world.frs(&format!("desk close {desk} -y")).ok();
    assert_eq!(books(""), open);
    assert_eq!(world.frs("desk list --output json").json()["desks"], json!([]));
    world.frs(&format!("desk buy {desk} 1 -k holder.json -y")).fails(2, "is not an open desk");
    world.frs(&format!("audit {mint}")).ok();
}

#[tokio::test(flavor = "multi_thread")]
async fn books_that_lack_a_trade_say_so() {
    let (world, _, desk) = stage("").await;
    world.frs(&format!("desk buy {desk} 1 -k holder.json -y")).ok();
    let trades = 8 + std::mem::offset_of!(frs_desk::Desk, trades);
    world.tamper(desk.parse().unwrap(), trades, &[3]).await;
    let ran = world
        .frs(&format!("desk trades {desk} --output json"))
        .fails(9, "2 of the desk's trades are missing");
    assert_eq!(
        serde_json::from_str::<Value>(&ran.stdout).unwrap()["trades"][0]["cash"],
        "30.100000"
    );
}

#[tokio::test(flavor = "multi_thread")]
async fn what_is_previewed_is_the_bound_unless_the_customer_allows_more() {
    let (world, _, desk) = stage("").await;
    let quote = |prices: &str| {
        world.frs(&format!("desk price {desk} {prices} --for 2d -k attestor.json -y")).ok()
    };
    for (line, code, saying) in [
        ("buy {} 10", 3, "worse than the trade's bound"),
        ("buy {} 10 --slippage 0.1%", 0, ""),
        ("sell {} 10", 3, "worse than the trade's bound"),
        ("sell {} 10 --min-cash 298.9", 0, ""),
    ] {
        quote("--bid 29.9 --ask 30.1");
        let log = tempfile::NamedTempFile::new().unwrap();
        let mut command =
            world.command(&format!("desk {} -k holder.json", line.replace("{}", &desk)));
        command
            .stdin(Stdio::piped())
            .stdout(Stdio::piped())
            .stderr(log.as_file().try_clone().unwrap());
        let (mut child, said) =
            (command.spawn().unwrap(), || std::fs::read_to_string(log.path()).unwrap());
        until(|| said().contains("Send it?").then_some(()));
        assert!(said().contains(&format!(
            "Its owner is {}, and its cash is the mint {TEST_DOLLAR}",
            World::key("id")
        )));

        quote("--bid 29.89 --ask 30.11");
        child.stdin.take().unwrap().write_all(b"y\n").unwrap();
        let ran = Ran::from(child.wait_with_output().unwrap());
        assert!(ran.code == Some(code) && said().contains(saying), "{line}: {ran:?}\n{}", said());
        assert_eq!(ran.stdout.contains("NOT AS SHOWN"), code == 0);
    }
}

#[tokio::test(flavor = "multi_thread")]
async fn a_proposal_says_by_when_it_must_execute() {
    let (world, _, desk) = stage("").await;
    let (id, pricer) = (World::key("id"), World::key("attestor"));
    let propose = |line: &str, key| {
        world
            .frs(&format!("desk {} -k {key} --unsigned --output json", line.replace("{}", &desk)))
            .json()
    };
    let sale = propose("sell {} 10", id);
    assert_eq!(sale["execute_by"], "2026-03-18T23:59:59Z");
    assert!(sale["warnings"].to_string().contains("give --min-cash"));
    assert!(propose("buy {} 10", id)["warnings"].to_string().contains("quote then expires"));
    for (line, key) in [
        ("set {} --floor 26", id),
        ("withdraw {} --cash ALL", id),
        ("close {}", id),
        ("price {} --ask 31 --for 8d", pricer),
    ] {
        let proposal = propose(line, key);
        assert_eq!(
            (&proposal["status"], &proposal["warnings"]),
            (&json!("unsigned"), &json!([])),
            "{line}"
        );
    }
    assert_eq!(status(&world, &desk)["ask"], "30.100000000");

    // Just before midnight, a seller's bound allows for the next day's q.
    world.go_to(START + 86_400 - 300).await;
    let preview = world.frs(&format!("desk sell {desk} 10 --dry-run")).ok();
    assert!(
        preview.contains("for 299.000000 of cash") && preview.contains("at least 298.997542"),
        "{preview}"
    );
}

#[tokio::test(flavor = "multi_thread")]
async fn each_slip_is_refused_with_its_reason_and_figures() {
    let (world, mint, desk) = stage("--unit oz --guardian holder.json").await;
    for (line, code, saying) in [
        ("buy MINT 1", 2, "is a token's mint, and not a desk"),
        ("buy DESK 1 --cash 5", 2, "cannot be used with"),
        ("buy DESK --cash 0.0000001", 2, "the cash has 6 decimals"),
        ("buy DESK 0", 3, "comes to nothing"),
        ("buy DESK 1001", 3, "can still buy 1000.000000000 oz"),
        ("buy DESK 1 --max-cash 30", 3, "worse than the trade's bound"),
        ("buy DESK 1 --deadline 2026-03-17", 3, "deadline has passed"),
        ("buy DESK 1 -k attestor.json", 3, "it takes 30.100000 of the mint FRSTest"),
        ("sell DESK ALL -k holder.json", 3, "too few tokens"),
        ("price DESK --bid 29 --ask 31 --for 1h", 3, "Its pricer is"),
        ("price DESK --bid 31 --ask 29 --for 1h -k attestor.json", 3, "bid is above the ask"),
        ("price DESK --ask 3.01 --for 1h -k attestor.json", 3, "The floor is 25"),
        ("price DESK --ask 0 --for 1h -k attestor.json", 2, "write `off`"),
        ("price DESK --ask 1/g --for 1h -k attestor.json", 2, "for each oz"),
        ("price DESK --ask 31 -k attestor.json", 2, "--for 2m"),
        ("set DESK", 2, "required"),
        ("set DESK --pricer MINT", 2, "cannot be the pricer"),
        ("set DESK --pricer id.json --strict", 2, "--allow keys"),
        ("fund DESK --cash 1 -k holder.json", 3, "Its owner is"),
        ("withdraw DESK --tokens 2001", 3, "It holds 2000.000000000 tokens"),
        ("close DESK -k attestor.json", 3, "Its owner is"),
        ("open MINT --cash MINT TERMS", 3, "the token itself"),
        ("open MINT --cash DESK TERMS", 2, "cannot be the cash"),
    ] {
        let line =
            line.replace("MINT", &mint.to_string()).replace("DESK", &desk).replace("TERMS", TERMS);
        world.frs(&format!("desk {line} -y")).fails(code, saying);
    }
    world.frs(&format!("pause {mint} -k holder.json -y")).ok();
    world.frs(&format!("desk buy {desk} 1 -y")).fails(3, "The token is paused");
    assert_eq!(status(&world, &desk)["sell"]["max_tokens"], "0.000000000");
    world.frs(&format!("unpause {mint} -y")).ok();
    world.go_to_day(3).await;
    world.frs(&format!("desk buy {desk} 1 -y")).fails(3, "The last one ended at 2026-03-20");
    assert!(world.frs(&format!("desk status {desk}")).ok().contains("EXPIRED"));
}

#[tokio::test(flavor = "multi_thread")]
async fn a_strangers_desk_is_a_warning_and_changes_no_verdict_on_the_token() {
    let (world, mint, _) = stage("").await;
    let checks = || world.frs(&format!("status {mint} --output json")).json()["checks"].clone();
    let before = checks();
    let open =
        format!("desk open {mint} --cash {TEST_DOLLAR} {TERMS} -k holder.json -y --output json");
    let desk = world.frs(&open).json()["desk"].as_str().unwrap().to_owned();
    world.frs(&format!("desk fund {desk} --cash ALL -k holder.json -y")).ok();
    world.frs(&format!("desk price {desk} --bid 1 --for 1h -k attestor.json -y")).ok();

    world.frs(&format!("desk sell {desk} 1 -y --strict")).fails(2, "is not the token's issuer");
    world.frs(&format!("desk status {desk} --strict")).fails(8, "desk-owner");
    let sell = format!("desk sell {desk} 1 -y --strict --allow desk-owner,desk-upgrade");
    world.frs(&sell).fails(2, "--allow cover");
    world.frs(&format!("{sell},cover")).ok();
    let own = status(&world, &desk);
    assert_eq!([&own["checks"][0]["name"], &own["checks"][0]["state"]], ["desk-owner", "doubtful"]);
    assert_eq!(checks(), before);
}

#[tokio::test(flavor = "multi_thread")]
async fn a_stream_of_prices_is_posted_and_lapses_when_it_stops() {
    let (world, _, desk) = stage("").await;
    let line = format!("desk price {desk} --follow --for 1h -k attestor.json -y");
    let quote = || {
        ["bid", "ask"]
            .map(|side| status(&world, &desk)[side].as_str().unwrap_or("off").to_owned())
            .join(" ")
    };
    fed(&world, &line, b"\xef\xbb\xbf29 31\r\n\n29.5\t30.5\n").ok();
    assert_eq!(quote(), "29.500000000 30.500000000");

    let long = [b"28 32 ".repeat(1_000), b"\n".to_vec()].concat();
    for bad in [
        &b"31 29\n"[..],
        b"0 0\n",
        b"NaN 30\n",
        b"29,5 30,5\n",
        b"30\n",
        b"\xff\xfe\n",
        &long,
        b"28 3",
    ] {
        fed(&world, &line, bad).fails(2, "line 1 is left out");
    }
    assert_eq!(quote(), "29.500000000 30.500000000");
    fed(&world, &line, b"bid ask\noff 31\n").fails(2, "1 of the lines");
    assert_eq!(quote(), "off 31.000000000");

    // The market has left the owner's bounds, and the old ask must not stay up.
    fed(&world, &line, b"36 37\n").fails(3, "a side was turned off");
    assert_eq!(quote(), "off 37.000000000");
    world.go_to(START + 3_700).await;
    world.frs(&format!("desk buy {desk} 1 -y")).fails(3, "The quote has expired");
    world.frs(&line.replace("attestor", "holder")).fails(3, "Its pricer is");
    world.frs(&line.replace(" -y", "")).fails(2, "--yes");
}

#[tokio::test(flavor = "multi_thread")]
async fn a_frozen_vault_is_left_behind_only_when_asked_and_is_got_back() {
    let (world, mint, desk) = stage("--freeze-authority id.json").await;
    let (before, program) = (status(&world, &desk), frs_client::spl_token_2022::ID);
    let vault = before["token_vault"].as_str().unwrap().parse().unwrap();
    world
        .send(&[spl::freeze_account(&program, &vault, &mint, &World::key("id"), &[]).unwrap()], &[])
        .await;
    world.frs(&format!("desk close {desk} -y")).fails(3, "add --leave tokens");
    let id = format!("--id {}", before["id"].as_str().unwrap());
    let closed = world.frs(&format!("desk close {desk} --leave tokens -y")).ok();
    assert!(
        closed.contains("0.000000000 tokens and 50000.000000 of cash") && closed.contains(&id),
        "{closed}"
    );

    world
        .send(&[spl::thaw_account(&program, &vault, &mint, &World::key("id"), &[]).unwrap()], &[])
        .await;
    let open = format!("desk open {mint} --cash {TEST_DOLLAR} {TERMS} {id} -y");
    world.frs(&open).ok();
    world.frs(&open).fails(2, "is open already");
    assert!(
        world
            .frs(&format!("desk withdraw {desk} --tokens ALL -y"))
            .ok()
            .contains("Take 2000.000000000 tokens")
    );
    assert!(
        world.frs(&format!("desk withdraw {desk} --tokens ALL -y")).ok().contains("Nothing is due")
    );
}

#[tokio::test(flavor = "multi_thread")]
async fn the_books_of_an_address_that_is_opened_again_have_both_lives() {
    let (world, mint, desk) = stage("").await;
    let id = status(&world, &desk)["id"].as_str().unwrap().to_owned();
    for line in [
        "buy DESK 1".into(),
        "buy DESK 2".into(),
        "close DESK".into(),
        format!("open {mint} --cash {TEST_DOLLAR} {TERMS} --id {id}"),
        "fund DESK --tokens 3".into(),
        "price DESK --ask 30 --for 1h -k attestor.json".into(),
        "buy DESK 3".into(),
    ] {
        world.frs(&format!("desk {} -y", line.replace("DESK", &desk))).ok();
    }
    let books = world.frs(&format!("desk trades {desk} --output json")).json();
    let cash = Vec::from_iter(books["trades"].as_array().unwrap().iter().map(|it| &it["cash"]));
    assert_eq!(cash, ["30.100000", "60.200000", "90.000000"]);
}

#[tokio::test(flavor = "multi_thread")]
async fn a_shortfall_stops_trades_is_shown_to_all_and_keeps_nothing_from_the_owner() {
    let world = World::new().await;
    let mint = world.create("--attestor attestor.json");
    let count = |amount| world.frs(&format!("attest {mint} --amount {amount} -k attestor.json -y"));
    count(100).ok();
    world.frs(&format!("issue {mint} 100 --ref first -y")).ok();
    let desk = open(&world, mint).await;
    world.frs(&format!("desk fund {desk} --tokens 100 -y")).ok();
    world.frs(&format!("desk price {desk} --ask 30 --for 1h -k attestor.json -y")).ok();
    count(90);

    world.frs(&format!("desk buy {desk} 1 -k holder.json -y")).fails(3, "It is 10.000000000");
    assert!(status(&world, &desk)["warnings"].to_string().contains("SHORTFALL"));
    for line in ["set {} --daily-limit 5", "withdraw {} --tokens 1", "close {}"] {
        let done = world.frs(&format!("desk {} -y --strict", line.replace("{}", &desk))).ok();
        assert!(done.contains("last count is short"), "{done}");
    }
}

#[tokio::test(flavor = "multi_thread")]
async fn a_gate_admits_the_vault_and_each_customer_or_names_whom_it_does_not() {
    let world = with_acl().await;
    let mint = gated(&world, ALLOW).await;
    world.frs(&format!("issue {mint} 100 --ref first -y")).ok();
    set_gate(&world, mint, BLOCK).await;
    let desk = open(&world, mint).await;
    world.frs(&format!("desk price {desk} --ask 30 --for 1h -k attestor.json -y")).ok();
    for (line, owner) in [
        ("fund {} --tokens 50", desk.clone()),
        ("buy {} 1 -k holder.json", World::key("holder").to_string()),
    ] {
        let line = format!("desk {} -y", line.replace("{}", &desk));
        set_gate(&world, mint, BLOCK).await;
        world.frs(&line).fails(3, &format!("It must admit {owner}"));
        set_gate(&world, mint, ALLOW).await;
        world.frs(&line).ok();
    }
    assert_eq!(status(&world, &desk)["tokens"], "49.000000000");
}

#[tokio::test(flavor = "multi_thread")]
async fn a_preview_of_terms_says_what_a_thief_can_take() {
    let (world, _, desk) = stage("--unit oz").await;
    for (terms, saying) in [
        (
            "--floor 25",
            "buy up to 1000 oz a day at 25, and sell as much at 35. While the market is between the two, that takes at most 10000 of cash a day.",
        ),
        (
            "--floor 1 --ceiling 0 --daily-limit none",
            "buy the whole stock at 1, whatever the market's price is.",
        ),
        ("--ceiling 20", "at 25, and sell as much at 20, whatever the market's price is."),
    ] {
        let preview = world.frs(&format!("desk set {desk} {terms} --dry-run")).ok();
        assert!(preview.contains(saying), "{preview}");
    }
}

#[tokio::test(flavor = "multi_thread")]
async fn a_cash_with_a_transfer_fee_is_a_warning_at_opening_and_at_closing() {
    use frs_client::spl_token_2022::{
        ID,
        extension::{ExtensionType, transfer_fee::instruction as fee},
        state::Mint,
    };
    let (world, cash, id) = (World::new().await, World::key("cash"), World::key("id"));
    let size =
        ExtensionType::try_calculate_account_len::<Mint>(&[ExtensionType::TransferFeeConfig]);
    let create = [
        solana_system_interface::instruction::create_account(
            &id,
            &cash,
            10_000_000,
            size.unwrap() as u64,
            &ID,
        ),
        fee::initialize_transfer_fee_config(&ID, &cash, None, None, 100, u64::MAX).unwrap(),
        spl::initialize_mint2(&ID, &cash, &id, None, 6).unwrap(),
    ];
    world.send(&create, &[&World::keypair("cash")]).await;

    let opened = world
        .frs(&format!("desk open {} --cash {cash} {TERMS} -y --output json", world.create("")))
        .json();
    let closed = world
        .frs(&format!("desk close {} -y --output json", opened["desk"].as_str().unwrap()))
        .json();
    for done in [opened, closed] {
        assert!(done["warnings"].to_string().contains("transfer fee"), "{done}");
    }
}
