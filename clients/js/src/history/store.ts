/** Getting transactions: from what was kept, or else from the node, in parallel and at a set pace. */

import { type Address, isSignature, type Signature } from "@solana/kit";

import { catchingUp, fetchLanded, type FrsRpc, naming, UnknownVersionError } from "../rpc/node.js";
import { Pace } from "../rpc/pace.js";
import type { TokenAddresses } from "../token/addresses.js";
import { callsTo, decodeEvents, type Found, foundOf, sequencesOf } from "./found.js";
import type { HistoryOptions } from "./options.js";

/** A transaction, as a node lists it. */
export interface Listed {
  signature: Signature;
  slot: number;
  time: bigint | null;
  failed: boolean;
}

type Row = [signature: Signature, slot: number, calls: string[]];

const IN_FLIGHT = 6;
/** The most that a node takes in one call of `getSignatureStatuses`. */
const STATUSES = 256;

export class Store {
  listed = 0;
  /** Transactions that only a later release can read. */
  readonly unreadable: { slot: number; error: Error }[] = [];
  /** What was kept, which may be of a chain that has since been reset. */
  private held = new Map<Signature, Found>();
  /** What is known to be on the node's chain. Only this is saved. */
  private standing = new Map<Signature, Found>();
  private unsaved = 0;
  private readonly key: string;
  private readonly pace: Pace;

  constructor(
    private readonly rpc: FrsRpc,
    private readonly token: TokenAddresses,
    private readonly options: HistoryOptions,
  ) {
    this.key = `frs-history-1:${token.program}:${token.mint}`;
    this.pace = new Pace(options.rateLimit, options.abortSignal);
  }

  /** What need not be searched for: the last search's finds, up to the newest that still stands. */
  async open(): Promise<Found[]> {
    const held = await this.load();
    this.held = new Map(held.map((it) => [it.signature, it]));
    const withEvents = held.filter((it) => sequencesOf(it).length > 0);
    const anchor = await this.newestStanding(withEvents.slice(-STATUSES));
    const standing = held.filter(({ slot }) => slot <= anchor);
    this.standing = new Map(standing.map((it) => [it.signature, it]));
    return standing;
  }

  /** Has all that was kept fetched again before it is believed. */
  forget(): Found[] {
    this.held.clear();
    this.standing.clear();
    return [];
  }

  /** All is written at once, so unless it is to be `now`, this waits until a fifth of it is new. */
  async save(now: boolean): Promise<void> {
    if (this.unsaved === 0 || (!now && this.unsaved * 5 < this.standing.size)) return;
    this.unsaved = 0;
    const rows = [...this.standing.values()].flatMap(({ signature, slot, calls }): Row[] =>
      calls ? [[signature, slot, calls]] : [],
    );
    try {
      await this.options.storage?.set(this.key, JSON.stringify(rows));
    } catch {
      // That costs only time.
    }
  }

  async list(address: Address, before?: Signature): Promise<Listed[]> {
    const { abortSignal } = this.options;
    const request = this.rpc.getSignaturesForAddress(address, { before, commitment: "confirmed" });
    const page = await catchingUp(() => this.pace.run(() => request.send({ abortSignal }))).catch(
      naming("getSignaturesForAddress"),
    );
    this.listed += page.length;
    return page.map(({ signature, slot, blockTime: time, err }) => ({
      signature,
      slot: Number(slot),
      time,
      failed: Boolean(err),
    }));
  }

  /** Those of `wanted` that can be had. */
  async get(wanted: Listed[]): Promise<Found[]> {
    const [waiting, found] = [[...wanted], [] as Found[]];
    const work = async (): Promise<void> => {
      for (let listed = waiting.shift(); listed; listed = waiting.shift()) {
        const one = await this.read(listed);
        if (!one) continue;
        found.push(one);
        this.standing.set(one.signature, one);
        this.unsaved++;
      }
    };
    await Promise.all(Array.from({ length: IN_FLIGHT }, work)).finally(() => (waiting.length = 0));
    return found;
  }

  /** What is held counts only in the slot in which the node now lists it. */
  private async read({ signature, slot }: Listed): Promise<Found | null> {
    const [{ cache, abortSignal }, { program, mint }] = [this.options, this.token];
    const [held, events] = [this.held.get(signature), cache?.get(signature)];
    if (held?.slot === slot) return held;
    if (events) return foundOf(mint, { signature, slot }, { events, unknown: [] });

    const landed = await this.pace
      .run(() => fetchLanded(this.rpc, signature, abortSignal))
      .catch((error: unknown) => {
        if (!(error instanceof UnknownVersionError)) throw error;
        this.unreadable.push({ slot, error });
      });
    if (!landed) return null;
    const calls = callsTo(program, landed);
    const decoded = decodeEvents(signature, calls);
    // The cache has no place for an unknown event, so its transaction is read each time.
    if (decoded.unknown.length === 0) cache?.set(signature, decoded.events);
    return foundOf(mint, { signature, slot, calls }, decoded);
  }

  /** Oldest first. What is damaged is fetched again. */
  private async load(): Promise<Found[]> {
    try {
      const rows = JSON.parse((await this.options.storage?.get(this.key)) ?? "[]") as Row[];
      return rows
        .filter(([signature, slot]) => isSignature(signature) && Number.isSafeInteger(slot))
        .map(([signature, slot, calls]) => foundOf(this.token.mint, { signature, slot, calls }))
        .sort((a, b) => a.slot - b.slot);
    } catch {
      return [];
    }
  }

  /** The newest slot in which the node still has one of these, or -1 if it has none or will not say. */
  private async newestStanding(newest: Found[]): Promise<number> {
    if (newest.length === 0) return -1;
    const { abortSignal } = this.options;
    const signatures = newest.map(({ signature }) => signature);
    const request = this.rpc.getSignatureStatuses(signatures, { searchTransactionHistory: true });
    const reply = await this.pace.run(() => request.send({ abortSignal })).catch(() => null);
    abortSignal?.throwIfAborted();
    const standing = newest.filter(({ slot }, index) => {
      const status = reply?.value[index];
      return status && Number(status.slot) === slot && !status.err;
    });
    return standing.at(-1)?.slot ?? -1;
  }
}
