//! `tests/vectors.json`: what the math crate gives, for the TypeScript SDK and the proofs to agree with.

use fastrand::Rng;
use frs_math::*;
use frs_tests::{START, in_checkout};
use serde_json::{Value, json};

/// Evenly spread over orders of magnitude, with both ends of the range often.
fn spread(rng: &mut Rng, low: u64, high: u64) -> u64 {
    match rng.u8(..8) {
        0 => low,
        1 => high,
        _ => low + (rng.u64(..=high - low) >> rng.u32(..(high - low).max(2).ilog2())),
    }
}

fn any_q(rng: &mut Rng, highest: Q) -> Q {
    Q(highest.0 - spread(rng, 0, highest.0 - Q::FLOOR.0))
}

/// Every number is a string, since most are above 2⁵³.
fn fields<const N: usize>(pairs: [(&str, u64); N]) -> Value {
    pairs.into_iter().map(|(name, value)| (name, value.to_string())).collect()
}

fn schedule(rng: &mut Rng) -> Value {
    let interval = rng.choice([Interval::Day, Interval::Hour, Interval::Second]).unwrap();
    let rollover = rng.choice([Rollover::Never, Rollover::Yearly]).unwrap();
    let [rate, next_rate] = [(); 2].map(|()| Rate(spread(rng, 0, Policy::MAX_RATE_CAP.0)));
    let epoch =
        Epoch { start: interval.boundary(START + rng.u64(..DAY)), base: any_q(rng, Q::ONE), rate };
    let change = rng
        .bool()
        .then(|| RateChange { checkpoint: START + spread(rng, 1, 730) * DAY, rate: next_rate });
    let years = spread(rng, 1, 40);
    let time = epoch.start + rng.u64(..years * YEAR);
    let later = Schedule { interval, rollover, now: epoch.start, epoch, change }.at(time).unwrap();
    fields([
        ("interval", interval.seconds()),
        ("yearly", (rollover == Rollover::Yearly).into()),
        ("start", epoch.start),
        ("base", epoch.base.0),
        ("rate", rate.0),
        ("checkpoint", change.map_or(0, |change| change.checkpoint)),
        ("nextRate", next_rate.0),
        ("time", time),
        ("epochStart", later.epoch.start),
        ("epochBase", later.epoch.base.0),
        ("epochRate", later.epoch.rate.0),
        ("q", later.q().unwrap().0),
        ("effectiveRate", later.effective_rate().unwrap().0),
    ])
}

fn conversion(rng: &mut Rng) -> Value {
    let (q, tokens, asset) = (
        any_q(rng, Q::ONE),
        Tokens(spread(rng, 0, u64::MAX)),
        Asset(spread(rng, 0, Asset::VAULT_MAX.0)),
    );
    fields([
        ("q", q.0),
        ("tokens", tokens.0),
        ("assetDown", q.asset_down(tokens).unwrap().0),
        ("assetUp", q.asset_up(tokens).unwrap().0),
        ("asset", asset.0),
        ("tokensDown", q.tokens_down(asset).unwrap().0),
        ("tokensUp", q.tokens_up(asset).unwrap().0),
    ])
}

fn settlement(rng: &mut Rng) -> Value {
    let mut before = Ledger::adopt(Tokens(spread(rng, 0, Asset::VAULT_MAX.0))).unwrap();
    before.settle(before.supply, any_q(rng, Q::ONE), rng.bool()).unwrap();
    let (mint_supply, q, mut after) =
        (Tokens(before.supply.0 - spread(rng, 0, before.supply.0)), any_q(rng, before.q), before);
    after.settle(mint_supply, q, false).unwrap();
    fields([
        ("settledQ", before.q.0),
        ("reserve", before.reserve.0),
        ("supply", before.supply.0),
        ("carryOwed", before.carry_owed.0),
        ("mintSupply", mint_supply.0),
        ("q", q.0),
        ("newReserve", after.reserve.0),
        ("newSurplus", after.surplus.0),
        ("newCarryOwed", after.carry_owed.0),
    ])
}

