//! `fund`, `withdraw` and `close`.

use frs_client::{
    desk::{DeskEvent, EVERYTHING},
    spl_token_2022::instruction as spl,
};
use frs_desk::DeskError::*;
use frs_math::Tokens;
use frs_tests::{desk::*, *};

use super::{charge_a_fee, regulated, set_cash_frozen};
use crate::compliance::{officer, set_frozen, set_mint_paused};

#[tokio::test]
async fn the_owner_moves_either_or_both_and_no_more_than_there_is() {
    let desk = Desk::new().await;
    desk.fund(Tokens::ZERO, 0).await.refused(ZeroAmount);
    desk.fund(tokens("501"), 0).await.refused(InsufficientFunds);
    desk.withdraw(Tokens::ZERO, dollars("500000.000001")).await.refused(InsufficientStock);
    desk.fund(tokens("1"), 0).await.unwrap();
    let DeskEvent::Withdrawn(it) = event(desk.withdraw(Tokens(EVERYTHING), 7).await) else {
        panic!()
    };
    assert_eq!((it.tokens, it.cash), (tokens("501").0, 7));
    desk.withdraw(Tokens(EVERYTHING), 0).await.refused(ZeroAmount);
    assert_eq!(desk.holdings(owner()).await, [tokens("1000").0, dollars("500000.000007")]);
}

#[tokio::test]
async fn closing_gives_the_owner_the_stock_and_all_the_rent() {
    for currency in [CLASSIC, EXTENDED] {
        let desk = Desk::of(Default::default(), currency).await;
        let (bank, keys, mut rent) = (&desk.token.bank, desk.keys, 0);
        for account in [keys.address, keys.token_vault, keys.cash_vault] {
            rent += bank.lamports(&account).await;
        }
        desk.buy("1").await.unwrap();
        let DeskEvent::Closed(it) = event(desk.close(false, false).await) else { panic!() };
        assert_eq!((it.tokens, it.cash, it.trades), (tokens("499").0, dollars("502660"), 1));
        assert_eq!(bank.lamports(&owner()).await, rent);
        assert_eq!(bank.account(&keys.address).await, None);
    }
}

#[tokio::test]
async fn a_desk_whose_vaults_were_never_created_closes() {
    let desk = Desk::planned(bank().await, terms(), Default::default(), CLASSIC).await;
    desk.token.send(desk.keys.open(key("payer"), desk_terms())).await.unwrap();
    desk.close(false, false).await.unwrap();
}

#[tokio::test]
async fn what_holds_up_one_vault_never_holds_up_the_other_or_the_closing() {
    for (is_cash, is_frozen) in [(false, false), (false, true), (true, false), (true, true)] {
        let desk = regulated().await;
        let (cash, address) = (desk.cash_token(), desk.keys.address);
        let blocked = if is_cash { &cash } else { &desk.token };
        let block = async |on| match is_frozen {
            true => set_frozen(blocked, address, on).await,
            false => set_mint_paused(blocked, on).await,
        };
        block(true).await;
        let reason = if is_frozen { VaultFrozen } else { MintPaused };
        desk.buy("1").await.refused(reason);
        desk.sell("1").await.refused(reason);
        desk.close(false, false).await.refused(reason);
        desk.withdraw(Tokens(is_cash.into()), (!is_cash).into()).await.unwrap();
        desk.close(!is_cash, is_cash).await.unwrap();

        // What was left is there for the same desk, when it is opened again.
        block(false).await;
        desk.open().await.unwrap();
        desk.close(false, false).await.unwrap();
        assert_eq!(desk.holdings(owner()).await, [tokens("1000").0, dollars("1000000")]);
    }
}

#[tokio::test]
async fn an_empty_vault_that_is_frozen_does_not_hold_up_closing() {
    let desk = Desk::new().await;
    desk.withdraw(Tokens::ZERO, EVERYTHING).await.unwrap();
    set_cash_frozen(&desk, desk.keys.address, true).await;
    desk.close(false, false).await.unwrap();
}

#[tokio::test]
async fn a_transfer_fee_stops_trades_and_not_the_owners_leaving() {
    let desk = regulated().await;
    charge_a_fee(&desk).await;
    desk.buy("1").await.refused(ReceivedLess);
    desk.sell("1").await.refused(ReceivedLess);
    desk.fund(Tokens::ZERO, dollars("1")).await.refused(ReceivedLess);

    // This gift leaves a fee withheld in the vault, which Token-2022 then refuses to close.
    let (from, cash) = (desk.keys.party(customer()).cash_account, desk.cash);
    let gift = spl::transfer_checked(
        &cash.program,
        &from,
        &cash.mint,
        &desk.keys.cash_vault,
        &customer(),
        &[],
        dollars("100"),
        6,
    );
    desk.token.send(gift.unwrap()).await.unwrap();
    desk.close(false, false).await.unwrap();
    assert_eq!(desk.holdings(owner()).await, [tokens("1000").0, dollars("995098.01")]);
}

#[tokio::test]
async fn a_cash_that_is_burned_and_closed_does_not_keep_the_tokens() {
    let desk = regulated().await;
    let cash = desk.cash_token();
    for holder in [owner(), customer(), desk.keys.address] {
        cash.burn(officer(), holder, cash.balance(holder).await).await.unwrap();
    }
    desk.sell("1").await.refused(InsufficientStock);
    let close =
        spl::close_account(&desk.cash.program, &desk.cash.mint, &officer(), &officer(), &[]);
    cash.send(close.unwrap()).await.unwrap();
    desk.close(false, true).await.unwrap();
    assert_eq!(desk.token.balance(owner()).await, tokens("1000"));
}
