/** Every change in a holder's balance, from the history of its token accounts. */

import { type Address, type Signature } from "@solana/kit";

import { Listing } from "../history/listing.js";
import type { HistoryOptions } from "../history/options.js";
import type { History } from "../history/past.js";
import { Store } from "../history/store.js";
import { checkAddress } from "../rpc/identify.js";
import { type Balance, fetchTransaction, type FrsRpc, readLanded } from "../rpc/node.js";
import { Pace } from "../rpc/pace.js";
import { fetchHoldings } from "../rpc/read.js";
import { findAccount } from "../token/addresses.js";
import type { Token } from "../token/snapshot.js";
import { fulfilments, inOrder, type Movement, type Place } from "./entries.js";

/** What the holder had in each of its accounts, before and after one transaction. */
interface Dealing extends Place {
  before: Map<Address, bigint>;
  after: Map<Address, bigint>;
}

/** The same for one account. Null is no account, or another's. */
type Step = [before: bigint | null, after: bigint | null];

/** `owner` is a wallet, or if it `isHolding` one token account. */
interface Holder {
  mint: Address;
  owner: Address;
  isHolding: boolean;
}

async function fetchDealing(
  rpc: FrsRpc,
  signature: Signature,
  { mint, owner, isHolding }: Holder,
): Promise<Dealing | null> {
  const landed = await fetchTransaction(rpc, signature);
  if (!landed) return null;
  const { meta, slot, blockTime: time } = landed;
  const { keys } = readLanded(signature, landed);
  const [before, after] = [new Map<Address, bigint>(), new Map<Address, bigint>()];
  const gains = new Map<Address, bigint>();
  const note = (ours: typeof before, sign: bigint, balances: readonly Balance[] = []): void => {
    for (const it of balances.filter((it) => it.mint === mint)) {
      const [account, tokens] = [keys[it.accountIndex], BigInt(it.uiTokenAmount.amount)];
      if (account && (isHolding ? account : it.owner) === owner) ours.set(account, tokens);
      else if (it.owner) gains.set(it.owner, (gains.get(it.owner) ?? 0n) + sign * tokens);
    }
  };
  note(before, -1n, meta.preTokenBalances);
  note(after, 1n, meta.postTokenBalances);
  return { signature, slot, time, gains, before, after };
}

/** Whether the steps, in some order, lead from no account to one that holds `now`. */
function isUnbroken(steps: Step[], now: bigint | null): boolean {
  const all: Step[] = [...steps, [now, null]];
  const side = (index: 0 | 1): string => String(all.map((step) => String(step[index])).sort());
  return side(0) === side(1);
}

/** The steps, if they make up an account's whole history. */
function join(steps: Step[], now: bigint | null): Step[] | null {
  if (isUnbroken(steps, now)) return steps;
  // In a transaction that closes a token account, Surfpool leaves out some of the balances before.
  const mended = steps.map(([was, is], index): Step => [was ?? steps[index - 1]?.[1] ?? null, is]);
  return isUnbroken(mended, now) ? mended : null;
}

export async function findMovements(
  rpc: FrsRpc,
  token: Token,
  history: History,
  { owner, rateLimit }: Pick<HistoryOptions, "rateLimit"> & { owner: Address },
): Promise<{ accounts: Address[]; movements: Movement[] }> {
  const { mint } = token.addresses;
  const { isHolding, kind } = await checkAddress(rpc, token.addresses, {
    address: owner,
    use: "owner",
  });
  const holdings = kind === "closed-token-account" ? [] : await fetchHoldings(rpc, token, owner);
  const held = new Map(holdings.map(({ account, tokens }) => [account, tokens]));
  const holder = { mint, owner, isHolding };
  const [store, pace] = [new Store(rpc, token.addresses, { rateLimit }), new Pace(rateLimit)];
  const [fetched, changes] = [new Map<Signature, Dealing>(), new Map<Dealing, bigint>()];

  const accounts = new Set([isHolding ? owner : await findAccount(mint, owner), ...held.keys()]);
  for (const account of accounts) {
    const broken = new Error(
      `The node's history of the account ${account} does not lead to its balance. If it has just changed, try again; if not, use a node that keeps all history`,
    );
    const listed = new Set<Signature>();
    for (const listing = new Listing(store, account); !listing.isPast(0);)
      for (const { signature } of await listing.next()) listed.add(signature);

    const dealings: Dealing[] = [];
    for (const signature of [...listed].reverse()) {
      const dealing =
        fetched.get(signature) ?? (await pace.run(() => fetchDealing(rpc, signature, holder)));
      if (!dealing) throw broken;
      fetched.set(signature, dealing);
      dealings.push(dealing);
    }
    dealings.sort((a, b) => Number(a.slot - b.slot));
    const steps = join(
      dealings.map(({ before, after }) => [
        before.get(account) ?? null,
        after.get(account) ?? null,
      ]),
      held.get(account) ?? null,
    );
    if (!steps) throw broken;

    for (const [index, dealing] of dealings.entries()) {
      const [before, after] = steps[index] ?? [];
      changes.set(dealing, (changes.get(dealing) ?? 0n) + (after ?? 0n) - (before ?? 0n));
      // An account that has been closed since shows itself by dealing with one that has not.
      for (const other of [...dealing.before.keys(), ...dealing.after.keys()]) accounts.add(other);
    }
  }

  // What a fulfilment burns is in escrow, so no account of the holder shows it.
  const fulfilled = [];
  for (const event of fulfilments(history, owner, isHolding)) {
    const place = await pace.run(() => fetchDealing(rpc, event.signature, holder));
    if (!place)
      throw new Error(
        `The node does not have transaction ${event.signature}, which fulfilled a request. Use a node that keeps all history`,
      );
    fulfilled.push({ place, event });
  }
  return { accounts: [...accounts].sort(), movements: inOrder(changes, fulfilled, history) };
}
