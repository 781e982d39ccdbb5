use frs::{FrsError::*, Terms};
use frs_math::DAY;
use frs_tests::*;

#[tokio::test]
async fn days_that_nobody_cranked_cost_the_old_rate() {
    let token = Token::with_reserve("10000").await;
    token.pass_days(10);
    token.schedule_rate("2", 21).await.unwrap();

    token.bank.set_time(day(20));
    assert_eq!(token.quote(None).await.q, q("0.999835617").0);
    token.bank.set_time(day(93));
    token.reconcile().await.unwrap();
    assert_eq!(token.ledger().await.q, q("0.995836275"));
}

#[tokio::test]
async fn a_rate_scheduled_at_the_days_last_second_gets_its_whole_notice() {
    let token = Token::empty(Terms { notice: DAY, ..terms() }).await;
    token.bank.set_time(day(1) - 1);
    token.schedule_rate("1", 2).await.refused(NoticeTooShort);
    token.schedule_rate("1", 3).await.unwrap();
    assert_eq!(token.config().await.next_checkpoint, day(2));
}

#[tokio::test]
async fn rescheduling_in_a_loop_beats_neither_notice_nor_cap() {
    let token = Token::with_reserve("10000").await;
    for today in 0..12 {
        token.bank.set_time(day(today));
        token.schedule_rate("2", today + 7).await.refused(NoticeTooShort);
        token.schedule_rate("2.0000001", today + 8).await.refused(RateAboveCap);
        token.schedule_rate("2", today + 8).await.unwrap();
        assert_eq!(token.quote(None).await.rate, percent("0.30").0);
    }
}

#[tokio::test]
async fn a_change_can_be_cancelled_until_its_checkpoint() {
    let token = Token::with_reserve("10000").await;
    let cancel = token.keys.cancel_rate(key("admin"));
    token.send(cancel.clone()).await.refused(NoRateChange);
    token.schedule_rate("2", 11).await.unwrap();

    token.bank.set_time(day(10) - 1);
    token.send(cancel).await.unwrap();
    assert_eq!(token.quote(Some(day(365))).await.q, q("0.997").0);
}

#[tokio::test]
async fn past_its_checkpoint_a_change_is_neither_cancelled_nor_replaced() {
    let token = Token::with_reserve("10000").await;
    token.schedule_rate("2", 11).await.unwrap();
    let promised = token.quote(Some(day(30))).await.q;

    token.bank.set_time(day(10));
    token.send(token.keys.cancel_rate(key("admin"))).await.refused(NoRateChange);
    token.schedule_rate("0", 31).await.unwrap();
    assert_eq!(token.quote(Some(day(30))).await.q, promised);
    assert_eq!(token.quote(Some(day(365))).await.q, promised);
}

#[tokio::test]
async fn an_effective_time_must_start_a_date() {
    let token = Token::empty(terms()).await;
    let schedule = |at| token.send(token.keys.schedule_rate(key("admin"), percent("1"), at));
    schedule(day(30) + 1).await.refused(NotMidnight);
    schedule(u64::MAX).await.refused(TimeOutOfRange);
}
