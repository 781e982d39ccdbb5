/** The beacon's bytecode, on Hyperlane's mailbox and gas paymaster. */

import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { test } from "node:test";

import { HYPERLANE_SVM_PROGRAM_BYTES as BYTECODE } from "@hyperlane-xyz/sealevel-sdk";
import { type AccountMeta, PublicKey } from "@solana/web3.js";
import { keccak256, parseUnits, size, slice, toBytes } from "viem";

import { dashed, derive, instruction, reads, uint, word, writes } from "../harness/bytes.js";
import {
  BEACON,
  FAR_DOMAIN,
  MAILBOX,
  NOOP,
  OUTBOX,
  OVERHEAD_GAS,
  storedAt,
} from "../harness/home.js";
import { Route } from "../harness/route.js";
import { anyAddress, FRS, SYSTEM } from "../harness/solana.js";
import { assertFails, HEADER_BYTES, world } from "./support.js";

interface Declared {
  discriminator: number[];
  accounts: { name: string; writable?: boolean; signer?: boolean }[];
}

const { solana, anvil, home, far } = world;
const idl = readFileSync(new URL("../../idl/frs_beacon.json", import.meta.url), "utf8");
const [declared] = (JSON.parse(idl) as { instructions: [Declared] }).instructions;
const [route, paymaster] = [await Route.open(world), await home.deployPaymaster()];
const config = new PublicKey((await solana.frs<{ config: string }>("status", route.mint)).config);
const payer = solana.payer.publicKey;
const { program, account, overhead } = Object.fromEntries(
  Object.entries(paymaster).map(([name, address]) => [name, String(address)]),
);

let nonces = 0;
const uniqueOf = (nonce: number): PublicKey => derive(BEACON, "unique", payer, uint(8, nonce));

/** Sends `publish` as its IDL describes it, with `swapped` in place of the right accounts. */
function publish(
  swapped: Record<string, PublicKey> = {},
  { nonce = nonces++, gas = 0, maxCost = 1e9, more = [] as AccountMeta[] } = {},
): Promise<string> {
  const addresses: Record<string, PublicKey> = {
    payer,
    config,
    dispatch_authority: dashed(BEACON, "hyperlane_dispatcher", "dispatch_authority"),
    unique: uniqueOf(nonce),
    outbox: OUTBOX,
    message: storedAt(uniqueOf(nonce)),
    mailbox: MAILBOX,
    noop_program: NOOP,
    system_program: SYSTEM,
    event_authority: derive(BEACON, "__event_authority"),
    program: BEACON,
    ...swapped,
  };
  const accounts = declared.accounts.map(({ name, writable = false, signer = false }) => ({
    pubkey: addresses[name] ?? assert.fail(name),
    isWritable: writable,
    isSigner: signer,
  }));
  const numbers = [gas, maxCost, nonce].map((it) => uint(8, it));
  const delivery = [uint(4, FAR_DOMAIN), toBytes(word(route.feed.address)), ...numbers];
  return solana.send([
    instruction(BEACON, [...accounts, ...more], declared.discriminator, ...delivery),
  ]);
}

async function assertSendsNothing(attempt: () => Promise<unknown>): Promise<void> {
  const before = await home.dispatched();
  await attempt();
  assert.deepEqual(await home.dispatched(), before);
}

const refused = (attempt: () => Promise<string>, cause: RegExp): Promise<void> =>
  assertSendsNothing(() => assert.rejects(attempt, cause));

/** The event of `frs bridge publish`, whose cost must be all that the payer lost besides the fee. */
async function published(changes: Record<string, unknown>): Promise<{ id: string; cost: number }> {
  type Output = { signature: string; events: [{ message_id: string; cost: string }] };
  const args = ["bridge", "publish", route.mint, ...route.file(changes), "--yes"];
  const { signature, events } = await solana.frs<Output>(...args);
  const landed = await solana.rpc.getTransaction(signature, { maxSupportedTransactionVersion: 0 });
  assert.ok(landed?.meta);
  const { preBalances, postBalances, fee } = landed.meta;
  const cost = Number(parseUnits(events[0].cost, 9));
  assert.equal(cost + fee, Number(preBalances[0]) - Number(postBalances[0]));
  return { id: events[0].message_id, cost };
}

