/** The checks of a feed, and what is published to one that fails them. */

import assert from "node:assert/strict";
import { test } from "node:test";

import * as core from "@hyperlane-xyz/core";
import { type Address, type Hex, toFunctionSelector, toHex, zeroAddress } from "viem";

import { WALLET } from "../harness/anvil.js";
import { Far, type FeedTerms } from "../harness/far.js";
import { HOME_DOMAIN } from "../harness/home.js";
import { ONE, Route } from "../harness/route.js";
import { anyAddress } from "../harness/solana.js";
import {
  assertFails,
  assertFinds,
  deliverForged,
  faultyNode,
  type Finding,
  type Forgery,
  openFirm,
  sentBy,
  world,
} from "./support.js";

const { solana, anvil, far } = world;
const DAY = 86_400n;
const EMPTY: Finding = ["feed-schedule doubtful", /has had no message yet\. Publish one/];

/** Neither `bridge publish` nor the crank pays for a message to `feed`. */
async function assertGetsNothing(route: Route, feed: Hex, cause: RegExp): Promise<void> {
  for (const command of [
    ["bridge", "publish", "--yes"],
    ["crank", "--publish", "anvil"],
  ]) {
    const args = [...command, route.mint, ...route.file({ feed })];
    assert.equal(await sentBy(async () => assertFails(await solana.attempt(args), 2, cause)), 0);
  }
}

/** A new feed that has had `message`, with `forgery` done to it, is found wrong. */
async function assertForged(
  route: Route,
  message: Hex,
  forgery: Forgery,
  cause: RegExp,
): Promise<Hex> {
  const { address: feed } = await far.deployFeed(route.mint);
  await deliverForged(message, feed, forgery);
  const { escrows } = await assertFinds([route, { feed }], 8, ["feed-schedule fails", cause]);
  assert.equal(escrows[0].routes[0].firm, false);
  return feed;
}

test("a feed that is empty, behind or no longer firm is reported", async () => {
  const route = await Route.open(world);
  await assertFinds([route], 0, EMPTY);
  await solana.frs("rate", "schedule", route.mint, "2%", "--yes");
  await far.deliver(await route.publish());
  await assertFinds([route], 0);
  await solana.frs("rate", "cancel", route.mint, "--yes");
  await assertFinds([route], 0, ["feed-firm doubtful", /cancellation, has not reached its feed/]);
  await world.advance(30);
  await assertFinds([route], 0, ["feed-firm doubtful", /no longer firm/]);
});

test("a true schedule is never called wrong, whatever has happened since", async () => {
  const route = await openFirm(["--interval", "hour", "--rollover", "yearly"]);
  await solana.frs("rate", "schedule", route.mint, "2%", "--yes");
  await assertFinds([route], 0, ["feed-firm doubtful", /has not reached its feed/]);
  for (const days of [8, 400]) {
    await world.advance(days);
    await assertFinds([route], 0, ["feed-firm doubtful", /no longer firm/]);
    await solana.frs("crank", route.mint);
    await assertFinds([route], 0, ["feed-firm doubtful", /no longer firm/]);
    await far.deliver(await route.publish());
    await assertFinds([route], 0);
  }
});

test("a schedule that the validators forged is reported", async () => {
  const route = await Route.open(world);
  await world.advance(1);
  const message = await route.publish();
  const forgeries: [Forgery, RegExp][] = [
    [{ epochBase: () => ONE / 2n }, /WRONG: q is 0\.999991781, and it says from 0\.49/],
    [{ epochRate: (it) => it + 1n }, /its rate, or its change of rate, was not/],
    [{ time: (it) => it + 36_500n * DAY }, /it is dated 21\d\d/],
    [{ time: (it) => it + 600n }, /it is dated/],
    [{ sequence: () => 0n }, /its sequence is 0/],
    [{ sequence: (it) => it - 1n }, /its sequence is 1/],
    [{ notice: () => 365n * DAY }, /its notice is not/],
    [{ rateCap: () => 0n }, /its rate cap is not/],
    [{ interval: () => 1n }, /its interval is not/],
    [{ yearly: () => 1n }, /its rollover is not/],
    [{ unit: () => 0x67n << 120n }, /its unit is not/],
  ];
  for (const [forgery, cause] of forgeries) await assertForged(route, message, forgery, cause);

  const ahead = /its sequence is 1002 .* ignores true messages/;
  const feed = await assertForged(route, message, { sequence: (it) => it + 1000n }, ahead);
  await assertGetsNothing(route, feed, ahead);
});

