use anchor_lang::error::ErrorCode as Anchor;
use frs_client::{
    Compliance,
    desk::{DeskEvent, Side},
};
use frs_desk::DeskError::*;
use frs_tests::{desk::*, *};

use super::traded;

async fn planned(currency: Currency) -> Desk {
    Desk::planned(bank().await, terms(), Compliance::default(), currency).await
}

#[tokio::test]
async fn a_new_desk_has_its_terms_and_no_quote() {
    let desk = planned(CLASSIC).await;
    let DeskEvent::Opened(it) = event(desk.open().await) else { panic!() };
    assert_eq!((it.mint, it.cash_mint, it.owner), (key("mint"), key("cash"), owner()));
    assert_eq!((it.header.sequence, it.header.cash_decimals, it.terms), (1, 6, desk_terms()));
    assert_eq!(desk.snapshot().await.state.terms(), desk_terms());
    desk.buy("1").await.refused(NoAsk);
    desk.sell("1").await.refused(NoBid);
    assert!(desk.open().await.is_err());
}

#[tokio::test]
async fn cash_is_another_mint_of_a_token_program_with_at_most_9_decimals() {
    planned(Currency { decimals: 10, ..CLASSIC }).await.open().await.refused(CashTooFine);

    let desk = planned(CLASSIC).await;
    let forged = desk.token.data(&desk.cash.mint).await;
    desk.token.bank.put(key("forged"), frs_probe::ID, forged);
    for (mint, reason) in [
        (key("mint"), CashIsToken),
        (key("forged"), CashNotMint),
        (key("nothing"), CashNotMint),
        (desk.keys.party(owner()).cash_account, CashNotMint),
        (desk.keys.party(owner()).token_account, CashNotMint),
    ] {
        let mut cash = desk.cash;
        cash.mint = mint;
        let other = frs_client::desk::Desk::new(desk.token.keys, &cash, owner(), 0);
        desk.token.send(other.open(key("payer"), desk_terms())).await.refused(reason);
    }
}

#[tokio::test]
async fn an_address_that_is_opened_again_has_the_same_mints_and_owner() {
    let desk = Desk::new().await;
    let waiting = desk.keys.trade(
        &desk.keys.party(customer()),
        Side::Buy,
        tokens("1"),
        dollars("2660"),
        u64::MAX,
    );
    desk.close(false, false).await.unwrap();
    desk.token.send(waiting.clone()).await.refused(Anchor::AccountOwnedByWrongProgram);

    desk.token.bank.send(&CLASSIC.create(&key("payer"), &key("false dollar"))).await.unwrap();
    for (right, wrong) in [(key("cash"), key("false dollar")), (owner(), key("stranger"))] {
        let mut open = desk.keys.open(key("payer"), desk_terms());
        open.accounts.iter_mut().find(|it| it.pubkey == right).unwrap().pubkey = wrong;
        desk.token.send(open).await.refused(Anchor::ConstraintSeeds);
    }

    // So the trade that waited gets just what was signed for, or nothing.
    let desk = desk.opened().await;
    desk.quote("2640", "2660.000001").await.unwrap();
    desk.token.send(waiting.clone()).await.refused(PastBound);
    desk.quote("2640", "2660").await.unwrap();
    assert_eq!(traded(desk.token.send(waiting).await).cash, dollars("2660"));
}
