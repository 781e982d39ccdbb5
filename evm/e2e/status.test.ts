/** `frs bridge status` and `frs audit --routes`. */

import assert from "node:assert/strict";
import { test } from "node:test";

import { HYPERLANE_SVM_PROGRAM_BYTES as BYTECODE } from "@hyperlane-xyz/sealevel-sdk";
import { concat, slice, toHex } from "viem";

import { instruction, signs, word, writes } from "../harness/bytes.js";
import { BEACON, FAR_DOMAIN, HOME_DOMAIN } from "../harness/home.js";
import { ONE, Route } from "../harness/route.js";
import { anyAddress, type Outcome, TOKEN_2022 } from "../harness/solana.js";
import { THRESHOLD } from "../harness/validators.js";
import { assertFails, forge, HEADER_BYTES, mintWithoutLock, world } from "./support.js";

interface Status {
  q: string;
  warnings: string[];
  escrows: [Record<string, unknown> & { routes: [Record<string, unknown>] }];
}

const { solana, anvil, home, far } = world;
const me = solana.payer.publicKey;
const COMMANDS = [["bridge", "status"], ["audit"]];

const status = (route: Route, changes = {}): Promise<Status> =>
  solana.frs("bridge", "status", route.mint, ...route.file(changes));
const attempt = (command: string[], route: Route): Promise<Outcome> =>
  solana.attempt([...command, route.mint, ...route.file(), "--output", "json"]);

/** A route with a firm feed. */
async function open(terms: unknown[] = [], farDecimals = 9): Promise<Route> {
  const route = await Route.open(world, terms, farDecimals);
  await far.deliver(await route.publish());
  return route;
}

/** Both commands give these warnings, and `status` no other. */
async function assertWarns(route: Route, ...expected: RegExp[]): Promise<void> {
  const [{ warnings }, audit] = [await status(route), await attempt(["audit"], route)];
  assert.equal(warnings.length, expected.length, warnings.join("\n"));
  for (const warning of expected) {
    assert.match(warnings.join("\n"), warning);
    assert.match(audit.stderr, warning);
  }
}

test("it shows the escrow, the supply, what is in flight and both qs", async () => {
  const route = await open();
  await far.deliver(await route.lock(40n * ONE));
  await route.lock(2n * ONE);
  await route.burn(ONE, me);
  await world.advance(1);

  const { q, warnings, escrows } = await status(route);
  const [{ tokens, abroad, in_flight, unbacked, routes }] = escrows;
  assert.deepEqual(warnings, []);
  assert.deepEqual([tokens, abroad, in_flight, unbacked].map(Number), [42, 39, 3, 0]);
  assert.deepEqual([q, routes[0].q_lower, routes[0].q_upper], Array(3).fill("0.999991781"));
  assert.equal(routes[0].firm_until, "2027-01-09T00:00:00Z");

  const env = { FRS_ROUTES: route.file()[1] };
  const { stdout } = await solana.attempt(["bridge", "status", route.mint], env);
  assert.match(stdout, /In flight +3\.000000000 tokens/);
  assert.match(stdout, /Firm +until 2027-01-09T00:00:00Z, for 6/);
});

test("tokens minted abroad without a lock are caught", async () => {
  for (const decimals of [9, 18]) {
    const route = await open([], decimals);
    await far.deliver(await route.lock(40n * ONE));
    for (const command of COMMANDS) assert.equal((await attempt(command, route)).code, 0);

    await mintWithoutLock(route, 1n);
    for (const command of COMMANDS) {
      const outcome = await attempt(command, route);
      assertFails(outcome, 8, /0\.000000001 are unbacked/);
      assert.equal((JSON.parse(outcome.stdout) as Status).escrows[0].unbacked, "0.000000001");
    }
  }
});

test("a chain that the file leaves out makes the answer incomplete", async () => {
  const route = await open();
  await route.enroll(10);
  for (const command of COMMANDS) {
    assertFails(await attempt(command, route), 9, /chains \[10\], for which no route is given/);
  }
});

test("a transfer hook traps the escrow, and is reported", async () => {
  await assertWarns(await open(["--hook-authority", me]), /can set a transfer hook/);
  const route = await open(["--transfer-hook", await solana.load(BYTECODE.testIsm)]);
  await assertWarns(route, /has the transfer hook/);
  await assert.rejects(route.lock(ONE), /missing|Unknown program/);
});

test("a delegate, a pause and a frozen escrow are reported", async () => {
  const authorities = ["--permanent-delegate", "--pause-authority", "--freeze-authority"];
  const route = await open(authorities.flatMap((option) => [option, me]));
  const [freeze, pause] = [[10], [44, 1]];
  await solana.send([
    instruction(TOKEN_2022, [writes(route.escrow), writes(route.mint), signs(me)], freeze),
    instruction(TOKEN_2022, [writes(route.mint), signs(me)], pause),
  ]);
  await assertWarns(route, /delegate .* can take the escrow/, /is paused/, /escrow .* is frozen/);
});

test("an empty ata_payer and stranded tokens are reported", async () => {
  const route = await open();
  await far.deliver(await route.lock(5n * ONE));
  await route.unlock(await route.burn(ONE, route.escrow));
  await solana.cheat("surfnet_setAccount", route.accountPayer, { lamports: 1e6 });
  await assert.rejects(route.unlock(await route.burn(ONE, anyAddress())), /insufficient lamports/);
  await assertWarns(route, /ata_payer .* has 0\.001/, /1\.000000000 tokens .* are stranded/);
});

test("more signatures than fit a transaction are reported", async (t) => {
  const route = await open();
  t.after(() => home.require(THRESHOLD));
  await home.require(4);
  await assertWarns(route);
  await home.require(5);
  await assertWarns(route, /unlocking takes 5 signatures/);
});

test("a token that does not accept the escrow is reported", async () => {
  const route = await open();
  await anvil.write(route.token, "unenrollRemoteRouter", HOME_DOMAIN);
  await assertWarns(route, /does not accept transfers from this escrow/);
});

test("a token with other decimals than its escrow sends is reported", async () => {
  const route = await open();
  const token = await far.deployToken(route.warp, 18);
  await route.enroll(FAR_DOMAIN, token);
  const { warnings } = await status(route, { token: token.address });
  assert.match(warnings.join(), /18 decimals, and the escrow's messages 9/);
});

test("a feed that is empty, behind, no longer firm or another token's is reported", async () => {
  const route = await Route.open(world);
  await assertWarns(route, /has had no message/);
  await solana.frs("rate", "schedule", route.mint, "2%", "--yes");
  await far.deliver(await route.publish());
  await assertWarns(route);
  await solana.frs("rate", "cancel", route.mint, "--yes");
  await assertWarns(route, /cancellation, has not reached its feed/);
  await world.advance(30);
  await assertWarns(route, /no longer firm/);

  const { warnings } = await status(route, { feed: (await far.deployFeed(anyAddress())).address });
  assert.match(warnings.join(), /feed is for another mint/);
});

test("a schedule that the validators forged is reported", async () => {
  const route = await Route.open(world);
  const body = slice(await route.publish(), HEADER_BYTES);
  const halved = concat([slice(body, 0, 94), toHex(ONE / 2n, { size: 8 }), slice(body, 102)]);
  await far.deliver(forge(word(BEACON), route.feed.address, halved));
  await world.advance(1);
  await assertWarns(route, /feed is WRONG/);
});
