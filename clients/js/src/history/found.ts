/** What one transaction holds of a token's history. */

import { type Address, getBase58Encoder, type Signature } from "@solana/kit";

import type { Landed } from "../rpc/node.js";
import { decodeEvent, type FrsEvent, UnknownEventError } from "../token/events.js";
import type { LandedEvent, UnknownEvent } from "./past.js";

export interface Found {
  signature: Signature;
  slot: number;
  /** The data of its inner calls to the program, in base 58. Absent if only `events` were kept. */
  calls?: string[];
  events: LandedEvent[];
  unknown: UnknownEvent[];
}

export function callsTo(program: Address, { failed, calls, keys }: Landed): string[] {
  if (failed) return [];
  return calls.filter((it) => keys[it.programIdIndex] === program).map(({ data }) => data);
}

/** The events among a transaction's `calls`, of any token. */
export function decodeEvents(
  signature: Signature,
  calls: string[],
): { events: FrsEvent[]; unknown: UnknownEvent[] } {
  const unknown: UnknownEvent[] = [];
  const events = calls.flatMap((data) => {
    try {
      return decodeEvent(getBase58Encoder().encode(data)) ?? [];
    } catch (error) {
      if (!(error instanceof UnknownEventError)) throw error;
      unknown.push({ signature, header: error.header });
      return [];
    }
  });
  return { events, unknown };
}

/** Drops all that concerns other mints. */
export function foundOf(
  mint: Address,
  { signature, slot, calls }: Pick<Found, "signature" | "slot" | "calls">,
  { events, unknown } = decodeEvents(signature, calls ?? []),
): Found {
  return {
    signature,
    slot,
    calls,
    events: events.filter((it) => it.header.mint === mint).map((it) => ({ ...it, signature })),
    unknown: unknown.filter(({ header }) => !header || header.mint === mint),
  };
}

/** The sequence numbers of its events, of any kind. */
export function sequencesOf({ events, unknown }: Found): bigint[] {
  return [...events, ...unknown].flatMap(({ header }) => header?.sequence ?? []);
}
