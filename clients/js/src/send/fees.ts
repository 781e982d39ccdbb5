/** What a transaction bids for priority. */

import type { Address } from "@solana/kit";

import type { FrsRpc } from "../rpc/node.js";

/** The most lamports that `fetchUnitPrice` lets one transaction pay for priority. */
export const MAX_PRIORITY_FEE: bigint = 100_000n;

/** Nodes report each block's lowest fee, which for quiet accounts is 0. In micro-lamports a unit. */
const FLOOR = 10_000n;
const RAISE = 4n;
const MAX_RAISES = 6;

/**
 * Micro-lamports a compute unit, for a transaction with a limit of `units`: the median of recent
 * fees for its `writable` accounts or else a floor, four times that for each of the `expiries`
 * before it, and rounded down to fit the cap.
 */
export async function fetchUnitPrice(
  rpc: FrsRpc,
  { writable, units, expiries = 0 }: { writable: Address[]; units: number; expiries?: number },
): Promise<bigint> {
  // Not every provider serves this method.
  const recent = await rpc
    .getRecentPrioritizationFees([...new Set(writable)])
    .send()
    .catch(() => []);
  const fees = recent.map((it) => it.prioritizationFee).sort((a, b) => Number(a - b));
  const median = fees[Math.floor(fees.length / 2)] ?? 0n;
  const bid = (median > FLOOR ? median : FLOOR) * RAISE ** BigInt(Math.min(expiries, MAX_RAISES));
  const most = (MAX_PRIORITY_FEE * 1_000_000n) / BigInt(Math.max(units, 1));
  return bid < most ? bid : most;
}
