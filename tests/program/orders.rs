//! Issuing and redeeming.

use frs::{FrsError::*, Order, OrderKind, Receipt, Terms};
use frs_client::{Event, Redemption};
use frs_math::{Asset, DAY, HOUR, Tokens};
use frs_tests::*;

#[tokio::test]
async fn an_order_leaves_a_receipt_that_matches_its_event() {
    let token = Token::with_reserve("10000").await;
    token.pass_days(30);
    let order = order();
    let done = token.issue_order(key("holder"), order, "2500", Tokens::MAX).await.unwrap();

    let expected = Receipt {
        config: token.keys.config,
        reference: order.reference,
        kind: OrderKind::Issue,
        account: token.keys.account_of(&key("holder")),
        owner: key("holder"),
        asset: asset("2500").0,
        tokens: tokens("2500.616589535").0,
        sequence: 3,
        time: day(30),
        request_sequence: 0,
    };
    assert_eq!(token.read::<Receipt>(&token.keys.receipt(&order.reference)).await, expected);
    let [Event::Issued(event)] = &done.events[..] else { panic!("one issue") };
    assert_eq!(
        (event.reference, event.recipient, event.tokens),
        (order.reference, expected.account, expected.tokens)
    );
}

#[tokio::test]
async fn an_order_sent_twice_happens_once() {
    let token = Token::empty(terms()).await;
    let (issue, redeem) = (order(), order());
    let one = Redemption::Tokens { tokens: tokens("1"), min_asset: Asset::ZERO };
    token.issue_order(key("issuer"), issue, "10", Tokens::MAX).await.unwrap();
    token.redeem(redeem, one).await.unwrap();

    for used in [issue, redeem] {
        token.issue_order(key("issuer"), used, "10", Tokens::MAX).await.refused(DuplicateOrder);
        token.redeem(used, one).await.refused(DuplicateOrder);
    }
    assert_eq!(token.supply().await, tokens("9"));
}

#[tokio::test]
async fn after_midnight_an_orders_bound_decides() {
    let token = Token::with_reserve("10000").await;
    let issue = |bound| token.issue_order(key("issuer"), order(), "100", tokens(bound));
    let by_asset = |bound| {
        token.redeem(order(), Redemption::Asset { asset: asset("100"), max_tokens: tokens(bound) })
    };
    let by_tokens = |bound| {
        token.redeem(order(), Redemption::Tokens { tokens: tokens("100"), min_asset: asset(bound) })
    };
    token.bank.set_time(day(1));

    issue("100").await.refused(TooManyTokens);
    by_asset("100.000821906").await.refused(TooManyTokens);
    by_tokens("99.999178101").await.refused(TooLittleAsset);
    issue("100.000821906").await.unwrap();
    by_asset("100.000821907").await.unwrap();
    by_tokens("99.9991781").await.unwrap();
}

#[tokio::test]
async fn after_midnight_an_orders_deadline_decides() {
    let token = Token::with_reserve("10000").await;
    let today = || Order { deadline: day(1) - 1, ..order() };
    let issue = || token.issue_order(key("issuer"), today(), "1", Tokens::MAX);
    let redeem = || {
        token.redeem(today(), Redemption::Tokens { tokens: tokens("1"), min_asset: Asset::ZERO })
    };

    token.bank.set_time(day(1) - 1);
    issue().await.unwrap();
    redeem().await.unwrap();
    token.bank.set_time(day(1));
    issue().await.refused(DeadlinePassed);
    redeem().await.refused(DeadlinePassed);
}

#[tokio::test]
async fn a_result_of_zero_is_refused() {
    let token = Token::with_reserve("10000").await;
    token.pass_days(1);
    token.issue("0").await.refused(ZeroAmount);
    token.redeem_asset("0").await.refused(ZeroAmount);
    token.redeem_tokens(Tokens(1)).await.refused(ZeroAmount);
}

#[tokio::test]
async fn the_issuer_redeems_no_more_than_it_holds() {
    let token = Token::with_reserve("10").await;
    token.issue_to(key("holder"), "100").await.unwrap();
    token.redeem_asset("11").await.refused(InsufficientTokens);
    token.redeem_asset("111").await.refused(ExceedsSupply);
}

#[tokio::test]
async fn the_cap_holds_over_any_24_hours() {
    let token = Token::empty(Terms { issue_cap: asset("100").0, ..terms() }).await;
    token.issue("100000000").await.refused(IssueCapExceeded);
    token.bank.set_time(day(1) - 1);
    token.issue("60").await.unwrap();
    token.bank.set_time(day(1) + 12 * HOUR);
    token.issue("40").await.unwrap();
    token.redeem_asset("50").await.unwrap();

    token.bank.set_time(day(1) - 1 + DAY);
    token.issue("0.000000001").await.refused(IssueCapExceeded);
    token.bank.set_time(day(2));
    token.issue("60.000000001").await.refused(IssueCapExceeded);
    token.issue("60").await.unwrap();
}

#[tokio::test]
async fn the_collector_is_neither_recipient_nor_source() {
    let token = Token::with_reserve("10000").await;
    let (issuer, collector) = (key("issuer"), token.keys.collector);
    token.pass_days(365);

    token.issue_to(collector, "1").await.refused(CollectorAsRecipient);
    let one = Redemption::Tokens { tokens: tokens("1"), min_asset: Asset::ZERO };
    token
        .send(token.keys.redeem(issuer, key("payer"), collector, order(), one))
        .await
        .refused(WrongTokenOwner);
    let request =
        token.keys.request_redemption(issuer, key("payer"), collector, 0, tokens("1"), Asset::ZERO);
    token.send(request).await.refused(WrongTokenOwner);
}
