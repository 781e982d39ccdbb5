/** What a transaction did, in the form in which a simulation foretold it. */

import { getBase58Encoder, type Signature } from "@solana/kit";

import { fetchLanded, type FrsRpc } from "../rpc/node.js";
import type { Simulation } from "./simulate.js";

/** The inner calls of a transaction that succeeded, or null if the node has no such transaction. */
export async function fetchCalls(
  rpc: FrsRpc,
  signature: Signature,
): Promise<Simulation["calls"] | null> {
  const landed = await fetchLanded(rpc, signature);
  if (!landed || landed.failed) return null;
  return landed.calls.flatMap(({ programIdIndex, data }) => {
    const program = landed.keys[programIdIndex];
    return program ? { program, data: getBase58Encoder().encode(data) } : [];
  });
}
