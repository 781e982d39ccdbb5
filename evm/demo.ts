/** A year of one token on two chains. It throws as soon as any two figures that must agree do not. */

import assert from "node:assert/strict";

import { parseUnits } from "viem";

import { accountOf, anyAddress } from "./harness/solana.js";
import { ONE, Route } from "./harness/route.js";
import { World } from "./harness/world.js";

const FRIEND = "0x70997970C51812dc3A010C7d01b50e0d17dc79C8";
const WIDTHS = [3, 11, 26, 15, 15, 14, 14];

const decimal = (units: bigint): string => `${units / ONE}.${String(units % ONE).padStart(9, "0")}`;
const row = (...cells: string[]): void =>
  console.log(cells.map((cell, column) => cell.padEnd(WIDTHS[column] ?? 0)).join("  "));

console.log(`The programs, mailboxes and multisig verifiers are Hyperlane's own, on the sandbox and anvil.
The validators and the relayer are stand-ins, with test keys.\n`);

const world = await World.start();
const { solana, anvil, far } = world;
const route = await Route.open(world);
const [mint, routes] = [route.mint, route.file()];
let today = 0;

async function goTo(day: number): Promise<void> {
  await world.advance(day - today);
  today = day;
  await solana.frs("crank", mint);
}

async function relay(): Promise<void> {
  await far.deliver(await route.publish());
}

/** Checks both chains against each other and against `frs bridge status`, and prints a row. */
async function show(event: string, { firm = true, inFlight = 0n } = {}): Promise<void> {
  const quote = await solana.frs<Record<"q" | "reserve", string>>("quote", mint);
  const [q, reserve] = [parseUnits(quote.q, 9), parseUnits(quote.reserve, 9)];
  const [lower, upper] = await route.bounds();
  const [locked, abroad] = [await route.locked(), await route.abroad()];
  const atHome = BigInt((await solana.rpc.getTokenSupply(mint)).value.amount) - locked;
  // Rounded up, since the supply is rounded down.
  const claims = ((atHome + inFlight + abroad) * q + ONE - 1n) / ONE;
  const there = lower === upper ? decimal(lower) : `${decimal(lower)} to ${decimal(upper)}`;
  row(String(today), quote.q, there, ...[claims, reserve, locked, abroad].map(decimal), event);

  assert.ok(lower <= q && q <= upper, "q is outside the feed's bounds");
  if (firm) assert.equal(lower, upper, "the feed is not exact");
  assert.equal(claims, reserve, "S × q is not R");
  assert.equal(locked, abroad + inFlight, "the escrow is not the supply abroad");
  type Status = { escrows: [{ in_flight: string; routes: [{ firm: boolean }] }] };
  const [escrow] = (await solana.frs<Status>("bridge", "status", mint, ...routes)).escrows;
  assert.deepEqual([escrow.in_flight, escrow.routes[0].firm], [decimal(inFlight), firm]);
}

try {
  row("Day", "q on Solana", "q on anvil", "S × q", "R", "Escrow", "Abroad", "Event");
  await relay();
  await show("Issue 10,000 at 0.30%, and publish");
  const locking = await route.lock(4000n * ONE);
  await show("Lock 4,000", { inFlight: 4000n * ONE });
  await far.deliver(locking);
  await show("Mint them abroad");

  await goTo(5);
  await anvil.write(route.token, "transfer", FRIEND, 1500n * ONE);
  assert.equal(await anvil.read(route.token, "balanceOf", FRIEND), 1500n * ONE);
  await show("Transfer 1,500 abroad");

  await goTo(172);
  await show("Nobody has published since day 0", { firm: false });
  await solana.frs("rate", "schedule", mint, "0.5%", "--yes");
  await relay();
  await show("Announce 0.50%, and publish");
  await goTo(179);
  await show("The last day before its checkpoint");
  await goTo(180);
  await relay();
  await show("The checkpoint: publish");
  await goTo(181);
  await show("The first day at 0.50%");

  await goTo(200);
  await solana.frs("rate", "schedule", mint, "2%", "--yes");
  await relay();
  await solana.frs("rate", "cancel", mint, "--yes");
  await show("Announce 2%, publish, and cancel");
  await goTo(230);
  await show("The cancellation was not relayed", { firm: false });
  await relay();
  await show("Publish");

  await goTo(360);
  await relay();
  await goTo(365);
  const [holder, back] = [anyAddress(), 1000n * ONE];
  const burning = await route.burn(back, holder);
  await show("Burn 1,000 abroad", { inFlight: back });
  await route.unlock(burning);
  assert.equal(await solana.tokensIn(accountOf(holder, mint)), back);
  await show("Unlock them");

  const { verdict } = await solana.frs<{ verdict: string }>("audit", mint, ...routes, "--no-cache");
  assert.equal(verdict, "pass");
  console.log("\nS counts the tokens on both chains. The audit of both passes.");
} finally {
  world.stop();
}
