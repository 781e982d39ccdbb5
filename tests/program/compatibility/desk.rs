//! The desk's story in each release: how it is written, and that it still holds.

use frs_client::{
    Compliance, Instruction,
    desk::{Amendment, DeskEvent, Side},
};
use frs_math::{Tokens, YEAR};
use frs_tests::{desk::*, *};
use serde_json::{Value, json};

use super::{list, pinned, written::*};

async fn stage() -> Desk {
    Desk::planned(bank().await, terms(), Compliance::default(), CLASSIC).await
}

async fn emitted(desk: &Desk, instructions: &[Instruction]) -> Vec<Vec<u8>> {
    desk.token
        .bank
        .send(instructions)
        .await
        .unwrap()
        .desk_events
        .iter()
        .map(DeskEvent::encode)
        .collect()
}

/// It ends with an open desk that has sold 10 of the 50 that it may in a day, and a second that is closed.
pub async fn story() -> Value {
    let (it, mut transactions) = (stage().await, Vec::new());
    let mut then = async |instructions: Vec<Instruction>| {
        let events = Vec::from_iter(emitted(&it, &instructions).await.iter().map(hex::encode));
        transactions
            .push(json!({ "instructions": write_instructions(&instructions), "events": events }));
    };
    let (keys, dealer, mut lower) = (it.keys, it.keys.party(owner()), Amendment::default());
    lower.daily_limit = Some(asset("50"));
    then(it.builder(owner()).open(desk_terms()).await.unwrap()).await;
    then(vec![keys.fund(&dealer, tokens("100"), dollars("50000")), keys.set(owner(), lower)]).await;
    then(vec![keys.price(pricer(), price("2640"), price("2660"), START + YEAR)]).await;
    then(vec![it.trading(Side::Buy, "10"), it.trading(Side::Sell, "4")]).await;
    then(vec![keys.withdraw(&dealer, Tokens(1), 1)]).await;
    let second = frs_client::desk::Desk::new(keys.token, &it.cash, owner(), 1);
    then(vec![second.open(key("payer"), desk_terms()), second.close(&dealer, false, true)]).await;
    let accounts = write_accounts(&it.token.bank, &transactions).await;
    json!({ "transactions": transactions, "accounts": accounts })
}

/// Each release's, and the one that this version would write.
async fn stories() -> Vec<Value> {
    [pinned("desk.json"), vec![story().await]].concat()
}

#[tokio::test]
async fn a_desks_released_instructions_still_emit_the_same_events() {
    for story in stories().await {
        let desk = stage().await;
        for then in list(&story["transactions"]) {
            let events = emitted(&desk, &read_instructions(&then["instructions"])).await;
            assert_eq!(events.len(), list(&then["events"]).len());
            for (event, then) in events.iter().zip(list(&then["events"]).iter().map(bytes)) {
                assert!(event.starts_with(&then) && DeskEvent::decode(&then).is_some());
            }
        }
    }
}

#[tokio::test]
async fn a_released_desk_keeps_its_quote_its_day_and_its_stock() {
    for story in stories().await {
        let desk = stage().await;
        restore_accounts(&desk.token.bank, &story["accounts"]);
        desk.buy("40.000000001").await.refused(frs_desk::DeskError::DailyLimitExceeded);
        desk.buy("40").await.unwrap();
        desk.close(false, false).await.unwrap();
        assert_eq!(desk.holdings(owner()).await, [tokens("954").0, dollars("1122440")]);
    }
}
