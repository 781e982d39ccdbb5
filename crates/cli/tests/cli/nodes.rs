//! Nodes with limits, missing methods and short memories.

use base64::prelude::{BASE64_STANDARD, Engine};
use serde_json::{Value, json};
use solana_transaction::Transaction;

use crate::support::{Act, Proxy, Running, World, first, signature_of};

/// The unit price of each different transaction that was sent.
fn prices(proxy: &Proxy) -> Vec<u64> {
    let mut sent = Vec::from_iter(proxy.calls("sendTransaction").into_iter().map(|(_, it)| it));
    sent.dedup();
    let price = |params: Value| {
        let bytes = BASE64_STANDARD.decode(params[0].as_str().unwrap()).unwrap();
        let transaction: Transaction = bincode::deserialize(&bytes).unwrap();
        u64::from_le_bytes(transaction.message.instructions[1].data[1..].try_into().unwrap())
    };
    sent.into_iter().map(price).collect()
}

/// Swallows the first transaction until it expires. It has no history, and reports fees of 0.
fn congested() -> impl FnMut(&str, &Value) -> Act + Send {
    let mut expired = false;
    move |method, params| match method {
        "getRecentPrioritizationFees" => Act::Reply(json!([{ "slot": 1, "prioritizationFee": 0 }])),
        "getSignatureStatuses" if params[1]["searchTransactionHistory"] == true => {
            Act::Error(-32011)
        }
        "sendTransaction" if !expired => Act::Reply(signature_of(params)),
        "getEpochInfo" if !std::mem::replace(&mut expired, true) => {
            Act::Edit(Box::new(|info| info["blockHeight"] = json!(u32::MAX)))
        }
        _ => Act::Forward,
    }
}

#[tokio::test(flavor = "multi_thread")]
async fn the_bid_has_a_floor_and_rises_after_an_expiry_within_the_cap() {
    let world = World::new().await;
    let mint = world.create("");
    let proxy = Proxy::start(&world.url, congested()).await;
    world.frs(&format!("issue {mint} 1 --ref a --yes --url {}", proxy.url)).ok();
    assert_eq!(prices(&proxy), [10_000, 40_000]);
    assert_eq!(world.snapshot(mint).await.config.sequence, 2);

    for options in ["--max-priority-fee 100", "--with-compute-unit-price 5"] {
        let proxy = Proxy::start(&world.url, congested()).await;
        let line = format!("issue {mint} 1 --ref b --yes --url {} {options}", proxy.url);
        world.frs(&line).fails(4, "expired without landing");
        assert_eq!(prices(&proxy).len(), 1);
    }
}

#[tokio::test(flavor = "multi_thread")]
async fn polling_does_not_start_again_with_each_resend() {
    let world = World::new().await;
    let mint = world.create("");
    let mut sends = 0;
    let slow = move |method: &str, params: &Value| {
        sends += usize::from(method == "sendTransaction");
        match method {
            "sendTransaction" if sends <= 5 => Act::Reply(signature_of(params)),
            _ => Act::Forward,
        }
    };
    let proxy = Proxy::start(&world.url, slow).await;
    world.frs(&format!("issue {mint} 1 --ref a --yes --url {}", proxy.url)).ok();
    // Five resends take at least ten seconds.
    assert!(proxy.calls("getSignatureStatuses").len() <= 30);
}

#[tokio::test(flavor = "multi_thread")]
async fn a_node_that_takes_few_accounts_is_asked_for_few() {
    let world = World::new().await;
    let mints = world.many(7, "A").await;
    let refusals: [fn() -> Act; 2] =
        [|| Act::Status(413, None), || Act::Say(-32602, "Too many inputs provided; max 5")];
    for (day, refusal) in (1..).zip(refusals) {
        world.go_to_day(day).await;
        let rule = move |method: &str, params: &Value| match method {
            "getMultipleAccounts" if params[0].as_array().unwrap().len() > 5 => refusal(),
            _ => Act::Forward,
        };
        let proxy = Proxy::start(&world.url, rule).await;
        let cranked = world.frs(&format!("crank --url {} --output json", proxy.url)).json();
        assert_eq!(cranked["reconciled"].as_array().unwrap().len(), mints.len());
    }
}

