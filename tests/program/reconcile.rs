use frs::{Interval, Rollover, Terms, events::Settlement};
use frs_math::{HOUR, ONE, Tokens};
use frs_tests::*;

#[tokio::test]
async fn a_late_crank_mints_what_daily_cranks_would_have() {
    let daily = Token::with_reserve("10000").await;
    let late = Token::with_reserve("10000").await;

    for _ in 0..30 {
        daily.pass_days(1);
        daily.reconcile().await.unwrap();
    }
    late.pass_days(30);
    late.reconcile().await.unwrap();

    assert_eq!(late.collected().await, tokens("2.466358142"));
    assert_eq!(daily.collected().await, late.collected().await);
}

#[tokio::test]
async fn no_reconcile_changes_a_holders_balance() {
    let token = Token::with_reserve("10000").await;
    token.issue_to(key("holder"), "0.000000001").await.unwrap();

    for days in [1, 1, 7, 0, 30, 365, 3650] {
        token.pass_days(days);
        token.reconcile().await.unwrap();

        assert_eq!(token.balance(key("issuer")).await, tokens("10000"));
        assert_eq!(token.balance(key("holder")).await, Tokens(1));
        let ledger = token.ledger().await;
        let backed = u128::from(ledger.reserve.0) * u128::from(ONE) / u128::from(ledger.q.0);
        assert_eq!(u128::from(token.supply().await.0), backed);
    }
}

#[tokio::test]
async fn with_nothing_due_it_succeeds_and_leaves_no_trace() {
    let token = Token::with_reserve("10000").await;
    let before = token.config().await;
    token.bank.set_time(day(1) - 1);

    assert_eq!(token.reconcile().await.unwrap().events, []);
    assert_eq!(token.config().await, before);
}

#[tokio::test]
async fn it_needs_no_signer_and_emits_the_books() {
    let token = Token::with_reserve("10000").await;
    assert!(token.keys.reconcile().accounts.iter().all(|account| !account.is_signer));
    token.pass_days(1);

    let [event] = &token.reconcile().await.unwrap().events[..] else { panic!("one event") };
    let carry = tokens("0.082190675").0;
    let settlement = Settlement { burned: 0, freed: 0, carry, minted: carry };
    assert_eq!(event.settled(), Some((settlement, token.config().await.books())));
    assert_eq!(
        (event.header().mint, event.header().sequence, event.header().time),
        (token.keys.mint, 3, day(1))
    );
}

#[tokio::test]
async fn q_never_rises_when_the_clock_steps_back() {
    let token = Token::with_reserve("10000").await;
    token.pass_days(2);
    token.reconcile().await.unwrap();
    token.bank.set_time(day(2) - 5);

    assert_eq!(token.reconcile().await.unwrap().events, []);
    assert_eq!(token.quote(None).await.q, q("0.999983562").0);
    token.issue_to(key("holder"), "0.999983562").await.unwrap();
    assert_eq!(token.balance(key("holder")).await, tokens("1"));
}

#[tokio::test]
async fn hourly_and_per_second_tokens_step_within_the_day() {
    for (interval, expected) in
        [(Interval::Day, "1"), (Interval::Hour, "0.999999316"), (Interval::Second, "0.999999144")]
    {
        let token = Token::with(Terms { interval, ..terms() }, "10000").await;
        token.bank.set_time(START + 2 * HOUR + 1800);
        token.reconcile().await.unwrap();
        assert_eq!(token.ledger().await.q, q(expected));
    }
}

#[tokio::test]
async fn rollovers_that_nobody_cranked_still_count() {
    let token =
        Token::with(Terms { rollover: Rollover::Yearly, rate: percent("2").0, ..terms() }, "1")
            .await;
    token.pass_days(3 * 365);
    token.reconcile().await.unwrap();
    assert_eq!(token.ledger().await.q, q("0.941192"));
    assert_eq!(token.config().await.epoch_start, day(3 * 365));
}