/// An issue, then a redemption of each kind.
fn trade(rng: &mut Rng) -> Value {
    let mut before = Ledger::adopt(Tokens(spread(rng, 100, Asset::VAULT_MAX.0 - 1))).unwrap();
    before.settle(before.supply, any_q(rng, Q::ONE), true).unwrap();
    let (issue, mut after) = (spread(rng, 1, Asset::VAULT_MAX.0 - before.reserve.0), before);
    after.issue(Asset(issue)).unwrap();
    let asset = spread(rng, 1, after.reserve.0 / 2);
    after.redeem_asset(Asset(asset)).unwrap();
    let tokens = spread(rng, 10, after.supply.0);
    after.redeem_tokens(Tokens(tokens)).unwrap();
    fields([
        ("q", before.q.0),
        ("reserve", before.reserve.0),
        ("supply", before.supply.0),
        ("issue", issue),
        ("redeemAsset", asset),
        ("redeemTokens", tokens),
        ("newReserve", after.reserve.0),
        ("newSupply", after.supply.0),
    ])
}

/// One component of a basket, whose vault is short about half of the time.
fn share(rng: &mut Rng) -> Value {
    let share = Share(Tokens(spread(rng, 1, u64::MAX / 2)));
    let most = u128::from(u64::MAX / 2) * u128::from(ONE) / u128::from(share.0.0);
    let supply = spread(rng, 1, most.try_into().unwrap_or(u64::MAX));
    let (baskets, claims) = (Tokens(spread(rng, 0, supply)), spread(rng, 0, u64::MAX / 2));
    let owed = share.vault(Tokens::ZERO, Tokens(supply), Tokens(claims)).unwrap().owed;
    let balance = if rng.bool() { rng.u64(..=owed.0) } else { spread(rng, owed.0, u64::MAX) };
    let due = share.withdrawal(baskets).unwrap();
    fields([
        ("share", share.0.0),
        ("supply", supply),
        ("claims", claims),
        ("balance", balance),
        ("baskets", baskets.0),
        ("owed", owed.0),
        ("deposit", share.deposit(baskets).unwrap().0),
        ("withdrawal", due.0),
        ("payout", Vault { balance: Tokens(balance), owed }.payout(due).unwrap().0),
    ])
}

/// A trade at a desk, each way, and the tokens for an amount of cash.
fn deal(rng: &mut Rng) -> Value {
    loop {
        let price = CashPrice { price: spread(rng, 1, u64::MAX), decimals: rng.u8(..=DECIMALS) };
        let (q, tokens, cash) =
            (any_q(rng, Q::ONE), Tokens(spread(rng, 0, u64::MAX)), spread(rng, 0, u64::MAX));
        if let (Ok(bought), Ok(paying)) = (price.buy(q, tokens), price.tokens_paying(q, cash)) {
            return fields([
                ("q", q.0),
                ("price", price.price),
                ("decimals", price.decimals.into()),
                ("tokens", tokens.0),
                ("cost", bought.cash),
                ("proceeds", price.sell(q, tokens).unwrap().cash),
                ("cash", cash),
                ("tokensCosting", price.tokens_costing(q, cash).unwrap().0),
                ("tokensPaying", paying.0),
            ]);
        }
    }
}

#[test]
fn the_shared_vectors_are_what_the_math_crate_gives() {
    let mut rng = Rng::with_seed(1);
    let kinds = [
        ("schedules", schedule as fn(&mut Rng) -> Value),
        ("conversions", conversion),
        ("settlements", settlement),
        ("trades", trade),
        ("shares", share),
        ("deals", deal),
    ];
    let lists = kinds.map(|(name, make)| {
        let lines: Vec<_> = (0..200).map(|_| make(&mut rng).to_string()).collect();
        format!("{}: [\n{}\n]", json!(name), lines.join(",\n"))
    });
    let (path, vectors) =
        (in_checkout("tests/vectors.json"), format!("{{\n{}\n}}\n", lists.join(",\n")));

    if std::env::var_os("FRS_WRITE_VECTORS").is_some() {
        std::fs::write(&path, &vectors).unwrap();
    }
    assert!(
        std::fs::read_to_string(path).unwrap() == vectors,
        "the arithmetic has changed. If it should, run this with FRS_WRITE_VECTORS=1"
    );
}
