/**
 * Finding a token's events without fetching the transactions of its readers or of other tokens.
 *
 * Most events settle, and so name the collector, which little else does: its list is read first.
 * Sequence numbers then tell which events are missing, and between which slots. Only there are two
 * more lists read: `Config`'s, which readers are in, and the event authority's, which other tokens
 * are in. An event is in both.
 */

import type { Address, Signature } from "@solana/kit";

import { DAY } from "../math.js";
import type { Token } from "../token/snapshot.js";
import type { Found } from "./found.js";
import { close, type Gap, sizeOf, spans } from "./gaps.js";
import { Listing } from "./listing.js";
import type { Listed, Store } from "./store.js";

/** How many fetches may find nothing before a cheaper way is looked for. */
const SPARE = 16;
/** The most fetches in one step. */
const STRIDE = 2 * SPARE;

type Steps = AsyncGenerator<void, void>;

/** One of the two lists, and what it holds that may yet be an event. */
class Side extends Listing {
  readonly entries = new Map<Signature, Listed>();

  covers(gap: Gap): boolean {
    return this.isPast(gap.low);
  }

  within(gap: Gap): Listed[] {
    return [...this.entries.values()].filter(({ slot }) => spans(gap, slot));
  }

  drop(isUseless: (entry: Listed) => boolean): void {
    for (const [key, entry] of this.entries) if (isUseless(entry)) this.entries.delete(key);
  }

  /** Some nodes keep no list for a busy address, so a blank one rules nothing out. */
  rulesOut({ signature, slot }: Listed): boolean {
    return !this.isBlank && this.isPast(slot) && !this.entries.has(signature);
  }
}

/** What both lists hold in `gap`. One list will do if it holds just as many as are missing. */
function candidatesIn(gap: Gap, config: Side, authority: Side): Listed[] {
  const isExact = (side: Side): boolean =>
    side.covers(gap) && side.within(gap).length === sizeOf(gap);
  const isUnlisted = authority.isBlank && authority.covers(gap);
  return (
    [config, authority].find(isExact)?.within(gap) ??
    config.within(gap).filter(({ signature }) => isUnlisted || authority.entries.has(signature))
  );
}

/** Nearest to the start or the end of their day's run first. Of many `reconcile`s, the first mints. */
function likeliest(candidates: Listed[]): Listed[] {
  const days = new Map<bigint | null, Listed[]>();
  for (const entry of candidates) {
    const day = entry.time && entry.time / DAY;
    if (!days.get(day)?.push(entry)) days.set(day, [entry]);
  }
  return [...days.values()]
    .flatMap((run) => run.map((entry, at) => ({ entry, rank: Math.min(at, run.length - 1 - at) })))
    .sort((a, b) => a.rank - b.rank)
    .map(({ entry }) => entry);
}

export class Search {
  /** The transactions that hold an event. */
  readonly found: Found[] = [];
  private readonly tried = new Set<Signature>();
  private gaps: Gap[];

  /** For the events of `token`, of which some are `known`, in at most `budget` more transactions. */
  constructor(
    private readonly store: Store,
    private readonly token: Token,
    known: Found[],
    private budget: number = Infinity,
  ) {
    const last = token.config.sequence;
    this.gaps = last > 0n ? [{ first: 1n, last, low: 0, high: Infinity }] : [];
    known.forEach((found) => this.accept(found));
  }

  get isOver(): boolean {
    return this.gaps.length === 0 || this.budget < 1;
  }

  /** Pauses after each page and each batch of fetches. */
  async *run(): Steps {
    // A budget goes on the newest events of every kind, and the collector's list lacks some kinds.
    if (this.budget === Infinity) yield* this.byCollector(this.token.addresses.collector);
    yield* this.betweenEvents();
    const unreadable = this.store.unreadable.find(({ slot }) => this.isInGap(slot));
    if (unreadable) throw unreadable.error;
  }

  /** Gives up once most of what it fetches holds no event, since anyone can name the collector. */
  private async *byCollector(collector: Address): Steps {
    const listing = new Listing(this.store, collector);
    const [tried, found] = [this.tried.size, this.found.length];
    while (this.gaps[0] && !listing.isPast(this.gaps[0].low)) {
      const page = await listing.next();
      yield;
      while (page.length > 0) {
        yield* this.fetch(page.splice(0, STRIDE).filter(({ slot }) => this.isInGap(slot)));
        if (this.tried.size - tried > SPARE + 2 * (this.found.length - found)) return;
      }
    }
  }

  private async *betweenEvents(): Steps {
    const { addresses } = this.token;
    const config = new Side(this.store, addresses.config);
    const authority = new Side(this.store, addresses.eventAuthority);
    for (let ceiling = this.token.config.sequence + 1n; !this.isOver;) {
      const gap = this.gaps.filter(({ first }) => first < ceiling).at(-1);
      if (!gap) return;
      const above = this.above(gap);
      for (const side of [config, authority]) {
        side.drop(({ signature, slot }) => slot > gap.high || this.tried.has(signature));
        if (above) side.skipTo(above);
      }
      config.drop((entry) => authority.rulesOut(entry));
      authority.drop((entry) => config.rulesOut(entry));

      const isListed = config.covers(gap) && authority.covers(gap);
      const [candidates, enough] = [candidatesIn(gap, config, authority), sizeOf(gap) + SPARE];
      if (candidates.length > this.budget) {
        yield* this.fetch(candidates.slice(0, Math.min(this.budget, STRIDE)));
      } else if (candidates.length > 0 && (isListed || candidates.length <= enough)) {
        yield* this.fetch(likeliest(candidates).slice(0, Math.min(enough, STRIDE)));
      } else if (isListed || (config.covers(gap) && config.within(gap).length === 0)) {
        ceiling = gap.first;
      } else {
        const side = authority.frontier > config.frontier ? authority : config;
        for (const entry of await side.next()) side.entries.set(entry.signature, entry);
        yield;
      }
    }
  }

  /** The nearest event in a slot above `gap`, from which a listing passes all of it. */
  private above(gap: Gap): Found | undefined {
    // The node may never have seen one that only a file gives.
    const isCursor = (it: Found): boolean => it.slot > gap.high && !it.events[0]?.unconfirmed;
    return this.found.filter(isCursor).sort((a, b) => a.slot - b.slot)[0];
  }

  private isInGap(slot: number): boolean {
    return this.gaps.some((gap) => spans(gap, slot));
  }

  private async *fetch(entries: Listed[]): Steps {
    const wanted = entries.filter(
      (it) => !this.tried.has(it.signature) && this.tried.add(it.signature),
    );
    if (wanted.length === 0) return;
    this.budget -= wanted.length;
    for (const found of await this.store.get(wanted)) this.accept(found);
    yield;
  }

  private accept(found: Found): void {
    this.tried.add(found.signature);
    this.gaps = close(this.gaps, found);
    if (found.events.length + found.unknown.length > 0) this.found.push(found);
  }
}
