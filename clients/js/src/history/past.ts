/** A token's events, however they were found. */

import type { Signature } from "@solana/kit";

import type { Header } from "../generated/index.js";
import type { FrsEvent } from "../token/events.js";

/** An event, with the transaction that holds it. */
export type LandedEvent = FrsEvent & {
  signature: Signature;
  /** Set if it rests on a published file's word alone. */
  unconfirmed?: true;
};

/** An event that only a later release can read. */
export interface UnknownEvent {
  signature: Signature;
  header: Header | null;
}

/** A token's events, as far as they could be found. */
export interface History {
  /** In order of sequence number. */
  events: LandedEvent[];
  /** Whether they are all of the token's events. A node may have pruned some, or some be `unknown`. */
  complete: boolean;
  /** Those that were left out because they need a newer release. */
  unknown?: UnknownEvent[];
}
