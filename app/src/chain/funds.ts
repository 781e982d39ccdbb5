/** How much SOL a transaction needs of its payer. */

import { fetchFunds } from "@frs/sdk";
import type { Address, Instruction } from "@solana/kit";

import { short } from "../format";
import { basketProgram, program, rpc } from "./connection";

/** In lamports. */
export interface Funds {
  held: bigint;
  /** Of the accounts that the transaction creates. */
  rent: bigint;
  /** What the payer's own account must keep. */
  minimum: bigint;
}

export async function readFunds(payer: Address, instructions: Instruction[]): Promise<Funds> {
  const input = { payer, fee: 0n, program, basketProgram };
  const { held, needed, minimum } = await fetchFunds(rpc, instructions, input);
  return { held, minimum, rent: needed - minimum };
}

/** What the payer holds and lacks, if it must also pay this `fee`; or null if it has enough. */
export function describeLack({ held, rent, minimum }: Funds, fee: bigint): string | null {
  const needed = fee + rent + minimum;
  return held < needed
    ? `It holds ${short(held)} SOL and needs ${short(needed)}: send it ${short(needed - held)} SOL more.`
    : null;
}
