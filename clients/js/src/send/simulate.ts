/** Trying a transaction before anyone signs it. */

import * as kit from "@solana/kit";

import { type FrsRpc, naming } from "../rpc/node.js";
import { READ } from "../rpc/scan.js";
import { fetchUnitPrice } from "./fees.js";
import { DEAREST, type Draft, type Drafting, draftOf, MAX_UNITS } from "./message.js";
import { type Failure, refusalOf } from "./refusals.js";

/** What a transaction would take and do. */
export interface Simulation {
  /** The compute limit to set: what it used, and some to spare. */
  units: number;
  /** The price to set, in micro-lamports a unit. */
  price: bigint;
  /** The lamports that it would then pay in fees. */
  fee: bigint;
  /** Its inner instructions. Give those to our programs to `decodeEvent` or `decodeBasketEvent`. */
  calls: { program: kit.Address; data: kit.ReadonlyUint8Array }[];
  /** False if the node leaves inner instructions out. Empty `calls` then say nothing. */
  showsCalls: boolean;
}

/** Nodes name an inner instruction's program either by address or by its place in the message. */
interface Call {
  programId?: kit.Address;
  programIdIndex?: number;
  data?: string;
}

/** Carry may fall due between the simulation and the landing. */
const SPARE_UNITS = 20_000;

export async function dryRun(
  rpc: FrsRpc,
  { message }: Draft,
): Promise<Failure & Pick<Simulation, "calls" | "showsCalls"> & { used: number }> {
  const wire = kit.getBase64EncodedWireTransaction(kit.compileTransaction(message));
  const { value } = await rpc
    .simulateTransaction(wire, { ...READ, innerInstructions: true, replaceRecentBlockhash: true })
    .send()
    .catch(naming("simulateTransaction"));
  const { writable = [], readonly = [] } = value.loadedAddresses ?? {};
  const keys = [...kit.compileTransactionMessage(message).staticAccounts, ...writable, ...readonly];
  const inner = (value.innerInstructions ?? []) as readonly { instructions: readonly Call[] }[];
  const calls = inner
    .flatMap((group) => group.instructions)
    .flatMap(({ programIdIndex, programId: program = keys[Number(programIdIndex)], data }) =>
      program && data ? { program, data: kit.getBase58Encoder().encode(data) } : [],
    );
  const used = Number(value.unitsConsumed ?? MAX_UNITS);
  const showsCalls = Array.isArray(value.innerInstructions);
  return { err: value.err, logs: value.logs ?? [], used, calls, showsCalls };
}

/**
 * Simulates `instructions` as one transaction, and prices it as {@link fetchUnitPrice} does after
 * so many `expiries`. Nothing is signed. Throws {@link RefusalError} if it would fail.
 */
export async function simulate(
  rpc: FrsRpc,
  instructions: readonly kit.Instruction[],
  options: Drafting & { payer: kit.Address; expiries?: number },
): Promise<Simulation> {
  const { payer, tables, expiries } = options;
  // At the highest fee, so that a payer that passes can pay whatever is bid.
  const dearest = draftOf(payer, instructions, DEAREST, tables);
  const result = await dryRun(rpc, dearest);
  if (result.err) throw await refusalOf(rpc, dearest, result, options);

  const units = Math.min(MAX_UNITS, result.used + SPARE_UNITS);
  const writable = instructions
    .flatMap(({ accounts = [] }) => accounts)
    .filter(({ role }) => kit.isWritableRole(role))
    .map(({ address }) => address);
  const price = await fetchUnitPrice(rpc, { writable, units, expiries });
  const { fee } = draftOf(payer, instructions, { units, price }, tables);
  return { units, price, fee, calls: result.calls, showsCalls: result.showsCalls };
}
