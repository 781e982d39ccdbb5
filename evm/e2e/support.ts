/** What the suites share: one world for each file, and messages that only validators could forge. */

import assert from "node:assert/strict";
import { after } from "node:test";

import { encodePacked, type Hex } from "viem";

import { WALLET } from "../harness/anvil.js";
import { word } from "../harness/bytes.js";
import { FAR_DOMAIN, HOME_DOMAIN } from "../harness/home.js";
import type { Route } from "../harness/route.js";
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

export function assertFails(outcome: Outcome, code: number, cause: RegExp): void {
  assert.match(outcome.stderr, cause);
  assert.equal(outcome.code, code, outcome.stderr);
}
