//! Ceilings on compute units and on size. `scripts/bench` prints the figures.
//!
//! Both depend on the compiler, so they are held on the bytecode that is committed for the sandbox.
//! `bundle.rs` checks that it was built from these sources.

use std::collections::HashMap;

use frs_tests::{compute, in_checkout};

fn bundled() -> Vec<u8> {
    std::fs::read(in_checkout("crates/sandbox/bundle/frs.so")).unwrap()
}

#[tokio::test]
async fn instructions_stay_under_their_ceilings() {
    let costs: HashMap<_, _> = compute::measure(bundled()).await.into_iter().collect();
    for (name, ceiling) in [
        ("reconcile", 7_800),
        ("reconcile_after_year", costs["reconcile"].units * 11 / 10),
        ("reconcile_idle", 3_000),
        ("quote", 3_000),
        ("issue", 25_000),
        ("redeem", 25_000),
        ("redeem_tokens", 25_000),
    ] {
        let cost = costs[name];
        assert!(
            (cost.floor..=ceiling).contains(&cost.units),
            "{name} takes {cost:?}, and its ceiling is {ceiling}"
        );
    }
}

#[test]
fn the_bytecode_is_at_most_480_kb() {
    let size = bundled().len();
    assert!(size <= 480_000, "it is {size} bytes");
}
