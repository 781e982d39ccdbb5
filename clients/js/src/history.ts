/** A token's past: its events, and the epochs that they imply. */

import { type Address, getBase58Encoder, type Signature } from "@solana/kit";

import { decodeEvent, type FrsEvent, UnknownEventError } from "./events.js";
import { scheduleOf } from "./figures.js";
import type { Header } from "./generated/index.js";
import { advance, currentQ, DAY, type Epoch, nextEpoch, ONE, type Schedule } from "./math.js";
import { catchingUp, fetchLanded, naming } from "./node.js";
import type { FrsRpc, Token } from "./read.js";

export type LandedEvent = FrsEvent & { signature: Signature };

/** An event that only a later release can read. */
export interface UnknownEvent {
  signature: Signature;
  header: Header | null;
}

export interface History {
  /** In order of sequence number. */
  events: LandedEvent[];
  /** Whether they are all of the token's events. A node may have pruned some, or some be `unknown`. */
  complete: boolean;
  /** Those that were left out because they need a newer release. */
  unknown?: UnknownEvent[];
}

export interface HistoryOptions {
  /** The most transactions to read, newest first. Default: all. */
  limit?: number;
  /** Transactions read before. Those read now are added, so that a refresh fetches only new ones. */
  cache?: Map<Signature, FrsEvent[]>;
  abortSignal?: AbortSignal;
}

const IN_FLIGHT = 6;

async function listSignatures(
  rpc: FrsRpc,
  config: Address,
  limit: number,
  abortSignal?: AbortSignal,
): Promise<Signature[]> {
  const [seen, cursors, found] = [
    new Set<Signature>(),
    new Set<Signature | undefined>(),
    [] as Signature[],
  ];
  for (let before: Signature | undefined; !cursors.has(before) && found.length < limit;) {
    cursors.add(before);
    const page = await catchingUp(() =>
      rpc
        .getSignaturesForAddress(config, { before, commitment: "confirmed" })
        .send({ abortSignal }),
    ).catch(naming("getSignaturesForAddress"));
    const [last, fresh] = [page.at(-1), page.filter(({ signature }) => !seen.has(signature))];
    if (!last) break;
    for (const { signature, err } of fresh) {
      seen.add(signature);
      if (!err) found.push(signature);
    }
    // The next page may order the last slot differently, so it starts above that slot.
    const above = page.filter(({ slot }) => slot > last.slot).at(-1);
    before =
      fresh.length > 0 && above && !cursors.has(above.signature) ? above.signature : last.signature;
  }
  return found.slice(0, limit);
}

/**
 * The program's events in one transaction, or null if the node does not have it. One that needs a
 * newer release goes to `onUnknown`, or without that throws.
 */
export async function fetchEvents(
  rpc: FrsRpc,
  program: Address,
  signature: Signature,
  abortSignal?: AbortSignal,
  onUnknown?: (event: UnknownEvent) => void,
): Promise<FrsEvent[] | null> {
  const landed = await fetchLanded(rpc, signature, abortSignal);
  if (!landed) return null;
  if (landed.failed) return [];
  return landed.calls
    .filter(({ programIdIndex }) => landed.keys[programIdIndex] === program)
    .flatMap(({ data }) => {
      try {
        return decodeEvent(getBase58Encoder().encode(data)) ?? [];
      } catch (error) {
        if (!onUnknown || !(error instanceof UnknownEventError)) throw error;
        onUnknown({ signature, header: error.header });
        return [];
      }
    });
}

/** The token's events, up to the last one that `token` reflects. */
export async function fetchHistory(
  rpc: FrsRpc,
  token: Token,
  options: HistoryOptions = {},
): Promise<History & { unknown: UnknownEvent[] }> {
  const { limit = Infinity, cache = new Map<Signature, FrsEvent[]>(), abortSignal } = options;
  const { program, config, mint } = token.addresses;
  const signatures = await listSignatures(rpc, config, limit, abortSignal);

  const waiting = signatures.filter((signature) => !cache.has(signature));
  const [partial, unread] = [new Map<Signature, FrsEvent[]>(), [] as UnknownEvent[]];
  const work = async (): Promise<void> => {
    for (let signature = waiting.pop(); signature; signature = waiting.pop()) {
      const unknown: UnknownEvent[] = [];
      const events = await fetchEvents(rpc, program, signature, abortSignal, (it) =>
        unknown.push(it),
      );
      // The cache has no place for an unknown event, so its transaction is read each time.
      if (events) (unknown.length > 0 ? partial : cache).set(signature, events);
      unread.push(...unknown);
    }
  };
  await Promise.all(Array.from({ length: IN_FLIGHT }, work)).finally(() => (waiting.length = 0));

  const isOurs = ({ header }: { header: Header | null }): boolean =>
    !header || (header.mint === mint && header.sequence <= token.config.sequence);
  const events = signatures
    .flatMap((signature) =>
      (cache.get(signature) ?? partial.get(signature) ?? []).map((event) => ({
        ...event,
        signature,
      })),
    )
    .filter(isOurs)
    .sort((a, b) => Number(a.header.sequence - b.header.sequence));
  const inOrder = events.every(({ header }, index) => header.sequence === BigInt(index + 1));
  const complete = inOrder && BigInt(events.length) === token.config.sequence;
  return { events, complete, unknown: unread.filter(isOurs) };
}

/** The epochs that start by `until`: from the first if the history is complete, or else from the present one. */
export function epochsOf(token: Token, history: History, until: bigint = token.time): Epoch[] {
  let schedule = scheduleOf(token.config);
  const events = history.complete ? history.events : [];
  if (events[0]?.name === "Initialized") {
    const { header, terms } = events[0];
    const epoch = {
      start: header.time - (header.time % schedule.interval),
      base: ONE,
      rate: terms.rate,
    };
    schedule = { ...schedule, now: header.time, epoch, change: null };
  }

  const epochs = [schedule.epoch];
  const runTo = (time: bigint): Schedule => {
    for (let next = nextEpoch(schedule); next && next.now <= time; next = nextEpoch(schedule)) {
      schedule = next;
      epochs.push(next.epoch);
    }
    return schedule;
  };
  for (const event of events.filter(({ header }) => header.time <= until)) {
    if (event.name === "RateScheduled" || event.name === "RateCancelled") {
      const change =
        event.name === "RateScheduled"
          ? { checkpoint: event.effectiveAt - DAY, rate: event.rate }
          : null;
      schedule = { ...runTo(event.header.time), change };
    }
  }
  runTo(until);
  return epochs;
}

/** The asset behind one token at any time that `epochs` cover, past or ahead. */
export function qOnEpochs(token: Token, epochs: Epoch[], time: bigint): bigint {
  const epoch = epochs.filter(({ start }) => start <= time).at(-1);
  if (!epoch) throw new RangeError("That time is before the first of these epochs");
  return currentQ(
    advance({ ...scheduleOf(token.config), now: time, epoch, yearly: false, change: null }, time),
  );
}
