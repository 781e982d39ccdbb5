import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { test } from "node:test";

import * as sdk from "@frs/sdk";
import { createSolanaRpcFromTransport } from "@solana/kit";

const { program, mint, cases } = JSON.parse(
  readFileSync(new URL("../../../tests/addresses.json", import.meta.url), "utf8"),
);

/** A node that holds only the case's made-up accounts. */
async function nodeOf({ address, account, associated, was }) {
  const accounts = {
    [address]: account && { ...account, data: [account.data, "base64"] },
    [await sdk.findAccount(mint, address)]: associated && { data: ["AQ==", "base64"] },
  };
  const answers = {
    getMultipleAccounts: (keys) => ({ value: keys.map((key) => accounts[key] || null) }),
    getSignaturesForAddress: () => (was ? [{ signature: "closing" }] : []),
    getTransaction: () => ({
      transaction: { message: { accountKeys: [was.owner, address] } },
      meta: { preTokenBalances: [{ accountIndex: 1, ...was }] },
    }),
  };
  return createSolanaRpcFromTransport(async ({ payload: { method, params } }) => ({
    result: answers[method](...params),
  }));
}

for (const it of cases) {
  test(`what fits: ${it.name}`, async () => {
    const [rpc, token] = [await nodeOf(it), await sdk.findTokenAddresses(mint, program)];
    for (const [use, expected] of Object.entries(it.uses)) {
      let [verdict, misfit] = ["fits", null];
      const onWarning = (doubt) => ([verdict, misfit] = ["doubtful", doubt]);
      const identity = await sdk
        .checkAddress(rpc, token, { address: it.address, use, onWarning })
        .catch((error) => {
          assert.ok(error instanceof sdk.MisfitError, error);
          [verdict, misfit] = ["wrong", error];
          return error.identity;
        });
      assert.deepEqual([use, identity.kind, verdict], [use, it.kind, expected]);
      if (misfit) assert.equal(misfit.meant, it.meant);
      if (misfit?.meant && use !== "hook") assert.ok(misfit.message.includes(it.meant));
    }
  });
}
