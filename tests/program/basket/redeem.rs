use frs_basket::BasketError::*;
use frs_client::basket::BasketEvent;
use frs_tests::{basket::*, *};

use super::{each, event, four_metals, paid, plain};

#[tokio::test]
async fn after_a_year_the_tokens_are_the_same_and_the_asset_has_fallen_by_the_rate() {
    let basket = four_metals().await;
    basket.parts[0].pass_days(365);
    basket.parts[0].reconcile().await.unwrap();
    let gold = basket.snapshot().await.parts[0].asset(tokens("1"), day(365)).unwrap();
    assert_eq!(gold, asset("0.02991"));

    let BasketEvent::Redeemed(it) = event(basket.redeem(holder(), "100", 0).await) else {
        panic!()
    };
    assert_eq!((it.header.sequence, it.header.time), (3, day(365)));
    assert_eq!((it.holder, it.tokens, it.deferred), (holder(), tokens("100").0, 0));
    assert_eq!([it.due, it.paid], [each(["3", "110", "0.4", "0.6"]).map(|it| it.0); 2]);
    assert_eq!(basket.holdings(holder()).await, each(["1000"; 4]));
    assert_eq!(basket.snapshot().await.mint.supply, tokens("0"));
}

#[tokio::test]
async fn whoever_is_sent_basket_tokens_can_redeem_them() {
    let (basket, buyer) = (four_metals().await, key("buyer"));
    basket.token().transfer(holder(), buyer, "10").await.unwrap();
    basket.redeem(buyer, "10.000000001", 0).await.refused(InsufficientTokens);
    basket.redeem(buyer, "10", 0).await.unwrap();
    assert_eq!(basket.holdings(buyer).await, each(["0.3", "11", "0.04", "0.06"]));
}

#[tokio::test]
async fn a_redemption_that_comes_to_nothing_is_refused() {
    let basket = four_metals().await;
    basket.redeem(holder(), "0", 0).await.refused(ZeroAmount);
    basket.redeem(holder(), "0", 0b1111).await.refused(ZeroAmount);
}

#[tokio::test]
async fn only_a_component_is_deferred_and_only_into_a_claim() {
    let basket = four_metals().await;
    basket.redeem(holder(), "1", 0b1_0000).await.refused(NoSuchComponent);

    let (claim, none) = (basket.keys.claim_of(&holder()), frs_basket::ID);
    for (deferred, account) in [(0, claim), (1, none)] {
        let mut redeem = basket.redeeming(holder(), "1", deferred).await;
        (redeem[0].accounts[5].pubkey, redeem[0].accounts[5].is_writable) =
            (account, deferred == 0);
        basket.bank.send(&redeem).await.refused(ClaimAccountMismatch);
    }
}

#[tokio::test]
async fn a_pda_with_no_sol_mints_redeems_and_claims() {
    let (basket, holder) = (Basket::of(&plain::<8>()).await, vault("holder"));
    basket.fund(holder).await;
    basket.mint(holder, "1").await.unwrap();
    basket.redeem(holder, "1", 0b1000_0001).await.unwrap();
    let claimed = paid(basket.claim(holder, 0b1000_0001).await);

    assert_eq!(claimed, each(["0.03", "0", "0", "0", "0", "0", "0", "0.000000001"]));
    assert_eq!(basket.holdings(holder).await, each(["1000"; 8]));
    assert_eq!(basket.bank.lamports(&holder).await, 0);
}
