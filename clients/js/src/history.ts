/** A token's past: its events, and the epochs that they imply. */

import { type Address, getBase58Encoder, type Signature } from "@solana/kit";

import { decodeEvent, type FrsEvent } from "./events.js";
import { scheduleOf } from "./figures.js";
import { advance, currentQ, DAY, type Epoch, nextEpoch, ONE, type Schedule } from "./math.js";
import type { FrsRpc, Token } from "./read.js";

export type LandedEvent = FrsEvent & { signature: Signature };

export interface History {
  /** In order of sequence number. */
  events: LandedEvent[];
  /** Whether they are all of the token's events. A node may have pruned some. */
  complete: boolean;
}

export interface HistoryOptions {
  /** The most transactions to read, newest first. Default: all. */
  limit?: number;
  /** Transactions read before. Those read now are added, so that a refresh fetches only new ones. */
  cache?: Map<Signature, FrsEvent[]>;
  abortSignal?: AbortSignal;
}

const IN_FLIGHT = 6;
const MAX_VERSION = 1;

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
    const page = await rpc
      .getSignaturesForAddress(config, { before, commitment: "confirmed" })
      .send({ abortSignal });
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

/** The program's events in one transaction, or null if the node does not have it. */
export async function fetchEvents(
  rpc: FrsRpc,
  program: Address,
  signature: Signature,
  abortSignal?: AbortSignal,
): Promise<FrsEvent[] | null> {
  const config = {
    commitment: "confirmed",
    encoding: "json",
    maxSupportedTransactionVersion: MAX_VERSION,
  } as const;
  const landed = await rpc.getTransaction(signature, config).send({ abortSignal });
  if (!landed?.meta) return null;
  if (Number(landed.version) > MAX_VERSION)
    throw new Error(`Transaction ${signature} is of a version that this release cannot read`);
  if (landed.meta.err) return [];

  const { writable = [], readonly = [] } = landed.meta.loadedAddresses ?? {};
  const keys = [...landed.transaction.message.accountKeys, ...writable, ...readonly];
  return (landed.meta.innerInstructions ?? [])
    .flatMap(({ instructions }) => instructions)
    .filter(({ programIdIndex }) => keys[programIdIndex] === program)
    .flatMap(({ data }) => decodeEvent(getBase58Encoder().encode(data)) ?? []);
}

/** The token's events, up to the last one that `token` reflects. */
export async function fetchHistory(
  rpc: FrsRpc,
  token: Token,
  options: HistoryOptions = {},
): Promise<History> {
  const { limit = Infinity, cache = new Map<Signature, FrsEvent[]>(), abortSignal } = options;
  const { program, config, mint } = token.addresses;
  const signatures = await listSignatures(rpc, config, limit, abortSignal);

  const waiting = signatures.filter((signature) => !cache.has(signature));
  const work = async (): Promise<void> => {
    for (let signature = waiting.pop(); signature; signature = waiting.pop()) {
      const events = await fetchEvents(rpc, program, signature, abortSignal);
      if (events) cache.set(signature, events);
    }
  };
  await Promise.all(Array.from({ length: IN_FLIGHT }, work)).finally(() => (waiting.length = 0));

  const events = signatures
    .flatMap((signature) => (cache.get(signature) ?? []).map((event) => ({ ...event, signature })))
    .filter(({ header }) => header.mint === mint && header.sequence <= token.config.sequence)
    .sort((a, b) => Number(a.header.sequence - b.header.sequence));
  const inOrder = events.every(({ header }, index) => header.sequence === BigInt(index + 1));
  return { events, complete: inOrder && BigInt(events.length) === token.config.sequence };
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
