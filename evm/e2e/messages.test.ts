/** Messages that must do no harm, through the real mailboxes and multisig verifiers. */

import assert from "node:assert/strict";
import { execFile } from "node:child_process";
import { test } from "node:test";
import { promisify } from "node:util";

import { type Hex, isAddress, slice } from "viem";

import { WALLET } from "../harness/anvil.js";
import { word } from "../harness/bytes.js";
import { foundry, PACKAGE } from "../harness/foundry.js";
import { BEACON, MAILBOX } from "../harness/home.js";
import { ONE, Route } from "../harness/route.js";
import { accountOf, anyAddress } from "../harness/solana.js";
import { QUORUM, STRANGER } from "../harness/validators.js";
import { forge, HEADER_BYTES, mintWithoutLock, world } from "./support.js";

const { solana, anvil, far } = world;
const route = await Route.open(world);
await far.deliver(await route.publish());
await far.deliver(await route.lock(100n * ONE));

const state = (): Promise<unknown[]> =>
  Promise.all([route.locked(), route.abroad(), anvil.read(route.feed, "schedule")]);

async function harmless(attempt: () => Promise<unknown>, cause: RegExp): Promise<void> {
  const before = await state();
  await assert.rejects(attempt, cause);
  assert.deepEqual(await state(), before);
}

test("a replayed message does no harm", async () => {
  for (const message of [await route.lock(ONE), await route.publish()]) {
    await far.deliver(message);
    await harmless(() => far.deliver(message), /already delivered/);
  }
  const burn = await route.burn(ONE, anyAddress());
  await route.unlock(burn);
  const alreadyProcessed = new RegExp(`${MAILBOX} failed: custom program error: 0x5$`);
  await harmless(() => route.unlock(burn), alreadyProcessed);
});

test("an under-signed message does no harm", async () => {
  const one = QUORUM.slice(0, 1);
  const [lock, schedule] = [await route.lock(ONE), await route.publish()];
  const burn = await route.burn(ONE, anyAddress());
  for (const signers of [one, [...one, ...one], [...one, STRANGER]]) {
    for (const message of [lock, schedule]) {
      await harmless(() => far.deliver(message, signers), /"process" reverted/);
    }
    await harmless(() => route.unlock(burn, signers), new RegExp(`${world.home.verifier} failed`));
  }
  // The signatures were all that was wrong.
  await far.deliver(lock);
  await far.deliver(schedule);
  await route.unlock(burn);
  assert.equal(await route.locked(), await route.abroad());
});

test("a foreign message does no harm", async () => {
  // With the feed's errors in the mailbox's ABI, a refusal has its name.
  Object.assign(far.mailbox, { abi: [...far.mailbox.abi, ...route.feed.abi] });
  const bodyOf = async (it: Route): Promise<Hex> => slice(await it.publish(), HEADER_BYTES);
  const [body, others] = [await bodyOf(route), await bodyOf(await Route.open(world))];
  const feed = route.feed.address;
  const wallet = word(solana.payer.publicKey);

  await harmless(() => far.deliver(forge(wallet, feed, body)), /NotTheBeacon/);
  await harmless(() => far.deliver(forge(word(BEACON), feed, body, 1)), /NotTheBeacon/);
  await harmless(() => far.deliver(forge(word(BEACON), feed, others)), /NotTheMint/);
  await harmless(() => anvil.write(route.feed, "handle", 1, word(BEACON), body), /NotTheMailbox/);
  // Anyone can have the beacon write to the token's contract.
  await harmless(
    () => far.deliver(forge(word(BEACON), route.token.address, body)),
    /Enrolled router/i,
  );
});

test("an out-of-date message does no harm", async () => {
  await solana.frs("rate", "schedule", route.mint, "2%", "--yes");
  const announced = await route.publish();
  await solana.frs("rate", "cancel", route.mint, "--yes");
  const cancelled = await route.publish();
  await world.advance(20);
  await far.deliver(await route.publish());

  const before = await state();
  await far.deliver(cancelled);
  await far.deliver(announced);
  assert.deepEqual(await state(), before);
  assert.deepEqual(await route.bounds(), [999_835_617n, 999_835_617n]);
});

test("the validators can take the escrow and no more", async () => {
  const [it, thief] = [await Route.open(world), anyAddress()];
  await it.lock(100n * ONE);
  await mintWithoutLock(it, 1000n * ONE);
  await it.unlock(await it.burn(100n * ONE, thief));
  await assert.rejects(it.unlock(await it.burn(1n, thief)), /insufficient funds/);

  assert.equal(await solana.tokensIn(accountOf(thief, it.mint)), 100n * ONE);
  assert.equal(await solana.tokensIn(accountOf(solana.payer.publicKey, it.mint)), 9900n * ONE);
  assert.equal((await solana.frs<{ verdict: string }>("audit", it.mint)).verdict, "pass");
});

test("the deployment script's feed takes the beacon's messages", async () => {
  const env = {
    MAILBOX: far.mailbox.address,
    ISM: far.verifier,
    BEACON: `${BEACON}`,
    MINT: `${route.mint}`,
  };
  const options = ["--rpc-url", anvil.url, "--broadcast", "--unlocked", "--sender", WALLET];
  const { stdout } = await promisify(execFile)(
    foundry("forge"),
    ["script", "script/Deploy.s.sol", ...options],
    { cwd: PACKAGE, env: { ...process.env, ...env } },
  );
  const address = /contract FrsFeed (\w+)/.exec(stdout)?.[1] ?? "";
  assert.ok(isAddress(address), stdout);
  await far.deliver(await route.publish({ feed: address }));
  assert.deepEqual(await anvil.read({ ...route.feed, address }, "bounds"), await route.bounds());
});
