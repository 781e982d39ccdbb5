/** The transactions that named one address, a page at a time, from the newest back. */

import type { Address, Signature } from "@solana/kit";

import type { Listed, Store } from "./store.js";

const FINISHED = -1;

export class Listing {
  /** Every slot above this has been listed whole, or skipped. */
  frontier = Infinity;
  /** Whether no page has held anything yet. */
  isBlank = true;
  private before: Signature | undefined;
  private readonly cursors = new Set<Signature | undefined>();
  private lastPage = new Set<Signature>();

  constructor(
    private readonly store: Store,
    private readonly address: Address,
  ) {}

  isPast(slot: number): boolean {
    return this.frontier < slot;
  }

  /** Goes on below a transaction that named the address, unless it is there already. */
  skipTo({ signature, slot }: Pick<Listed, "signature" | "slot">): void {
    if (this.frontier > slot) [this.before, this.frontier] = [signature, slot];
  }

  /** Those of the next page that succeeded. It may repeat some of the one before. */
  async next(): Promise<Listed[]> {
    const page = await this.store.list(this.address, this.before);
    this.cursors.add(this.before);
    const last = page.at(-1);
    // The next page may order the last slot differently, so it starts above that slot.
    const hasNews = page.some(({ signature }) => !this.lastPage.has(signature));
    const above = page.filter(({ slot }) => hasNews && last && slot > last.slot).at(-1);
    this.before = [above, last].find((it) => it && !this.cursors.has(it.signature))?.signature;
    this.frontier = last && this.before ? last.slot : FINISHED;
    this.lastPage = new Set(page.map(({ signature }) => signature));
    this.isBlank &&= !last;
    return page.filter(({ failed }) => !failed);
  }
}
