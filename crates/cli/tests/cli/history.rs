//! Reading history from nodes as they really are.

use anchor_lang::event::EVENT_IX_TAG_LE;
use frs_client::{Event, Instruction, Pubkey, Signature, Token};
use frs_math::Asset;
use serde_json::{Value, json};
use solana_message::{AddressLookupTableAccount, VersionedMessage, v0, v1};
use solana_rpc_client_api::config::RpcSendTransactionConfig;
use solana_transaction::versioned::VersionedTransaction;

use crate::support::{Act, Proxy, Ran, START, World, first, until};

fn audit(world: &World, mint: Pubkey, options: &str) -> Ran {
    world.frs(&format!("audit {mint} --output json {options}"))
}

#[track_caller]
fn assert_passes(ran: Ran, events: u64) {
    let audit = ran.json();
    assert_eq!((&audit["verdict"], &audit["events"]), (&json!("pass"), &json!(events)));
}

/// A token with this many events, and the signatures of their transactions in order.
async fn cranked(world: &World, events: u64) -> (Pubkey, Vec<String>) {
    let token = Token::new(world.issued(""));
    for day in 1..=events - 2 {
        world.go_to_day(day).await;
        world.send(&[token.reconcile()], &[]).await;
    }
    let listed = world.chain.signatures(&token.config).await.unwrap();
    (token.mint, listed.iter().rev().map(|(signature, _)| signature.to_string()).collect())
}

/// Sends it even if it is going to fail.
async fn land(world: &World, mut message: VersionedMessage) -> Signature {
    let rpc = world.chain.rpc();
    message.set_recent_blockhash(rpc.get_latest_blockhash().await.unwrap());
    let transaction = VersionedTransaction::try_new(message, &[&World::keypair("id")]).unwrap();
    let config = RpcSendTransactionConfig { skip_preflight: true, ..Default::default() };
    let signature = rpc.send_transaction_with_config(&transaction, config).await.unwrap();
    while rpc.get_signature_status(&signature).await.unwrap().is_none() {}
    signature
}

#[tokio::test(flavor = "multi_thread")]
async fn legacy_v0_v1_and_cpi_calls_are_all_read_through_truncated_logs() {
    let world = World::new().await;
    world.deploy_probe().await;
    let (token, id) = (Token::new(world.issued("")), World::key("id"));
    let reconcile = [token.reconcile()];

    // An active table that was last extended in slot 0, and has no authority.
    let table = AddressLookupTableAccount {
        key: World::key("table"),
        addresses: reconcile[0].accounts.iter().map(|it| it.pubkey).collect(),
    };
    let data = [
        &1u32.to_le_bytes()[..],
        &[0xff; 8],
        &[0; 44],
        &table.addresses.iter().flat_map(|key| key.to_bytes()).collect::<Vec<_>>(),
    ]
    .concat();
    let account = json!({ "lamports": 1_000_000_000, "data": hex::encode(data), "owner": "AddressLookupTab1e1111111111111111111111111" });
    world.set_account(table.key, &account).await;

    // Called by CPI, the program's own address comes from the table too.
    world.go_to_day(1).await;
    let by_cpi = frs_probe::relay(frs_probe::ID, &[b"vault"], token.reconcile());
    let message = v0::Message::try_compile(&id, &[by_cpi], &[table], Default::default()).unwrap();
    assert!(!message.account_keys.contains(&frs::ID));
    let mut landed = vec![land(&world, VersionedMessage::V0(message)).await];

    world.go_to_day(2).await;
    let limits = v1::TransactionConfig::empty()
        .with_compute_unit_limit(100_000)
        .with_loaded_accounts_data_size_limit(1 << 24);
    let message =
        v1::Message::try_compile_with_config(&id, &reconcile, Default::default(), limits).unwrap();
    landed.push(land(&world, VersionedMessage::V1(message)).await);

    world.go_to_day(3).await;
    landed.push(world.send(&[frs_probe::noise(), token.reconcile()], &[]).await);

    let mut fetched = Vec::new();
    for signature in &landed {
        fetched.push(world.chain.transaction_json(signature).await.unwrap().unwrap());
    }
    assert_eq!(
        Vec::from_iter(fetched.iter().map(|it| it["version"].clone())),
        [json!(0), json!(1), json!("legacy")]
    );
    assert!(fetched[2]["meta"]["logMessages"].to_string().contains("Log truncated"));
    assert_passes(audit(&world, token.mint, ""), 5);
}

