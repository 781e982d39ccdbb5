//! What is shown is what happens, and what it costs.

use std::io::Write;

use frs_client::{Pubkey, Signer, Token, spl_token_2022};
use frs_math::Tokens;
use serde_json::{Value, json};

use crate::support::{Act, Proxy, Running, World, first, frs};

/// Answers yes once `meanwhile` has happened. Returns the exit code, and all that followed the prompt.
async fn confirm_after(world: &World, line: &str, meanwhile: impl AsyncFnOnce()) -> (i32, String) {
    let (input, mut answer) = std::io::pipe().unwrap();
    let mut command = world.command(line);
    command.stdin(input);
    let mut running = Running::start(command);
    running.line("Send it?");
    meanwhile().await;
    writeln!(answer, "y").unwrap();
    (running.wait().unwrap(), running.log().split_once("Send it?").unwrap().1.into())
}

#[tokio::test(flavor = "multi_thread")]
async fn what_is_replaced_while_the_prompt_waits_is_left_alone() {
    let world = World::new().await;
    let mint = world.issued("");
    let line = |line: &str| line.replace("MINT", &mint.to_string());
    let run = |lines: &[&str]| lines.iter().for_each(|it| drop(world.frs(&line(it)).ok()));
    run(&[
        "change propose MINT issue-cap 5 -y",
        "rate schedule MINT 1% -y",
        "request create MINT 1 -y",
    ]);
    for (asked, meanwhile, now) in [
        ("change cancel MINT issue-cap", &["change propose MINT issue-cap 6 -y"][..], "to 6.0"),
        ("rate cancel MINT", &["rate schedule MINT 2% -y"], "to 2.00%"),
        (
            "request reject MINT --id 1",
            &["request cancel MINT --id 1 -y", "request create MINT 2 -y"],
            "return 2.0",
        ),
    ] {
        let (code, said) = confirm_after(&world, &line(asked), async || run(meanwhile)).await;
        assert!(code == 3 && said.contains("nothing was sent") && said.contains(now), "{said}");
        let proposed = world.frs(&format!("{} --unsigned", line(asked)));
        assert!(proposed.stderr.contains("whichever"), "{proposed:?}");
        assert_eq!(confirm_after(&world, &line(asked), async || ()).await.0, 0);
    }
}

#[tokio::test(flavor = "multi_thread")]
async fn an_outcome_that_differs_or_cannot_be_read_is_never_just_done() {
    let world = World::new().await;
    let (mint, id) = (world.issued(""), World::key("id"));
    let (token, collect) = (Token::new(mint), format!("collect-carry {mint}"));
    let resolver = world.chain.resolver(token, id);
    let gift = resolver.transfer(id, token.collector, "3".parse().unwrap()).await.unwrap();
    let give = async || _ = world.send(&gift, &[]).await;

    give().await;
    let (code, said) = confirm_after(&world, &collect, give).await;
    assert!(code == 0 && !said.contains("Done"), "{said}");
    assert!(said.contains("NOT AS SHOWN") && said.contains("6.000000000 tokens"), "{said}");
    give().await;
    let (_, said) = confirm_after(&world, &format!("{collect} --output json"), give).await;
    let landed: Value = serde_json::from_str(&said[said.find('{').unwrap()..]).unwrap();
    assert_eq!(
        json!([landed["as_shown"], landed["shown"][0]["tokens"], landed["events"][0]["tokens"]]),
        json!([false, "3.000000000", "6.000000000"])
    );

    let lagging = |reads| first(reads, "getTransaction", || Act::Reply(Value::Null));
    let proxy = Proxy::start(&world.url, lagging(1)).await;
    let propose = format!("change propose {mint} issue-cap 5 -y --strict --url {}", proxy.url);
    assert_eq!(world.frs(&format!("{propose} --output json")).json()["as_shown"], true);
    proxy.set_rule(lagging(usize::MAX));
    let said = world.frs(&propose).ok();
    assert!(said.contains("does not show what it did") && !said.contains("Done"), "{said}");
    let unread = world.frs(&format!("{propose} --output json")).json();
    assert_eq!(json!([unread["as_shown"], unread["simulated"]]), json!([null, true]));
    assert!(unread["warnings"].to_string().contains("could not be read back"));
}

#[tokio::test(flavor = "multi_thread")]
async fn a_previews_fee_and_rent_are_what_the_payer_pays() {
    let world = World::new().await;
    let [mint, hooked] = [world.issued(""), world.issued("--hook-authority id.json")];
    let balance = async || world.chain.rpc().get_balance(&World::key("id")).await.unwrap();
    let recipe = format!("--component {mint}=1 --component {hooked}=1");
    for (line, later_fees) in [
        ("create --name A --symbol A --rate 1%".into(), 0),
        (format!("issue {mint} 1 --to holder.json --ref b"), 0),
        (format!("request create {mint} 1"), 0),
        (format!("rate schedule {mint} 1%"), 0),
        (format!("basket create --name B --symbol B {recipe}"), 10_000),
    ] {
        let line = format!("{line} --max-priority-fee 0");
        let (preview, before) = (world.frs(&format!("{line} --dry-run")).ok(), balance().await);
        let done = world.frs(&format!("{line} -y --output json")).json();
        let [fee, rent] = ["fee", "rent"].map(|it| done[it].as_str().unwrap());
        let lamports = |sol: &str| sol.parse::<Tokens>().unwrap().0;
        assert_eq!(before - balance().await, lamports(fee) + lamports(rent) + later_fees, "{line}");
        let shown = preview.split_once("Rent: ").unwrap().1.split_once(" SOL").unwrap().0;
        assert_eq!(lamports(shown), lamports(rent), "{line}");
    }
    let proposed = world.frs(&format!("issue {mint} 1 --ref c --unsigned"));
    assert!(proposed.stderr.contains("Rent: 0.00"), "{proposed:?}");
}

