//! Ceilings, held on the bundled bytecode as those of FRS are.

use frs_tests::{desk::measure, in_checkout};

fn bundled(name: &str) -> Vec<u8> {
    std::fs::read(in_checkout(&format!("crates/sandbox/bundle/{name}.so"))).unwrap()
}

#[tokio::test]
async fn a_trade_takes_at_most_30_000_units() {
    let mut costs = measure(&bundled("frs_desk")).await;
    costs.retain(|(name, _)| name.starts_with("buy") || name.starts_with("sell"));
    assert_eq!(costs.len(), 4);
    assert!(costs.iter().all(|(_, units)| *units <= 30_000), "{costs:?}");
}

#[test]
fn the_desks_bytecode_is_smaller_than_the_baskets() {
    assert!(bundled("frs_desk").len() < bundled("frs_basket").len());
}
