//! What `--unsigned` prints for a vault, executed later by a program that signs for it.

use frs_client::{Fees, Instruction, Pubkey};
use serde_json::{Value, json};
use solana_message::Message;
use solana_transaction::Transaction;

use crate::support::{START, World};

/// A token whose admin, issuer and guardian is a vault with no SOL.
async fn governed(options: &str) -> (World, Pubkey, Pubkey) {
    let (world, vault) = (World::new().await, World::vault("vault"));
    world.deploy_probe().await;
    let mint =
        world.create(&format!("--admin {vault} --issuer {vault} --guardian {vault} {options}"));
    (world, mint, vault)
}

fn propose(world: &World, line: &str) -> Value {
    world
        .frs(&format!("{line} --keypair {} --unsigned --output json", World::vault("vault")))
        .json()
}

fn decode<T: serde::de::DeserializeOwned>(base58: &str) -> T {
    bincode::deserialize(&bs58::decode(base58.trim()).into_vec().unwrap()).unwrap()
}

/// Executes it as a member who has had no part in it.
async fn execute(world: &World, proposal: &Value) -> frs_client::Result<()> {
    let message: Message = decode(proposal["message"].as_str().unwrap());
    let relayed = message.instructions.iter().map(|it| {
        let meta = |index: &u8| anchor_lang::prelude::AccountMeta {
            pubkey: message.account_keys[*index as usize],
            is_signer: message.is_signer(*index as usize),
            is_writable: message.is_maybe_writable_with_reserved_addresses(
                *index as usize,
                None::<&std::collections::HashSet<_>>,
            ),
        };
        let (program, metas) =
            (*it.program_id(&message.account_keys), it.accounts.iter().map(meta));
        let instruction = Instruction::new_with_bytes(program, &it.data, metas.collect());
        frs_probe::relay(frs_probe::ID, &[b"vault"], instruction)
    });
    let relayed = Vec::from_iter(relayed);
    let prepared = world.chain.prepare(&relayed, &World::key("holder"), Fees::NONE).await?;
    world.chain.send(&prepared, &[&World::keypair("holder")]).await.map(drop)
}

fn execute_by(proposal: &Value) -> u64 {
    let time = chrono::DateTime::parse_from_rfc3339(proposal["execute_by"].as_str().unwrap());
    time.unwrap().timestamp() as u64
}

#[tokio::test(flavor = "multi_thread")]
async fn a_vault_with_no_sol_can_pause_and_is_told_what_rent_it_needs() {
    let (world, mint, vault) = governed("").await;
    let issue = propose(&world, &format!("issue {mint} 100 --ref a"));
    let warning = issue["warnings"][0].as_str().unwrap();
    let needed = warning.split("Send ").nth(1).unwrap().split(' ').next().unwrap();
    assert!(execute(&world, &issue).await.is_err());

    let pause = propose(&world, &format!("pause {mint}"));
    assert_eq!((&pause["warnings"], &pause["execute_by"]), (&json!([]), &Value::Null));
    execute(&world, &pause).await.unwrap();
    execute(&world, &propose(&world, &format!("unpause {mint}"))).await.unwrap();

    let frs_math::Tokens(needed) = needed.parse().unwrap();
    world.set_account(vault, &json!({ "lamports": needed })).await;
    execute(&world, &issue).await.unwrap();
    assert_eq!(world.chain.rpc().get_balance(&vault).await.unwrap(), 890_880);
}

#[tokio::test(flavor = "multi_thread")]
async fn a_fee_payer_is_a_second_signer_only_if_it_pays_rent() {
    let (world, mint, _) = governed("").await;
    let pause = propose(&world, &format!("pause {mint} --fee-payer id.json"));
    assert_eq!(pause["warnings"], json!([]));
    let issue = propose(&world, &format!("issue {mint} 1 --ref a --fee-payer id.json"));
    assert!(issue["warnings"][0].as_str().unwrap().contains("no other member can execute"));
    execute(&world, &pause).await.unwrap();
}