#[tokio::test(flavor = "multi_thread")]
async fn an_option_is_used_or_said_to_have_no_effect() {
    let world = World::new().await;
    let mint = world.issued("");
    let all = format!("redeem {mint} --asset ALL --ref b --dry-run --max-tokens");
    world.frs(&format!("{all} 9999")).fails(3, "--max-tokens is 9999");
    world.frs(&format!("{all} 10000")).ok();
    for (line, warning) in [
        ("issue MINT 1 --ref b --unsigned --with-compute-unit-price 5", "no priority fee"),
        ("issue MINT 1 --ref b --unsigned --max-priority-fee 5", "no priority fee"),
        ("issue MINT 1 --ref b -y --execute-within 2d --deadline 1h", "and not 2d"),
        ("change propose MINT issue-cap 5 -y --execute-within 1h", "no deadline"),
        ("change propose MINT issue-cap 5 --unsigned --execute-within 1h", "no deadline"),
    ] {
        let line = line.replace("MINT", &mint.to_string());
        world.frs(&format!("{line} --strict")).fails(2, warning);
    }
    world.frs(&format!("issue {mint} 1 --ref b -y --execute-within 2d --strict")).ok();
    let elsewhere = format!("sandbox --port 0 --start 2026-03-18 --program-id {mint}");
    Running::start(world.command(&elsewhere)).line("at their own addresses");
}

#[tokio::test(flavor = "multi_thread")]
async fn a_handover_names_the_command_that_moves_the_metadata_authority() {
    let world = World::new().await;
    let (mint, heir) = (world.create("--freeze-authority id.json"), World::key("holder"));
    let command = format!("metadata authority {mint} {heir}");
    let warnings =
        |line: String| world.frs(&format!("{line} --output json")).json()["warnings"].to_string();
    let proposed = warnings(format!("change propose {mint} admin {heir} -y"));
    assert!(
        proposed.contains(&format!("`frs {command}`")) && proposed.contains("freeze authority")
    );
    world.go_to_day(8).await;
    let apply = || warnings(format!("change apply {mint} admin -k holder.json --dry-run"));
    assert!(apply().contains(&command));

    world.frs(&format!("{command} -k attestor.json -y")).fails(3, &World::key("id").to_string());
    world.frs(&format!("metadata authority {mint} {mint} -y")).fails(2, "it is a mint");
    assert!(
        world.frs(&format!("{command} --unsigned --output json")).json()["message"].is_string()
    );
    assert!(world.frs(&format!("{command} -y --strict")).ok().contains("Done"));
    assert_eq!(world.snapshot(mint).await.mint.metadata_authority, Some(heir));
    assert!(world.frs(&format!("{command} -y")).ok().contains("Nothing is due"));
    assert!(!apply().contains("metadata"));

    world.frs(&format!("metadata authority {mint} none -k holder.json -y")).ok();
    assert_eq!(world.snapshot(mint).await.mint.metadata_authority, None::<Pubkey>);
}

#[tokio::test(flavor = "multi_thread")]
async fn adopting_a_mint_that_can_then_never_be_named_is_a_warning() {
    let world = World::new().await;
    let (id, key, program) = (World::key("id"), World::keypair("bare"), spl_token_2022::ID);
    let mint = key.pubkey();
    let create =
        solana_system_interface::instruction::create_account(&id, &mint, 10_000_000, 82, &program);
    let open = spl_token_2022::instruction::initialize_mint2(&program, &mint, &id, None, 9);
    world.send(&[create, open.unwrap()], &[&key]).await;

    let adopt = format!("create --adopt {mint} --rate 1% -y --strict");
    world.frs(&adopt).fails(2, "never have a name");
    let adopted = world.frs(&format!("{adopt} --allow metadata")).ok();
    assert!(adopted.contains("The rollover is for ever"), "{adopted}");
}

#[tokio::test(flavor = "multi_thread")]
async fn creating_says_that_the_rollover_is_for_ever_and_what_the_default_costs() {
    let world = World::new().await;
    for (option, is_advised) in [("", true), ("--rollover yearly", false)] {
        let shown =
            world.frs(&format!("create --name Gold --symbol AU --rate 1% {option} --dry-run")).ok();
        assert!(shown.contains("The rollover is for ever"), "{shown}");
        assert_eq!(shown.contains("give --rollover yearly"), is_advised, "{shown}");
    }
}

#[test]
fn a_mistyped_option_gets_the_usage_line() {
    for line in [
        "create --atestor x",
        "create --name Gold --symbol Gold --asset gold --unit oz --atestor x",
        "create --name Gold --symbol Gold --asset gold --atestor x",
        "basket create --nam x",
        "request fulfil",
        "redeem",
    ] {
        let said = frs(line).fails(2, "Usage: frs").stderr;
        assert!(!said.contains("<hidden"), "{said}");
    }
}
