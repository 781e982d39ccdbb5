//! Holders whose tokens are not all in the associated account.

use serde_json::json;

use crate::support::World;

#[tokio::test(flavor = "multi_thread")]
async fn a_token_account_given_as_the_owner_shows_its_own_figures() {
    let world = World::new().await;
    let mint = world.issued("");
    world.go_to_day(1).await;
    let pool = world.side_account(mint, "pool", "250").await;
    world.go_to_day(30).await;

    let balance = world.frs(&format!("balance {mint} --owner {pool} --output json")).json();
    assert_eq!(balance["tokens"], "250.000000000");
    let statement = world.frs(&format!("statement {mint} --owner {pool} --output json")).json();
    assert_eq!(statement["accounts"], json!([pool.to_string()]));
    assert_eq!(statement["movements"][0]["tokens"], "250.000000000");
    assert_eq!(statement["closing"]["asset"], "249.938356250");
    world.frs(&format!("balance {mint} --owner {mint}")).fails(2, "it is a mint");
}

#[tokio::test(flavor = "multi_thread")]
async fn a_statement_without_dates_is_the_whole_history_and_says_what_it_covers() {
    let world = World::new().await;
    let mint = world.issued("");
    world.go_to_day(30).await;

    let statement = world.frs(&format!("statement {mint} --output json")).json();
    assert_eq!(statement["opening"]["time"], "2026-03-17T23:59:59Z");
    assert_eq!(statement["carry"]["asset"], "-2.465750000");
    assert!(world.frs(&format!("statement {mint}")).ok().contains("--account ADDRESS"));
    assert!(world.frs(&format!("statement {mint} --output csv")).stderr.contains("--account"));

    let stranger = World::key("holder");
    let asked = world.frs(&format!("statement {mint} --account {stranger} --output json")).json();
    assert!(asked["warnings"][0].as_str().unwrap().contains("knows no time"));
}

#[tokio::test(flavor = "multi_thread")]
async fn tokens_outside_the_associated_account_are_used_if_they_are_in_one_and_else_listed() {
    let world = World::new().await;
    let mint = world.issued("");
    let first = world.side_account(mint, "first", "9000").await;
    world.frs(&format!("request create {mint} ALL --yes")).fails(2, "--from");
    let second = world.side_account(mint, "second", "1000").await;

    let refused = world.frs(&format!("redeem {mint} --tokens 1 --ref a --yes")).fails(2, "--from");
    assert!(refused.stderr.contains(&format!("{first} holds 9000.000000000")));

    let all = format!("request create {mint} all --from {second} --yes --output json");
    assert_eq!(world.frs(&all).json()["events"][0]["tokens"], "1000.000000000");
    let redeem = format!("redeem {mint} --tokens ALL --ref a --yes --output json");
    let redeemed = &world.frs(&redeem).json()["events"][0];
    assert_eq!(redeemed["source"], first.to_string());
    assert_eq!(redeemed["tokens"], "9000.000000000");
    assert_eq!(world.frs(&redeem).json()["status"], "already-done");
}
