use frs_basket::BasketError::*;
use frs_client::basket::BasketEvent;
use frs_tests::{basket::*, *};

use super::{each, event, four_metals, paid, plain};

#[tokio::test]
async fn minting_takes_in_the_recipe() {
    let basket = Basket::of(&plain::<4>()).await;
    let BasketEvent::Minted(minted) = event(basket.mint(holder(), "100").await) else { panic!() };

    assert_eq!(
        (minted.header.sequence, minted.holder, minted.tokens),
        (2, holder(), tokens("100").0)
    );
    assert_eq!(minted.paid, each(["3", "110", "0.4", "0.6"]).map(|it| it.0));
    assert_eq!(basket.holdings(basket.keys.address).await, each(["3", "110", "0.4", "0.6"]));
    assert_eq!(basket.holdings(holder()).await, each(["997", "890", "999.6", "999.4"]));
    assert_eq!(basket.token().balance(holder()).await, tokens("100"));
}

#[tokio::test]
async fn minting_rounds_up_and_redeeming_rounds_down() {
    let basket = Basket::of(&plain::<2>()).await;
    let smallest = "0.000000001";
    assert_eq!(paid(basket.mint(holder(), smallest).await), each([smallest, "0.000000002"]));
    assert_eq!(paid(basket.redeem(holder(), smallest, 0).await), each(["0", smallest]));
}

#[tokio::test]
async fn nothing_too_much_and_more_than_is_held_are_not_minted() {
    let basket = four_metals().await;
    basket.mint(holder(), "0").await.refused(ZeroAmount);
    basket.mint(holder(), "809.09090910").await.refused(InsufficientTokens);
    let (account, legs) = (basket.keys.account_of(&holder()), basket.legs(holder()));
    let most = basket.keys.mint(holder(), account, frs_math::Tokens::MAX, &legs);
    basket.bank.send(&[most]).await.refused(Overflow);

    basket.mint(holder(), "809.09090909").await.unwrap();
    assert_eq!(basket.parts[1].balance(holder()).await, tokens("0.000000001"));
}

#[tokio::test]
async fn a_gift_or_a_direct_burn_changes_nobodys_share() {
    let basket = four_metals().await;
    basket.parts[0].transfer(holder(), basket.keys.address, "500").await.unwrap();
    basket.token().burn(holder(), holder(), tokens("50")).await.unwrap();

    let recipe = each(["0.03", "1.1", "0.004", "0.006"]);
    assert_eq!(paid(basket.mint(holder(), "1").await), recipe);
    assert_eq!(paid(basket.redeem(holder(), "1", 0).await), recipe);
    basket.redeem(holder(), "50", 0).await.unwrap();
    assert_eq!(basket.holdings(basket.keys.address).await, each(["501.5", "55", "0.2", "0.3"]));
}
