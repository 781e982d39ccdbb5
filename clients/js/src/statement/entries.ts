/** What each change in a holder's balance was, and in which order the changes came. */

import { type Address, getBase16Decoder, getBase58Encoder, type Signature } from "@solana/kit";

import type { History, LandedEvent } from "../history/past.js";
import { carryIn } from "../history/record.js";
import { decodeReference } from "../token/addresses.js";
import type { FrsEvent } from "../token/events.js";

export interface Movement {
  time: bigint;
  kind: string;
  /** In all of the holder's accounts, afterwards. */
  balance: bigint;
  signature: Signature;
  /** Of the order behind it. */
  reference: string | null;
  counterparty: Address | null;
}

/** Where a transaction is on the chain, and who else it touched. */
export interface Place {
  signature: Signature;
  slot: bigint;
  time: bigint | null;
  /** What it added to the tokens of each owner but the holder. */
  gains: Map<Address, bigint>;
}

type Fulfilment = Extract<LandedEvent, { name: "RequestFulfilled" | "AssetFulfilled" }>;
type Entry = [kind: string, change: bigint, reference?: string];

const KINDS: Partial<Record<FrsEvent["name"], [kind: string, sign: bigint]>> = {
  Issued: ["issued", 1n],
  CarryCollected: ["carry collected", 1n],
  RequestReturned: ["from escrow", 1n],
  AssetFulfilled: ["from escrow", 1n],
  Redeemed: ["redeemed", -1n],
  RedemptionRequested: ["to escrow", -1n],
  AssetRequested: ["to escrow", -1n],
};

/** The fulfilled requests of a wallet, or those that were paid from one token account. */
export function fulfilments({ events }: History, owner: Address, isAccount: boolean): Fulfilment[] {
  const sources = new Map<Address, Address>();
  return events.flatMap((event) => {
    if (event.name === "RedemptionRequested" || event.name === "AssetRequested")
      sources.set(event.request, event.source);
    if (event.name !== "RequestFulfilled" && event.name !== "AssetFulfilled") return [];
    return (isAccount ? sources.get(event.request) : event.holder) === owner ? event : [];
  });
}

/** What a transaction with these `events` did, if it made this `change`. */
function entriesOf(events: FrsEvent[], change: bigint, history: History): Entry[] {
  for (const event of events) {
    const [kind, sign] = KINDS[event.name] ?? [];
    if (!kind || !sign || !("tokens" in event)) continue;
    // Of a fulfilment, only the change reaches the holder's account.
    const isChange = event.name === "AssetFulfilled";
    if ((isChange ? event.change : event.tokens) * sign !== change) continue;
    if (isChange) return [[kind, change]];
    if (event.name !== "CarryCollected")
      return [[kind, change, "reference" in event ? decodeReference(event.reference) : undefined]];
    const carry = carryIn(history, event) ?? 0n;
    return [
      [kind, carry],
      ["in", change - carry],
    ];
  }
  return [[change > 0n ? "in" : "out", change]];
}

/** The only other owner whose tokens went the other way, if enough did to explain a transfer. */
function counterpartyOf(gains: Place["gains"], [kind, change]: Entry): Address | null {
  const [only, another] = [...gains].filter(([, gain]) => gain * change < 0n);
  if (!only || another || (kind !== "in" && kind !== "out")) return null;
  const [owner, gain] = only;
  return (change > 0n ? -gain >= change : gain >= -change) ? owner : null;
}

/** The running balance, from the change that each transaction made, and the `fulfilled` requests. */
export function inOrder(
  changes: Map<Place, bigint>,
  fulfilled: { place: Place; event: Fulfilment }[],
  history: History,
): Movement[] {
  const emitted = new Map<Signature, FrsEvent[]>();
  for (const event of history.events)
    emitted.set(event.signature, [...(emitted.get(event.signature) ?? []), event]);

  const at = (place: Place, entries: Entry[]): (Place & { entry: Entry })[] =>
    entries.filter(([, change]) => change !== 0n).map((entry) => ({ ...place, entry }));
  const all = [
    ...[...changes].flatMap(([place, change]) =>
      at(place, entriesOf(emitted.get(place.signature) ?? [], change, history)),
    ),
    ...fulfilled.flatMap(({ place, event: { tokens, reference } }) =>
      at(place, [
        ["from escrow", tokens],
        ["redeemed", -tokens, decodeReference(reference)],
      ]),
    ),
  ];
  const hex = ({ signature }: Place): string =>
    getBase16Decoder().decode(getBase58Encoder().encode(signature));
  // Nodes give no order within a slot. With receipts first, the balance is never negative.
  all.sort(
    (a, b) =>
      Number(a.slot - b.slot) ||
      Number(a.entry[1] < 0n) - Number(b.entry[1] < 0n) ||
      Number(hex(a) > hex(b)) - Number(hex(a) < hex(b)),
  );

  let [balance, latest] = [0n, 0n];
  return all.map(({ signature, time: blockTime, gains, entry }) => {
    const [kind, change, reference = null] = entry;
    const time = emitted.get(signature)?.[0]?.header.time ?? blockTime;
    if (time === null) throw new Error(`The node has no time for transaction ${signature}`);
    [balance, latest] = [balance + change, time > latest ? time : latest];
    return {
      time: latest,
      kind,
      balance,
      signature,
      reference,
      counterparty: counterpartyOf(gains, entry),
    };
  });
}
