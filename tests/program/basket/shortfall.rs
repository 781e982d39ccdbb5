//! A vault that a component's permanent delegate has taken from.

use frs_basket::BasketError::*;
use frs_tests::{basket::*, *};

use super::{each, four_metals, paid};
use crate::compliance::{officer, seize};

#[tokio::test]
async fn a_short_vault_stops_minting_until_it_is_made_good() {
    let basket = four_metals().await;
    let (silver, vault) = (&basket.parts[1], basket.keys.address);
    basket.redeem(holder(), "10", 0b10).await.unwrap();
    seize(silver, vault, tokens("0.000000001")).await;

    basket.mint(holder(), "1").await.refused(VaultShort);
    silver.transfer(officer(), vault, "0.000000001").await.unwrap();
    basket.mint(holder(), "1").await.unwrap();
}

#[tokio::test]
async fn first_last_and_deferred_share_a_shortfall_alike() {
    let (basket, [first, last]) = (four_metals().await, ["first", "last"].map(key));
    basket.token().transfer(holder(), first, "25").await.unwrap();
    basket.token().transfer(holder(), last, "25").await.unwrap();
    basket.redeem(holder(), "50", 0b10).await.unwrap();
    seize(&basket.parts[1], basket.keys.address, tokens("44")).await;

    let quarter = each(["0.75", "16.5", "0.1", "0.15"]);
    assert_eq!(paid(basket.redeem(first, "25", 0).await), quarter);
    assert_eq!(paid(basket.claim(holder(), 0b10).await), each(["0", "33", "0", "0"]));
    assert_eq!(paid(basket.redeem(last, "25", 0).await), quarter);
    assert_eq!(basket.holdings(basket.keys.address).await, each(["0"; 4]));
}

#[tokio::test]
async fn an_empty_vault_pays_nothing_for_good_unless_it_is_deferred() {
    let basket = four_metals().await;
    let (silver, vault) = (&basket.parts[1], basket.keys.address);
    let (account, legs) = (basket.keys.account_of(&holder()), basket.legs(holder()));
    seize(silver, vault, tokens("110")).await;

    let bare = basket.keys.redeem(holder(), key("payer"), account, tokens("50"), 0, &legs);
    assert_eq!(paid(basket.bank.send(&[bare]).await), each(["1.5", "0", "0.2", "0.3"]));
    // The client defers it unasked.
    basket.redeem(holder(), "50", 0).await.unwrap();
    silver.transfer(officer(), vault, "110").await.unwrap();
    assert_eq!(paid(basket.claim(holder(), 0b10).await), each(["0", "55", "0", "0"]));
}
