/** Simulates a transaction for its preview, then has it signed and sent. */

import * as sdk from "@frs/sdk";
import {
  getSetComputeUnitLimitInstruction,
  getSetComputeUnitPriceInstruction,
} from "@solana-program/compute-budget";
import * as kit from "@solana/kit";

import { basketProgram, deskProgram, program, rpc } from "./connection";
import { describeLack, readFunds } from "./funds";
import type { Connected } from "./wallet";

export type Warning = [title: string, text: string];

/** What is to be done, and how to read the program's answer. */
export interface Plan {
  instructions: kit.Instruction[];
  /** With any, the transaction is of version 0. */
  tables?: kit.AddressesByLookupTableAddress;
  /** What a transaction's inner calls did, in sentences. What lands is held to those of the preview. */
  effects(calls: sdk.Simulation["calls"]): string[];
  /** What else the preview says, which nothing is held to. */
  remarks?(calls: sdk.Simulation["calls"]): string[];
  warnings?(calls: sdk.Simulation["calls"]): Warning[];
  /** By when it must execute. */
  expiry: sdk.Expiry | null;
  /** The chain's time. */
  time: bigint;
}

export type Draft = Pick<Plan, "instructions" | "tables"> & sdk.Simulation;

const SIGNATURE_FEE = 5_000n;
const SYSTEM_PROGRAM = "11111111111111111111111111111111";
const CONFIRMED = { commitment: "confirmed" } as const;

/** A node can confirm a transaction before it serves it. */
const WAITS_MS = [0, 500, 1_000, 2_000];

/** Each expiry raises the next bid, and each landing lowers it again. */
let expiries = 0;

async function compile(
  payer: kit.Address,
  { instructions, tables = {}, units, price }: Draft,
): Promise<[kit.Transaction, bigint]> {
  const { value: lifetime } = await rpc.getLatestBlockhash(CONFIRMED).send();
  const message = kit.pipe(
    kit.createTransactionMessage({ version: Object.keys(tables).length > 0 ? 0 : "legacy" }),
    (it) => kit.setTransactionMessageFeePayer(payer, it),
    (it) => kit.setTransactionMessageLifetimeUsingBlockhash(lifetime, it),
    (it) =>
      kit.appendTransactionMessageInstructions(
        [
          getSetComputeUnitLimitInstruction({ units }),
          getSetComputeUnitPriceInstruction({ microLamports: price }),
          ...instructions,
        ],
        it,
      ),
  );
  const compressed =
    message.version === 0
      ? kit.compressTransactionMessageUsingAddressLookupTables({ ...message, version: 0 }, tables)
      : message;
  return [kit.compileTransaction(compressed), lifetime.lastValidBlockHeight];
}

/** The transaction with its price, and the `rent` that it spends. */
export async function preview(
  payer: kit.Address,
  { instructions, tables }: Plan,
): Promise<Draft & { rent: bigint }> {
  const funds = await readFunds(payer, instructions);
  try {
    const options = { payer, tables, program, basketProgram, deskProgram, expiries };
    const simulation = await sdk.simulate(rpc, instructions, options);
    return { ...simulation, instructions, tables, rent: funds.rent };
  } catch (cause) {
    // It is simulated at the highest fee, so that a wallet that passes can pay whatever is bid.
    const lack = describeLack(funds, SIGNATURE_FEE + sdk.MAX_PRIORITY_FEE);
    const isUnfunded =
      cause instanceof sdk.RefusalError && (cause.program ?? SYSTEM_PROGRAM) === SYSTEM_PROGRAM;
    if (!lack || !isUnfunded) throw cause;
    throw new Error(`Your wallet has too little SOL for the fee and the rent. ${lack}`, { cause });
  }
}

export async function send(wallet: Connected, draft: Draft): Promise<kit.Signature> {
  const [unsigned, lastValidBlockHeight] = await compile(wallet.address, draft);
  const signed = kit
    .getTransactionDecoder()
    .decode(await wallet.sign(new Uint8Array(kit.getTransactionEncoder().encode(unsigned))));
  const [signature, wire] = [
    kit.getSignatureFromTransaction(signed),
    kit.getBase64EncodedWireTransaction(signed),
  ];

  const outcome = await sdk.land(rpc, { signature, wire, lastValidBlockHeight });
  expiries = outcome === "expired" ? expiries + 1 : Math.max(expiries - 1, 0);
  if (outcome === "expired")
    throw new Error(
      "The transaction expired without landing. Nothing changed, and you can try again, with a higher fee.",
    );
  if (outcome === "failed")
    throw new Error(
      "The chain refused the transaction, because something changed after the preview. Review it again.",
    );
  return signature;
}

/** What a confirmed transaction did, in the sentences of its `plan`; or null if that cannot be read. */
export async function effectsOf(plan: Plan, signature: kit.Signature): Promise<string[] | null> {
  try {
    for (const milliseconds of WAITS_MS) {
      await new Promise((resolve) => setTimeout(resolve, milliseconds));
      const calls = await sdk.fetchCalls(rpc, signature);
      if (calls) return plan.effects(calls);
    }
  } catch {
    // It has landed all the same.
  }
  return null;
}
