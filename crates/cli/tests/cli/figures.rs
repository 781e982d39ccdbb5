//! A refusal says by how much, and until when.

use serde_json::json;

use crate::support::{START, World};

#[tokio::test(flavor = "multi_thread")]
async fn a_refused_issue_says_what_is_free_and_when_the_cap_has_room() {
    let world = World::new().await;
    let mint = world.create("--attestor attestor.json --issue-cap 500");
    let issue = |amount: u64| world.frs(&format!("issue {mint} {amount} --ref r{amount} --yes"));
    world.frs(&format!("attest {mint} --amount 1000 -k attestor.json --yes")).ok();
    issue(300).ok();
    world.go_to(START + 5 * 3_600).await;
    issue(150).ok();

    issue(551).fails(3, "the books hold 450.000000000 oz, so 550.000000000 oz are free to issue");
    issue(100)
        .fails(3, "50.000000000 oz are left. It has room for this issue from 2026-03-19T01:00:00Z");
    issue(400).fails(3, "from 2026-03-19T06:00:00Z");
    issue(501).fails(3, "more than the whole cap");
    world.go_to(START + 25 * 3_600).await;
    issue(100).ok();

    world.frs(&format!("redeem {mint} --tokens 600 --ref a --yes")).fails(3, "550.00");
    world.frs(&format!("unpause {mint} -k holder.json -y")).fails(3, &World::key("id").to_string());
    world.go_to_day(40).await;
    issue(1).fails(3, "The count is 40d old, and the limit is 35d");
}

#[tokio::test(flavor = "multi_thread")]
async fn the_sol_that_is_said_to_be_missing_is_enough() {
    let world = World::new().await;
    let (mint, poor) = (world.create(""), World::key("holder"));
    let create = "create --name A --symbol A --rate 1%".to_owned();
    for line in [format!("issue {mint} 1 --ref a"), create] {
        let line = format!("{line} --fee-payer holder.json --yes");
        world.set_account(poor, &json!({ "lamports": 1_000_000 })).await;
        let said = world.frs(&line).fails(3, &format!("SOL to {poor}: it has 0.001 SOL")).stderr;
        let missing = said.split("Send ").nth(1).unwrap().split(' ').next().unwrap();
        let frs_math::Tokens(missing) = missing.parse().unwrap();

        world.set_account(poor, &json!({ "lamports": 1_000_000 + missing })).await;
        world.frs(&line).ok();
        assert!(world.chain.rpc().get_balance(&poor).await.unwrap() < 1_000_000 + 10_000);
    }
}
