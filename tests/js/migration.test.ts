import assert from "node:assert/strict";
import { test } from "node:test";

import * as sdk from "@frs/sdk";

import { prepareMigration } from "./migration.js";

test("the migration creates its token once, and names what is wrong with a file", async (t) => {
  const { chain, admin, migrate, mintOf } = await prepareMigration(t);

  // A stranger has sent lamports to the mint's address.
  const mint = await mintOf("XAGE");
  await chain.fund(mint);
  assert.match(await migrate(), new RegExp(`^0 Created the token: ${mint}`));
  assert.match(await migrate(), /^0 The token exists/);

  const { config, mint: info } = await sdk.fetchToken(chain.rpc, mint);
  assert.deepEqual(
    [info.name, config.epochRate, config.rollover, config.issueCap.value],
    ["Example Silver", 3_000_000n, 1, sdk.parseAmount("50000")],
  );
  assert.deepEqual([config.admin.key, config.sequence], [admin, 1n]);

  const named = (symbol: string) => `\ufeffname = "A"\r\nsymbol = "${symbol}"\r\n`;
  assert.match(
    await migrate(`${named("XAGE")}rate = "1%"`),
    /^1 .*exists with another interval, rollover/s,
  );
  assert.match(await migrate(`${named("B")}rate = 0.3`), /^1 .*rate: expected a value in quotes/s);
  assert.match(
    await migrate(`${named("B")}rate = "1%"\nfreeze_authority = "x"`),
    /^1 .*unknown here: \["freeze-authority"\]/s,
  );
  assert.match(await migrate(`${named("B")}rate = "3%"`), /^1 .*above the token's cap/s);
  assert.deepEqual(await sdk.findMints(chain.rpc), [mint]);
});

test("the migration sets the asset and the unit, and converts the cap", async (t) => {
  const { chain, migrate, mintOf } = await prepareMigration(t);
  const file = (unit: string) =>
    `name = "A"\nsymbol = "A"\nrate = "20%"\nrate-cap = "30%"\nasset = "wheat"\nissue-cap = "1.5t"\nunit = "${unit}"`;
  assert.match(await migrate(file("oz")), /^1 .*issue-cap: .* is between/s);
  assert.match(await migrate(file("Kilos")), /^0 Created.*at its floor of 0.1 from 2030-09-16/s);
  assert.match(await migrate(file("g")), /^1 .*exists with another .* unit/s);
  const { config } = await sdk.fetchToken(chain.rpc, await mintOf("A"));
  assert.deepEqual(
    [sdk.assetOf(config), sdk.unitOf(config), config.issueCap.value],
    ["wheat", "kg", sdk.parseAmount("1500")],
  );
});
