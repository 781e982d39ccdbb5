//! Sending through a node that misbehaves.

use std::time::Duration;

use base64::prelude::{BASE64_STANDARD, Engine};
use frs_client::Pubkey;
use serde_json::{Value, json};
use solana_transaction::Transaction;

use crate::support::{Act, Proxy, Ran, World, first, signature_of};

struct Setup {
    world: World,
    proxy: Proxy,
    mint: Pubkey,
}

impl Setup {
    async fn new(rule: impl FnMut(&str, &Value) -> Act + Send + 'static) -> Self {
        let world = World::new().await;
        Self { mint: world.create(""), proxy: Proxy::start(&world.url, rule).await, world }
    }

    fn issue(&self, options: &str) -> Ran {
        let ran = self.world.frs(&format!(
            "issue {} 100 --ref a --yes --output json --url {} {options}",
            self.mint, self.proxy.url
        ));
        Proxy::assert_no_key_in(&format!("{ran:?}"));
        ran
    }

    async fn supply(&self) -> String {
        self.world.snapshot(self.mint).await.mint.supply.to_string()
    }

    /// Every transaction that was sent, and asserts that they were all the same bytes.
    fn sent(&self) -> Vec<Transaction> {
        let sent: Vec<_> = self
            .proxy
            .calls("sendTransaction")
            .into_iter()
            .map(|(_, params)| params[0].clone())
            .collect();
        assert!(sent.iter().all(|bytes| *bytes == sent[0]));
        sent.iter()
            .map(|bytes| {
                bincode::deserialize(&BASE64_STANDARD.decode(bytes.as_str().unwrap()).unwrap())
                    .unwrap()
            })
            .collect()
    }
}

#[tokio::test(flavor = "multi_thread")]
async fn a_transaction_whose_reply_is_lost_is_reported_done_and_issued_once() {
    let setup = Setup::new(first(2, "sendTransaction", || Act::DropReply)).await;
    assert_eq!(setup.issue("").json()["status"], "done");
    assert_eq!((setup.sent().len(), setup.supply().await.as_str()), (3, "100.000000000"));
}

#[tokio::test(flavor = "multi_thread")]
async fn a_transaction_that_the_node_swallows_is_sent_again_unchanged() {
    let mut swallowed = false;
    let setup = Setup::new(move |method, params| match method {
        "sendTransaction" if !std::mem::replace(&mut swallowed, true) => {
            Act::Reply(signature_of(params))
        }
        _ => Act::Forward,
    })
    .await;
    assert_eq!(setup.issue("").json()["status"], "done");
    assert_eq!((setup.sent().len(), setup.supply().await.as_str()), (2, "100.000000000"));
}

#[tokio::test(flavor = "multi_thread")]
async fn a_transaction_that_never_lands_is_given_up_only_when_its_blockhash_expires() {
    let mut checks = 0;
    let setup = Setup::new(move |method, params| match method {
        "sendTransaction" => Act::Reply(signature_of(params)),
        "getEpochInfo" if std::mem::replace(&mut checks, 1) == 1 => {
            Act::Edit(Box::new(|info| info["blockHeight"] = json!(u32::MAX)))
        }
        _ => Act::Forward,
    })
    .await;
    setup.issue("").fails(4, "expired without landing");
    assert!(setup.sent().len() >= 2);
    assert_eq!(setup.supply().await, "0.000000000");
}

#[tokio::test(flavor = "multi_thread")]
async fn a_node_that_dies_after_the_send_leaves_an_order_that_is_safe_to_run_again() {
    let mut dead = false;
    let setup = Setup::new(move |method, _| match (dead, method) {
        (true, _) => Act::DropRequest,
        (false, "sendTransaction") => {
            dead = true;
            Act::DropReply
        }
        _ => Act::Forward,
    })
    .await;
    setup.issue("--rpc-timeout 1s").fails(5, "outcome is unknown");

    setup.proxy.set_rule(|_, _| Act::Forward);
    assert_eq!(setup.issue("").json()["status"], "already-done");
    assert_eq!(setup.supply().await, "100.000000000");
}

