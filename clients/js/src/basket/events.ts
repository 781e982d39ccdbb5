/** The basket program's events and refusals. */

import type { ReadonlyUint8Array } from "@solana/kit";

import { type EventOf, isEvent, readEvent, refusalCode } from "../anchor.js";
import { EVENTS } from "../generated/basket/events.js";
import { type FrsBasketError, getFrsBasketErrorMessage } from "../generated/basket/index.js";
import { UnknownEventError } from "../token/events.js";

/** Any event, told apart by `name`. Each list in one is in the recipe's order. */
export type BasketEvent = EventOf<typeof EVENTS>;

/** As `decodeEvent`, for an inner instruction to the basket program. */
export function decodeBasketEvent(data: ReadonlyUint8Array): BasketEvent | null {
  if (!isEvent(data)) return null;
  const event = readEvent(EVENTS, data);
  if (event) return event;
  throw new UnknownEventError(null);
}

/** As `explainRefusal`, for the basket `program`. */
export function explainBasketRefusal(logs: readonly string[], program: string): string | null {
  return getFrsBasketErrorMessage(refusalCode(logs, program) as FrsBasketError) ?? null;
}
