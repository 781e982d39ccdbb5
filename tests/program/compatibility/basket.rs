//! The basket's story in each release: how it is written, and that it still holds.

use anchor_lang::Event as _;
use frs_client::{Compliance, Instruction, NewMint, basket::BasketEvent};
use frs_tests::{basket::*, *};
use serde_json::{Value, json};

use super::{list, releases, written::*};

/// Two components, of which the holder has some, and no basket yet.
async fn stage() -> Basket {
    let basket = Basket::planned(bank().await, &[Compliance::default(); 2]).await;
    basket.fund(holder()).await;
    basket
}

/// Runs a transaction, and returns its events' bytes.
async fn emitted(basket: &Basket, instructions: &[Instruction]) -> Vec<Vec<u8>> {
    let encode = |event: &BasketEvent| match event {
        BasketEvent::Created(it) => it.data(),
        BasketEvent::Minted(it) => it.data(),
        BasketEvent::Redeemed(it) => it.data(),
        BasketEvent::Claimed(it) => it.data(),
        other => panic!("the story has no {other:?}"),
    };
    basket.bank.send(instructions).await.unwrap().basket_events.iter().map(encode).collect()
}

/// It ends with 70 basket tokens, and a claim on 22 of the second component.
pub async fn story() -> Value {
    let (it, mut transactions) = (stage().await, Vec::new());
    let mut then = async |instructions: Vec<Instruction>| {
        let events = Vec::from_iter(emitted(&it, &instructions).await.iter().map(hex::encode));
        transactions
            .push(json!({ "instructions": write_instructions(&instructions), "events": events }));
    };
    let (new_mint, recipe) = (NewMint::new("Metals", "MTL", key("creator")), it.recipe());
    then(it.keys.create_with_mint(&it.bank, key("payer"), &new_mint, &recipe).await.unwrap()).await;
    then(it.minting(holder(), "100").await).await;
    then(it.redeeming(holder(), "10", 0).await).await;
    then(it.redeeming(holder(), "20", 0b11).await).await;
    then(it.claiming(holder(), 0b01).await).await;
    let accounts = write_accounts(&it.bank, &transactions).await;
    json!({ "transactions": transactions, "accounts": accounts })
}

#[tokio::test]
async fn a_baskets_released_instructions_still_emit_the_same_events() {
    for story in releases("basket.json") {
        let basket = stage().await;
        for then in list(&story["transactions"]) {
            let events = emitted(&basket, &read_instructions(&then["instructions"])).await;
            assert_eq!(events.len(), list(&then["events"]).len());
            for (event, then) in events.iter().zip(list(&then["events"]).iter().map(bytes)) {
                assert!(event.starts_with(&then));
                assert!(BasketEvent::decode(&then).is_some());
            }
        }
    }
}

#[tokio::test]
async fn a_released_basket_and_claim_still_pay_out_in_full() {
    for story in releases("basket.json") {
        let basket = stage().await;
        restore_accounts(&basket.bank, &story["accounts"]);
        assert_eq!(basket.holdings(holder()).await, ["997.9", "901"].map(tokens));

        basket.claim(holder(), 0b10).await.unwrap();
        basket.redeem(holder(), "70", 0).await.unwrap();
        assert_eq!(basket.holdings(holder()).await, ["1000", "1000"].map(tokens));
    }
}