#[tokio::test(flavor = "multi_thread")]
async fn an_optional_method_is_done_without_and_a_needed_one_is_named() {
    let world = World::new().await;
    let mint = world.issued("");
    let refusals: [fn() -> Act; 2] = [|| Act::Status(410, None), || Act::Error(-32601)];
    for (round, refusal) in (1..).zip(refusals) {
        let rule = move |method: &str, _: &Value| match method {
            "getRecentPrioritizationFees"
            | "getProgramAccounts"
            | "getTokenAccountsByOwner"
            | "getSignaturesForAddress"
            | "getTransaction" => refusal(),
            _ => Act::Forward,
        };
        let proxy = Proxy::start(&world.url, rule).await;
        let frs = |line: &str| world.frs(&format!("{line} --url {} --output json", proxy.url));

        frs(&format!("issue {mint} 1 --ref {round} --to holder.json --yes")).ok();
        let request = frs(&format!("request create {mint} 1 --yes")).json();
        assert_eq!(request["events"][0]["id"], round.to_string());
        let balance = frs(&format!("balance {mint}")).json();
        assert_eq!(balance["tokens"], format!("{}.000000000", 10_000 - round));
        assert!(balance["warnings"][0].as_str().unwrap().contains("getTokenAccountsByOwner"));

        let listed = frs("list").fails(4, "getProgramAccounts");
        assert!(listed.stderr.contains("does not offer") && !listed.stderr.contains("API key"));
        frs("crank --watch --listen 127.0.0.1:0").fails(4, "name the mints");
        frs(&format!("audit {mint}")).fails(4, "getSignaturesForAddress");
        frs(&format!("list --url {}", world.url)).ok();

        world.go_to_day(round).await;
        let watch = format!("crank {mint} --watch --listen 127.0.0.1:0 --url {}", proxy.url);
        Running::start(world.command(&watch)).line("reconciled");
    }
}

#[tokio::test(flavor = "multi_thread")]
async fn what_the_first_node_has_pruned_is_asked_of_the_next() {
    let world = World::new().await;
    let mint = world.issued("");
    let rules: [fn(&str, &Value) -> Act; 2] = [
        |method, _| if method == "getTransaction" { Act::Reply(Value::Null) } else { Act::Forward },
        |method, _| match method {
            "getSignaturesForAddress" => Act::Reply(json!([])),
            "getTransaction" => Act::Error(-32001),
            _ => Act::Forward,
        },
    ];
    for rule in rules {
        let pruned = Proxy::start(&world.url, rule).await;
        let audit = format!("audit {mint} --no-cache --url {}", pruned.url);
        world.frs(&audit).fails(9, "the node lacks");
        world.frs(&format!("{audit} --url {}", world.url)).ok();
    }
}

#[tokio::test(flavor = "multi_thread")]
async fn a_cursor_that_a_lagging_node_has_not_seen_is_tried_again() {
    let world = World::new().await;
    let mint = world.issued("");
    let proxy =
        Proxy::start(&world.url, first(2, "getSignaturesForAddress", || Act::Error(-32020))).await;
    world.frs(&format!("audit {mint} --url {}", proxy.url)).ok();
}

#[tokio::test(flavor = "multi_thread")]
async fn a_simulation_without_inner_instructions_does_not_mean_that_nothing_is_due() {
    let world = World::new().await;
    let mint = world.create("--guardian attestor.json");
    let proxy = Proxy::start(&world.url, |method: &str, _: &Value| match method {
        "simulateTransaction" => {
            Act::Edit(Box::new(|it| it["value"]["innerInstructions"] = Value::Null))
        }
        _ => Act::Forward,
    })
    .await;
    let pause = format!("pause {mint} -k attestor.json --url {}", proxy.url);
    assert!(world.frs(&format!("{pause} --unsigned --output json")).json()["message"].is_string());
    assert!(world.frs(&format!("{pause} --yes")).ok().contains("does not show"));
    assert_eq!(world.snapshot(mint).await.config.paused, 1);
}

#[tokio::test(flavor = "multi_thread")]
async fn an_internal_error_is_named_and_the_next_node_is_asked() {
    let world = World::new().await;
    let mint = world.create("");
    let broken = Proxy::start(&world.url, |_: &str, _: &Value| Act::Error(-32603)).await;
    let status = format!("status {mint} --url {}", broken.url);
    world.frs(&status).fails(4, "getMultipleAccounts");
    world.frs(&format!("{status} --url {}", world.url)).ok();
}

#[tokio::test(flavor = "multi_thread")]
async fn a_node_that_lists_few_signatures_is_asked_for_few() {
    let world = World::new().await;
    let mint = world.issued("");
    let refusals: [fn() -> Act; 2] =
        [|| Act::Status(413, None), || Act::Say(-32602, "Invalid limit; max 100")];
    for refusal in refusals {
        let few = move |_: &str, params: &Value| match params[1]["limit"].as_u64() {
            Some(101..) => refusal(),
            _ => Act::Forward,
        };
        let proxy = Proxy::start(&world.url, few).await;
        world.frs(&format!("audit {mint} --no-cache --url {}", proxy.url)).ok();
    }
}
