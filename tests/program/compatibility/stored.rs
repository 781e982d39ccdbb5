//! The bytes that each release sent, emitted and stored, on today's bytecode and client.

use frs::{FrsError, Order, OrderKind, Receipt, Request, Setting};
use frs_beacon::Message;
use frs_client::{Event, Reference, audit::Replay};
use frs_math::Tokens;
use frs_tests::*;
use serde_json::Value;

use super::{list, record::CAST, releases, written::*};

/// The story's token as a release left it, on the day of its last transaction.
async fn restored(accounts: &Value) -> Token {
    let token = Token::planned(Bank::new().await, "mint", terms());
    restore_accounts(&token.bank, accounts);
    token.bank.set_time(token.config().await.updated_at);
    token
}

#[tokio::test]
async fn released_instructions_still_emit_the_same_events() {
    let _ = CAST.map(key);
    for transactions in releases("transactions.json") {
        let bank = Bank::new().await;
        for transaction in list(&transactions) {
            bank.set_time(transaction["time"].as_u64().unwrap());
            let sent = read_instructions(&transaction["instructions"]);
            let (events, then) = (bank.send(&sent).await.unwrap().events, &transaction["events"]);
            assert_eq!(events.len(), list(then).len());
            for (event, then) in events.iter().zip(list(then)) {
                assert!(event.encode().starts_with(&bytes(then)), "{event:?}");
            }
        }
    }
}

#[tokio::test]
async fn released_events_still_rebuild_the_released_config() {
    let stories = releases("transactions.json").into_iter().zip(releases("accounts.json"));
    for ((transactions, accounts), idl) in stories.zip(releases("idl.json")) {
        let token = restored(&accounts).await;
        let (mut replay, mut kinds) = (Replay::new(token.keys), std::collections::BTreeSet::new());
        for event in list(&transactions).iter().flat_map(|it| list(&it["events"])) {
            let event = Event::decode(&bytes(event)).unwrap();
            replay.apply(&event).unwrap();
            kinds.insert(event.name());
        }
        assert_eq!(kinds.len(), list(&idl["events"]).len());
        replay.compare(&token.config().await).unwrap();
    }
}

#[tokio::test]
async fn released_accounts_still_open_and_carry_on() {
    for accounts in releases("accounts.json") {
        let (token, holder) = (restored(&accounts).await, key("holder"));
        let reference = Reference::new("second").0;
        let receipt: Receipt = token.read(&token.keys.receipt(&reference)).await;
        assert_eq!((receipt.kind, receipt.owner), (OrderKind::Issue, holder));
        assert_eq!(receipt.asset, asset("5000").0);
        let again = Order { reference, deadline: u64::MAX };
        token.issue_order(holder, again, "1", Tokens::MAX).await.refused(FrsError::DuplicateOrder);

        // The count, the cap, the open request, the pending change and the scheduled rate all hold.
        token.issue("7000.000000001").await.refused(FrsError::IssueCapExceeded);
        token.issue("7000").await.unwrap();
        token.pass_days(2);
        token.issue("3000.000000001").await.refused(FrsError::NotCovered);

        let request: Request = token.read(&token.keys.request(&holder, 4)).await;
        assert_eq!((request.tokens, request.min_asset), (tokens("10").0, asset("9").0));
        token.fulfil(&request).await.unwrap();
        token.send(token.keys.apply_change(holder, Setting::Guardian)).await.unwrap();
        assert_eq!(token.config().await.guardian.key, holder);

        token.bank.set_time(day(60));
        token.reconcile().await.unwrap();
        assert_eq!(token.config().await.epoch_rate, percent("0.5").0);
    }
}

#[tokio::test]
async fn a_released_recovery_and_request_for_asset_still_finish() {
    let ([admin, guardian, holder], mut tried) = (["admin", "guardian", "holder"].map(key), 0);
    for accounts in releases("accounts.json") {
        let token = restored(&accounts).await;
        if token.config().await.version < 3 {
            continue;
        }
        let request: Request = token.read(&token.keys.request(&holder, 6)).await;
        assert_eq!((request.is_for_asset(), request.min_asset), (true, asset("9").0));
        token.fulfil_asset(&request, "9").await.unwrap();

        token.send(token.keys.second_recovery(guardian, admin)).await.unwrap();
        token.pass_days(1);
        token.send(token.keys.finish_recovery(admin)).await.unwrap();
        assert_eq!(token.config().await.admin.key, admin);
        tried += 1;
    }
    assert!(tried > 0);
}

#[test]
fn the_beacons_message_only_grows_at_its_end() {
    for released in releases("beacon.json") {
        let config: frs::Config = bytemuck::pod_read_unaligned(&bytes(&released["config"]));
        let now = Message::of(&config, config.updated_at).unwrap().to_bytes();
        // The first byte is the version.
        assert!(now[1..].starts_with(&bytes(&released["message"])[1..]));
    }
}
