/** How much SOL a transaction needs of its payer. */

import * as system from "@solana-program/system";
import {
  ASSOCIATED_TOKEN_PROGRAM_ADDRESS,
  TOKEN_2022_PROGRAM_ADDRESS,
} from "@solana-program/token-2022";
import { type Address, containsBytes, type Instruction } from "@solana/kit";

import * as baskets from "../generated/basket/index.js";
import * as frs from "../generated/index.js";
import type { FrsRpc } from "../rpc/node.js";
import { READ } from "../rpc/scan.js";
import { findTokenAddresses } from "../token/addresses.js";
import type { Drafting } from "./message.js";

/** An associated token account of a mint without extensions. */
const SMALLEST_HOLDING = 170n;
const CLASSIC_HOLDING = 165;
const [CREATE_ACCOUNT, TRANSFER] = [Uint8Array.of(0, 0, 0, 0), Uint8Array.of(2, 0, 0, 0)];

/** An account that is created if it is missing: of so many `bytes`, or a token account of `mint`. */
type Created = { address: Address } & ({ bytes: number } | { mint: Address });

/** A new basket, or the claim of a redemption that defers a component. */
function createdByBasket(instruction: Instruction, payer: Address): Created[] {
  const { programAddress, accounts: metas = [], data = new Uint8Array() } = instruction;
  const parsed = baskets.parseFrsBasketInstruction({ programAddress, accounts: metas, data });
  if (!("payer" in parsed.accounts) || parsed.accounts.payer.address !== payer) return [];
  if (parsed.instructionType === baskets.FrsBasketInstruction.Create)
    return [{ address: parsed.accounts.basket.address, bytes: baskets.getBasketSize() }];
  if (!("deferred" in parsed.data && "claim" in parsed.accounts)) return [];
  const { claim } = parsed.accounts;
  return claim && parsed.data.deferred !== 0
    ? [{ address: claim.address, bytes: baskets.getClaimSize() }]
    : [];
}

function createdBy(instruction: Instruction, payer: Address, program: Address): Created[] {
  const { programAddress, accounts: metas = [], data = new Uint8Array() } = instruction;
  if (programAddress === ASSOCIATED_TOKEN_PROGRAM_ADDRESS) {
    const [funder, address, , mint, , tokenProgram] = metas.map((it) => it.address);
    if (funder !== payer || !address || !mint) return [];
    const isClassic = tokenProgram !== TOKEN_2022_PROGRAM_ADDRESS;
    return [isClassic ? { address, bytes: CLASSIC_HOLDING } : { address, mint }];
  }
  if (programAddress !== program) return [];

  const { accounts } = frs.parseFrsInstruction({ programAddress, accounts: metas, data });
  if (!("payer" in accounts) || accounts.payer.address !== payer) return [];
  if ("receipt" in accounts)
    return [{ address: accounts.receipt.address, bytes: frs.getReceiptSize() }];
  const mint = accounts.mint.address;
  return "request" in accounts
    ? [
        { address: accounts.request.address, bytes: frs.getRequestSize() },
        { address: accounts.escrow.address, mint },
      ]
    : [
        { address: accounts.config.address, bytes: frs.getConfigSize() },
        { address: accounts.collector.address, mint },
      ];
}

/** The lamports that `instruction` has the system program move out of `payer`. */
function sentBy({ programAddress, accounts, data }: Instruction, payer: Address): bigint {
  if (programAddress !== system.SYSTEM_PROGRAM_ADDRESS || accounts?.[0]?.address !== payer || !data)
    return 0n;
  if (containsBytes(data, CREATE_ACCOUNT, 0))
    return system.getCreateAccountInstructionDataDecoder().decode(data).lamports;
  return containsBytes(data, TRANSFER, 0)
    ? system.getTransferSolInstructionDataDecoder().decode(data).amount
    : 0n;
}

/**
 * The lamports that `payer` holds, and the least that it needs: the `fee`, its own account's
 * `minimum`, what it sends, and the rent of new token accounts, FRS accounts, baskets and claims. The
 * rent of other programs' accounts, such as a lookup table or a desk, is not counted.
 */
export async function fetchFunds(
  rpc: FrsRpc,
  instructions: readonly Instruction[],
  input: { payer: Address; fee: bigint } & Pick<Drafting, "program" | "basketProgram">,
): Promise<{ held: bigint; needed: bigint; minimum: bigint }> {
  const { payer, fee, program = frs.FRS_PROGRAM_ADDRESS } = input;
  const { basketProgram = baskets.FRS_BASKET_PROGRAM_ADDRESS } = input;
  const read = async (address: Address): Promise<{ lamports: bigint; space: bigint }> =>
    (await rpc.getAccountInfo(address, READ).send()).value ?? { lamports: 0n, space: 0n };
  const rent = (bytes: bigint): Promise<bigint> =>
    rpc.getMinimumBalanceForRentExemption(bytes).send();
  // A token's collector is an associated token account, so any other has its size.
  const holdingSize = async (mint: Address): Promise<bigint> =>
    (await read((await findTokenAddresses(mint, program)).collector)).space || SMALLEST_HOLDING;

  const minimum = await rent(0n);
  let needed = instructions.reduce((sum, it) => sum + sentBy(it, payer), fee + minimum);
  const created = instructions.flatMap((it) =>
    it.programAddress === basketProgram
      ? createdByBasket(it, payer)
      : createdBy(it, payer, program),
  );
  for (const account of new Map(created.map((it) => [it.address, it])).values()) {
    const bytes = "bytes" in account ? BigInt(account.bytes) : await holdingSize(account.mint);
    const due = (await rent(bytes)) - (await read(account.address)).lamports;
    if (due > 0n) needed += due;
  }
  return { held: (await read(payer)).lamports, needed, minimum };
}