test("the feed gets the whole schedule, as the beacon's", async (t) => {
  const terms = ["--unit", "kg", "--interval", "hour", "--rollover", "yearly", "--notice", "3d"];
  const hourly = await Route.open(world, [...terms, "--rate-cap", "5%"]);
  await solana.frs("rate", "schedule", hourly.mint, "4%", "--yes");
  const message = await hourly.publish();
  assert.equal(size(message), HEADER_BYTES + 126);
  assert.equal(slice(message, 9, 41), word(BEACON));
  t.diagnostic(`the first delivery takes ${(await far.deliver(message)).gasUsed} gas`);

  const { time, ...schedule } = await anvil.read<Record<string, unknown>>(hourly.feed, "schedule");
  const seconds = (text: string): bigint => BigInt(Date.parse(text) / 1000);
  assert.deepEqual(schedule, {
    sequence: 3n,
    interval: 3600,
    yearly: true,
    notice: 3n * 86_400n,
    rateCap: 50_000_000n,
    epochStart: seconds("2027-01-01T12:00Z"),
    epochBase: 1_000_000_000n,
    epochRate: 3_000_000n,
    checkpoint: seconds("2027-01-05"),
    nextRate: 40_000_000n,
  });
  assert.equal(Number(time) - (Number(time) % 3600), Number(schedule.epochStart));
  assert.equal(await anvil.read(hourly.feed, "unit"), "kg");

  // Past the checkpoint and a rollover, neither of which a crank has written to the Config.
  await world.advance(400);
  t.diagnostic(`a later one takes ${(await far.deliver(await hourly.publish())).gasUsed} gas`);
  await world.advance(2);
  const q = parseUnits((await solana.frs<{ q: string }>("quote", hourly.mint)).q, 9);
  assert.deepEqual(await hourly.bounds(), [q, q]);
});

test("a false mailbox never gets the beacon's signature", async () => {
  const mailbox = await solana.load(BYTECODE.mailbox);
  await refused(() => publish({ mailbox }), /WrongMailbox/);
});

test("a false Config is refused", async () => {
  const [real, copy] = [await solana.rpc.getAccountInfo(config), anyAddress()];
  assert.ok(real);
  const plant = (owner: PublicKey, data: Buffer): Promise<void> =>
    solana.cheat("surfnet_setAccount", copy, { lamports: 1e9, owner, data: data.toString("hex") });
  await plant(BEACON, real.data);
  await refused(() => publish({ config: copy }), /AccountOwnedByWrongProgram/);
  await plant(real.owner, real.data.fill(7, 0, 8));
  await refused(() => publish({ config: copy }), /AccountDiscriminatorMismatch/);
});

test("each wrong account is refused", async () => {
  const byTheMailbox = new RegExp(`Program ${MAILBOX} failed`);
  const causes = {
    config: /AccountOwnedByWrongProgram/,
    dispatch_authority: /dispatch_authority.*ConstraintSeeds/,
    unique: /unique.*ConstraintSeeds/,
    outbox: byTheMailbox,
    message: byTheMailbox,
    mailbox: /WrongMailbox/,
    noop_program: byTheMailbox,
    system_program: /InvalidProgramId/,
    event_authority: /event_authority.*ConstraintAddress/,
    program: /missing|Unknown program/,
  };
  assert.deepEqual(
    ["payer", ...Object.keys(causes)],
    declared.accounts.map((it) => it.name),
  );
  for (const [name, cause] of Object.entries(causes)) {
    await refused(() => publish({ [name]: anyAddress() }), cause);
  }
});

test("a nonce serves once", async () => {
  const nonce = nonces++;
  await publish({}, { nonce });
  await refused(() => publish({}, { nonce }), new RegExp(`Program ${MAILBOX} failed`));
});