#[tokio::test(flavor = "multi_thread")]
async fn an_unknown_version_is_an_error_and_never_a_skip() {
    let world = World::new().await;
    let mint = world.issued("");
    let acts: [fn() -> Act; 2] =
        [|| Act::Error(-32015), || Act::Edit(Box::new(|landed| landed["version"] = json!(2)))];
    for act in acts {
        let proxy = Proxy::start(&world.url, first(1, "getTransaction", act)).await;
        audit(&world, mint, &format!("--url {} --no-cache", proxy.url))
            .fails(1, "version that this release cannot read");
    }
}

#[tokio::test(flavor = "multi_thread")]
async fn bytes_that_look_like_an_event_count_only_from_the_program_in_a_transaction_that_succeeded()
{
    let world = World::new().await;
    world.deploy_probe().await;
    let (token, id) = (Token::new(world.issued("")), World::key("id"));
    world.go_to_day(1).await;

    let mut forged = world
        .chain
        .prepare(&[token.reconcile()], &id, frs_client::Fees::NONE)
        .await
        .unwrap()
        .events
        .remove(0);
    let Event::Reconciled(it) = &mut forged else { panic!("a reconcile") };
    it.settlement.minted *= 1_000;
    let accounts = token.reconcile().accounts;
    let lookalike = Instruction::new_with_bytes(
        frs_probe::ID,
        &[EVENT_IX_TAG_LE, &forged.encode()].concat(),
        accounts,
    );
    world.send(&[frs_probe::relay(frs_probe::ID, &[b"__event_authority"], lookalike)], &[]).await;

    let doomed = solana_message::Message::new(&[token.reconcile(), token.unpause(id)], Some(&id));
    land(&world, VersionedMessage::Legacy(doomed)).await;
    assert_passes(audit(&world, token.mint, ""), 2);

    // Even from a node whose list does not say that it failed.
    let rule = |method: &str, _: &Value| match method {
        "getSignaturesForAddress" => Act::Edit(Box::new(|page| {
            page.as_array_mut().unwrap().iter_mut().for_each(|it| it["err"] = Value::Null)
        })),
        _ => Act::Forward,
    };
    let proxy = Proxy::start(&world.url, rule).await;
    assert_passes(audit(&world, token.mint, &format!("--url {} --no-cache", proxy.url)), 2);
    assert_eq!(proxy.calls("getTransaction").len(), 4);
}

#[tokio::test(flavor = "multi_thread")]
async fn long_history_in_overlapping_and_unstable_pages_is_read_whole() {
    let world = World::new().await;
    let token = Token::new(world.issued("--interval second"));
    for second in 1..=1_050 {
        world.go_to(START + second * 60).await;
        world.send(&[token.reconcile()], &[]).await;
    }
    assert_passes(audit(&world, token.mint, ""), 1_052);

    // Here seven share each slot, every answer orders them anew, and a page repeats its cursor.
    let all = world.chain.signatures(&token.config).await.unwrap();
    let mut calls = 0;
    let rule = move |method: &str, params: &Value| {
        if method != "getSignaturesForAddress" {
            return Act::Forward;
        }
        calls += 1;
        let mut entries = Vec::new();
        for slot in all.chunks(7) {
            let shuffled = slot.iter().cycle().skip(calls * 3).take(slot.len());
            entries.extend(shuffled.map(|(signature, _)| json!({ "signature": signature.to_string(), "slot": slot[0].1, "err": null })));
        }
        let from =
            entries.iter().position(|entry| entry["signature"] == params[1]["before"]).unwrap_or(0);
        Act::Reply(entries.into_iter().skip(from).take(300).collect())
    };
    let proxy = Proxy::start(&world.url, rule).await;
    assert_passes(audit(&world, token.mint, &format!("--url {}", proxy.url)), 1_052);
}

