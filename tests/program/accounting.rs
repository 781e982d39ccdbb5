//! The ways in which the books of similar systems have gone wrong.

use frs::{FrsError::*, Terms};
use frs_math::{Asset, Q, Tokens};
use frs_tests::*;

fn steepest() -> Terms {
    Terms { rate: percent("10").0, rate_cap: percent("10").0, ..terms() }
}

#[tokio::test]
async fn a_tiny_supply_cranked_daily_pays_what_one_yearly_crank_does() {
    let daily = Token::with_reserve("0.00001").await;
    let yearly = Token::with_reserve("0.00001").await;
    for _ in 0..365 {
        daily.pass_days(1);
        daily.reconcile().await.unwrap();
    }
    yearly.pass_days(365);
    yearly.reconcile().await.unwrap();

    assert_eq!(yearly.collected().await, Tokens(30));
    assert_eq!(daily.collected().await, Tokens(30));
}

#[tokio::test]
async fn q_rests_at_its_floor_and_redemption_still_works() {
    let token = Token::with(steepest(), "100").await;
    for years in [9, 50] {
        token.pass_days(years * 365);
        token.reconcile().await.unwrap();
        assert_eq!((token.ledger().await.q, token.collected().await), (Q::FLOOR, tokens("900")));
    }
    token.redeem_tokens(tokens("100")).await.unwrap();
    assert_eq!(token.ledger().await.reserve, asset("90"));
}

#[tokio::test]
async fn the_fullest_vault_reaches_the_floor_without_overflow() {
    let token = Token::with(steepest(), &Asset::VAULT_MAX.to_string()).await;
    token.issue("0.000000001").await.refused(VaultFull);
    token.pass_days(10 * 365);
    token.reconcile().await.unwrap();
    assert_eq!(token.supply().await, Tokens(u64::MAX - 5));
}

#[tokio::test]
async fn issuing_and_redeeming_everything_gains_nothing_and_loses_nothing() {
    let token = Token::empty(terms()).await;
    token.pass_days(100);
    token.issue("1234.567890123").await.unwrap();
    token.redeem_asset("1234.567890123").await.refused(ExceedsSupply);
    token.redeem_tokens(token.balance(key("issuer")).await).await.unwrap();
    token.reconcile().await.unwrap();

    let ledger = token.ledger().await;
    assert_eq!(token.config().await.removals().to_string(), "1234.567890122");
    assert_eq!((token.supply().await, ledger.carry_owed), (Tokens::ZERO, Tokens::ZERO));
    assert_eq!((ledger.reserve, ledger.surplus), (Asset::ZERO, Asset(1)));
}

#[tokio::test]
async fn a_first_issue_after_idle_weeks_pays_no_back_carry() {
    let token = Token::empty(terms()).await;
    token.pass_days(30);
    token.issue("2500").await.unwrap();
    token.reconcile().await.unwrap();

    assert_eq!(token.balance(key("issuer")).await, tokens("2500.616589535"));
    assert_eq!(token.collected().await, Tokens::ZERO);
}

#[tokio::test]
async fn a_donation_does_not_move_q() {
    let token = Token::with_reserve("0.000000001").await;
    token.issue_to(key("donor"), "2000").await.unwrap();
    token.burn(key("donor"), key("donor"), tokens("1000")).await.unwrap();
    token.transfer(key("donor"), token.keys.config, "1000").await.unwrap();

    token.issue_to(key("holder"), "5").await.unwrap();
    assert_eq!((token.ledger().await.q, token.balance(key("holder")).await), (Q::ONE, tokens("5")));
}

#[tokio::test]
async fn a_direct_burn_is_surplus_and_the_collector_gets_none_of_it() {
    let burned = Token::with_reserve("10000").await;
    let smaller = Token::with_reserve("9000").await;
    burned.burn(key("issuer"), key("issuer"), tokens("1000")).await.unwrap();

    for token in [&burned, &smaller] {
        token.pass_days(30);
        token.reconcile().await.unwrap();
    }
    assert_eq!(burned.ledger().await.surplus, asset("1000"));
    assert_eq!(burned.collected().await, smaller.collected().await);
}
