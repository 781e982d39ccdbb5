//! Components under Token-2022's controls, and holders' accounts under theirs.

use frs_basket::BasketError::*;
use frs_client::{
    Compliance,
    spl_token_2022::{
        ID as TOKEN_2022,
        extension::{ExtensionType, transfer_hook},
    },
};
use frs_tests::{basket::*, *};

use super::{each, four_metals, paid, plain};
use crate::compliance::{controls, officer, set_frozen, set_mint_paused, turn_on};

#[tokio::test]
async fn a_paused_or_frozen_component_locks_no_other() {
    for frozen in [None, Some("vault"), Some("holder")] {
        let basket = four_metals().await;
        let block = async |on| match frozen {
            None => set_mint_paused(&basket.parts[2], on).await,
            Some("vault") => set_frozen(&basket.parts[2], basket.keys.address, on).await,
            Some(_) => set_frozen(&basket.parts[2], holder(), on).await,
        };
        let reason = if frozen.is_some() { AccountFrozen } else { ComponentPaused };

        block(true).await;
        basket.mint(holder(), "1").await.refused(reason);
        basket.redeem(holder(), "100", 0).await.refused(reason);
        assert_eq!(
            paid(basket.redeem(holder(), "100", 0b100).await),
            each(["3", "110", "0", "0.6"])
        );
        basket.claim(holder(), 0b100).await.refused(reason);

        block(false).await;
        basket.claim(holder(), 0b100).await.unwrap();
        assert_eq!(basket.holdings(holder()).await, each(["1000"; 4]));
    }
}

#[tokio::test]
async fn a_paused_component_of_which_nothing_is_due_locks_no_other() {
    let basket = Basket::of(&[controls(); 8]).await;
    basket.mint(holder(), "0.5").await.unwrap();
    set_mint_paused(&basket.parts[7], true).await;
    let before = basket.bank.lamports(&key("payer")).await;

    let paid = paid(basket.redeem(holder(), "0.5", 1 << 7).await);
    assert_eq!(paid, each(["0.015", "0.55", "0.002", "0.003", "1", "0.25", "0.125", "0"]));
    assert_eq!(basket.claim_of(holder()).await, None);
    assert_eq!(basket.bank.lamports(&key("payer")).await, before);
}

#[tokio::test]
async fn a_pause_of_frs_itself_does_not_stop_a_basket() {
    let basket = four_metals().await;
    basket.parts[0].send(basket.parts[0].keys.pause(key("guardian"))).await.unwrap();
    basket.mint(holder(), "1").await.unwrap();
    basket.redeem(holder(), "101", 0).await.unwrap();
    assert_eq!(basket.holdings(holder()).await, each(["1000"; 4]));
}

#[tokio::test]
async fn a_component_whose_accounts_start_frozen_works_once_they_are_thawed() {
    let frozen = Compliance { default_frozen: true, ..controls() };
    let basket = Basket::planned(bank().await, &[Compliance::default(), frozen]).await;
    let (silver, buyer) = (&basket.parts[1], key("buyer"));
    basket.create().await.unwrap();
    set_frozen(silver, holder(), false).await;
    basket.fund(holder()).await;

    basket.mint(holder(), "10").await.refused(AccountFrozen);
    set_frozen(silver, basket.keys.address, false).await;
    basket.mint(holder(), "10").await.unwrap();

    basket.token().transfer(holder(), buyer, "10").await.unwrap();
    basket.redeem(buyer, "10", 0).await.refused(AccountFrozen);
    basket.redeem(buyer, "10", 0b10).await.unwrap();
    set_frozen(silver, buyer, false).await;
    basket.claim(buyer, 0b10).await.unwrap();
    assert_eq!(basket.holdings(buyer).await, each(["0.3", "11"]));
}

#[tokio::test]
async fn cpi_guard_stops_spending_by_name_and_not_receiving() {
    let basket = four_metals().await;
    turn_on(&basket.parts[1], holder(), ExtensionType::CpiGuard).await;
    basket.mint(holder(), "1").await.refused(CpiGuardOn);
    basket.redeem(holder(), "1", 0).await.unwrap();

    turn_on(&basket.token(), holder(), ExtensionType::CpiGuard).await;
    basket.redeem(holder(), "1", 0).await.refused(CpiGuardOn);
}

#[tokio::test]
async fn a_components_hook_sees_every_transfer_and_no_signature() {
    let hooked = Compliance { transfer_hook: Some(frs_probe::ID), ..Compliance::default() };
    let basket = Basket::of(&[hooked, Compliance::default(), hooked]).await;
    let gold = &basket.parts[0];
    let counter = gold.count_transfers(frs_probe::ID);
    for part in &basket.parts {
        turn_on(part, holder(), ExtensionType::MemoTransfer).await;
    }

    basket.mint(holder(), "2").await.unwrap();
    basket.redeem(holder(), "1", 0).await.unwrap();
    basket.redeem(holder(), "1", 0b011).await.unwrap();
    basket.claim(holder(), 0b011).await.unwrap();
    assert_eq!(gold.data(&counter).await, [3]);
    assert_eq!(basket.holdings(holder()).await, each(["1000"; 3]));
}

#[tokio::test]
async fn a_hook_that_stops_every_transfer_locks_no_other_component() {
    let [gold, mut silver] = plain();
    silver.hook_authority = Some(officer());
    let basket = Basket::of(&[gold, silver]).await;
    basket.mint(holder(), "10").await.unwrap();
    let plain_redemption = basket.redeeming(holder(), "10", 0).await;
    let silver = &basket.parts[1];
    let set_hook = async |hook| {
        let update = transfer_hook::instruction::update(
            &TOKEN_2022,
            &silver.keys.mint,
            &officer(),
            &[],
            hook,
        );
        silver.send(update.unwrap()).await.unwrap();
    };

    set_hook(Some(key("no program"))).await;
    assert_eq!(basket.bank.send(&plain_redemption).await.unwrap_err().program, Some(TOKEN_2022));
    assert_eq!(paid(basket.redeem(holder(), "10", 0b10).await), each(["0.3", "0"]));
    set_hook(None).await;
    assert_eq!(paid(basket.claim(holder(), 0b10).await), each(["0", "11"]));
}
