/** A token's past, at a cost that follows its events and not its popularity. */

import type { Address, Signature } from "@solana/kit";

import type { Header } from "../generated/index.js";
import { fetchLanded, type FrsRpc } from "../rpc/node.js";
import { type FrsEvent, UnknownEventError } from "../token/events.js";
import type { Token } from "../token/snapshot.js";
import { contradiction } from "./contradiction.js";
import { HistoryFileError, transactionsOf } from "./file.js";
import { callsTo, decodeEvents, type Found } from "./found.js";
import type { HistoryOptions } from "./options.js";
import type { History, UnknownEvent } from "./past.js";
import { Search } from "./search.js";
import { Store } from "./store.js";

/** The history as far as it has been read. */
export interface HistoryStep extends History {
  unknown: UnknownEvent[];
  /** How many signatures have been listed. */
  listed: number;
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
  const { events, unknown } = decodeEvents(signature, callsTo(program, landed));
  for (const event of unknown) {
    if (!onUnknown) throw new UnknownEventError(event.header);
    onUnknown(event);
  }
  return events;
}

function assemble(token: Token, found: Found[], listed: number): HistoryStep {
  const isPast = ({ header }: { header: Header | null }): boolean =>
    !header || header.sequence <= token.config.sequence;
  const events = found
    .flatMap((it) => it.events)
    .filter(isPast)
    .sort((a, b) => Number(a.header.sequence - b.header.sequence));
  const inOrder = events.every(({ header }, index) => header.sequence === BigInt(index + 1));
  const complete = inOrder && BigInt(events.length) === token.config.sequence;
  return { events, complete, unknown: found.flatMap((it) => it.unknown).filter(isPast), listed };
}

/**
 * The token's events, up to the last one that `token` reflects: what was kept, and then more with
 * each step. The node is asked nothing between steps. Throws {@link HistoryFileError} if the
 * `published` file contradicts the token.
 */
export async function* searchHistory(
  rpc: FrsRpc,
  token: Token,
  options: HistoryOptions = {},
): AsyncGenerator<HistoryStep, void> {
  const published = options.published ? transactionsOf(options.published, token) : [];
  const store = new Store(rpc, token.addresses, options);
  const fault = (found: Found[]): string | null =>
    contradiction(token, assemble(token, found, 0).events);

  let kept = await store.open();
  if (fault(kept)) kept = store.forget();
  const confirmed = new Map(kept.map((it) => [it.signature, it]));
  const claimed = published.filter(({ signature, slot, calls }) => {
    const ours = confirmed.get(signature);
    if (ours && (ours.slot !== slot || String(ours.calls) !== String(calls)))
      throw new HistoryFileError(`the node has transaction ${signature} otherwise`);
    return !ours;
  });

  const search = new Search(store, token, [...kept, ...claimed], options.limit);
  const step = (): HistoryStep => {
    const history = assemble(token, search.found, store.listed);
    const cause = claimed.length > 0 && contradiction(token, history.events);
    if (cause) throw new HistoryFileError(cause);
    return history;
  };
  try {
    yield step();
    for (const steps = search.run(); !(await steps.next()).done;) {
      await store.save(search.isOver);
      yield step();
    }
  } finally {
    await store.save(true);
  }
}

/** The last step of {@link searchHistory}. */
export async function fetchHistory(
  rpc: FrsRpc,
  token: Token,
  options: HistoryOptions = {},
): Promise<History & { unknown: UnknownEvent[] }> {
  let last = assemble(token, [], 0);
  for await (const step of searchHistory(rpc, token, options)) last = step;
  return { events: last.events, complete: last.complete, unknown: last.unknown };
}
