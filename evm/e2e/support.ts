/** What the suites share: one world for each file, and messages that only validators could forge. */

import assert from "node:assert/strict";
import { once } from "node:events";
import { createServer } from "node:http";
import type { AddressInfo } from "node:net";
import { json } from "node:stream/consumers";
import { after, type TestContext } from "node:test";

import { concat, encodePacked, type Hex, slice, toHex } from "viem";

import { WALLET } from "../harness/anvil.js";
import { word } from "../harness/bytes.js";
import { BEACON, FAR_DOMAIN, HOME_DOMAIN } from "../harness/home.js";
import { Route } from "../harness/route.js";
import type { Outcome } from "../harness/solana.js";
import { World } from "../harness/world.js";

/** Hyperlane's header, which comes before a message's body. */
export const HEADER_BYTES = 77;

export const world = await World.start();
after(() => world.stop());

let nonce = 1e9;

/** A message for the far chain that no mailbox has sent. */
export const forge = (sender: Hex, recipient: Hex, body: Hex, origin = HOME_DOMAIN): Hex =>
  encodePacked(
    ["uint8", "uint32", "uint32", "bytes32", "uint32", "bytes32", "bytes"],
    [3, nonce++, origin, sender, FAR_DOMAIN, word(recipient), body],
  );

/** The validators sign for tokens that nobody locked. */
export async function mintWithoutLock(route: Route, tokens: bigint): Promise<void> {
  const body = encodePacked(["bytes32", "uint256"], [word(WALLET), tokens]);
  await world.far.deliver(forge(word(route.warp), route.token.address, body));
}

/** Each number in the beacon's message: its offset and its size. */
const FIELDS = {
  unit: [33, 16],
  sequence: [49, 8],
  time: [57, 8],
  interval: [65, 4],
  yearly: [69, 1],
  notice: [70, 8],
  rateCap: [78, 8],
  epochBase: [94, 8],
  epochRate: [102, 8],
  checkpoint: [110, 8],
} as const;

export type Forgery = Partial<Record<keyof typeof FIELDS, (truth: bigint) => bigint>>;

/** The validators sign the beacon's `message` for `feed`, with some of its numbers changed. */
export async function deliverForged(message: Hex, feed: Hex, forgery: Forgery): Promise<void> {
  let body = slice(message, HEADER_BYTES);
  for (const [field, change] of Object.entries(forgery)) {
    const [at, size] = FIELDS[field as keyof Forgery];
    const value = toHex(change(BigInt(slice(body, at, at + size))), { size });
    body = concat([slice(body, 0, at), value, slice(body, at + size)]);
  }
  await world.far.deliver(forge(word(BEACON), feed, body));
}

/** A route with a firm feed. */
export async function openFirm(terms: unknown[] = [], farDecimals = 9): Promise<Route> {
  const route = await Route.open(world, terms, farDecimals);
  await world.far.deliver(await route.publish());
  return route;
}

/** A route for a basket, of which the payer holds 100. */
export async function openBasket(): Promise<Route> {
  const { solana } = world;
  const recipe: string[] = [];
  for (const share of ["0.5", "2"]) {
    const mint = await solana.create("create", "--rate", "0.3%");
    await solana.frs("issue", mint, 1000, "--reference", "deposit", "--yes");
    recipe.push("--component", `${mint}=${share}`);
  }
  const basket = await solana.create("basket", "create", ...recipe);
  await solana.frs("basket", "mint", basket, 100, "--yes");
  return Route.of(world, basket);
}

export interface Call {
  method: string;
  params: [{ data?: Hex; fromBlock?: Hex }];
}

type Reply = { result?: Record<string, unknown> | string; error?: object };

/** The URL of a node in front of anvil, whose every answer goes through `edit`. */
export async function faultyNode(
  t: TestContext,
  edit: (call: Call, reply: Reply) => Reply,
): Promise<string> {
  const server = createServer(async (request, response) => {
    const call = (await json(request)) as Call;
    const headers = { "content-type": "application/json" };
    const sent = await fetch(world.anvil.url, {
      method: "POST",
      headers,
      body: JSON.stringify(call),
    });
    response.end(JSON.stringify(edit(call, (await sent.json()) as Reply)));
  }).listen(0, "127.0.0.1");
  t.after(() => server.close().closeAllConnections());
  await once(server, "listening");
  return `http://127.0.0.1:${(server.address() as AddressInfo).port}`;
}

export interface Report {
  q: string | null;
  verdict: string;
  warnings: string[];
  checks: { name: string; subject: string | null; state: string; sentence: string }[];
  escrows: [Record<string, unknown> & { routes: [Record<string, unknown>] }];
}

/** A check that does not hold, as `name state`, and what it says. */
export type Finding = [check: string, sentence: RegExp];

/**
 * `bridge status` and `audit` both end with `code`, and of the route's checks only `expected` do not
 * hold. Gives the JSON of the first.
 */
export async function assertFinds(
  [route, changes]: [Route, Record<string, unknown>?],
  code: number,
  ...expected: Finding[]
): Promise<Report> {
  const run = async (...command: string[]): Promise<Report> => {
    const args = [...command, route.mint, ...route.file(changes), "--output", "json"];
    const outcome = await world.solana.attempt(args);
    assert.equal(outcome.code, code, outcome.stderr);
    const report = JSON.parse(outcome.stdout) as Report;
    const found = report.checks.filter((it) => it.subject === "anvil" && it.state !== "holds");
    assert.deepEqual(
      found.map((it) => `${it.name} ${it.state}`),
      expected.map(([check]) => check),
      found.map((it) => it.sentence).join("\n"),
    );
    for (const [index, { sentence }] of found.entries()) {
      assert.match(sentence, expected[index]?.[1] ?? assert.fail());
      assert.ok(report.warnings.includes(`anvil: ${sentence}`), sentence);
    }
    return report;
  };
  return (await Promise.all([run("bridge", "status"), run("audit")]))[0];
}

/** How many messages the mailbox sends during `work`. */
export async function sentBy(work: () => Promise<unknown>): Promise<number> {
  const before = (await world.home.dispatched()).length;
  await work();
  return (await world.home.dispatched()).length - before;
}

export function assertFails(outcome: Outcome, code: number, cause: RegExp): void {
  assert.match(outcome.stderr, cause);
  assert.equal(outcome.code, code, outcome.stderr);
}
