use frs_client::{
    Signer, Token,
    spl_token_2022::{ID as TOKEN_2022, instruction as spl},
};
use serde_json::{Value, json};

use crate::support::{Act, Proxy, START, World};

fn units(text: &Value) -> i128 {
    text.as_str().unwrap().replace('.', "").parse().unwrap()
}

#[track_caller]
pub fn assert_adds_up(statement: &Value) {
    for column in ["tokens", "asset"] {
        let lines = statement["movements"]
            .as_array()
            .unwrap()
            .iter()
            .chain([&statement["opening"], &statement["carry"]]);
        assert_eq!(
            lines.map(|line| units(&line[column])).sum::<i128>(),
            units(&statement["closing"][column])
        );
    }
}

#[tokio::test(flavor = "multi_thread")]
async fn a_statement_adds_up_and_joins_the_next() {
    let world = World::new().await;
    let (mint, id, holder) = (world.issued(""), World::key("id"), World::keypair("holder"));
    let resolver = world.chain.resolver(Token::new(mint), id);
    let noon = async |day: u64| world.go_to(START + day * 86_400 + 43_200).await;
    world.frs(&format!("issue {mint} 1000 --to holder.json --ref b --yes")).ok();
    world.frs(&format!("rate schedule {mint} 0.5% --effective 2026-09-15 --yes")).ok();
    noon(30).await;
    world
        .send(&resolver.transfer(id, holder.pubkey(), "500".parse().unwrap()).await.unwrap(), &[])
        .await;
    noon(200).await;
    world.frs(&format!("request create {mint} 300 -k holder.json --yes")).ok();
    world
        .send(
            &resolver.transfer(holder.pubkey(), id, "0.000000007".parse().unwrap()).await.unwrap(),
            &[&holder],
        )
        .await;
    noon(365).await;

    let line = |from: &str, to: &str| {
        format!("statement {mint} --owner holder.json --from {from} --to {to}")
    };
    let statement = |from, to| world.frs(&format!("{} --output json", line(from, to))).json();
    let (first, second) =
        (statement("2026-03-19", "2026-04-17"), statement("2026-04-18", "2030-01-01"));
    assert_eq!(
        (&first["opening"]["asset"], &first["carry"]["asset"]),
        (&json!("1000.000000000"), &json!("-0.246575000"))
    );
    assert_eq!(
        (&first["movements"][0]["entry"], &first["movements"][0]["asset"]),
        (&json!("in"), &json!("499.876712500"))
    );
    assert_eq!(first["closing"]["asset"], second["opening"]["asset"]);
    assert_eq!(
        (&second["movements"][0]["entry"], &second["closing"]["q"]),
        (&json!("to escrow"), &json!("0.995990051"))
    );
    assert_eq!(
        second["closing"]["asset"],
        world.frs(&format!("balance {mint} --owner holder.json --output json")).json()["asset"]
    );
    [&first, &second, &statement("2020-01-01", "2026-12-31")].into_iter().for_each(assert_adds_up);

    assert_eq!(
        world
            .frs(&format!("{} --output csv", line("2026-03-18", "2027-03-18")))
            .ok()
            .lines()
            .count(),
        8
    );
    world.frs(&line("2026-04-01", "2026-03-31")).fails(2, "before --from");
}

#[tokio::test(flavor = "multi_thread")]
async fn a_statement_follows_all_of_an_owners_accounts_and_refuses_a_broken_history() {
    let world = World::new().await;
    let (mint, id, side) = (world.issued(""), World::key("id"), World::keypair("side"));
    let (main, other) = (Token::new(mint).account_of(&id), side.pubkey());
    let create = anchor_lang::solana_program::system_instruction::create_account(
        &id,
        &other,
        10_000_000,
        165,
        &TOKEN_2022,
    );
    let park = spl::transfer_checked(&TOKEN_2022, &main, &mint, &other, &id, &[], 4_000_000_000, 9)
        .unwrap();
    world
        .send(
            &[create, spl::initialize_account3(&TOKEN_2022, &other, &mint, &id).unwrap(), park],
            &[&side],
        )
        .await;
    let burn = spl::burn(&TOKEN_2022, &other, &mint, &id, &[], 4_000_000_000).unwrap();
    let closing = world
        .send(&[burn, spl::close_account(&TOKEN_2022, &other, &id, &id, &[]).unwrap()], &[])
        .await
        .to_string();

    let line =
        format!("statement {mint} --owner id.json --from 2026-03-18 --to 2026-03-18 --output json");
    let statement = world.frs(&line).json();
    let moved: Vec<_> =
        statement["movements"].as_array().unwrap().iter().map(|line| &line["tokens"]).collect();
    assert_eq!(moved, ["10000.000000000", "-4.000000000"]);

    let rule = move |method: &str, _: &Value| {
        let closing = closing.clone();
        match method {
            "getSignaturesForAddress" => Act::Edit(Box::new(move |page| {
                page.as_array_mut().unwrap().retain(|it| it["signature"] != closing)
            })),
            _ => Act::Forward,
        }
    };
    let proxy = Proxy::start(&world.url, rule).await;
    world.frs(&format!("{line} --url {}", proxy.url)).fails(9, "does not lead to its balance");
}
