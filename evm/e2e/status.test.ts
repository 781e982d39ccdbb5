/** `frs bridge status` and `frs audit --routes`: the escrow, and what is abroad. */

import assert from "node:assert/strict";
import { join } from "node:path";
import { test } from "node:test";

import * as core from "@hyperlane-xyz/core";
import { HYPERLANE_SVM_PROGRAM_BYTES as BYTECODE } from "@hyperlane-xyz/sealevel-sdk";
import { toFunctionSelector, toHex } from "viem";

import { instruction, signs, word, writes } from "../harness/bytes.js";
import { FAR_DOMAIN, HOME_DOMAIN } from "../harness/home.js";
import { ONE, Route } from "../harness/route.js";
import { anyAddress, TOKEN_2022 } from "../harness/solana.js";
import { THRESHOLD } from "../harness/validators.js";
import {
  assertFails,
  assertFinds,
  faultyNode,
  type Finding,
  mintWithoutLock,
  openBasket,
  openFirm,
  world,
} from "./support.js";

const { solana, anvil, home, far } = world;
const me = solana.payer.publicKey;

test("it shows the escrow, the supply, what is in flight and both qs", async () => {
  const route = await openFirm();
  await far.deliver(await route.lock(40n * ONE));
  await route.lock(2n * ONE);
  await route.burn(ONE, me);
  await world.advance(1);

  const { q, checks, escrows } = await assertFinds([route], 0);
  const [{ tokens, abroad, in_flight, unbacked, routes }] = escrows;
  assert.deepEqual([tokens, abroad, in_flight, unbacked].map(Number), [42, 39, 3, 0]);
  assert.deepEqual([q, routes[0].q_lower, routes[0].q_upper], Array(3).fill("0.999991781"));
  assert.equal(routes[0].firm_until, "2027-01-09T00:00:00Z");
  assert.equal(
    checks.flatMap((it) => (it.subject === "anvil" ? [it.name] : [])).join(" "),
    "escrow ata-payer escrow-open stranded deliveries far-block far-token far-verifier " +
      "home-verifier feed-source feed-verifier feed-schedule feed-firm",
  );

  const env = { FRS_ROUTES: route.file()[1] };
  const { stdout } = await solana.attempt(["bridge", "status", route.mint], env);
  assert.match(stdout, /In flight +3\.000000000 tokens/);
  assert.match(stdout, /Firm +until 2027-01-09T00:00:00Z, for 6/);
  assert.match(stdout, new RegExp(`Feed's mailbox +${far.mailbox.address}`, "i"));
  assert.match(stdout, new RegExp(`Feed's verifier +${far.verifier}`, "i"));
});

test("tokens minted abroad without a lock are caught", async () => {
  for (const decimals of [9, 18]) {
    const route = await openFirm([], decimals);
    await far.deliver(await route.lock(40n * ONE));
    await assertFinds([route], 0);
    await mintWithoutLock(route, 1n);
    const report = await assertFinds([route], 8, ["escrow fails", /0\.000000001 are unbacked/]);
    assert.equal(report.escrows[0].unbacked, "0.000000001");
  }
});

test("a basket's route has no feed, and 1,009 abroad against 9 in escrow fails", async () => {
  const [route, noFeed] = [await openBasket(), { feed: undefined }];
  await far.deliver(await route.lock(9n * ONE));
  const { q, escrows } = await assertFinds([route, noFeed], 0);
  assert.deepEqual([q, escrows[0].routes[0].mailbox], [null, null]);

  await mintWithoutLock(route, 1000n * ONE);
  const short: Finding = ["escrow fails", /1009\.0+ tokens are abroad, .* only 9\.0+:/];
  await assertFinds([route, noFeed], 8, short);
  await assertFinds([route], 8, short, ["feed-source doubtful", /a basket has no q/]);
  const publish = ["bridge", "publish", route.mint, ...route.file(noFeed), "--yes"];
  assertFails(await solana.attempt(publish), 2, /is a basket/);
});

