/** The routes file, as people write and mistype it. */

import assert from "node:assert/strict";
import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";

import { stringify } from "smol-toml";

import { WALLET } from "../harness/anvil.js";
import { Route } from "../harness/route.js";
import { anyAddress, type Outcome } from "../harness/solana.js";
import { assertFails, world } from "./support.js";

const { solana, anvil } = world;
const route = await Route.open(world);
const [STATUS, PUBLISH] = [
  ["bridge", "status"],
  ["bridge", "publish", "--yes"],
];
const text = (...entries: object[]): string => stringify({ route: entries });

function run(command: string[], contents: string | Buffer, env = {}): Promise<Outcome> {
  const path = join(solana.folder, "routes.toml");
  writeFileSync(path, contents);
  return solana.attempt([...command, route.mint, "--routes", path], env);
}

test("a file from Windows, and a URL from a variable, are read", async () => {
  const windows = "\uFEFF" + text({ ...route.entry, url: "$FAR" }).replaceAll("\n", "\r\n");
  for (const encoding of ["utf8", "utf16le"] as const) {
    const outcome = await run(STATUS, Buffer.from(windows, encoding), { FAR: anvil.url });
    assert.match(outcome.stdout, /Route +anvil, chain 31337/, outcome.stderr);
  }
});

test("each slip in an entry is named", async () => {
  const [other, paid] = [`${anyAddress()}`, { program: `${route.warp}`, account: `${route.warp}` }];
  const slips: [object, RegExp][] = [
    [{ feed: undefined }, /missing field `feed`/],
    [{ warp_program: other }, /line 9: unknown field `warp_program`/],
    [{ name: "main net" }, /name is up to 32 letters/],
    [{ mint: WALLET }, /line 3: expected a Solana address/],
    [{ mint: other }, /has no route for/],
    [{ domain: "ethereum" }, /line 4: /],
    [{ domain: 1 }, /does not accept transfers from its token on the chain 1/],
    [{ "max-block-age": "30" }, /max-block-age: .*with the unit/],
    [{ url: "$FAR" }, /variable FAR is not set/],
    [{ url: anvil.server.address }, /anvil: its url/],
    [{ url: solana.server.address }, /anvil: .*not an EVM chain/],
    [{ "warp-program": `${route.escrow}` }, /is not Hyperlane's collateral program/],
    [{ token: other }, /line 7: expected 0x and 40 hex digits/],
    [{ token: route.feed.address, feed: route.token.address }, /does not accept transfers/],
    [{ feed: WALLET.replace("f39F", "f39f") }, /checksum/],
    [{ feed: WALLET }, /its feed .* does not answer/],
    [{ feed: route.token.address }, /its feed .* does not answer/],
    [{ paymaster: { ...paid, gas: 0 } }, /nonzero/],
    [{ paymaster: { ...paid, "max-sol": "0,05" } }, /max-sol/],
    [{ paymaster: { ...paid, "max-sol": 0.05 } }, /expected a string/],
  ];
  for (const [slip, cause] of slips) {
    assertFails(await run(STATUS, text({ ...route.entry, ...slip })), 2, cause);
  }
});

test("each slip in the file is named", async () => {
  const good = text(route.entry);
  assertFails(await run(STATUS, ""), 2, /missing field `route`/);
  assertFails(await run(STATUS, good.replace("[[route]]", "[route]")), 2, /line 1: /);
  assertFails(await run(STATUS, text(route.entry, route.entry)), 2, /anvil is there twice/);
  assertFails(await run(STATUS, good.padEnd(65_537, "\n")), 2, /over the limit of 64/);
});

test("one URL for two chains that have the same addresses is refused", async () => {
  const it = await Route.open(world);
  await it.enroll(10);
  const routes = it.file({}, { route: [it.entry, { ...it.entry, name: "other", domain: 10 }] });
  for (const command of [STATUS, ["audit"], [...PUBLISH, "--to", "other"]]) {
    const outcome = await solana.attempt([...command, it.mint, ...routes]);
    assertFails(outcome, 2, /other: .*localDomain\(\) 31337, and not 10/);
  }
});

test("nothing is published to an unclear or a wrong destination", async () => {
  const two = text(route.entry, { ...route.entry, name: "base", domain: 8453 });
  assertFails(await run(PUBLISH, two), 2, /--to: anvil, base/);
  assertFails(await run([...PUBLISH, "--to", "avil"], two), 2, /--to: anvil, base/);
  assertFails(await run(["crank", "--publish", "avil"], two), 2, /named avil/);

  const { address: feed } = await world.far.deployFeed(anyAddress());
  assertFails(await run(PUBLISH, text({ ...route.entry, feed })), 2, /its feed is for the mint/);
  assertFails(await run(PUBLISH, text({ ...route.entry, feed: WALLET })), 2, /does not answer/);
  const paymaster = { program: `${route.warp}`, account: `${anyAddress()}` };
  assertFails(
    await run(PUBLISH, text({ ...route.entry, paymaster })),
    2,
    /paymaster's .* is not on this chain/,
  );
  assert.deepEqual(await world.home.dispatched(), []);
  assert.equal((await run([...PUBLISH, "--to", "anvil"], two)).code, 0);
});
