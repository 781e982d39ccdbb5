import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { test } from "node:test";

import * as sdk from "@frs/sdk";
import { getAddressDecoder } from "@solana/kit";

const { base, cases } = JSON.parse(
  readFileSync(new URL("../../../tests/judgements.json", import.meta.url), "utf8"),
);
const NOW = 1_773_792_000n;

const key = (letter?: string | null) =>
  getAddressDecoder().decode(new Uint8Array(32).fill(letter?.charCodeAt(0) ?? 0));
const holder = (letter?: string) => sdk.somebody(key(letter));

/** As much of a token as a judgement reads. */
function tokenOf({ count, powers, ...given }): sdk.Token {
  const roles = ["admin", "issuer", "attestor", "guardian", "beneficiary"];
  const config = {
    ...Object.fromEntries(roles.map((role) => [role, { key: key(given[role]) }])),
    reserve: sdk.parseAmount(given.reserve),
    surplus: sdk.parseAmount(given.surplus),
    paused: Number(given.paused),
    removals: { units: 0n },
    attestationMaxAge: { value: BigInt(given.maxAge) },
    attestation: {
      postedAt: count ? NOW : 0n,
      amount: sdk.parseAmount(count?.amount ?? "0"),
      countedAt: NOW - BigInt(count?.age ?? 0),
      cleared: { units: 0n },
      sha256: new Uint8Array(32),
      uri: new Uint8Array(),
    },
  };
  const mint = {
    paused: given.mintPaused,
    permanentDelegate: holder(powers["permanent-delegate"]),
    freezeAuthority: holder(powers.freeze),
    pauseAuthority: holder(powers.pause),
    hookAuthority: holder(powers["hook-authority"]),
    transferHook: holder(powers.hook),
    metadataAuthority: holder(powers.metadata),
  };
  return { config, mint, time: NOW } as sdk.Token;
}

for (const { name, given, expected } of cases) {
  test(`the judgement of ${name}`, () => {
    const state = { ...base, ...given };
    const token = tokenOf(state);
    const judgement = sdk.judgementOf(token, holder(state.powers.upgrade));
    const covered = sdk.coveredAsset(token, 90n * sdk.ONE);
    assert.deepEqual(
      {
        ...judgement,
        withoutNotice: judgement.withoutNotice.map(({ power }) => power),
        covered: covered === null ? null : sdk.formatAmount(covered),
      },
      expected,
    );
  });
}