test("a shortfall at home is shown, and fails", async () => {
  const attestor = ["--keypair", join(solana.folder, "attestor.json"), "--yes"];
  const mint = await solana.create("create", "--rate", "0.3%", "--attestor", attestor[1]);
  await solana.frs("attest", mint, "--amount", 10_000, ...attestor);
  await solana.frs("issue", mint, 10_000, "--reference", "deposit", "--yes");
  await world.advance(1);
  await solana.frs("attest", mint, "--amount", 9000, ...attestor);
  const route = await Route.of(world, mint);
  const outcome = await solana.attempt(["bridge", "status", route.mint, ...route.file()]);
  assertFails(outcome, 8, /1000\.0+ .*short/);
  assert.match(outcome.stdout, /FAILS .*\[cover\]/);
});

test("a chain that the file leaves out makes the answer incomplete", async () => {
  const route = await openFirm();
  await route.enroll(10);
  await assertFinds([route], 9, ["escrow not-checked", /chains \[10\], for which no route/]);
  // Tokens can also come by way of a chain that only the far token knows.
  await anvil.write(route.token, "enrollRemoteRouter", 8453, word(route.token.address));
  await assertFinds([route], 9, ["escrow not-checked", /chains \[10, 8453\]/]);
});

test("a far block of another time shows nothing of today", async (t) => {
  const route = await openFirm();
  const [HOUR, DAY] = [3600, 86_400];
  const shifted = (seconds: number): Promise<string> =>
    faultyNode(t, ({ method }, reply) => {
      if (method !== "eth_getBlockByNumber" || typeof reply.result !== "object") return reply;
      const timestamp = toHex(Number(reply.result.timestamp) + seconds);
      return { result: { ...reply.result, timestamp } };
    });
  const unknown = (cause: RegExp): Finding[] => [
    ["escrow not-checked", cause],
    ["far-block not-checked", cause],
  ];

  await assertFinds([route, { url: await shifted(-HOUR / 2) }], 0);
  await assertFinds([route, { url: await shifted(-1.5 * HOUR) }], 9, ...unknown(/1h 3\dm old/));
  const url = await shifted(-30 * DAY);
  const report = await assertFinds([route, { url }], 9, ...unknown(/30d old/));
  assert.equal(report.escrows[0].routes[0].firm, false);
  const holding = report.checks.filter((it) => it.subject === "anvil" && it.state === "holds");
  assert.equal(holding.map((it) => it.name).join(" "), "ata-payer escrow-open");
  await assertFinds([route, { url, "max-block-age": "31d" }], 0);
  const ahead = { url: await shifted(2 * HOUR), "max-block-age": "31d" };
  await assertFinds([route, ahead], 9, ...unknown(/ahead of Solana's clock/));
});

test("a node that lacks the block for a moment is asked again, and each thing once", async (t) => {
  const [route, asked] = [await openFirm(), [] as string[]];
  const url = await faultyNode(t, ({ method, params }, reply) => {
    if (method !== "eth_call" || asked.push(params[0].data ?? "") > 2) return reply;
    return { error: { code: -32000, message: "header not found" } };
  });
  await solana.frs("bridge", "status", route.mint, ...route.file({ url }));
  assert.equal(asked.filter((it) => it === toFunctionSelector("decimals()")).length, 1);
});

test("an answer that is missing or cannot be read gives no verdict", async (t) => {
  const route = await openFirm();
  const answers: [string, object, number, RegExp][] = [
    ["totalSupply()", { result: "0x" }, 2, /does not answer totalSupply/],
    ["totalSupply()", { result: "0xzz" }, 4, /cannot be read/],
    ["totalSupply()", { error: { code: -32000, message: "out of gas" } }, 4, /anvil: out of gas/],
    ["decimals()", { result: toHex(99, { size: 32 }) }, 4, /too many decimals/],
    ["localDomain()", { result: "0x" }, 2, /does not answer localDomain/],
    ["domains()", { result: toHex(32, { size: 32 }) }, 2, /does not answer domains/],
    ["schedule()", { result: toHex(1, { size: 32 }) }, 2, /does not answer schedule/],
  ];
  for (const [call, answer, code, cause] of answers) {
    const url = await faultyNode(t, ({ params }, reply) =>
      params[0].data === toFunctionSelector(call) ? answer : reply,
    );
    const outcome = await solana.attempt(["bridge", "status", route.mint, ...route.file({ url })]);
    assertFails(outcome, code, cause);
    assert.equal(outcome.stdout, "");
  }
});

test("a transfer hook traps the escrow, and is reported", async () => {
  const settable = await openFirm(["--hook-authority", me]);
  await assertFinds([settable], 0, ["hook-authority doubtful", /can set a transfer hook/]);
  const route = await openFirm(["--transfer-hook", await solana.load(BYTECODE.testIsm)]);
  await assertFinds([route], 0, ["hook doubtful", /has the transfer hook/]);
  await assert.rejects(route.lock(ONE), /missing|Unknown program/);
});

test("a delegate, a pause and a frozen escrow are reported", async () => {
  const authorities = ["--permanent-delegate", "--pause-authority", "--freeze-authority"];
  const route = await openFirm(authorities.flatMap((option) => [option, me]));
  const [freeze, pause] = [[10], [44, 1]];
  await solana.send([
    instruction(TOKEN_2022, [writes(route.escrow), writes(route.mint), signs(me)], freeze),
    instruction(TOKEN_2022, [writes(route.mint), signs(me)], pause),
  ]);
  await assertFinds(
    [route],
    0,
    ["permanent-delegate doubtful", /delegate .* can take the escrow/],
    ["paused doubtful", /is paused/],
    ["escrow-open doubtful", /escrow .* is frozen/],
  );
  const strict = ["bridge", "status", route.mint, ...route.file(), "--strict"];
  assertFails(await solana.attempt(strict), 8, /--allow .*escrow-open/);
});

test("an empty ata_payer is reported", async () => {
  const route = await openFirm();
  await far.deliver(await route.lock(5n * ONE));
  await solana.cheat("surfnet_setAccount", route.accountPayer, { lamports: 1e6 });
  await assert.rejects(route.unlock(await route.burn(ONE, anyAddress())), /insufficient lamports/);
  await assertFinds([route], 0, ["ata-payer doubtful", /ata_payer .* has 0\.001/]);
});

test("a verifier at home that is too demanding, or not understood, is reported", async (t) => {
  const route = await openFirm();
  t.after(() => home.require(THRESHOLD));
  await home.require(4);
  await assertFinds([route], 0);
  await home.require(5);
  await assertFinds([route], 0, ["home-verifier doubtful", /unlocking takes 5 signatures/]);
  await route.trust(await solana.load(BYTECODE.testIsm));
  await assertFinds([route], 0, ["home-verifier doubtful", /not known to need/]);
});

test("a token that anyone can mint fails", async () => {
  const route = await openFirm();
  const open = await anvil.deploy(core.NoopIsm__factory);
  await anvil.write(route.token, "setInterchainSecurityModule", open.address);
  await assertFinds([route], 8, ["far-verifier fails", /anyone can mint it/]);
});

test("a token that does not accept the escrow is reported", async () => {
  const route = await openFirm();
  await anvil.write(route.token, "unenrollRemoteRouter", HOME_DOMAIN);
  await assertFinds([route], 0, ["far-token doubtful", /does not accept transfers from this/]);
});

test("a token with other decimals than its escrow sends is reported", async () => {
  const route = await openFirm();
  const token = await far.deployToken(route.warp, 18);
  await route.enroll(FAR_DOMAIN, token);
  await assertFinds(
    [route, { token: token.address }],
    0,
    ["escrow doubtful", /if the far decimals are as they seem/],
    ["far-token doubtful", /18 decimals, and the escrow's messages 9/],
  );
});
