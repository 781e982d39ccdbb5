//! Proof of reserve, and surplus.

use frs::{Change, FrsError::*, Report, Terms};
use frs_client::Event;
use frs_math::Asset;
use frs_tests::*;

async fn attested(counted: &str, issued: &str) -> Token {
    let token = Token::empty(Terms { attestor: Some(key("attestor")), ..terms() }).await;
    token.issue("1").await.refused(NoAttestation);
    token.attest(counted).await.unwrap();
    token.issue(issued).await.unwrap();
    token
}

#[tokio::test]
async fn an_issue_needs_a_count_that_covers_it_to_the_unit() {
    let token = attested("300", "100").await;
    token.issue("300000000").await.refused(NotCovered);
    token.issue("200.000000001").await.refused(NotCovered);
    token.issue("200").await.unwrap();
}

#[tokio::test]
async fn a_count_ages_from_when_it_was_made_and_stops_only_issuing() {
    let token = attested("300", "100").await;
    token.bank.set_time(day(20));
    token.post(Report { counted_at: day(1), ..token.report("300").await }).await.unwrap();

    token.bank.set_time(day(31));
    token.issue("1").await.unwrap();
    token.bank.set_time(day(31) + 1);
    token.issue("1").await.refused(StaleAttestation);
    assert!(token.snapshot().await.backing().unwrap().unwrap().stale);
    token.redeem_asset("1").await.unwrap();
}

#[tokio::test]
async fn redeemed_metal_cannot_be_issued_again() {
    let token = attested("100", "100").await;
    token.redeem_asset("30").await.unwrap();
    token.fulfil(&token.request(key("issuer"), 0, "10").await).await.unwrap();

    token.issue("0.000000001").await.refused(NotCovered);
    assert_eq!(token.snapshot().await.backing().unwrap().unwrap().cover, asset("60"));
}

#[tokio::test]
async fn a_removal_between_the_count_and_its_posting_still_counts() {
    let token = attested("100", "100").await;
    let counted_before = token.report("100").await;
    token.redeem_asset("40").await.unwrap();
    token.post(counted_before).await.unwrap();
    token.issue("1").await.refused(NotCovered);

    token.attest("61").await.unwrap();
    token.issue("1").await.unwrap();
}

#[tokio::test]
async fn redeemed_metal_that_awaits_delivery_is_counted_and_backs_nothing() {
    let token = attested("100", "100").await;
    token.redeem_asset("30").await.unwrap();
    token.post(Report { cleared: 0, ..token.report("100").await }).await.unwrap();
    token.issue("0.000000001").await.refused(NotCovered);
}

#[tokio::test]
async fn a_reversed_issue_frees_its_metal_once_the_attestor_clears_it() {
    let token = attested("1000", "900").await;
    token.issue("100").await.unwrap();
    token.redeem_asset("100").await.unwrap();
    token.issue("100").await.refused(NotCovered);

    let report = Report { cleared: asset("100").0.into(), ..token.report("1000").await };
    token.post(report).await.unwrap();
    token.issue("100").await.unwrap();
}

#[tokio::test]
async fn a_release_sent_twice_happens_once() {
    let token = attested("100", "100").await;
    token.burn(key("issuer"), key("issuer"), tokens("50")).await.unwrap();
    let release = |order| {
        token.send(token.keys.release_surplus(key("admin"), key("payer"), order, asset("20")))
    };
    let used = order();

    release(frs::Order { deadline: START - 1, ..used }).await.refused(DeadlinePassed);
    release(used).await.unwrap();
    release(used).await.refused(DuplicateOrder);
    assert_eq!(token.ledger().await.surplus, asset("30"));
}

#[tokio::test]
async fn surplus_backs_no_issue_before_or_after_its_release() {
    let token = attested("100", "100").await;
    token.burn(key("issuer"), key("issuer"), tokens("25")).await.unwrap();
    token.issue("1").await.refused(NotCovered);

    token.release_surplus("25.000000001").await.refused(ExceedsSurplus);
    token.release_surplus("0").await.refused(ZeroAmount);
    token.release_surplus("25").await.unwrap();
    let ledger = token.ledger().await;
    assert_eq!((ledger.reserve, ledger.surplus), (asset("75"), Asset::ZERO));
    token.issue("1").await.refused(NotCovered);
}

#[tokio::test]
async fn a_shortfall_is_recorded_and_shown_and_stops_only_issuing() {
    let token = attested("100", "100").await;
    let done = token.attest("93").await.unwrap();
    assert!(
        matches!(&done.events[..], [Event::Attested(event)] if event.shortfall == asset("7").0)
    );
    let backing = token.snapshot().await.backing().unwrap().unwrap();
    assert_eq!(
        (backing.shortfall, backing.uri.as_str(), backing.sha256),
        (asset("7"), "https://example.com/bars.csv", [7; 32])
    );

    token.pass_days(1);
    token.issue("1").await.refused(NotCovered);
    token.collect_carry().await.unwrap();
    token.redeem_asset("10").await.unwrap();
    token.transfer(key("issuer"), key("holder"), "1").await.unwrap();
    assert_eq!(token.snapshot().await.backing().unwrap().unwrap().shortfall, asset("7"));
}

#[tokio::test]
async fn an_impossible_report_is_refused() {
    let token = attested("100", "100").await;
    let report = token.report("100").await;
    token.post(Report { counted_at: START + 1, ..report.clone() }).await.refused(CountInFuture);
    token.post(Report { counted_at: START - 1, ..report.clone() }).await.refused(CountSuperseded);
    token.post(Report { cleared: 1, ..report.clone() }).await.refused(UnknownRemovals);
    token.post(Report { uri: "x".repeat(201), ..report.clone() }).await.refused(InvalidUri);
    token.post(Report { uri: "a\0b".into(), ..report.clone() }).await.refused(InvalidUri);
    token.post(Report { uri: "x".repeat(200), ..report }).await.unwrap();
}

#[tokio::test]
async fn a_replaced_attestors_count_goes_with_it() {
    let token = attested("1000000", "100").await;
    token.change(Change::Attestor(Some(key("new attestor")))).await;
    token.issue("1").await.refused(NoAttestation);
}
