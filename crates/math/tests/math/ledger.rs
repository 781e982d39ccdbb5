use frs_math::{Asset, Error, Ledger, Q, Settlement, Tokens};

use crate::n;

fn settled(supply: &str, q: &str) -> Ledger {
    let mut ledger = Ledger::adopt(n(supply)).unwrap();
    ledger.settle(ledger.supply, n(q), true).unwrap();
    ledger
}

#[test]
fn carry_stays_owed_until_the_collector_can_receive_it() {
    let mut ledger = settled("100", "1");
    let held = ledger.settle(n("100"), n("0.8"), false).unwrap();
    assert_eq!(held, Settlement { carry: n("25"), ..Settlement::default() });
    assert_eq!((ledger.supply, ledger.outstanding()), (n("100"), Ok(n("125"))));

    let paid = ledger.settle(n("100"), n("0.5"), true).unwrap();
    assert_eq!((paid.carry, paid.minted), (n("75"), n("100")));
    assert_eq!(ledger, settled("100", "0.5"));
}

#[test]
fn a_direct_burn_is_surplus_at_the_last_settled_q() {
    let mut ledger = settled("100", "0.8");
    let settlement = ledger.settle(n("100"), n("0.5"), true).unwrap();
    assert_eq!(
        settlement,
        Settlement { burned: n("25"), freed: n("20"), carry: n("60"), minted: n("60") }
    );
    assert_eq!((ledger.reserve, ledger.surplus, ledger.vault()), (n("80"), n("20"), Ok(n("100"))));
}

#[test]
fn with_no_tokens_left_all_of_the_reserve_is_surplus() {
    let mut ledger = settled("1", "0.3");
    assert_eq!(ledger.redeem_tokens(ledger.supply), Ok(n("0.999999999")));
    let settlement = ledger.settle(Tokens::ZERO, n("0.2"), true).unwrap();
    assert_eq!(settlement, Settlement { freed: Asset(1), ..Settlement::default() });
    assert_eq!((ledger.reserve, ledger.surplus), (Asset::ZERO, Asset(1)));
}

#[test]
fn rounding_favours_the_reserve() {
    let mut ledger = settled("3", "0.3");
    assert_eq!(ledger.issue(n("1")), Ok(n("3.333333333")));
    assert_eq!(ledger.redeem_asset(n("1")), Ok(n("3.333333334")));
    assert_eq!(ledger.redeem_tokens(Tokens(4)), Ok(Asset(1)));
    assert_eq!((ledger.reserve, ledger.supply), (n("2.999999999"), n("9.999999995")));
    assert_eq!(ledger.check(ledger.supply), Ok(()));
}

#[test]
fn a_refusal_leaves_the_books_as_they_were() {
    let before = settled("1", "0.3");
    let mut ledger = before;
    assert_eq!(ledger.issue(Asset::ZERO), Err(Error::ZeroAmount));
    assert_eq!(ledger.issue(Asset::MAX), Err(Error::VaultFull));
    assert_eq!(ledger.redeem_asset(Asset::ZERO), Err(Error::ZeroAmount));
    assert_eq!(ledger.redeem_asset(Asset::MAX), Err(Error::ExceedsSupply));
    assert_eq!(ledger.redeem_asset(n("1")), Err(Error::ExceedsSupply));
    assert_eq!(ledger.redeem_tokens(Tokens(3)), Err(Error::ZeroAmount));
    assert_eq!(ledger.redeem_tokens(n("4")), Err(Error::ExceedsSupply));
    assert_eq!(ledger.release(Asset::ZERO), Err(Error::ZeroAmount));
    assert_eq!(ledger.release(Asset(1)), Err(Error::ExceedsSurplus));
    assert_eq!(ledger.settle(n("4"), ledger.q, true), Err(Error::BrokenInvariant));
    assert_eq!(ledger.settle(Tokens::ZERO, Q::ONE, true), Err(Error::BrokenInvariant));
    assert_eq!(ledger, before);
}

#[test]
fn surplus_counts_towards_a_full_vault() {
    assert_eq!(Ledger::adopt(Tokens(Asset::VAULT_MAX.0 + 1)), Err(Error::VaultFull));
    let mut ledger = Ledger::adopt(Tokens(Asset::VAULT_MAX.0)).unwrap();
    ledger.settle(Tokens(Asset::VAULT_MAX.0 - 7), Q::FLOOR, true).unwrap();
    assert_eq!(ledger.issue(Asset(1)), Err(Error::VaultFull));

    ledger.release(Asset(7)).unwrap();
    assert_eq!(ledger.issue(Asset(7)), Ok(Tokens(70)));
    assert_eq!(ledger.redeem_asset(Asset::VAULT_MAX), Ok(Tokens(u64::MAX - 5)));
}

#[test]
fn the_check_catches_a_wrong_supply_and_an_unbacked_unit() {
    let mut ledger = settled("100", "0.8");
    assert_eq!(ledger.check(n("125")), Ok(()));
    assert_eq!(ledger.check(n("124")), Err(Error::BrokenInvariant));
    ledger.carry_owed = Tokens(1);
    assert_eq!(ledger.check(n("125")), Err(Error::BrokenInvariant));
}
