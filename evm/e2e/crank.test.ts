/** `frs crank --routes`. */

import assert from "node:assert/strict";
import { createServer } from "node:http";
import type { AddressInfo } from "node:net";
import { once } from "node:events";
import { test, type TestContext } from "node:test";
import { setTimeout as sleep } from "node:timers/promises";

import { ONE, Route } from "../harness/route.js";
import { serve } from "../harness/server.js";
import { anyAddress, FRS } from "../harness/solana.js";
import {
  assertFails,
  deliverForged,
  faultyNode,
  mintWithoutLock,
  openBasket,
  openFirm,
  sentBy,
  world,
} from "./support.js";

const { solana, anvil, home, far } = world;
const PUBLISH = ["--publish", "anvil"];

/** Runs the crank once, delivers what it published, and says whether it did. */
async function publishes(route: Route, ...options: string[]): Promise<boolean> {
  const sent = await sentBy(() => solana.frs("crank", route.mint, ...route.file(), ...options));
  assert.ok(sent <= 1);
  if (sent) await far.deliver(await world.lastDispatched());
  return sent === 1;
}

/** Starts a crank, and gives a way to wait until a line of its metrics matches. */
async function watch(
  t: TestContext,
  ...args: unknown[]
): Promise<(line: RegExp) => Promise<string>> {
  const options = ["--watch", "--poll", "1s", "--listen", "127.0.0.1:0", "--log-format", "json"];
  const all = [
    "crank",
    ...args,
    ...options,
    "--config",
    solana.config,
    "--url",
    solana.server.address,
  ];
  const crank = await serve(FRS, all.map(String), /"address":"(.*?)"/);
  t.after(crank.stop);
  return async (line) => {
    for (const deadline = Date.now() + 120_000; ; await sleep(100)) {
      const metrics = await (await fetch(`http://${crank.address}/metrics`)).text();
      if (line.test(metrics)) return metrics;
      assert.ok(Date.now() < deadline, `${line} is not in:\n${metrics}`);
    }
  };
}

const gauge = (name: string, value: unknown): RegExp =>
  new RegExp(`^frs_bridge_${name}\\{mint="\\w+",route="anvil"\\} ${value}$`, "m");

test("it publishes only where it is told to, and after each change", async () => {
  const route = await Route.open(world);
  assert.equal(await publishes(route), false);
  assert.equal(await publishes(route, ...PUBLISH, "--dry-run"), false);
  for (const change of [[], ["schedule", route.mint, "1%"], ["cancel", route.mint]]) {
    if (change.length) await solana.frs("rate", ...change, "--yes");
    assert.equal(await publishes(route, ...PUBLISH), true);
    assert.equal(await publishes(route, ...PUBLISH), false);
  }
  await solana.frs("issue", route.mint, 1, "--reference", "more", "--yes");
  assert.equal(await publishes(route, ...PUBLISH), false);
});

test("it publishes before the firm period ends, and once a checkpoint has passed", async () => {
  const [route, days] = [await Route.open(world), [] as number[]];
  for (let day = 0; day <= 15; day++) {
    if (day === 6) await solana.frs("rate", "schedule", route.mint, "1%", "--yes");
    if (await publishes(route, ...PUBLISH)) days.push(day);
    const { timestamp } = await anvil.client.getBlock();
    assert.ok(timestamp <= (await anvil.read<bigint>(route.feed, "firmUntil")), `day ${day}`);
    await world.advance(1);
  }
  assert.deepEqual(days, [0, 4, 6, 14]);
});

test("rent and gas count against its budget", async (t) => {
  const [route, { program, account }] = [await Route.open(world), await home.deployPaymaster()];
  const paymaster = { program: `${program}`, account: `${account}`, gas: 1e7 };
  const options = [route.mint, ...route.file({ paymaster }), ...PUBLISH, "--daily-budget", "0.02"];
  const balance = (): Promise<number> => solana.rpc.getBalance(solana.payer.publicKey);

  const before = await balance();
  const until = await watch(t, ...options);
  const metrics = await until(/^frs_transactions_total 1$/m);
  const spent = before - (await balance());
  assert.ok(spent > paymaster.gas);
  assert.match(metrics, new RegExp(`^frs_budget_left_lamports ${2e7 - spent}$`, "m"));

  const sent = await sentBy(async () => {
    await solana.frs("rate", "schedule", route.mint, "1%", "--yes");
    await until(/^frs_healthy 0$/m);
  });
  assert.equal(sent, 0);
  await world.advance(1);
  await until(/^frs_transactions_total 3$/m);
});

