mod basket;
mod cover;
mod desk;
mod ledger;
mod mass;
mod price;
mod schedule;
mod units;
mod window;

/// 2026-03-18T00:00:00Z.
const START: u64 = 1_773_792_000;

/// Any quantity, from its decimal text.
fn n<T: std::str::FromStr<Err = frs_math::ParseError>>(text: &str) -> T {
    text.parse().unwrap()
}