#[tokio::test(flavor = "multi_thread")]
async fn a_proposal_executes_until_the_time_that_it_gives_and_no_later() {
    for (options, days) in [("", 7), ("--execute-within 10d", 10)] {
        let (world, mint, vault) = governed("").await;
        frs_sandbox::fund(&world.chain, &vault).await.unwrap();
        let issue = |name| propose(&world, &format!("issue {mint} 1 --ref {name} {options}"));
        let rate = || propose(&world, &format!("rate schedule {mint} 1% {options}"));

        for [first, second] in [[issue("a"), issue("b")], [rate(), rate()]] {
            assert!(execute_by(&first) >= START + days * 86_400);
            assert_eq!(first["warnings"], json!([]));
            world.go_to(execute_by(&first) - 30).await;
            execute(&world, &first).await.unwrap();
            world.go_to(execute_by(&second) + 1).await;
            assert!(execute(&world, &second).await.unwrap_err().program_error().is_some());
        }
    }
}

#[tokio::test(flavor = "multi_thread")]
async fn what_ends_a_proposal_early_is_a_warning_with_its_time() {
    let (world, mint, vault) = governed("--attestor attestor.json --attestation-max-age 3d").await;
    frs_sandbox::fund(&world.chain, &vault).await.unwrap();
    world
        .frs(&format!("attest {mint} --amount 500 --counted-at 2026-03-18 -k attestor.json -y"))
        .ok();

    let stale = propose(&world, &format!("issue {mint} 100 --ref a"));
    assert_eq!(stale["execute_by"], "2026-03-21T00:00:00Z");
    assert!(stale["warnings"][0].as_str().unwrap().contains("goes stale"));
    execute(&world, &stale).await.unwrap();

    // All 100 tokens give 100 oz only until q first steps.
    let short = propose(&world, &format!("redeem {mint} --asset 100 --ref b"));
    assert_eq!(short["execute_by"], "2026-03-18T23:59:59Z");
}

#[tokio::test(flavor = "multi_thread")]
async fn the_whole_transaction_is_offered_and_a_new_mint_is_warned_of() {
    let (world, mint, vault) = governed("").await;
    let printed =
        world.frs(&format!("pause {mint} -k {vault} --unsigned --whole-transaction")).ok();
    let (whole, json) =
        (decode::<Transaction>(&printed), propose(&world, &format!("pause {mint}")));
    assert_eq!(whole.message.account_keys[0], vault);
    let in_json: Transaction = decode(json["transaction_base58"].as_str().unwrap());
    assert_eq!(in_json.message.instructions, whole.message.instructions);

    let create = "create --name A --symbol A --rate 1%";
    let warned = propose(&world, &format!("{create} --mint-keypair {}", World::key("new")));
    let refused = world.frs(&format!("{create} -k {vault} --unsigned")).fails(2, "--admin");
    for said in [warned["warnings"][0].as_str().unwrap(), &refused.stderr] {
        assert!(said.contains("--admin and --issuer") && said.contains("--adopt"));
    }
}

#[tokio::test(flavor = "multi_thread")]
async fn a_proposal_to_apply_a_change_cannot_apply_another_value() {
    let world = World::new().await;
    world.deploy_probe().await;
    let mint = world.create("");
    let announce = |cap| world.frs(&format!("change propose {mint} issue-cap {cap} -y")).ok();
    let apply = format!("change apply {mint} issue-cap");
    announce(5);
    world.go_to_day(7).await;
    let stale = propose(&world, &apply);
    assert_eq!(stale["execute_by"], "2026-03-31T23:59:59Z");
    let slow = propose(&world, &format!("{apply} --execute-within 8d"));
    assert!(slow["notes"][0].as_str().unwrap().contains("could apply another value"));

    assert!(announce(6).contains("It replaces the change of issue-cap to 5.0"));
    world.go_to_day(14).await;
    assert!(execute(&world, &stale).await.is_err());
    execute(&world, &propose(&world, &apply)).await.unwrap();
    assert_eq!(world.snapshot(mint).await.config.issue_cap.value, 6_000_000_000);
}
