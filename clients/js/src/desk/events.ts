/** The desk program's events and refusals. */

import type { ReadonlyUint8Array } from "@solana/kit";

import { type EventOf, isEvent, readEvent, refusalCode } from "../anchor.js";
import { EVENTS } from "../generated/desk/events.js";
import { type FrsDeskError, getFrsDeskErrorMessage } from "../generated/desk/index.js";
import { UnknownEventError } from "../token/events.js";

/** Any event, told apart by `name`. */
export type DeskEvent = EventOf<typeof EVENTS>;

/** As `decodeEvent`, for an inner instruction to the desk program. */
export function decodeDeskEvent(data: ReadonlyUint8Array): DeskEvent | null {
  if (!isEvent(data)) return null;
  const event = readEvent(EVENTS, data);
  if (event) return event;
  throw new UnknownEventError(null);
}

/** As `explainRefusal`, for the desk `program`. */
export function explainDeskRefusal(logs: readonly string[], program: string): string | null {
  return getFrsDeskErrorMessage(refusalCode(logs, program) as FrsDeskError) ?? null;
}