test("it exports each route, and waits for a message that is on its way", async (t) => {
  const route = await Route.open(world);
  await far.deliver(await route.lock(5n * ONE));
  await route.lock(2n * ONE);
  const sent = await sentBy(async () => {
    const until = await watch(t, route.mint, ...route.file(), ...PUBLISH);
    const metrics = await until(gauge("escrow_units", 7n * ONE));
    const expected = {
      supply_units: 5e9,
      in_flight_units: 2e9,
      unbacked_units: 0,
      failing: 0,
      feed_wrong: 0,
      checks_failed: 0,
      checks_unmade: 0,
      firm_seconds: 0,
      warnings: 1,
      ata_payer_lamports: "10\\d{7}",
    };
    for (const [name, value] of Object.entries(expected)) assert.match(metrics, gauge(name, value));

    await mintWithoutLock(route, 3n * ONE);
    await until(gauge("unbacked_units", ONE));
    await far.deliver(await world.lastDispatched());
    await until(gauge("firm_seconds", "6\\d{5}"));
  });
  assert.equal(sent, 1);
});

test("a far chain that is down stops neither the carry nor the publishing", async (t) => {
  const down = createServer((_, response) => response.writeHead(403).end()).listen(0, "127.0.0.1");
  t.after(() => down.close());
  await once(down, "listening");
  const route = await Route.open(world);
  await world.advance(1);

  const routes = route.file({
    url: `http://127.0.0.1:${(down.address() as AddressInfo).port}/s3cr3t-k3y`,
  });
  const sent = await sentBy(async () => {
    const outcome = await solana.attempt(["crank", route.mint, ...routes, ...PUBLISH]);
    assertFails(outcome, 4, /anvil/);
    assert.doesNotMatch(outcome.stderr, /s3cr3t-k3y/);
  });
  assert.equal(sent, 1);
  assert.equal(Number((await solana.frs<{ carry_due: string }>("quote", route.mint)).carry_due), 0);
  const status = await solana.attempt(["bridge", "status", route.mint, ...routes]);
  assertFails(status, 4, /anvil: .*403/);
});

test("it does not pay each hour for what a node that is behind cannot show", async (t) => {
  const route = await Route.open(world);
  let first: object | undefined;
  const url = await faultyNode(t, ({ method }, reply) =>
    method === "eth_getBlockByNumber" ? (first ??= reply) : reply,
  );
  const sent = await sentBy(async () => {
    const until = await watch(t, route.mint, ...route.file({ url }), ...PUBLISH);
    await until(/^frs_transactions_total 1$/m);
    await world.advance(1);
    await until(gauge("checks_unmade", 2));
  });
  assert.equal(sent, 1);
});

test("it pays for no message to a feed that is not the token's", async () => {
  const route = await Route.open(world);
  for (const feed of [route.token.address, (await far.deployFeed(anyAddress())).address]) {
    const args = ["crank", route.mint, ...route.file({ feed }), ...PUBLISH];
    const sent = await sentBy(async () => assertFails(await solana.attempt(args), 2, /its feed/));
    assert.equal(sent, 0);
  }
});

test("it exports a wrong feed, and a route that is not fully checked", async (t) => {
  const route = await openFirm();
  const until = await watch(t, route.mint, ...route.file());
  await until(gauge("feed_wrong", 0));
  await deliverForged(await route.publish(), route.feed.address, { sequence: () => 99n });
  const metrics = await until(gauge("feed_wrong", 1));
  assert.match(metrics, gauge("checks_failed", 1));
  assert.match(metrics, gauge("firm_seconds", 0));
  await route.enroll(10);
  await until(gauge("checks_unmade", 1));

  assertFails(await solana.attempt(["crank", route.mint, ...route.file()]), 0, /feed is WRONG/);
});

test("it replaces a false schedule, where the feed would take a true one", async () => {
  const route = await Route.open(world);
  await deliverForged(await route.publish(), route.feed.address, { notice: (it) => it * 50n });
  await solana.frs("issue", route.mint, 1, "--reference", "more", "--yes");
  assert.equal(await publishes(route, ...PUBLISH), true);
  await solana.frs("bridge", "status", route.mint, ...route.file());
});

test("it watches a basket's route", async (t) => {
  const route = await openBasket();
  await mintWithoutLock(route, ONE);
  const until = await watch(t, ...route.file({ feed: undefined }));
  const metrics = await until(gauge("unbacked_units", ONE));
  assert.doesNotMatch(metrics, gauge("firm_seconds", ".*"));
});

test("a route whose mint is no token fails alone", async (t) => {
  const route = await Route.open(world);
  const until = await watch(t, ...route.file({ mint: `${anyAddress()}` }));
  assert.match(await until(gauge("failing", 1)), /^frs_failed_passes_total 0$/m);
});
