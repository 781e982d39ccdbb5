//! An audit passes an honest token, and catches each way of altering one.

use std::mem::offset_of;

use frs::Config;
use frs_client::{Event, Pubkey, Token};
use frs_math::DAY;
use serde_json::{Value, json};

use crate::support::{Act, Proxy, Ran, World, rewrite_events};

/// A token with every kind of event in its history.
async fn story(world: &World) -> Pubkey {
    let mint = world.create("--attestor attestor.json --guardian holder.json");
    let run = |lines: &[&str]| {
        lines.iter().for_each(|line| {
            drop(world.frs(&format!("{} --yes", line.replace("MINT", &mint.to_string()))).ok())
        })
    };
    run(&[
        "attest MINT --amount 12500 -k attestor.json",
        "issue MINT 10000 --ref a",
        "rate schedule MINT 1%",
        "rate cancel MINT",
    ]);
    run(&["rate schedule MINT 0.5% --effective 2026-09-15", "change propose MINT issue-cap 5000"]);
    world.go_to_day(30).await;
    run(&[
        "issue MINT 2500 --ref b",
        "change apply MINT issue-cap",
        "change propose MINT admin holder.json",
        "change cancel MINT admin",
    ]);
    run(&["pause MINT -k holder.json", "unpause MINT"]);
    world.go_to_day(200).await;
    run(&["redeem MINT --asset 1000 --ref c"]);
    world.burn(mint, "5").await;
    world.go_to_day(201).await;
    run(&["reconcile MINT"]);
    world.go_to_day(203).await;
    run(&[
        "request create MINT 7",
        "request cancel MINT --id 1",
        "request create MINT 8",
        "request fulfil MINT --id 1 --ref d",
    ]);
    run(&[
        "redeem MINT --tokens 9 --ref e",
        "release-surplus MINT 1 --ref f",
        "collect-carry MINT",
    ]);
    mint
}

fn report(ran: Ran, code: i32) -> Value {
    assert_eq!(ran.code, Some(code), "{ran:#?}");
    serde_json::from_str(&ran.stdout).unwrap()
}

/// A node that rewrites the events that it serves.
fn rewriting(edit: fn(&mut Event)) -> impl FnMut(&str, &Value) -> Act + Send {
    move |method, _| match method {
        "getTransaction" => Act::Edit(Box::new(move |landed| rewrite_events(landed, edit))),
        _ => Act::Forward,
    }
}

#[tokio::test(flavor = "multi_thread")]
async fn an_honest_token_passes_with_its_burns_explained_and_its_ledger_exported() {
    let world = World::new().await;
    let mint = story(&world).await;
    world.burn(mint, "2").await;
    let keyless = |options: &str| {
        Ran::from(
            world
                .command(&format!("audit {mint} {options}"))
                .env_remove("FRS_KEYPAIR")
                .output()
                .unwrap(),
        )
    };

    let audit = keyless("--output json").json();
    assert_eq!((&audit["verdict"], &audit["events"]), (&json!("pass"), &json!(22)));
    assert_eq!(
        (&audit["burns"][0]["freed"], &audit["burns"][1]["booked_at"]),
        (&json!("4.991234905"), &Value::Null)
    );
    assert!(
        keyless("").ok().contains("5.000000000 tokens: 4.991234905 oz to surplus on 2026-10-05")
    );

    let csv = keyless("--output csv").ok();
    let lines: Vec<_> = csv.lines().collect();
    assert_eq!((lines.len(), audit["ledger"].as_array().unwrap().len()), (205, 204));
    assert_eq!(lines[0], "date,q,reserve,supply,carry,rate,signature,surplus,carry_due,symbol");
    assert_eq!(
        lines[2],
        "2026-03-19,0.999991781,10000.000000000,10000.000000000,0.000000000,0.003000000,,0.000000000,0.082190675,XAG"
    );
    let day_201 = &audit["ledger"][201];
    let signature = day_201["signature"].as_str().unwrap();
    let figures = "2026-10-05,0.998233303,11495.008765095,11515.352904525,21.492412463,0.005000000";
    assert!(
        lines[202].starts_with(&format!("{figures},{signature},4.991234905")),
        "{}",
        lines[202]
    );
}

