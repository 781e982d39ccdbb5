//! The token, the cash and a customer's accounts under Token-2022's controls.

use frs_client::{
    Compliance,
    desk::{Side, Size},
    spl_token_2022::extension::ExtensionType,
};
use frs_desk::DeskError::*;
use frs_tests::{desk::*, *};

use super::regulated;
use crate::compliance::turn_on;

#[tokio::test]
async fn cpi_guard_stops_a_customers_spending_by_name_and_not_its_receiving() {
    let desk = regulated().await;
    turn_on(&desk.token, customer(), ExtensionType::CpiGuard).await;
    desk.sell("1").await.refused(CpiGuardOn);
    desk.buy("1").await.unwrap();
    turn_on(&desk.cash_token(), customer(), ExtensionType::CpiGuard).await;
    desk.buy("1").await.refused(CpiGuardOn);
}

#[tokio::test]
async fn both_hooks_see_every_transfer_and_no_signature_and_memos_are_given() {
    let hook = Some(frs_probe::ID);
    let controls = Compliance { transfer_hook: hook, ..Compliance::default() };
    let desk = Desk::planned(bank().await, terms(), controls, Currency { hook, ..EXTENDED }).await;
    let mut counters = Vec::new();
    for mint in [&desk.token, &desk.cash_token()] {
        counters.push(mint.count_transfers(frs_probe::ID));
        turn_on(mint, customer(), ExtensionType::MemoTransfer).await;
        turn_on(mint, owner(), ExtensionType::MemoTransfer).await;
    }
    let desk = desk.opened().await;
    for side in [Side::Buy, Side::Sell] {
        let trade = desk.offered(customer(), side, Size::Tokens(tokens("1"))).await;
        desk.token.bank.send(&trade).await.unwrap();
    }
    desk.close(false, false).await.unwrap();
    for counter in counters {
        assert_eq!(desk.token.data(&counter).await, [4]);
    }
}

#[tokio::test]
async fn a_multisigs_vault_can_own_a_desk_and_trade_at_one() {
    let (mut desk, vault) = (Desk::new().await, vault("dealer"));
    desk.token
        .bank
        .send(&give_cash(&desk.keys, &key("payer"), vault, dollars("5000")))
        .await
        .unwrap();
    let buy = desk.offered(vault, Side::Buy, Size::Tokens(tokens("1"))).await;
    desk.token.bank.send(&buy).await.unwrap();

    desk.keys = frs_client::desk::Desk::new(desk.token.keys, &desk.cash, vault, 0);
    let builder = desk.builder(vault);
    desk.token.send_all(builder.open(desk_terms()).await).await.unwrap();
    desk.token.send_all(builder.fund(tokens("1"), 1).await).await.unwrap();
    desk.token.send_all(builder.close(false, false).await).await.unwrap();
    assert_eq!(desk.holdings(vault).await, [tokens("1").0, dollars("2340")]);
}
