//! What public audits found in other minters, as far as it applies to a desk. Each test names its source:
//!
//! - Ondo: Code4rena's report on `OUSGInstantManager`, of April 2024.
//! - Midas: Sherlock's contest on its deposit and redemption vaults, of May 2024.
//! - Ethena: Code4rena's report on `EthenaMinting` and `StakedUSDe`, of December 2023.

use frs_client::{
    Compliance,
    desk::{Amendment, Side},
    spl_token_2022::instruction as spl,
};
use frs_desk::DeskError::*;
use frs_math::{Asset, Tokens};
use frs_tests::{desk::*, *};
use solana_system_interface::instruction::create_account;

use super::{regulated, set_cash_frozen, traded};
use crate::compliance::set_frozen;

/// Ondo H-01: a dollar that had lost its peg was still taken at par.
#[tokio::test]
async fn a_dollar_that_loses_its_peg_buys_a_days_limit_and_either_key_stops_it_at_once() {
    let desk = Desk::new().await;
    desk.buy("100").await.unwrap();
    desk.buy("0.000000001").await.refused(DailyLimitExceeded);
    desk.token.pass_days(2);
    desk.quote("2640", "0").await.unwrap();
    desk.buy("1").await.refused(NoAsk);
    desk.quote("2640", "2660").await.unwrap();
    desk.set(|it| it.daily_limit = Some(Asset::ZERO)).await.unwrap();
    desk.buy("1").await.refused(DailyLimitExceeded);
}

/// Ondo M-02: a redemption failed although the money was there. M-03: a minimum stranded the rest of a holding.
#[tokio::test]
async fn the_last_of_the_cash_is_paid_and_the_last_of_a_holding_is_bought() {
    let desk = Desk::new().await;
    desk.set(|it| it.daily_limit = Some(Asset::MAX)).await.unwrap();
    desk.quote("2500", "0").await.unwrap();
    desk.sell("199.999999998").await.unwrap();
    desk.sell("0.000000002").await.unwrap();
    assert_eq!(desk.holdings(customer()).await, [0, dollars("1500000")]);
    assert_eq!(desk.holdings(desk.keys.address).await, [tokens("700").0, 0]);
}

/// Ondo L-01: a price was used however old it was.
#[tokio::test]
async fn a_quote_ends_on_its_second_and_a_late_one_replaces_nothing() {
    let desk = Desk::new().await;
    let post = async |until| {
        desk.token.send(desk.keys.price(pricer(), price("2640"), price("2660"), until)).await
    };
    post(START + 60).await.unwrap();
    desk.token.bank.set_time(START + 59);
    post(START + 59).await.refused(QuoteExpired);
    desk.buy("1").await.unwrap();
    desk.token.bank.set_time(START + 60);
    desk.buy("1").await.refused(QuoteExpired);
    desk.sell("1").await.refused(QuoteExpired);
}

/// Ondo L-02 and L-03: one blocked dollar account stopped a redemption, or the whole minter.
#[tokio::test]
async fn a_frozen_dollar_account_is_named_and_blocks_only_itself() {
    let desk = Desk::new().await;
    for holder in [owner(), customer()] {
        set_cash_frozen(&desk, holder, true).await;
    }
    desk.sell("1").await.refused(AccountFrozen);
    desk.withdraw(Tokens::ZERO, 1).await.refused(AccountFrozen);

    let (mut party, cash) = (desk.keys.party(customer()), desk.cash);
    party.cash_account = key("second account");
    let calls = [
        create_account(&key("payer"), &party.cash_account, 10_000_000, 165, &cash.program),
        spl::initialize_account3(&cash.program, &party.cash_account, &cash.mint, &customer())
            .unwrap(),
        desk.keys.trade(&party, Side::Sell, tokens("1"), 0, u64::MAX),
    ];
    desk.token.bank.send(&calls).await.unwrap();
}

/// Ondo L-04: a trade had no bound on its price.
#[tokio::test]
async fn a_pricer_that_moves_first_cannot_pass_a_customers_bound_or_deadline() {
    let desk = Desk::new().await;
    let trade = async |side, bound| {
        let party = desk.keys.party(customer());
        desk.token
            .send(desk.keys.trade(&party, side, tokens("1"), dollars(bound), START + 600))
            .await
    };
    desk.quote("2639.999999999", "2660.000000001").await.unwrap();
    trade(Side::Buy, "2660").await.refused(PastBound);
    trade(Side::Sell, "2640").await.refused(PastBound);
    desk.quote("2640", "2660").await.unwrap();
    desk.token.bank.set_time(START + 600);
    trade(Side::Buy, "2660").await.unwrap();
    trade(Side::Sell, "2640").await.unwrap();
    desk.token.bank.set_time(START + 601);
    trade(Side::Buy, "2660").await.refused(DeadlinePassed);
}

