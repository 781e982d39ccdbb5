/** How much SOL a transaction needs of its payer. */

import type { Token } from "@frs/sdk";
import * as frs from "@frs/sdk/generated";
import type { Address, Instruction } from "@solana/kit";

import { short } from "../format";
import { program, rpc } from "./connection";

const ASSOCIATED_TOKEN_PROGRAM = "ATokenGPvbdGVxr1b2hvZbsiqW5xWH25efTNsLJA8knL";
const READ = { commitment: "confirmed", encoding: "base64" } as const;

/** The accounts that `instruction` creates if they are missing, each with its size. */
function created(instruction: Instruction, tokenAccountBytes: bigint): [Address, bigint][] {
  const { programAddress, accounts: metas = [], data = new Uint8Array() } = instruction;
  if (programAddress === ASSOCIATED_TOKEN_PROGRAM && metas[1])
    return [[metas[1].address, tokenAccountBytes]];
  if (programAddress !== program) return [];

  const parsed = frs.parseFrsInstruction({ programAddress, accounts: metas, data });
  if (parsed.instructionType === frs.FrsInstruction.RequestRedemption) {
    return [
      [parsed.accounts.request.address, BigInt(frs.getRequestSize())],
      [parsed.accounts.escrow.address, tokenAccountBytes],
    ];
  }
  return "receipt" in parsed.accounts
    ? [[parsed.accounts.receipt.address, BigInt(frs.getReceiptSize())]]
    : [];
}

/** What `payer` holds, and what it lacks for the `fee`, the rent, and its own account's minimum. */
export async function describeFunds(
  token: Token,
  payer: Address,
  instructions: Instruction[],
  fee: bigint,
): Promise<string> {
  const read = async (address: Address): Promise<{ lamports: bigint; space: bigint }> =>
    (await rpc.getAccountInfo(address, READ).send()).value ?? { lamports: 0n, space: 0n };
  const rent = (bytes: bigint): Promise<bigint> =>
    rpc.getMinimumBalanceForRentExemption(bytes).send();

  // The collector is an associated token account, so any other has its size.
  const { space } = await read(token.addresses.collector);
  let needed = fee + (await rent(0n));
  for (const [address, bytes] of instructions.flatMap((it) => created(it, space))) {
    const due = (await rent(bytes)) - (await read(address)).lamports;
    if (due > 0n) needed += due;
  }
  const { lamports: held } = await read(payer);
  return held < needed
    ? `It holds ${short(held)} SOL and needs ${short(needed)}: send it ${short(needed - held)} SOL more.`
    : `It holds ${short(held)} SOL.`;
}
