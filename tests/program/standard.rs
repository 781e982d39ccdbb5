//! Figures from outside the code: the worked example, the paper and a production token.

use frs::Terms;
use frs_tests::*;
use num_bigint::BigInt;
use num_rational::BigRational;

/// q, reserve, supply, carry so far and surplus.
async fn row(token: &Token) -> String {
    let ledger = token.ledger().await;
    format!(
        "{} {} {} {} {}",
        ledger.q,
        ledger.reserve,
        token.supply().await,
        token.collected().await,
        ledger.surplus
    )
}

#[tokio::test]
async fn the_worked_example_holds_to_the_unit() {
    let token = Token::with_reserve("10000").await;
    let issuer = key("issuer");
    token.schedule_rate("0.50", 181).await.unwrap();
    assert_eq!(
        row(&token).await,
        "1.000000000 10000.000000000 10000.000000000 0.000000000 0.000000000"
    );

    token.bank.set_time(day(1));
    token.reconcile().await.unwrap();
    assert_eq!(
        row(&token).await,
        "0.999991781 10000.000000000 10000.082190675 0.082190675 0.000000000"
    );

    token.bank.set_time(day(30));
    token.issue("2500").await.unwrap();
    assert_eq!(token.balance(issuer).await, tokens("12500.616589535"));
    assert_eq!(
        row(&token).await,
        "0.999753425 12500.000000000 12503.082947677 2.466358142 0.000000000"
    );

    token.bank.set_time(day(180));
    token.reconcile().await.unwrap();
    assert_eq!(
        row(&token).await,
        "0.998520548 12500.000000000 12518.520550265 17.903960730 0.000000000"
    );

    token.bank.set_time(day(181));
    token.reconcile().await.unwrap();
    assert_eq!(
        row(&token).await,
        "0.998506870 12500.000000000 12518.692034637 18.075445102 0.000000000"
    );

    token.bank.set_time(day(200));
    token.redeem_asset("1000").await.unwrap();
    assert_eq!(
        token.balance(issuer).await.plus(tokens("1001.756097473")),
        Ok(tokens("12500.616589535"))
    );
    assert_eq!(
        row(&token).await,
        "0.998246981 11500.000000000 11520.195120929 21.334628867 0.000000000"
    );

    token.burn(issuer, issuer, tokens("5")).await.unwrap();
    token.bank.set_time(day(201));
    token.reconcile().await.unwrap();
    assert_eq!(
        row(&token).await,
        "0.998233303 11495.008765095 11515.352904525 21.492412463 4.991234905"
    );

    token.bank.set_time(day(365));
    token.reconcile().await.unwrap();
    assert_eq!(
        row(&token).await,
        "0.995990051 11495.008765095 11541.288744354 47.428252292 4.991234905"
    );
}

#[tokio::test]
async fn q_matches_the_figures_published_for_xagm() {
    let token = Token::with_reserve("10000").await;
    for published in ["0.999991781", "0.999983562", "0.999975343"] {
        token.pass_days(1);
        token.reconcile().await.unwrap();
        assert_eq!(token.ledger().await.q, q(published));
    }
}

#[tokio::test]
async fn after_a_rate_change_q_follows_the_paper() {
    let token = Token::with(Terms { rate: percent("0.25").0, ..terms() }, "1").await;
    token.schedule_rate("0.50", 11).await.unwrap();
    token.pass_days(20);
    token.reconcile().await.unwrap();
    assert_eq!(token.ledger().await.q, q("0.999794531"));
}

/// Proposition 1. Rounding the deduction down can lift q by less than one unit.
#[tokio::test]
async fn the_gap_to_daily_compounding_is_within_the_second_order_term() {
    let ratio = |a: u64, b: u64| BigRational::new(BigInt::from(a), BigInt::from(b));
    let (one, unit) = (ratio(1, 1), ratio(1, frs_math::ONE));

    for rate in ["0.30", "2"].map(percent) {
        let token = Token::empty(Terms { rate: rate.0, ..terms() }).await;
        let daily = ratio(rate.0, 365) * &unit;
        for n in [1, 2, 30, 182, 365, 730] {
            let q = ratio(token.quote(Some(day(n))).await.q, frs_math::ONE);
            let gap = (&one - &daily).pow(n as i32) - q;
            let second_order = ratio(n * (n - 1), 2) * &daily * &daily;
            assert!(-&unit < gap && gap <= second_order, "day {n}");
        }
    }
}