#[tokio::test(flavor = "multi_thread")]
async fn a_pruned_first_middle_or_last_event_is_incomplete_and_never_a_pass() {
    let world = World::new().await;
    let (mint, signatures) = cranked(&world, 5).await;
    for sequence in [1, 3, 5] {
        for unlisted in [true, false] {
            let pruned = signatures[sequence - 1].clone();
            let rule = move |method: &str, params: &Value| match method {
                "getSignaturesForAddress" if unlisted => {
                    let pruned = pruned.clone();
                    Act::Edit(Box::new(move |page| {
                        page.as_array_mut().unwrap().retain(|it| it["signature"] != pruned)
                    }))
                }
                "getTransaction" if params[0] == pruned => Act::Reply(Value::Null),
                _ => Act::Forward,
            };
            let proxy = Proxy::start(&world.url, rule).await;
            let ran = audit(&world, mint, &format!("--url {} --no-cache", proxy.url))
                .fails(9, "the node lacks");
            let report: Value = serde_json::from_str(&ran.stdout).unwrap();
            assert_eq!(
                (&report["verdict"], &report["missing"]["events"]),
                (&json!("incomplete"), &json!([[sequence, sequence]]))
            );
        }
    }
}

#[tokio::test(flavor = "multi_thread")]
async fn an_interrupted_or_repeated_run_fetches_only_what_is_new() {
    let world = World::new().await;
    let (mint, _) = cranked(&world, 12).await;
    let mut served = 0;
    let rule = move |method: &str, _: &Value| {
        served += usize::from(method == "getTransaction");
        if served > 5 { Act::Lag(std::time::Duration::from_secs(600)) } else { Act::Forward }
    };
    let proxy = Proxy::start(&world.url, rule).await;
    let through_proxy = format!("--url {} --parallel 1", proxy.url);
    let fetched = || proxy.calls("getTransaction").len();

    let killed =
        crate::support::Running::start(world.command(&format!("audit {mint} {through_proxy}")));
    until(|| (fetched() == 6).then_some(()));
    drop(killed);
    let file = world.folder.path().join(format!("cache/{mint}.jsonl"));
    let cached = std::fs::read(&file).unwrap();
    std::fs::write(&file, &cached[..cached.len() - 100]).unwrap();

    proxy.set_rule(|_, _| Act::Forward);
    assert_passes(audit(&world, mint, &through_proxy), 12);
    assert_eq!(fetched(), 6 + 8);
    world
        .send(
            &[Token::new(mint)
                .propose_change(World::key("id"), frs::Change::IssueCap(Asset::MAX.0))],
            &[],
        )
        .await;
    assert_passes(audit(&world, mint, &through_proxy), 13);
    assert_eq!(fetched(), 6 + 8 + 1);
}

#[tokio::test(flavor = "multi_thread")]
async fn an_audit_waits_out_rate_limits_and_lag_and_keeps_to_its_own_limit() {
    let world = World::new().await;
    let (mint, _) = cranked(&world, 11).await;
    let mut trouble = vec![Act::Error(-32016), Act::DropReply, Act::Status(429, Some(1))];
    let rule = move |method: &str, _: &Value| {
        if method == "getTransaction" {
            trouble.pop().unwrap_or(Act::Forward)
        } else {
            Act::Forward
        }
    };
    let proxy = Proxy::start(&world.url, rule).await;
    assert_passes(audit(&world, mint, &format!("--url {} --no-cache", proxy.url)), 11);

    let proxy = Proxy::start(&world.url, |_, _| Act::Forward).await;
    assert_passes(
        audit(&world, mint, &format!("--url {} --no-cache --rate-limit 10", proxy.url)),
        11,
    );
    let (listed, last) =
        (proxy.calls("getSignaturesForAddress")[0].0, proxy.calls("getTransaction")[10].0);
    assert!((last - listed).as_millis() >= 1_000);

    proxy.set_rule(first(usize::MAX, "getTransaction", || Act::Status(403, None)));
    Proxy::assert_no_key_in(
        &audit(&world, mint, &format!("--url {} --no-cache", proxy.url)).fails(4, "403").stderr,
    );
}

#[tokio::test(flavor = "multi_thread")]
async fn a_config_from_an_earlier_slot_raises_no_alarm() {
    use base64::prelude::{BASE64_STANDARD, Engine};
    let world = World::new().await;
    let token = Token::new(world.issued(""));
    let mut earlier = Some(
        BASE64_STANDARD.encode(world.chain.rpc().get_account_data(&token.config).await.unwrap()),
    );
    world.frs(&format!("rate schedule {} 1% --yes", token.mint)).ok();

    let rule = move |_: &str, _: &Value| match earlier.take() {
        Some(data) => {
            Act::Edit(Box::new(move |result| result["value"][0]["data"][0] = json!(data)))
        }
        None => Act::Forward,
    };
    let proxy = Proxy::start(&world.url, rule).await;
    assert_passes(audit(&world, token.mint, &format!("--url {}", proxy.url)), 3);
}
