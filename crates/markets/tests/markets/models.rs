//! Each model against a result that is known without it.

use chrono::NaiveDate;
use frs_markets::{Loan, Market, Remedy, Scenario};
use frs_math::{Asset, ONE, Q, Rate, Rollover};

fn percent(percent: f64) -> Rate {
    Rate((percent * 1e7).round() as u64)
}

fn scenario(rate: f64, days: usize) -> Scenario {
    Scenario::new(percent(rate), NaiveDate::from_ymd_opt(1950, 1, 1).unwrap(), days as u64)
}

fn market(rate: f64, prices: &[f64]) -> Market {
    Market::new(prices.into(), scenario(rate, prices.len() - 1).q().unwrap()).unwrap()
}

fn flat(rate: f64, years: usize) -> Market {
    market(rate, &vec![2000.0; 365 * years + 1])
}

/// Prices that move by `sigma` a year: each day up or down by one step, in a fixed, uneven order.
fn walk(sigma: f64, years: usize) -> Vec<f64> {
    let step = sigma / 365f64.sqrt();
    let next = |price: &mut f64, day: usize| {
        let today = *price;
        *price *= if (day * day % 1009).is_multiple_of(2) { step.exp() } else { (-step).exp() };
        Some(today)
    };
    (0..=365 * years).scan(2000.0, next).collect()
}

fn end(series: &[f64]) -> f64 {
    *series.last().unwrap()
}

#[track_caller]
fn assert_near(found: f64, expected: f64, within: f64) {
    assert!((found - expected).abs() <= within, "{found} is not within {within} of {expected}");
}

#[test]
fn a_holder_has_the_prices_return_times_q() {
    let prices = Vec::from_iter((0..=365).map(|day| 1000.0 + f64::from(day)));
    let market = market(0.4, &prices);
    assert_near(end(&market.holder()), 1.365 * 0.996, 1e-12);
    assert_near(end(&market.without_carry().holder()), 1.365, 1e-12);
}

#[test]
fn a_pool_with_no_fee_is_the_root_of_the_holder_on_every_day() {
    let market = market(2.0, &walk(0.3, 10));
    for (pool, holder) in market.pool(Rate(0)).unwrap().iter().zip(market.holder()) {
        assert_near(pool / holder.sqrt(), 1.0, 1e-11);
    }
}

#[test]
fn a_pool_bears_half_the_carry() {
    let market = market(0.4, &walk(0.2, 1));
    let [with, without] = [&market, &market.without_carry()].map(|it| it.pool(Rate(0)).unwrap());
    assert_near(1.0 - end(&with) / end(&without), 0.002, 3e-6);
}

#[test]
fn a_pool_trails_a_rebalanced_portfolio_by_an_eighth_of_the_variance() {
    for sigma in [0.1, 0.194, 0.5] {
        let market = market(0.4, &walk(sigma, 10));
        let yearly =
            (end(&market.rebalanced().unwrap()) / end(&market.pool(Rate(0)).unwrap())).ln() / 10.0;
        assert_near(yearly / (sigma * sigma / 8.0), 1.0, 1e-3);
    }
}

#[test]
fn a_pool_does_not_trade_within_its_fee() {
    let pool = market(0.0, &[100.0, 100.9, 99.1, 100.0]).pool(percent(1.0)).unwrap();
    for (found, held) in pool.iter().zip([1.0, 1.0045, 0.9955, 1.0]) {
        assert_near(*found, held, 1e-12);
    }
}

#[test]
fn the_arbitrageur_takes_all_that_any_trade_could() {
    for price in [0.7, 0.98, 1.02, 1.6] {
        // Every trade of up to half a reserve, either way, by Uniswap v2's formula at a fee of 1%.
        let gains = (0..250_000).map(|it| f64::from(it) / 1e6).flat_map(|paid| {
            let taken = 0.5 * 0.99 * paid / (0.5 + 0.99 * paid);
            [taken - paid * price, taken * price - paid]
        });
        let pool = market(0.0, &[1.0, price]).pool(percent(1.0)).unwrap();
        assert_near(pool[1], (1.0 + price) / 2.0 - gains.fold(0.0, f64::max), 1e-10);
    }
}

#[test]
fn a_range_is_left_after_its_width_over_the_rate_in_years() {
    for (width, rate, day) in [(1.0, 0.5, 731), (0.1, 0.4, 92), (2.0, 0.25, 2921)] {
        assert_eq!(market(rate, &walk(0.2, 10)).range(percent(width)).unwrap().left, Some(day));
        assert_eq!(scenario(rate, 1).leaves_range(percent(width)), Ok(Some(day)));
    }
    assert_eq!(flat(0.4, 2).range(percent(1.0)).unwrap().left, None);
    assert_eq!(scenario(30.0, 1).leaves_range(percent(90.0)), Ok(None), "q stops at its floor");
}

#[test]
fn a_range_that_is_left_has_bought_at_the_geometric_mean_of_its_ends() {
    let market = flat(1.0, 5);
    let worth = market.range(percent(2.0)).unwrap().worth;
    assert_eq!(worth[0], 1.0);
    assert_near(end(&worth), 0.95 / 0.98f64.sqrt(), 1e-12);
    assert_eq!(end(&market.without_carry().range(percent(2.0)).unwrap().worth), 1.0);
}