#[tokio::test(flavor = "multi_thread")]
async fn altered_history_fails_at_the_first_wrong_event() {
    let world = World::new().await;
    let mint = story(&world).await;
    let proxy = Proxy::start(&world.url, |_, _| Act::Forward).await;

    macro_rules! with {
        ($kind:ident, $it:ident => $edit:expr) => {
            (|event| {
                if let Event::$kind($it) = event {
                    $edit
                }
            }) as fn(&mut Event)
        };
    }
    for (edit, sequence, cause) in [
        (with!(Initialized, it => it.terms.rate += 1_000), 8, "for q"),
        (with!(Initialized, it => it.terms.notice *= 2), 4, "within the notice period"),
        (with!(Attested, it => it.report.amount -= 1), 8, "does not cover this issue"),
        (with!(Issued, it => it.tokens += 1), 3, "for the tokens"),
        (
            with!(Issued, it => it.recipient = World::key("holder")),
            3,
            "Token-2022 minted other amounts",
        ),
        (with!(Issued, it => it.reference = [1; 32]), 8, "reference was used before"),
        (with!(RateScheduled, it => it.effective_at -= 2 * DAY), 4, "within the notice period"),
        (with!(ChangeProposed, it => it.ready_at -= 1), 7, "its notice is not the token's"),
        (
            with!(ChangeApplied, it => it.change = frs::Change::IssueCap(u64::MAX)),
            9,
            "not the change that was announced",
        ),
        (with!(PauseSet, it => it.by = World::key("attestor")), 12, "Only the guardian"),
        (with!(Redeemed, it => it.asset += 1), 14, "for the tokens"),
        (with!(Reconciled, it => it.settlement.carry += 1), 15, "for the carry,"),
        (with!(Reconciled, it => it.settlement.burned = 0), 15, "asset freed by burns"),
        (with!(Reconciled, it => it.header.time += DAY), 15, "its time is not its block's"),
        (
            with!(Reconciled, it => it.header.sequence -= 1),
            14,
            "another event has its sequence number",
        ),
        (with!(RedemptionRequested, it => it.tokens += 1), 19, "not what the holder asked for"),
        (with!(SurplusReleased, it => it.books.surplus += 1), 21, "for the surplus"),
        (
            with!(CarryCollected, it => it.beneficiary = World::key("holder")),
            22,
            "another than the beneficiary",
        ),
    ] {
        proxy.set_rule(rewriting(edit));
        let audit = report(
            world.frs(&format!("audit {mint} --url {} --no-cache --output json", proxy.url)),
            8,
        );
        let fault = &audit["fault"];
        assert!(
            audit["verdict"] == "fail"
                && fault["sequence"] == sequence
                && fault["cause"].as_str().unwrap().contains(cause),
            "{cause}: {fault}"
        );

        let landed = world
            .chain
            .transaction(&fault["signature"].as_str().unwrap().parse().unwrap())
            .await
            .unwrap()
            .unwrap();
        assert!(fault["cause"].as_str().unwrap().starts_with(landed.events[0].name()));
    }
}

#[tokio::test(flavor = "multi_thread")]
async fn altered_state_fails() {
    let world = World::new().await;
    let token = Token::new(world.issued(""));
    let (config, mint) = (token.config, token.mint);
    for (account, offset, cause) in [
        (config, 8 + offset_of!(Config, reserve) + 7, "for the reserve"),
        (config, 8 + offset_of!(Config, epoch_rate), "byte offset 128"),
        (config, 8 + offset_of!(Config, issuer), "byte offset 280"),
        (config, 8 + offset_of!(Config, sequence), "byte offset 80"),
        (mint, 4, "the mint's authority"),
        (mint, 36 + 7, "the books account for only 10000.000000000"),
    ] {
        let right = world.chain.rpc().get_account_data(&account).await.unwrap()[offset];
        world.tamper(account, offset, &[if right == 1 { 2 } else { 1 }]).await;
        world.frs(&format!("audit {mint}")).fails(8, cause);
        world.tamper(account, offset, &[right]).await;
    }
    world.frs(&format!("audit {mint}")).ok();
}

#[tokio::test(flavor = "multi_thread")]
async fn a_bar_list_is_attested_and_then_checked_against_the_chain() {
    let world = World::new().await;
    let mint = world.create("--attestor attestor.json");
    for name in ["gold.csv", "gold-semicolons.csv"] {
        world.write(name, std::fs::read(format!("tests/bar-lists/{name}")).unwrap());
    }
    let audit = |file: &str| world.frs(&format!("audit {mint} --bars {file}"));
    audit("gold.csv").fails(8, "no attestation");

    world.frs(&format!("attest {mint} --bars gold.csv -k attestor.json --yes")).ok();
    world.frs(&format!("issue {mint} 2397.151 --ref a --yes")).ok();
    audit("gold.csv").ok();
    audit("gold-semicolons.csv").fails(8, "not the attested one");

    let sha256 = world.frs("bars gold.csv --output json").json()["sha256"].clone();
    world
        .frs(&format!("attest {mint} --amount 2400 --sha256 {sha256} -k attestor.json --yes"))
        .ok();
    audit("gold.csv")
        .fails(8, "adds up to 2397.151000000, and the attestation says 2400.000000000");
    world.frs(&format!("attest {mint} --amount 2397 -k attestor.json --yes")).ok();
    world.frs(&format!("audit {mint}")).fails(8, "0.151000000 short");
}

#[tokio::test(flavor = "multi_thread")]
async fn a_symbol_stays_text_in_a_spreadsheet() {
    let world = World::new().await;
    let mint = world.many(1, "=1+1;@A\n\"").await[0];
    assert!(
        world
            .frs(&format!("audit {mint} --output csv"))
            .ok()
            .ends_with(",\"'=1+1\\u{3b}@A\\n\"\"\"\n")
    );
}