test("gas and the paymaster's accounts come together", async () => {
  const accounts = (count: number): AccountMeta[] =>
    Array.from({ length: count }, () => writes(anyAddress()));
  for (const [gas, count] of [
    [1, 0],
    [1, 3],
    [1, 6],
    [0, 4],
  ] as const) {
    await refused(() => publish({}, { gas, more: accounts(count) }), /WrongPaymasterAccounts/);
  }
});

test("the mailbox as a paymaster sends no second message", async () => {
  const more = [reads(MAILBOX), ...[OUTBOX, anyAddress(), anyAddress()].map(writes)];
  await refused(() => publish({}, { gas: 1, more }), new RegExp(`Program ${MAILBOX} failed`));
});

test("the cost limit holds to the lamport", async (t) => {
  const { cost } = await published({});
  t.diagnostic(`a message's rent is ${cost} lamports`);
  await refused(() => publish({}, { maxCost: cost - 1 }), /TooCostly/);
  await publish({}, { maxCost: cost });
});

test("the paymaster is paid for this message's gas, and for its overhead", async (t) => {
  for (const [more, gas] of [
    [{}, 200_000],
    [{ overhead, gas: 70_000 }, 70_000 + OVERHEAD_GAS],
  ] as const) {
    const before = await solana.rpc.getBalance(paymaster.account);
    const { id, cost } = await published({ paymaster: { program, account, ...more } });
    t.diagnostic(`with a paymaster, rent is ${cost - gas} lamports`);
    assert.equal((await solana.rpc.getBalance(paymaster.account)) - before, gas);
    assert.equal(id, keccak256(await world.lastDispatched()));
    const records = await solana.rpc.getProgramAccounts(paymaster.program);
    assert.ok(records.some((it) => it.account.data.toString("hex").includes(id.slice(2))));
  }
});

test("gas that costs more than max-sol is not paid", async () => {
  const routes = route.file({ paymaster: { program, account, gas: 1e7, "max-sol": "0.01" } });
  await assertSendsNothing(async () => {
    const outcome = await solana.attempt(["bridge", "publish", route.mint, ...routes, "--yes"]);
    assertFails(outcome, 3, /more than the limit/);
  });
});

test("a dry run and an unsigned proposal send nothing", async () => {
  for (const status of ["dry-run", "unsigned"]) {
    await assertSendsNothing(async () => {
      const args = ["bridge", "publish", route.mint, ...route.file(), `--${status}`];
      assert.equal((await solana.frs<{ status: string }>(...args)).status, status);
    });
  }
});

// Last, since it replaces the sandbox's beacon.
test("each cluster's build sends through that cluster's mailbox, and no other", async () => {
  const guide = readFileSync(new URL("../../docs/deploying.md", import.meta.url), "utf8");
  for (const [cluster, domain, mailbox] of [
    ["devnet", 1399811151, "5yM5YrrzHCrp4ZPLKN9Y2eUAqEWsTbBqaorgbngQcR54"],
    ["testnet", 1399811150, "75HBBLae3ddeneJVrZeyrDfv6vb7SMC3aCpBucSXS5aR"],
  ] as const) {
    assert.match(guide, new RegExp(`--features ${cluster}.*${mailbox}.*${domain}`));
    const feed = await far.deployFeed(route.mint, { home: domain });
    const routes = route.file({ feed: feed.address }, { mailbox });
    const args = ["bridge", "publish", route.mint, ...routes, "--yes"];
    assertFails(await solana.attempt(args), 2, /is not on this chain.*`mailbox`/);
    await home.deployMailbox(new PublicKey(mailbox), domain);
    assertFails(await solana.attempt(args), 3, /not Hyperlane's mailbox/);

    await solana.load(
      readFileSync(join(dirname(FRS), "../deploy", cluster, "frs_beacon.so")),
      BEACON,
    );
    await solana.frs(...args);
    await far.deliver((await home.dispatched(new PublicKey(mailbox)))[0] ?? assert.fail());
    assert.equal(await anvil.read(feed, "unit"), "oz");
    await refused(() => publish(), /WrongMailbox/);
  }
});
