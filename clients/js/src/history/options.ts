/** What a caller can ask of a search. */

import type { Signature } from "@solana/kit";

import type { FrsEvent } from "../token/events.js";
import type { PublishedHistory } from "./file.js";

/** Where fetched transactions are kept. Use one for each node. If it fails, it is done without. */
export interface HistoryStorage {
  /** What was last set under `key`, if anything. */
  get(key: string): string | null | undefined | Promise<string | null | undefined>;
  /** Keeps `value` under `key`. It may return a promise. */
  set(key: string, value: string): unknown;
}

/** How much of a history is read, from where, and how fast. */
export interface HistoryOptions {
  /** The most transactions to read, newest first. Default: all. */
  limit?: number;
  /** Transactions read before. Those read now are added, so that a refresh fetches only new ones. */
  cache?: Map<Signature, FrsEvent[]>;
  /** With this, a refresh also lists only what is new. A `Map` will do. */
  storage?: HistoryStorage;
  /** From `readHistoryFile`. Its events are taken as found, and never stored. */
  published?: PublishedHistory;
  /** The most calls to make in a second. Default: any number. */
  rateLimit?: number;
  abortSignal?: AbortSignal;
}
