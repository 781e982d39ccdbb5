/** Keeping within a node's rate limit. */

import { isSolanaError, SOLANA_ERROR__RPC__TRANSPORT_HTTP_ERROR } from "@solana/kit";

import { sleep } from "./sleep.js";

const TOO_MANY = 429;
const TRIES = 6;
const MAX_WAIT_MS = 60_000;

/** How long to wait, or null if `error` is no rate limit, or one that a transport has dealt with. */
function waitAfter(error: unknown, attempt: number): number | null {
  if (!isSolanaError(error, SOLANA_ERROR__RPC__TRANSPORT_HTTP_ERROR)) return null;
  if (error.context.statusCode !== TOO_MANY) return null;
  const header = error.context.headers?.get("retry-after") ?? "";
  const asked = /^\d+$/.test(header) ? 1000 * Number(header) : Date.parse(header) - Date.now();
  return Math.min(asked >= 0 ? asked : 500 * 2 ** attempt, MAX_WAIT_MS);
}

export class Pace {
  private nextTurn = 0;

  constructor(
    private readonly perSecond: number = Infinity,
    private readonly signal?: AbortSignal,
  ) {
    if (!(perSecond > 0)) throw new RangeError("A rate limit is a number of calls above zero");
  }

  /** Makes the call in its turn. After HTTP 429, every call waits. */
  async run<Reply>(call: () => Promise<Reply>): Promise<Reply> {
    for (let attempt = 1; ; attempt++) {
      while (!this.signal?.aborted && performance.now() < this.nextTurn)
        await sleep(Math.min(this.nextTurn - performance.now(), MAX_WAIT_MS), this.signal);
      this.signal?.throwIfAborted();
      this.nextTurn = performance.now() + 1000 / this.perSecond;
      try {
        return await call();
      } catch (error) {
        const wait = waitAfter(error, attempt);
        if (wait === null || attempt === TRIES) throw error;
        this.nextTurn = Math.max(this.nextTurn, performance.now() + wait);
      }
    }
  }
}
