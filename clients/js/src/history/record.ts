/** What a token's events say of its counts, its removals and its carry. */

import { getBase16Decoder, type ReadonlyUint8Array, type Signature } from "@solana/kit";

import type { FrsEvent } from "../token/events.js";
import type { Token } from "../token/snapshot.js";
import type { History } from "./past.js";

/** A count of the vault, as it was posted. */
export interface Count {
  /** Of its event. */
  sequence: bigint;
  signature: Signature;
  postedAt: bigint;
  countedAt: bigint;
  amount: bigint;
  cleared: bigint;
  /** All that had been redeemed or released by `countedAt`, or null if missing events hide that. */
  removed: bigint | null;
  /** By how much it fell short of the books when it was posted. */
  shortfall: bigint;
  /** Of its list, in hex, or null if it named none. */
  sha256: string | null;
  /** Untrusted text. */
  uri: string;
  /** Set if it rests on a published file's word alone. */
  unconfirmed?: true;
}

const REMOVALS: FrsEvent["name"][] = [
  "Redeemed",
  "RequestFulfilled",
  "AssetFulfilled",
  "SurplusReleased",
];

const removalIn = (event: FrsEvent): bigint =>
  REMOVALS.includes(event.name) && "asset" in event ? event.asset : 0n;

/** The events up to number `last`, newest first, as far back as none is missing. */
function backFrom({ events }: Pick<History, "events">, last: bigint): FrsEvent[] {
  const earlier = events.filter(({ header }) => header.sequence <= last).reverse();
  const gap = earlier.findIndex(({ header }, index) => header.sequence !== last - BigInt(index));
  return gap < 0 ? earlier : earlier.slice(0, gap);
}

/** Reads the events once, to answer for any number of times. */
function removalsOf(
  { config }: Token,
  history: Pick<History, "events">,
): (time: bigint) => bigint | null {
  const unbroken = backFrom(history, config.sequence);
  const removals = unbroken.filter((event) => removalIn(event) > 0n);
  const knownFrom = unbroken.at(-1)?.header.time ?? config.updatedAt;
  return (time) => {
    const left = removals.reduce(
      (rest, event) => (event.header.time > time ? rest - removalIn(event) : rest),
      config.removals.units,
    );
    return time >= knownFrom || left === 0n ? left : null;
  };
}

/**
 * All that had been redeemed or released by `time`, which is what a count of that time can clear.
 * Null if an event since then is missing.
 */
export function removalsAt(
  token: Token,
  history: Pick<History, "events">,
  time: bigint,
): bigint | null {
  return removalsOf(token, history)(time);
}

/** A list's hash in hex, or null for the zeros that name no list. */
export function listOf(sha256: ReadonlyUint8Array): string | null {
  return sha256.some(Boolean) ? getBase16Decoder().decode(sha256) : null;
}

/** The counts among the events that were read, oldest first. */
export function countsOf(token: Token, history: Pick<History, "events">): Count[] {
  const removedBy = removalsOf(token, history);
  return history.events.flatMap((event): Count[] => {
    if (event.name !== "Attested" || event.header.sequence > token.config.sequence) return [];
    const { header, report, shortfall, signature, unconfirmed } = event;
    const [removed, sha256] = [removedBy(report.countedAt), listOf(report.sha256)];
    const posting = { sequence: header.sequence, signature, postedAt: header.time };
    return [
      { ...posting, ...report, sha256, removed, shortfall, ...(unconfirmed && { unconfirmed }) },
    ];
  });
}

/**
 * How many of the tokens that a `payment` took from the collector were minted to it as carry. The
 * rest were sent in. Null if an event since the payment before it is missing.
 */
export function carryIn(
  history: Pick<History, "events">,
  payment: Extract<FrsEvent, { name: "CarryCollected" }>,
): bigint | null {
  let { minted } = payment.settlement;
  for (const event of backFrom(history, payment.header.sequence - 1n)) {
    if (minted >= payment.tokens) break;
    if (event.name === "CarryCollected" || event.name === "Initialized") return minted;
    if ("settlement" in event) minted += event.settlement.minted;
  }
  return minted >= payment.tokens ? payment.tokens : null;
}