#[tokio::test(flavor = "multi_thread")]
async fn the_receipt_settles_it_when_the_status_cannot_be_had() {
    let setup =
        Setup::new(first(usize::MAX, "getSignatureStatuses", || Act::Status(503, None))).await;
    assert_eq!(setup.issue("--rpc-timeout 1s").json()["receipt"]["tokens"], "100.000000000");
}

#[tokio::test(flavor = "multi_thread")]
async fn a_rate_limit_is_waited_out_even_past_the_timeout() {
    let setup = Setup::new(first(1, "simulateTransaction", || Act::Status(429, Some(2)))).await;
    setup.issue("--rpc-timeout 1s").ok();
    let [(refused, _), (resumed, _)] = setup.proxy.calls("simulateTransaction")[..] else {
        panic!("two calls")
    };
    assert!(resumed - refused >= Duration::from_secs(2));
}

#[tokio::test(flavor = "multi_thread")]
async fn a_slow_and_lagging_node_is_asked_again() {
    let mut calls = 0;
    let setup = Setup::new(move |_, _| {
        calls += 1;
        match calls % 3 {
            0 => Act::Lag(Duration::from_millis(100)),
            1 => Act::Error(-32016),
            _ => Act::Status(429, None),
        }
    })
    .await;
    assert_eq!(setup.issue("").json()["status"], "done");
    assert!(setup.proxy.calls("simulateTransaction")[0].1[1]["minContextSlot"].is_u64());
}

#[tokio::test(flavor = "multi_thread")]
async fn a_403_stops_at_once_with_its_cause_unless_another_node_serves() {
    let setup = Setup::new(|_, _| Act::Status(403, None)).await;
    setup.issue("").fails(4, "403 Forbidden");
    assert_eq!(setup.proxy.calls("getMultipleAccounts").len(), 1);

    setup.issue(&format!("--url {}", setup.world.url)).ok();
    assert_eq!(setup.proxy.calls("getMultipleAccounts").len(), 2);
}

#[tokio::test(flavor = "multi_thread")]
async fn no_failure_shows_the_api_key() {
    let setup = Setup::new(|_, _| Act::Error(-32602)).await;
    setup.issue("").fails(4, "-32602: sorry, …");
    setup.proxy.set_rule(|_, _| Act::DropRequest);
    setup.issue("--rpc-timeout 1s").fails(4, "no RPC node served");

    let mistyped = setup.proxy.url.replace("http", "htp");
    Proxy::assert_no_key_in(
        &setup.world.frs(&format!("list --url {mistyped}")).fails(2, "http://").stderr,
    );
    Proxy::assert_no_key_in(
        &Ran::from(
            setup.world.command("list --help").env("FRS_URL", &setup.proxy.url).output().unwrap(),
        )
        .ok(),
    );
}

#[tokio::test(flavor = "multi_thread")]
async fn the_compute_limit_is_explicit_and_the_priority_fee_capped() {
    let dear = || Act::Reply(json!([{ "slot": 1, "prioritizationFee": 1_000_000_000_000_u64 }]));
    let setup = Setup::new(first(1, "getRecentPrioritizationFees", dear)).await;
    setup.issue("--max-priority-fee 7000").ok();

    let instructions = &setup.sent()[0].message.instructions;
    let limit = u64::from(u32::from_le_bytes(instructions[0].data[1..].try_into().unwrap()));
    let price = u64::from_le_bytes(instructions[1].data[1..].try_into().unwrap());
    assert!(limit < 200_000);
    assert_eq!((limit * price).div_ceil(1_000_000), 7_000);
}

#[tokio::test(flavor = "multi_thread")]
async fn a_mint_read_at_another_slot_than_its_config_is_read_again() {
    let world = World::new().await;
    let mint = world.issued("");
    let earlier = world.chain.rpc().get_account_data(&mint).await.unwrap();
    world.frs(&format!("redeem {mint} --asset 1 --ref a --yes")).ok();

    let mut stale = Some(BASE64_STANDARD.encode(earlier));
    let rule = move |_: &str, _: &Value| match stale.take() {
        Some(data) => {
            Act::Edit(Box::new(move |result| result["value"][1]["data"][0] = json!(data)))
        }
        None => Act::Forward,
    };
    let proxy = Proxy::start(&world.url, rule).await;
    assert_eq!(
        world.frs(&format!("status {mint} --url {} --output json", proxy.url)).json()["supply"],
        "9999.000000000"
    );
}
