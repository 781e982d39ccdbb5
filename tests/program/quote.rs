use frs::{FrsError::*, NextChange, QUOTE_HORIZON, Quote, Rollover, Terms};
use frs_tests::*;

#[tokio::test]
async fn a_quote_is_right_without_a_crank_and_changes_nothing() {
    let token = Token::with_reserve("10000").await;
    token.schedule_rate("0.50", 181).await.unwrap();
    token.pass_days(30);
    let before = token.config().await;

    let expected = Quote {
        time: day(30),
        q: q("0.999753425").0,
        rate: percent("0.30").0,
        reserve: asset("10000").0,
        surplus: 0,
        supply: tokens("10000").0,
        carry_due: tokens("2.466358142").0,
        next_change: Some(NextChange {
            rate: percent("0.50").0,
            checkpoint: day(180),
            effective_at: day(181),
        }),
    };
    assert_eq!(token.quote(None).await, expected);
    assert_eq!(token.config().await, before);
}

#[tokio::test]
async fn a_quote_for_later_is_what_a_crank_then_finds() {
    let token = Token::with_reserve("10000").await;
    token.schedule_rate("0.50", 181).await.unwrap();
    token.burn(key("issuer"), key("issuer"), tokens("5")).await.unwrap();
    let quote = token.quote(Some(day(365))).await;
    assert_eq!((quote.rate, quote.next_change), (percent("0.50").0, None));

    token.pass_days(365);
    token.reconcile().await.unwrap();
    let books = token.config().await.books();
    assert_eq!((quote.q, quote.reserve, quote.surplus), (books.q, books.reserve, books.surplus));
    assert_eq!(quote.carry_due, token.collected().await.0);
}

#[tokio::test]
async fn a_quote_reaches_from_now_to_a_century_ahead() {
    let token = Token::empty(Terms { rollover: Rollover::Yearly, ..terms() }).await;
    token.send(token.keys.quote(Some(START - 1))).await.refused(TimeOutOfRange);
    token.send(token.keys.quote(Some(START + QUOTE_HORIZON + 1))).await.refused(TimeOutOfRange);

    let on_host = token.snapshot().await.quote(START + QUOTE_HORIZON).unwrap();
    assert_eq!(token.quote(Some(START + QUOTE_HORIZON)).await, on_host);
}
