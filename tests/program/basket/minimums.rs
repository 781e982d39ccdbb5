//! What was previewed is the least that a redemption or a claim pays.

use frs_basket::BasketError::*;
use frs_tests::{basket::*, *};

use super::{each, four_metals, paid};
use crate::compliance::{officer, seize};

#[tokio::test]
async fn a_drain_after_the_preview_refuses_a_redemption_a_claim_and_a_minting() {
    let basket = four_metals().await;
    let (silver, vault) = (&basket.parts[1], basket.keys.address);
    basket.redeem(holder(), "10", 0b10).await.unwrap();
    let previewed = [
        (basket.redeeming(holder(), "10", 0).await, BelowMinimum, ["0.3", "11", "0.04", "0.06"]),
        (basket.claiming(holder(), 0b10).await, BelowMinimum, ["0", "11", "0", "0"]),
        (basket.minting(holder(), "10").await, VaultShort, ["0.3", "11", "0.04", "0.06"]),
    ];
    for (instructions, error, amounts) in previewed {
        seize(silver, vault, tokens("0.000000001")).await;
        basket.bank.send(&instructions).await.refused(error);
        silver.transfer(officer(), vault, "0.000000001").await.unwrap();
        assert_eq!(paid(basket.bank.send(&instructions).await), each(amounts));
    }
}

#[tokio::test]
async fn a_loss_that_was_previewed_outlasts_other_redemptions_and_no_further_drain() {
    let (basket, other) = (four_metals().await, key("other"));
    let vault = basket.keys.address;
    basket.token().transfer(holder(), other, "50").await.unwrap();
    seize(&basket.parts[1], vault, tokens("44")).await;
    let previewed = basket.redeeming(holder(), "25", 0).await;
    basket.redeem(other, "7.000000003", 0).await.unwrap();
    basket.redeem(other, "13.000000007", 0b10).await.unwrap();

    for part in &basket.parts {
        seize(part, vault, tokens("0.001")).await;
        basket.bank.send(&previewed).await.refused(BelowMinimum);
        part.transfer(officer(), vault, "0.001").await.unwrap();
    }
    assert_eq!(paid(basket.bank.send(&previewed).await), each(["0.75", "16.5", "0.1", "0.15"]));
}

#[tokio::test]
async fn a_minimum_is_met_to_the_unit_and_none_is_ignored() {
    let basket = four_metals().await;
    let (account, legs) = (basket.keys.account_of(&holder()), basket.legs(holder()));
    seize(&basket.parts[1], basket.keys.address, tokens("44")).await;
    let redeem = async |minimums: &[&str]| {
        let minimums = Vec::from_iter(minimums.iter().map(|it| tokens(it)));
        let (keys, payer, ten) = (basket.keys, key("payer"), tokens("10"));
        let call =
            keys.redeem_at_least(holder(), payer, account, ten, 0b1000, &minimums, &legs[..3]);
        basket.bank.send(&[call]).await
    };

    for minimums in [
        &[][..],
        &["0"],
        &["0.3", "6.600000001"],
        &["0.300000001", "0"],
        // Of the one that is deferred, and of one that is not there.
        &["0", "0", "0", "0.000000001"],
        &["0", "0", "0", "0", "0.000000001"],
    ] {
        redeem(minimums).await.refused(BelowMinimum);
    }
    assert_eq!(paid(redeem(&["0.3", "6.6"]).await), each(["0.3", "6.6", "0.04", "0"]));
}
