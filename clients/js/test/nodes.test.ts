import assert from "node:assert/strict";
import { after, before, test } from "node:test";

import * as sdk from "@frs/sdk";

import { fromLaterRelease } from "../../../tests/js/faults.js";
import { type Sandbox, startSandbox } from "../../../tests/js/sandbox.js";
import { newToken, refuse, START, withFaults } from "./world.js";

let chain: Sandbox;
let token: sdk.Token;

before(async () => {
  chain = await startSandbox(START);
  const { issue, read } = await newToken(chain);
  await issue(chain.payer.address);
  await chain.send(
    await sdk.redeem(chain.rpc, await read(), { signer: chain.payer, tokens: 1n, reference: "a" }),
  );
  token = await read();
});
after(() => chain.stop());

const faulty = (faults) => withFaults(chain, faults);

test("a batch that is too large is split", async () => {
  const upTo = (most) =>
    faulty({ getMultipleAccounts: ([keys], real) => (keys.length > most ? refuse(413) : real()) });
  assert.deepEqual((await sdk.fetchToken(upTo(1), token.addresses.mint)).config, token.config);
  await assert.rejects(sdk.fetchToken(upTo(0), token.addresses.mint), /413/);
});

test("an optional method is done without, and a needed one is named", async () => {
  const { payer: signer } = chain;
  for (const code of [403, 410, -32601]) {
    const without = (method) => faulty({ [method]: () => refuse(code) });
    const order = { signer, reference: "b", to: signer.address };
    assert.equal(
      (await sdk.issue(without("getSignaturesForAddress"), token, { ...order, asset: 1n })).length,
      2,
    );
    assert.equal(
      (await sdk.redeem(without("getTokenAccountsByOwner"), token, { ...order, tokens: "all" }))
        .length,
      1,
    );
    assert.equal(
      await sdk.fetchUnitPrice(without("getRecentPrioritizationFees"), { writable: [], units: 1 }),
      10_000n,
    );

    for (const [method, call] of Object.entries({
      getMultipleAccounts: (rpc) => sdk.fetchToken(rpc, token.addresses.mint),
      getProgramAccounts: sdk.findMints,
      getTokenAccountsByOwner: (rpc) => sdk.fetchHoldings(rpc, token, signer.address),
      getSignaturesForAddress: (rpc) => sdk.fetchHistory(rpc, token),
      getTransaction: (rpc) => sdk.fetchHistory(rpc, token),
    })) {
      await assert.rejects(call(without(method)), new RegExp(`does not serve ${method}`));
    }
  }
});

test("history waits for a node that has not seen its cursor", async () => {
  let lags = 2;
  const rpc = faulty({
    getSignaturesForAddress: async ([, { before }], real) =>
      before && lags-- > 0 ? refuse(-32020) : { result: (await real()).result.slice(0, 1) },
  });
  assert.equal((await sdk.fetchHistory(rpc, token)).complete, true);
  assert.ok(lags < 0);
});

test("history goes on past an event of an unknown kind, and reports it each time", async () => {
  const rpc = faulty({ getTransaction: async (_, real) => fromLaterRelease(await real()) });
  const cache = new Map();
  for (const round of ["read", "cached"]) {
    const { events, unknown, complete } = await sdk.fetchHistory(rpc, token, { cache });
    assert.deepEqual(
      [events.map(({ name }) => name), unknown.map(({ header }) => header.sequence), complete],
      [["Initialized", "Redeemed"], [2n], false],
      round,
    );
  }
});

test("the bid has a floor, follows the median, rises after an expiry, and keeps to the cap", async () => {
  const bid = (fees: number[], expiries = 0) => {
    const result = fees.map((prioritizationFee, slot) => ({ slot, prioritizationFee }));
    const rpc = faulty({ getRecentPrioritizationFees: () => ({ result }) });
    return sdk.fetchUnitPrice(rpc, { writable: [], units: 300_000, expiries });
  };
  assert.deepEqual(
    await Promise.all([
      bid([0, 0, 9e6]),
      bid([9e6, 0, 20_000]),
      bid([0], 1),
      bid([0], 99),
      bid([9e6]),
    ]),
    [10_000n, 20_000n, 40_000n, 333_333n, 333_333n],
  );
});