/// Midas, submissions 35 and 122: an amount that rounded to no cash was counted all the same.
#[tokio::test]
async fn dust_is_never_free_and_is_never_taken_for_nothing() {
    let desk = Desk::new().await;
    desk.set(|it| it.floor = Some(1)).await.unwrap();
    desk.quote("0.000000001", "0.000000001").await.unwrap();
    assert_eq!(traded(desk.buy("0.000000001").await).cash, 1);
    desk.sell("99").await.refused(ZeroAmount);
    desk.buy("0").await.refused(ZeroAmount);
}

/// Midas, submissions 80, 149 and 180: the decimals of the cash and of the token were mixed up.
#[tokio::test]
async fn each_cash_is_paid_and_reported_in_its_own_decimals() {
    for (decimals, cost, proceeds) in [
        (0, 333, 331),
        (2, 33_257, 33_131),
        (6, 332_562_500, 331_312_500),
        (9, 332_562_500_000, 331_312_500_000),
    ] {
        let desk = Desk::of(Compliance::default(), Currency { decimals, ..CLASSIC }).await;
        desk.quote("2650.5", "2660.5").await.unwrap();
        let [_, before] = desk.holdings(customer()).await;
        let (bought, sold) = (traded(desk.buy("0.125").await), traded(desk.sell("0.125").await));
        assert_eq!((bought.cash, sold.cash, sold.header.cash_decimals), (cost, proceeds, decimals));
        assert_eq!(desk.holdings(customer()).await[1], before - cost + proceeds);
    }
}

/// Midas M-2: a role could do more than its description said.
#[tokio::test]
async fn the_pricer_can_only_price_and_the_tokens_roles_can_do_nothing() {
    let desk = Desk::new().await;
    for signer in [pricer(), key("admin"), key("issuer"), key("guardian")] {
        let (keys, party) = (desk.keys, desk.keys.party(signer));
        for call in [
            keys.set(signer, Amendment::default()),
            keys.fund(&party, tokens("1"), 0),
            keys.withdraw(&party, tokens("1"), 0),
            keys.close(&party, true, true),
        ] {
            desk.token.send(call).await.refused(NotOwner);
        }
    }
    desk.token.send(desk.keys.price(owner(), 0, 0, 0)).await.refused(NotPricer);
}

/// Ethena M-01 and Midas H-1: a blocked holder got out, by approving another or by its own act.
#[tokio::test]
async fn a_frozen_holder_sells_neither_itself_nor_through_its_delegate() {
    let (desk, friend) = (regulated().await, key("friend"));
    let account = desk.keys.party(customer()).token_account;
    let approve =
        spl::approve(&anchor_spl::token_2022::ID, &account, &friend, &customer(), &[], u64::MAX);
    desk.token.send(approve.unwrap()).await.unwrap();
    desk.token.bank.send(&give_cash(&desk.keys, &key("payer"), friend, 0)).await.unwrap();
    set_frozen(&desk.token, customer(), true).await;

    desk.sell("1").await.refused(AccountFrozen);
    desk.buy("1").await.refused(AccountFrozen);
    let mut party = desk.keys.party(friend);
    party.token_account = account;
    let sale = desk.keys.trade(&party, Side::Sell, tokens("1"), 0, u64::MAX);
    desk.token.send(sale).await.refused(WrongTokenAccount);
}

/// Ethena M-04: a gift that came first stopped the contract for good.
#[tokio::test]
async fn a_gift_stops_neither_opening_nor_closing_and_moves_no_price() {
    let desk = Desk::planned(bank().await, terms(), Compliance::default(), CLASSIC).await;
    desk.token.bank.fund(desk.keys.address);
    let gift = async |desk: &Desk| {
        desk.token
            .bank
            .send(&give_cash(&desk.keys, &key("payer"), desk.keys.address, 1))
            .await
            .unwrap();
    };
    gift(&desk).await;
    let desk = desk.opened().await;
    assert_eq!(traded(desk.buy("1").await).cash, dollars("2660"));
    let waiting = desk.builder(owner()).close(false, false).await;
    gift(&desk).await;
    desk.token.send_all(waiting).await.unwrap();
    assert_eq!(desk.holdings(owner()).await[1], dollars("1002660.000002"));
}

/// Ethena, low finding 04: one unit of a shared limit made a large order fail. That holds here too.
#[tokio::test]
async fn using_up_the_limit_costs_the_spread_and_the_client_says_what_is_left() {
    let desk = Desk::new().await;
    desk.buy("0.000000001").await.unwrap();
    desk.buy("100").await.refused(DailyLimitExceeded);
    assert_eq!(desk.snapshot().await.capacity(Side::Buy).unwrap(), tokens("99.999999999"));
    desk.buy("99.999999999").await.unwrap();
    desk.sell("100").await.unwrap();
    assert_eq!(desk.holdings(customer()).await, [tokens("200").0, dollars("997999.999999")]);
}
