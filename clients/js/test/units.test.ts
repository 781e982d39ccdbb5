import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { test } from "node:test";

import * as sdk from "@frs/sdk";
import * as generated from "@frs/sdk/generated";
import { some } from "@solana/kit";

import { newSigner } from "../../../tests/js/keys.js";
import { startSandbox } from "../../../tests/js/sandbox.js";
import { newToken, START } from "./world.js";

const n = sdk.parseAmount;

test("an amount with a unit converts exactly, or is refused", () => {
  for (const [text, unit, expected] of [
    ["1.5kg", "g", "1500"],
    [" 2 Troy Ounces ", "g", "62.2069536"],
    ["31.1034768g", "oz", "1"],
    ["1 short ton", "lb", "2000"],
    ["20,000,000,000 g", "t", "20000"],
    ["7 TCO2E", "tCO2e", "7"],
    [".5", "bu", "0.5"],
  ])
    assert.equal(sdk.parseQuantity(text, unit), n(expected), text);
  for (const [text, unit, reason] of [
    ["1kg", "oz", /between 32.150746568 and 32.150746569 oz/],
    ["1 ton", "t", /does not convert/],
    ["1t", "tCO2e", /does not convert/],
    ["1e3", "g", /does not convert/],
    ["1,500 g", "g", /could mean 1500 or 1.500/],
    ["-1g", "g", /Expected a number/],
    ["kg", "g", /Expected a number/],
    ["20000 t", "g", /largest amount/],
  ] as const)
    assert.throws(() => sdk.parseQuantity(text, unit), reason);
});

test("a released Initialized event decodes, and encodes to the same bytes", () => {
  const file = new URL("../../../tests/fixtures/0.1.0/transactions.json", import.meta.url);
  const bytes = Buffer.from(JSON.parse(readFileSync(file, "utf8"))[0].events[0], "hex");
  const fields = new Uint8Array(bytes.subarray(8));
  const event = generated.getInitializedDecoder().decode(fields);
  assert.deepEqual([event.terms.rate, event.denomination], [3_000_000n, undefined]);
  assert.deepEqual(generated.getInitializedCodec().decode(fields), event);
  assert.deepEqual(generated.getInitializedEncoder().encode(event), fields);
  const tagged = Buffer.concat([Buffer.from("e445a52e51cb9a1d", "hex"), bytes]);
  assert.deepEqual(sdk.decodeEvent(tagged), { name: "Initialized", ...event });
});

test("a token states its asset and unit, and creation says when q reaches its floor", async (t) => {
  const chain = await startSandbox(START);
  t.after(chain.stop);
  const notices = [];
  const listening = { onNotice: (notice: string) => notices.push(notice) };
  const terms = { asset: " wheat ", unit: "Tonnes", rate: n("0.2"), rateCap: n("0.3") };
  const { token } = await newToken(chain, terms, listening);
  assert.deepEqual([sdk.assetOf(token.config), sdk.unitOf(token.config)], ["wheat", "t"]);
  const [created] = (await sdk.fetchHistory(chain.rpc, token)).events;
  assert.deepEqual(created.denomination, { asset: some("wheat"), unit: some("t") });
  // 0.9 ÷ 20% is 1,642.5 days.
  assert.equal(sdk.floorAt(sdk.scheduleOf(token.config)), START + 1643n * sdk.DAY);
  assert.deepEqual(notices, [
    "At this rate q is at its floor of 0.1 from 2030-09-16, and carry then stops",
  ]);

  const full = { asset: "é".repeat(16), unit: "u".repeat(16) };
  const { config } = (await newToken(chain, full)).token;
  assert.deepEqual({ asset: sdk.assetOf(config), unit: sdk.unitOf(config) }, full);
  const plain = (await newToken(chain, {}, listening)).token.config;
  assert.deepEqual(
    [sdk.assetOf(plain), sdk.unitOf(plain), plain.version, notices.length],
    [null, "oz", 1, 1],
  );

  for (const [wrong, reason] of [
    [{ asset: "kg" }, /is a unit/],
    [{ asset: "é".repeat(17) }, /34 bytes/],
    [{ asset: "a\u001b" }, /control character/],
    [{ unit: "Tons" }, /several masses/],
    [{ unit: "100g" }, /cannot start as a number/],
    [{ unit: " " }, /is empty/],
    [{ rateCap: n("0.300000001") }, /above 30%/],
  ] as const)
    await assert.rejects(newToken(chain, wrong), reason);
});

test("a token with neither uses the released instruction", async () => {
  const [payer, mint] = [await newSigner(), await newSigner()];
  const terms = { rate: 0n, admin: payer.address };
  const [call] = await sdk.adoptMint({ payer, mint: mint.address, mintAuthority: payer, terms });
  assert.equal(generated.identifyFrsInstruction(call.data), generated.FrsInstruction.Initialize);
});