test("a forged schedule is found after later events too", async () => {
  const route = await Route.open(world);
  await solana.frs("rate", "schedule", route.mint, "2%", "--yes");
  await world.advance(2);
  const message = await route.publish();
  await solana.frs("crank", route.mint);
  for (const forgery of [{ checkpoint: () => 0n }, { epochRate: (it: bigint) => it + 1n }]) {
    await assertForged(route, message, forgery, /its rate, or its change of rate, was not/);
  }
});

test("a schedule that is newer than Solana's node is not judged", async () => {
  const route = await Route.open(world);
  await deliverForged(await route.publish(), route.feed.address, { time: (it) => it + 55n });
  await assertFinds([route], 9, ["feed-schedule not-checked", /newer than all that Solana's/]);
});

test("a q that does not follow from the feed's own schedule fails", async (t) => {
  const route = await openFirm();
  const url = await faultyNode(t, ({ params }, reply) =>
    params[0].data === toFunctionSelector("bounds()") ? { result: toHex(1, { size: 64 }) } : reply,
  );
  await assertFinds([route, { url }], 8, ["feed-schedule fails", /does not follow/]);
});

test("a feed that listens to the wrong place fails, and gets no message", async () => {
  const route = await Route.open(world);
  const slips: [Partial<FeedTerms>, RegExp][] = [
    [{ home: HOME_DOMAIN + 2 }, /home domain is 1399811151, and this cluster's is 1399811149/],
    [{ beacon: anyAddress() }, /takes none of this token's messages/],
    [{ mailbox: far.verifier, verifier: far.mailbox.address }, /MAILBOX and ISM swapped/],
    [{ mailbox: (await Far.deploy(anvil)).mailbox.address }, /is not its token's/],
    [{ mailbox: (await anvil.deploy(core.Mailbox__factory, 1)).address }, /localDomain\(\) 1,/],
  ];
  for (const [slip, cause] of slips) {
    const { address: feed } = await far.deployFeed(route.mint, slip);
    await assertFinds([route, { feed }], 8, ["feed-source fails", cause]);
    await assertGetsNothing(route, feed, cause);
  }
  const { address: feed } = await far.deployFeed(anyAddress());
  await assertFinds([route, { feed }], 8, ["feed-source fails", /is for the mint/]);
});

test("a verifier holds only if every way through it needs signatures", async () => {
  const route = await Route.open(world);
  const [signed, open, unknown] = [
    far.verifier,
    (await anvil.deploy(core.NoopIsm__factory)).address,
    (await anvil.deploy(core.TrustedRelayerIsm__factory, far.mailbox.address, WALLET)).address,
  ];
  const factory = await anvil.deploy(core.StaticAggregationIsmFactory__factory);
  const some = async (needed: number, ...modules: Address[]): Promise<Address> => {
    await anvil.write(factory, "deploy", modules, needed);
    return anvil.read(factory, "getAddress", modules, needed);
  };
  const routing = async (domain: number, module?: Address): Promise<Address> => {
    const it = await anvil.deploy(core.DomainRoutingIsm__factory);
    await anvil.write(it, "initialize", WALLET, [domain], [module ?? it.address]);
    return it.address;
  };
  const feedWith = async (verifier: Address): Promise<Hex> =>
    (await far.deployFeed(route.mint, { verifier })).address;

  for (const verifier of [zeroAddress, await routing(HOME_DOMAIN, await some(2, open, signed))]) {
    const report = await assertFinds([route, { feed: await feedWith(verifier) }], 0, EMPTY);
    const shown = verifier === zeroAddress ? signed : verifier;
    assert.equal(report.escrows[0].routes[0].verifier, shown.toLowerCase());
  }
  const endless = await routing(HOME_DOMAIN);
  for (const verifier of [
    unknown,
    await some(1, signed, unknown),
    await routing(1, signed),
    endless,
  ]) {
    const feed = await feedWith(verifier);
    await assertFinds([route, { feed }], 0, ["feed-verifier doubtful", /not known to need/], EMPTY);
    const strict = ["bridge", "publish", route.mint, ...route.file({ feed }), "--yes", "--strict"];
    assertFails(await solana.attempt(strict), 2, /--allow feed-verifier$/m);
  }
  for (const verifier of [open, await routing(HOME_DOMAIN, await some(1, signed, open))]) {
    const [feed, cause] = [await feedWith(verifier), /accepts a message that nobody signed/];
    await assertFinds([route, { feed }], 8, ["feed-verifier fails", cause]);
    await assertGetsNothing(route, feed, cause);
  }
});
