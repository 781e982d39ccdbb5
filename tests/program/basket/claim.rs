use anchor_lang::error::ErrorCode as Anchor;
use frs_basket::BasketError::*;
use frs_client::basket::BasketEvent;
use frs_tests::{basket::*, *};

use super::{each, event, four_metals, paid};

#[tokio::test]
async fn claims_add_up_and_are_withdrawn_in_parts_and_only_once() {
    let basket = four_metals().await;
    assert_eq!(paid(basket.redeem(holder(), "10", 0b0011).await), each(["0", "0", "0.04", "0.06"]));
    basket.redeem(holder(), "20", 0b0110).await.unwrap();
    let claim = basket.claim_of(holder()).await.unwrap();
    assert_eq!((claim.basket, claim.holder, claim.version), (basket.keys.address, holder(), 1));
    assert_eq!(claim.tokens[..4], each(["0.3", "33", "0.08", "0"]).map(|it| it.0));

    let BasketEvent::Claimed(it) = event(basket.claim(holder(), 0b0010).await) else { panic!() };
    assert_eq!((it.header.sequence, it.holder), (5, holder()));
    assert_eq!([it.due, it.paid], [each(["0", "33", "0", "0"]).map(|it| it.0); 2]);
    for chosen in [0, 0b0010, 0b1000, 0b0111] {
        basket.claim(holder(), chosen).await.refused(NothingToClaim);
    }
    basket.claim(holder(), 0b1_0001).await.refused(NoSuchComponent);

    let last = basket.claiming(holder(), 0b0101).await;
    let twice = [last.clone(), last.clone()].concat();
    basket.bank.send(&twice).await.refused(Anchor::AccountNotInitialized);
    basket.bank.send(&last).await.unwrap();
    assert_eq!(basket.holdings(basket.keys.address).await, each(["2.1", "77", "0.28", "0.42"]));
    assert!(basket.snapshot().await.state.recipe().iter().all(|it| it.claims == 0));
}

#[tokio::test]
async fn a_claims_rent_goes_back_to_whoever_paid_it() {
    let basket = four_metals().await;
    let before = basket.bank.lamports(&key("payer")).await;
    basket.redeem(holder(), "1", 0b01).await.unwrap();
    assert!(basket.bank.lamports(&key("payer")).await < before);

    // Whoever pays for a later redemption pays no rent, and gets none.
    let mut later = basket.redeeming(holder(), "1", 0b10).await;
    later[0].accounts[1].pubkey = key("stranger");
    basket.bank.send(&later).await.unwrap();
    basket.claim(holder(), 0b11).await.unwrap();
    assert_eq!(basket.claim_of(holder()).await, None);
    assert_eq!(basket.bank.lamports(&key("payer")).await, before);
}

#[tokio::test]
async fn a_claim_is_not_backing_for_other_holders() {
    let (basket, other) = (four_metals().await, key("other"));
    basket.token().transfer(holder(), other, "40").await.unwrap();
    basket.redeem(holder(), "60", 0b1111).await.unwrap();

    assert_eq!(paid(basket.redeem(other, "40", 0).await), each(["1.2", "44", "0.16", "0.24"]));
    basket.claim(holder(), 0b1111).await.unwrap();
    assert_eq!(basket.holdings(basket.keys.address).await, each(["0"; 4]));
}
