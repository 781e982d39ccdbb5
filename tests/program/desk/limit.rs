//! The limit on any 24 hours, and the thief that it holds.

use frs_client::desk::{Side, exposure};
use frs_desk::DeskError::*;
use frs_math::{Asset, DAY, HOUR};
use frs_tests::{desk::*, *};

#[tokio::test]
async fn the_limit_slides_and_does_not_start_again_at_midnight() {
    let desk = Desk::new().await;
    let go_to = |time| desk.token.bank.set_time(time);
    go_to(day(1) - 1);
    desk.buy("60").await.unwrap();
    go_to(day(1) + HOUR);
    desk.buy("41").await.refused(DailyLimitExceeded);
    desk.buy("40").await.unwrap();

    // Exactly 24 hours after the first. A clock that steps back frees nothing either.
    for time in [day(2) - 1, START] {
        go_to(time);
        desk.buy("1").await.refused(DailyLimitExceeded);
    }
    go_to(day(1) + DAY);
    desk.buy("61").await.refused(DailyLimitExceeded);
    desk.buy("60").await.unwrap();
}

#[tokio::test]
async fn nothing_that_owner_pricer_or_customer_does_makes_a_desk_forget_its_day() {
    let desk = Desk::new().await;
    desk.buy("100").await.unwrap();
    desk.sell("100").await.unwrap();
    for limit in [Asset::ZERO, Asset::MAX, asset("100")] {
        desk.set(|it| (it.daily_limit, it.pricer) = (Some(limit), Some(key("other"))))
            .await
            .unwrap();
        desk.set(|it| it.pricer = Some(pricer())).await.unwrap();
    }
    desk.withdraw(tokens("1"), 1).await.unwrap();
    desk.quote("2600", "2700").await.unwrap();
    desk.buy("0.000000001").await.refused(DailyLimitExceeded);
    desk.sell("0.000000001").await.refused(DailyLimitExceeded);

    desk.set(|it| it.daily_limit = Some(asset("101"))).await.unwrap();
    assert_eq!(desk.snapshot().await.state.room(Side::Buy, START), Ok(asset("1")));
}

#[tokio::test]
async fn what_is_traded_with_no_limit_counts_against_a_later_one() {
    let desk = Desk::new().await;
    desk.set(|it| it.daily_limit = Some(Asset::MAX)).await.unwrap();
    desk.buy("150").await.unwrap();
    desk.set(|it| it.daily_limit = Some(asset("100"))).await.unwrap();
    desk.buy("0.000000001").await.refused(DailyLimitExceeded);
}

#[tokio::test]
async fn the_pricers_thief_takes_ceiling_less_floor_times_the_limit_and_no_more() {
    let desk = Desk::new().await;
    let [tokens, cash] = desk.holdings(customer()).await;
    desk.quote("0", "2500").await.unwrap();
    desk.buy("100").await.unwrap();
    desk.buy("0.000000001").await.refused(DailyLimitExceeded);
    desk.quote("2800", "0").await.unwrap();
    desk.sell("100").await.unwrap();
    desk.sell("0.000000001").await.refused(DailyLimitExceeded);
    assert_eq!(desk.holdings(customer()).await, [tokens, cash + dollars("30000")]);
    assert_eq!(exposure(&desk_terms()), Some(30_000));
}
