/** Changing a token's heir, and each step of a recovery. */

import type { Address, Instruction, TransactionSigner } from "@solana/kit";

import * as frs from "../generated/index.js";
import type { Checking } from "../identity.js";
import { checkAddress } from "../rpc/identify.js";
import type { FrsRpc } from "../rpc/node.js";
import type { Token } from "../token/snapshot.js";
import { byDeadline, governing } from "./building.js";

/** Admin: announces a new heir, or with null that there is to be none. */
export async function proposeHeir(
  rpc: FrsRpc,
  token: Token,
  input: Checking & { signer: TransactionSigner; heir: Address | null },
): Promise<Instruction[]> {
  const { heir: address, onWarning } = input;
  if (address !== null)
    await checkAddress(rpc, token.addresses, { address, use: "role", name: "heir", onWarning });
  return governing<frs.ProposeHeirInput>(frs.getProposeHeirInstruction)(token, input);
}

/** Admin or guardian: withdraws the pending change of heir. */
export const cancelHeir = governing<frs.CancelHeirInput>(frs.getCancelHeirInstruction);

/** Anyone: applies it, which ends the old heir's recovery. `deadline` is as in {@link applyChange}. */
export function applyHeir(
  token: Token,
  { signer, deadline }: { signer: TransactionSigner; deadline?: bigint },
): Instruction[] {
  const apply = governing<frs.ApplyHeirInput>(frs.getApplyHeirInstruction);
  return [...apply(token, { signer }), ...byDeadline(token, deadline)];
}

/** Heir: starts to replace the admin. Alone it waits 90 days, or twice the notice if that is longer. */
export async function startRecovery(
  rpc: FrsRpc,
  token: Token,
  input: Checking & { signer: TransactionSigner; newAdmin: Address },
): Promise<Instruction[]> {
  const { newAdmin: address, onWarning } = input;
  await checkAddress(rpc, token.addresses, { address, use: "role", name: "new admin", onWarning });
  return governing<frs.StartRecoveryInput>(frs.getStartRecoveryInstruction)(token, input);
}

/** Guardian: seconds the recovery to `newAdmin`, even over the admin's cancel. It then waits one notice period. */
export const secondRecovery = governing<frs.SecondRecoveryInput>(frs.getSecondRecoveryInstruction);
/** Heir or guardian, or the admin unless it is seconded: cancels the recovery to `newAdmin`. */
export const cancelRecovery = governing<frs.CancelRecoveryInput>(frs.getCancelRecoveryInstruction);
/** New admin: takes over. Every pending change is dropped, even a rate. */
export const finishRecovery = governing<frs.FinishRecoveryInput>(frs.getFinishRecoveryInstruction);
