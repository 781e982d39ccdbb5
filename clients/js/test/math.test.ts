import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { test } from "node:test";

import * as sdk from "@frs/sdk";
import * as baskets from "@frs/sdk/basket";

const vectors = JSON.parse(
  readFileSync(new URL("../../../tests/vectors.json", import.meta.url), "utf8"),
  (_, value) => (typeof value === "string" ? BigInt(value) : value),
);

test("the schedule agrees with the Rust crate", () => {
  assert.equal(vectors.schedules.length, 200);
  for (const v of vectors.schedules) {
    const change = v.checkpoint ? { checkpoint: v.checkpoint, rate: v.nextRate } : null;
    const epoch = { start: v.start, base: v.base, rate: v.rate };
    const later = sdk.advance(
      { interval: v.interval, yearly: v.yearly === 1n, now: v.start, epoch, change },
      v.time,
    );
    assert.deepEqual(later.epoch, { start: v.epochStart, base: v.epochBase, rate: v.epochRate });
    assert.deepEqual([sdk.currentQ(later), sdk.effectiveRate(later)], [v.q, v.effectiveRate]);
  }
});

test("conversions agree with the Rust crate, above 2^53 too", () => {
  assert.ok(
    vectors.conversions.filter((v) => v.tokens > 2n ** 53n && v.asset > 2n ** 53n).length > 5,
  );
  for (const v of vectors.conversions) {
    assert.deepEqual(
      [sdk.tokensToAsset(v.tokens, v.q), sdk.tokensToAsset(v.tokens, v.q, "up")],
      [v.assetDown, v.assetUp],
    );
    assert.deepEqual(
      [sdk.assetToTokens(v.asset, v.q), sdk.assetToTokens(v.asset, v.q, "up")],
      [v.tokensDown, v.tokensUp],
    );
  }
});

test("settling agrees with the Rust crate", () => {
  assert.equal(vectors.settlements.length, 200);
  for (const v of vectors.settlements) {
    const { reserve, surplus, carryOwed } = sdk.settle(
      { ...v, q: v.settledQ, surplus: 0n },
      v.mintSupply,
      v.q,
    );
    assert.deepEqual([reserve, surplus, carryOwed], [v.newReserve, v.newSurplus, v.newCarryOwed]);
  }
});

test("a basket's arithmetic agrees with the Rust crate", () => {
  assert.equal(vectors.shares.length, 200);
  for (const v of vectors.shares) {
    const component = {
      tokens: v.share,
      balance: v.balance,
      claims: v.claims,
    } as baskets.Component;
    const basket = { mint: { supply: v.supply } } as baskets.Basket;
    assert.equal(baskets.deposit(component, v.baskets), v.deposit);
    assert.equal(baskets.withdrawal(component, v.baskets), v.withdrawal);
    assert.equal(
      baskets.shortfall(basket, component),
      v.owed > v.balance ? v.owed - v.balance : 0n,
    );
    assert.equal(baskets.payout(basket, component, v.withdrawal), v.payout);
  }
});

test("a token's price is an ounce's times q", () => {
  assert.equal(sdk.tokenPrice(30_000_000n, 997_000_000n), 29_910_000n);
  assert.throws(() => sdk.tokenPrice(-1n, sdk.ONE), RangeError);
});

test("text is read exactly, or refused with its reason", () => {
  assert.equal(
    sdk.formatAmount(sdk.parseAmount("18,446,744,073.709551615")),
    "18446744073.709551615",
  );
  assert.deepEqual(
    ["0.3%", "30 bps", "10%", "0.125%"].map((text) => sdk.formatRate(sdk.parseRate(text))),
    ["0.30%", "0.30%", "10.00%", "0.125%"],
  );
  for (const [text, reason] of [
    ["1,250", /1250 or 1.250/],
    ["1250,5", /Expected/],
    ["-1", /Expected/],
    ["0.0000000001", /9 decimals/],
    ["18446744074", /largest/],
  ] as const) {
    assert.throws(() => sdk.parseAmount(text), reason);
  }
  assert.throws(() => sdk.parseRate("0.3"), /needs its unit/);
});
