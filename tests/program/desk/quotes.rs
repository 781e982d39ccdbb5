//! `price` and `set`.

use frs_client::desk::{Amendment, DeskEvent};
use frs_desk::DeskError::*;
use frs_math::Asset;
use frs_tests::{desk::*, *};

#[tokio::test]
async fn a_quote_stays_within_the_owners_bounds_and_never_crosses() {
    let desk = Desk::new().await;
    desk.quote("0", "2499.999999999").await.refused(AskBelowFloor);
    desk.quote("2800.000000001", "0").await.refused(BidAboveCeiling);
    desk.quote("2650.000000001", "2650").await.refused(BidAboveAsk);
    for (bid, ask) in [("2500", "2500"), ("2800", "2800"), ("0.000000001", "9000")] {
        desk.quote(bid, ask).await.unwrap();
    }
}

#[tokio::test]
async fn either_side_may_be_off() {
    let desk = Desk::new().await;
    desk.quote("0", "2660").await.unwrap();
    desk.buy("1").await.unwrap();
    desk.sell("1").await.refused(NoBid);
    desk.quote("2640", "0").await.unwrap();
    desk.sell("1").await.unwrap();
    desk.buy("1").await.refused(NoAsk);
    desk.token.send(desk.keys.price(pricer(), 0, 0, 0)).await.unwrap();
    desk.sell("1").await.refused(NoBid);
}

#[tokio::test]
async fn a_quote_outlives_neither_its_pricer_nor_the_bounds_that_allowed_it() {
    type Change = fn(&mut Amendment);
    let changes: [(Change, bool); 7] = [
        (|it| it.pricer = Some(key("successor")), true),
        (|it| it.floor = Some(price("2660.000000001")), true),
        (|it| it.ceiling = Some(price("2639.999999999")), true),
        (|it| it.pricer = Some(pricer()), false),
        (|it| it.floor = Some(price("2660")), false),
        (|it| it.ceiling = Some(price("2640")), false),
        (|it| it.daily_limit = Some(Asset::MAX), false),
    ];
    let desk = Desk::new().await;
    for (change, ends) in changes {
        let DeskEvent::Set(it) = event(desk.set(change).await) else { panic!() };
        assert_eq!(it.quote_dropped, ends);

        // Putting the terms back does not bring the quote back.
        let then = desk_terms();
        let restore = |it: &mut Amendment| {
            (it.pricer, it.floor, it.ceiling) =
                (Some(then.pricer), Some(then.floor), Some(then.ceiling));
        };
        desk.set(restore).await.unwrap();
        assert_eq!([desk.buy("1").await.is_err(), desk.sell("1").await.is_err()], [ends; 2]);
        desk.quote("2640", "2660").await.unwrap();
    }
}

#[tokio::test]
async fn a_proposal_that_waited_does_not_bring_back_a_replaced_pricer() {
    let (desk, mut wider) = (Desk::new().await, Amendment::default());
    wider.ceiling = Some(price("3000"));
    let waiting = desk.keys.set(owner(), wider);
    desk.set(|it| it.pricer = Some(key("successor"))).await.unwrap();
    desk.token.send(waiting).await.unwrap();
    desk.quote("2640", "2660").await.refused(NotPricer);
    assert_eq!(desk.snapshot().await.state.ceiling, price("3000"));
}
