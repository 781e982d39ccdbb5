/** The program's events and refusals. */

import type { ReadonlyUint8Array } from "@solana/kit";

import { type EventOf, isEvent, readEvent, readFields, refusalCode } from "../anchor.js";
import { EVENTS } from "../generated/events.js";
import {
  type FrsError,
  getFrsErrorMessage,
  getHeaderDecoder,
  type Header,
} from "../generated/index.js";

/** Any event, told apart by `name`. */
export type FrsEvent = EventOf<typeof EVENTS>;

/** An event that only a later release can read. */
export class UnknownEventError extends Error {
  /** Every event opens with a `header`, unless it is too short to. */
  constructor(readonly header: Header | null) {
    super("An event is of a kind that this release of the SDK does not know. It needs a newer one");
    this.name = "UnknownEventError";
  }
}

/**
 * The event in the data of an inner instruction to the program, or null if it is another
 * instruction. It means something only in a transaction that succeeded. Throws
 * {@link UnknownEventError} for an event that only a later release can read.
 */
export function decodeEvent(data: ReadonlyUint8Array): FrsEvent | null {
  if (!isEvent(data)) return null;
  const event = readEvent(EVENTS, data);
  if (event) return event;
  throw new UnknownEventError(readFields(getHeaderDecoder(), data));
}

/** Why `program` refused, from a failed transaction's logs; null if the failure began elsewhere. */
export function explainRefusal(logs: readonly string[], program: string): string | null {
  return getFrsErrorMessage(refusalCode(logs, program) as FrsError) ?? null;
}
