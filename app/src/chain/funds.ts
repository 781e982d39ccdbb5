/** How much SOL a transaction needs of its payer. */

import { fetchFunds } from "@frs/sdk";
import * as baskets from "@frs/sdk/generated/basket";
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

const rentOf = (bytes: number): Promise<bigint> =>
  rpc.getMinimumBalanceForRentExemption(BigInt(bytes)).send();

/** A basket's redemption that defers a component opens a claim, unless the holder has one. */
async function claimRent(instruction: Instruction): Promise<bigint> {
  const { programAddress, accounts = [], data = new Uint8Array() } = instruction;
  if (programAddress !== basketProgram) return 0n;
  const parsed = baskets.parseFrsBasketInstruction({ programAddress, accounts, data });
  if (parsed.instructionType !== baskets.FrsBasketInstruction.Redeem) return 0n;
  const { claim } = parsed.accounts;
  if (!claim || parsed.data.deferred === 0) return 0n;
  const { value } = await rpc
    .getAccountInfo(claim.address, { commitment: "confirmed", encoding: "base64" })
    .send();
  const due = (await rentOf(baskets.getClaimSize())) - (value?.lamports ?? 0n);
  return due > 0n ? due : 0n;
}

export async function readFunds(payer: Address, instructions: Instruction[]): Promise<Funds> {
  const [{ held, needed }, minimum, ...claims] = await Promise.all([
    fetchFunds(rpc, instructions, { payer, fee: 0n, program }),
    rentOf(0),
    ...instructions.map(claimRent),
  ]);
  return { held, minimum, rent: claims.reduce((sum, due) => sum + due, needed - minimum) };
}

/** What the payer holds and lacks, if it must also pay this `fee`; or null if it has enough. */
export function describeLack({ held, rent, minimum }: Funds, fee: bigint): string | null {
  const needed = fee + rent + minimum;
  return held < needed
    ? `It holds ${short(held)} SOL and needs ${short(needed)}: send it ${short(needed - held)} SOL more.`
    : null;
}
