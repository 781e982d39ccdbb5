/** Simulates a transaction for its preview, then sends the same signed bytes until they land or expire. */

import { decodeEvent, explainRefusal, type FrsEvent } from "@frs/sdk";
import { getSetComputeUnitLimitInstruction } from "@solana-program/compute-budget";
import * as kit from "@solana/kit";

import { program, rpc, sleep } from "./connection";
import type { Connected } from "./wallet";

export interface Preview {
  instructions: kit.Instruction[];
  /** What the simulation did. */
  events: FrsEvent[];
  units: number;
}

const MAX_UNITS = 1_400_000;
/** Carry may fall due between the simulation and the landing. */
const SPARE_UNITS = 20_000;
const POLL_MS = 1_000;
const CONFIRMED = { commitment: "confirmed" } as const;

async function compile(
  payer: kit.Address,
  instructions: kit.Instruction[],
  units: number,
): Promise<[kit.Transaction, bigint]> {
  const { value: lifetime } = await rpc.getLatestBlockhash(CONFIRMED).send();
  const message = kit.pipe(
    kit.createTransactionMessage({ version: "legacy" }),
    (it) => kit.setTransactionMessageFeePayer(payer, it),
    (it) => kit.setTransactionMessageLifetimeUsingBlockhash(lifetime, it),
    (it) =>
      kit.appendTransactionMessageInstructions(
        [getSetComputeUnitLimitInstruction({ units }), ...instructions],
        it,
      ),
  );
  return [kit.compileTransaction(message), lifetime.lastValidBlockHeight];
}

function explain(error: unknown, logs: string[]): string {
  const unfunded =
    error === "AccountNotFound" ||
    error === "InsufficientFundsForFee" ||
    logs.some((line) => line.includes("insufficient lamports"));
  const cause =
    logs.find((line) => /Error:|Error Message:| failed: /.test(line)) ??
    (typeof error === "string" ? error : "it gave no reason");
  return (
    explainRefusal(logs, program) ??
    (unfunded
      ? "Your wallet has too little SOL for the fee and the rent"
      : `The chain refused: ${cause}`)
  );
}

export async function preview(
  payer: kit.Address,
  instructions: kit.Instruction[],
): Promise<Preview> {
  const [transaction] = await compile(payer, instructions, MAX_UNITS);
  const config = {
    ...CONFIRMED,
    encoding: "base64",
    innerInstructions: true,
    replaceRecentBlockhash: true,
  } as const;
  const { value } = await rpc
    .simulateTransaction(kit.getBase64EncodedWireTransaction(transaction), config)
    .send();
  if (value.err) throw new Error(`${explain(value.err, value.logs ?? [])}.`);

  // Nodes name an inner instruction's program either by address or by its place in the message.
  const keys = kit
    .getCompiledTransactionMessageDecoder()
    .decode(transaction.messageBytes).staticAccounts;
  const inner = (value.innerInstructions ?? []) as readonly {
    instructions: readonly { programId?: string; programIdIndex?: number; data?: string }[];
  }[];
  const events = inner
    .flatMap((group) => group.instructions)
    .filter((call) => (call.programId ?? keys[Number(call.programIdIndex)]) === program)
    .flatMap((call) => decodeEvent(kit.getBase58Encoder().encode(call.data ?? "")) ?? []);
  return {
    instructions,
    events,
    units: Math.min(MAX_UNITS, Number(value.unitsConsumed ?? MAX_UNITS) + SPARE_UNITS),
  };
}

export async function send(
  wallet: Connected,
  { instructions, units }: Preview,
): Promise<kit.Signature> {
  const [unsigned, lastValid] = await compile(wallet.address, instructions, units);
  const signed = kit
    .getTransactionDecoder()
    .decode(await wallet.sign(new Uint8Array(kit.getTransactionEncoder().encode(unsigned))));
  const [signature, wire] = [
    kit.getSignatureFromTransaction(signed),
    kit.getBase64EncodedWireTransaction(signed),
  ];

  const outcome = await land(signature, wire, lastValid).catch((cause: unknown) => {
    throw new Error(
      `The transaction was sent, and its outcome is unknown. Look for it before you try again: ${signature}`,
      { cause },
    );
  });
  if (outcome === "expired")
    throw new Error(
      "The transaction expired without landing. Nothing changed, and you can try again.",
    );
  if (outcome === "failed")
    throw new Error(
      "The chain refused the transaction, because something changed after the preview. Review it again.",
    );
  return signature;
}

async function land(
  signature: kit.Signature,
  wire: kit.Base64EncodedWireTransaction,
  lastValid: bigint,
): Promise<"done" | "failed" | "expired"> {
  for (let failures = 0; ; await sleep(POLL_MS)) {
    // A node may turn down bytes that it has already seen, or lose its reply. The status decides.
    await rpc
      .sendTransaction(wire, { encoding: "base64", skipPreflight: true })
      .send()
      .catch(() => undefined);
    try {
      const tip = await rpc.getEpochInfo(CONFIRMED).send();
      const {
        context,
        value: [status],
      } = await rpc.getSignatureStatuses([signature], { searchTransactionHistory: true }).send();
      if (status && status.confirmationStatus !== "processed")
        return status.err ? "failed" : "done";
      if (!status && tip.blockHeight > lastValid && context.slot >= tip.absoluteSlot)
        return "expired";
    } catch (error) {
      if (++failures === 10) throw error;
    }
  }
}
