/** Simulating for a multisig's vault, which need hold no SOL. */

import { getTransferSolInstruction, SYSTEM_PROGRAM_ADDRESS } from "@solana-program/system";
import { type Address, createNoopSigner, type Instruction } from "@solana/kit";

import { FRS_PROGRAM_ADDRESS } from "../generated/index.js";
import { fetchLanded, type FrsRpc } from "../rpc/node.js";
import { READ } from "../rpc/scan.js";
import { type Drafting, RefusalError, simulate, type Simulation } from "./index.js";

const LOAN = 50_000_000n;
const LOOK_BACK = 3;

/** Those that are known, or else a recent user of the program, or else a validator. */
async function* candidates(
  rpc: FrsRpc,
  known: Address[],
  program: Address,
): AsyncIterable<Address> {
  yield* new Set(known);
  const latest = await rpc
    .getSignaturesForAddress(program, { commitment: "confirmed", limit: LOOK_BACK })
    .send()
    .catch(() => []);
  for (const { signature } of latest.slice(0, LOOK_BACK))
    yield* (await fetchLanded(rpc, signature).catch(() => null))?.keys.slice(0, 1) ?? [];
  const leader = rpc.getSlotLeader().send();
  yield* await leader.then(Array.of<Address>, () => []);
}

const shown = (it: Simulation): Simulation["calls"] | null => (it.showsCalls ? it.calls : null);

/**
 * The inner calls of a proposal. If the `vault` is short of SOL, one of the `lenders` or another
 * wallet lends it some, in the simulation only. Null if no loan can be made, or if the node does not
 * show the calls. Throws {@link RefusalError} if it would fail for another cause.
 */
export async function simulateProposal(
  rpc: FrsRpc,
  instructions: readonly Instruction[],
  options: Drafting & { vault: Address; lenders?: Address[] },
): Promise<Simulation["calls"] | null> {
  const { vault, lenders = [], program = FRS_PROGRAM_ADDRESS } = options;
  try {
    return shown(await simulate(rpc, instructions, { ...options, payer: vault }));
  } catch (error) {
    // A lack of SOL is found before any program runs, or else by the system program.
    if (!(error instanceof RefusalError)) throw error;
    if (error.program !== null && error.program !== SYSTEM_PROGRAM_ADDRESS) throw error;
  }
  for await (const payer of candidates(rpc, lenders, program)) {
    const { value } = await rpc.getAccountInfo(payer, READ).send();
    if (value?.owner !== SYSTEM_PROGRAM_ADDRESS || value.space > 0n || value.lamports <= 2n * LOAN)
      continue;
    const source = createNoopSigner(payer);
    const loan = getTransferSolInstruction({ source, destination: vault, amount: LOAN });
    try {
      return shown(await simulate(rpc, [loan, ...instructions], { ...options, payer }));
    } catch (error) {
      // The loan has made the transaction too large.
      if (error instanceof RangeError) return null;
      throw error;
    }
  }
  return null;
}