#[test]
fn at_a_flat_price_a_loan_lasts_the_log_of_its_margin_over_interest_and_carry() {
    for (share, threshold, interest, rate) in [(70.0, 86.0, 5.0, 0.4), (80.0, 82.0, 0.0, 1.0)] {
        let loan = Loan::new(percent(share), percent(threshold), percent(interest)).unwrap();
        let days = |carry: f64| 36_500.0 * (threshold / share).ln() / (interest + carry);
        let day = flat(rate, 5).loan(loan).liquidated.unwrap();
        // The formula compounds the carry, and the token does not.
        assert_near(day as f64 / days(rate), 1.0, 0.013);
        let free = flat(rate, 5).without_carry().loan(loan).liquidated;
        assert_eq!(free, (interest > 0.0).then(|| days(0.0).ceil() as u64));
    }
}

#[test]
fn a_loan_stands_at_its_threshold_and_falls_above_it() {
    for share in 1..80 {
        let loan = Loan::new(percent(share.into()), percent(80.0), Rate(0)).unwrap();
        let edge = f64::from(share) * 12.5;
        let borrowed = market(0.0, &[1000.0, edge, edge - 1e-6, 1000.0]).loan(loan);
        assert_eq!((borrowed.liquidated, borrowed.ltv.len()), (Some(2), 3), "{share}");
    }
}

#[test]
fn the_issuer_sells_what_the_ledger_mints() {
    let (prices, reserve) = (walk(0.2, 3), 1e6);
    let books = scenario(0.4, prices.len() - 1).books(Asset(1_000_000 * ONE)).unwrap();
    let sales = books.windows(2).zip(&prices[1..]).map(|(pair, price)| {
        (pair[1].carry.0 - pair[0].carry.0) as f64 / 1e9 * pair[1].ledger.q.0 as f64 / 1e9 * price
    });
    let found = end(&market(0.4, &prices).issuer(3.0).unwrap());
    assert_near(found, sales.sum::<f64>() / reserve - 9.0, 1e-8);
}

#[test]
fn at_a_flat_price_the_issuer_breaks_even_near_its_bill_over_the_price() {
    // The carry of a straight line, as a share of the reserve, is −ln(1 − rate × years).
    let rate = |years, rollover| flat(1.0, years).break_even(8.0, rollover).unwrap().unwrap().0;
    assert_near(rate(1, Rollover::Never) as f64 / 1e9, 1.0 - (-0.004f64).exp(), 1e-7);
    assert_near(rate(10, Rollover::Never) as f64 / 1e9, (1.0 - (-0.04f64).exp()) / 10.0, 1e-7);
    assert_near(rate(10, Rollover::Yearly) as f64 / 1e9, 1.0 - (-0.004f64).exp(), 1e-7);
    assert_eq!(flat(1.0, 1).break_even(0.0, Rollover::Never), Ok(Some(Rate(0))));
    assert_eq!(flat(1.0, 1).break_even(1000.0, Rollover::Never), Ok(None));
}

#[test]
fn the_rate_that_breaks_even_is_the_lowest_though_the_highest_does_not() {
    // At 30% carry stops after three years, before the price rises.
    let prices = Vec::from_iter((0..=2000).map(|day| if day < 1500 { 1.0 } else { 1000.0 }));
    let rate = market(1.0, &prices).break_even(2.0, Rollover::Never).unwrap().unwrap();
    let balance = |rate: u64| end(&market(rate as f64 / 1e7, &prices).issuer(2.0).unwrap());
    assert!(balance(rate.0) >= 0.0 && balance(rate.0 - 1) < 0.0 && balance(ONE * 3 / 10) < 0.0);
}

#[test]
fn prices_that_would_overflow_a_model_are_refused() {
    let market = market(1.0, &[1e-6, 1e6].repeat(1_000));
    assert!(market.rebalanced().is_err() && market.pool(percent(50.0)).is_err());
}

#[test]
fn terms_that_make_no_sense_are_refused() {
    let market = flat(1.0, 1);
    assert!(market.pool(Rate(ONE)).is_err());
    assert!(market.range(Rate(0)).is_err() && market.range(Rate(ONE)).is_err());
    assert!(market.issuer(f64::NAN).is_err() && market.break_even(-1.0, Rollover::Never).is_err());
    for terms in [[0.0, 80.0, 0.0], [81.0, 80.0, 0.0], [50.0, 101.0, 0.0]] {
        let [share, threshold, interest] = terms.map(percent);
        assert!(Loan::new(share, threshold, interest).is_err());
    }
    assert!(Market::new(vec![], vec![]).is_err());
    assert!(Market::new(vec![1.0, f64::NAN], vec![Q::ONE; 2]).is_err());
    assert!(Market::new(vec![1.0; 2], vec![Q::ONE, Q(ONE + 1)]).is_err());
    assert_eq!(scenario(1.0, 36_526).q().unwrap_err().remedy, Some(Remedy::Period));
}
