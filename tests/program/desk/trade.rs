use frs::Terms;
use frs_client::{
    Compliance,
    desk::{Side, Size},
};
use frs_desk::DeskError::*;
use frs_math::{Asset, Tokens};
use frs_tests::{desk::*, *};

use super::traded;

#[tokio::test]
async fn a_trade_is_the_price_of_the_asset_times_q_from_the_schedule() {
    for currency in [CLASSIC, EXTENDED] {
        let desk = Desk::of(Compliance::default(), currency).await;
        assert_eq!(traded(desk.buy("2.5").await).cash, dollars("6650"));

        // Nobody cranks for a year, and the quote stands.
        desk.token.pass_days(365);
        assert_eq!(desk.token.config().await.settled_q, q("1").0);
        let it = traded(desk.sell("2.5").await);
        assert_eq!((it.q, it.asset, it.price), (q("0.997").0, asset("2.4925").0, price("2640")));
        assert_eq!((it.customer, it.side, it.cash), (customer(), Side::Sell, dollars("6580.2")));
        assert_eq!(desk.holdings(customer()).await, [tokens("200").0, dollars("999930.2")]);
        assert_eq!(desk.holdings(desk.keys.address).await, [tokens("500").0, dollars("500069.8")]);
    }
}

#[tokio::test]
async fn a_change_of_rate_reaches_a_desk_without_a_crank() {
    let desk = Desk::new().await;
    desk.token.schedule_rate("2", 30).await.unwrap();
    desk.token.pass_days(400);
    let q = traded(desk.buy("1").await).q;
    assert!(q == desk.token.quote(None).await.q && q < 980_000_000);
}

#[tokio::test]
async fn both_steps_round_for_the_desk() {
    let desk = Desk::new().await;
    desk.token.pass_days(1);
    desk.quote("2650.5", "2650.5").await.unwrap();
    // 1.000000001 × 0.999991781 is 0.999991781999991781.
    let (bought, sold) =
        (traded(desk.buy("1.000000001").await), traded(desk.sell("1.000000001").await));
    assert_eq!((bought.asset, bought.cash), (asset("0.999991782").0, dollars("2650.478219")));
    assert_eq!((sold.asset, sold.cash), (asset("0.999991781").0, dollars("2650.478215")));
}

#[tokio::test]
async fn a_trade_that_cannot_be_paid_or_counted_is_refused_by_name() {
    let desk = Desk::new().await;
    desk.set(|it| it.daily_limit = Some(Asset::MAX)).await.unwrap();
    desk.buy("376").await.refused(InsufficientFunds);
    desk.sell("201").await.refused(InsufficientFunds);
    desk.sell("190").await.refused(InsufficientStock);
    desk.withdraw(tokens("499"), 0).await.unwrap();
    desk.buy("1.000000001").await.refused(InsufficientStock);
    desk.quote("0", "18446744073").await.unwrap();
    desk.buy("18446744073").await.refused(Overflow);
}

#[tokio::test]
async fn nothing_trades_while_the_token_is_paused_or_short_and_the_owner_still_leaves() {
    let terms = Terms { attestor: Some(key("attestor")), ..terms() };
    let desk =
        Desk::planned(bank().await, terms, Compliance::default(), CLASSIC).await.opened().await;
    let (token, refuses) = (&desk.token, async |reason| {
        desk.buy("1").await.refused(reason);
        desk.sell("1").await.refused(reason);
        assert_eq!(
            desk.snapshot().await.capacity(Side::Buy).unwrap_err().desk_error(),
            Some(reason)
        );
    });
    token.attest("1199.999999999").await.unwrap();
    refuses(CountShort).await;
    token.attest("1200").await.unwrap();
    token.pass_days(365);
    desk.buy("1").await.expect("a count that is only old stops nothing");

    token.send(token.keys.pause(key("guardian"))).await.unwrap();
    refuses(TokenPaused).await;
    token.attest("0").await.unwrap();
    desk.withdraw(tokens("1"), 1).await.unwrap();
    desk.close(false, false).await.unwrap();
    assert_eq!(desk.holdings(owner()).await, [tokens("999").0, dollars("1002652.02")]);
}

#[tokio::test]
async fn the_client_sizes_a_trade_by_asset_or_by_cash_and_opens_the_account() {
    let (desk, newcomer) = (Desk::new().await, key("newcomer"));
    desk.token
        .bank
        .send(&give_cash(&desk.keys, &key("payer"), newcomer, dollars("5000")))
        .await
        .unwrap();
    desk.token.pass_days(100);
    let trade = async |side, size| {
        traded(desk.token.bank.send(&desk.offered(newcomer, side, size).await).await)
    };
    for (side, cash) in [(Side::Buy, "2660"), (Side::Sell, "2640")] {
        desk.token
            .bank
            .send(&desk.offered(newcomer, Side::Buy, Size::Tokens(Tokens(1))).await)
            .await
            .unwrap();
        let it = trade(side, Size::Asset(asset("1"))).await;
        assert_eq!((it.asset, it.cash), (asset("1").0, dollars(cash)));
    }
    assert_eq!(trade(Side::Buy, Size::Cash(dollars("1000"))).await.cash, dollars("999.999999"));
    assert_eq!(trade(Side::Sell, Size::Cash(dollars("500"))).await.cash, dollars("500.000001"));
}

#[tokio::test]
async fn the_capacity_that_the_client_states_is_the_most_that_trades() {
    for (side, keeps, reason) in [
        (Side::Buy, None, DailyLimitExceeded),
        (Side::Sell, None, DailyLimitExceeded),
        (Side::Buy, Some(7), InsufficientStock),
        (Side::Sell, Some(7), InsufficientStock),
    ] {
        let desk = Desk::new().await;
        desk.token.pass_days(100);
        if let Some(keeps) = keeps {
            let [tokens, cash] = desk.holdings(desk.keys.address).await;
            desk.withdraw(Tokens(tokens - keeps), cash - keeps).await.unwrap();
        }
        let most = desk.snapshot().await.capacity(side).unwrap();
        desk.token.send(desk.trading(side, &Tokens(most.0 + 1).to_string())).await.refused(reason);
        desk.token.send(desk.trading(side, &most.to_string())).await.unwrap();
    }
}
