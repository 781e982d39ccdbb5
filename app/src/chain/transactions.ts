/** Simulates a transaction for its preview, then has it signed and sent. */

import * as sdk from "@frs/sdk";
import {
  getSetComputeUnitLimitInstruction,
  getSetComputeUnitPriceInstruction,
} from "@solana-program/compute-budget";
import * as kit from "@solana/kit";

import { rpc } from "./connection";
import { land } from "./landing";
import type { Connected } from "./wallet";

/** What is to be done, and how to read the program's answer. */
interface Plan {
  instructions: kit.Instruction[];
  /** With any, the transaction is of version 0. */
  tables?: kit.AddressesByLookupTableAddress;
  program: kit.Address;
  explainRefusal(logs: readonly string[], program: string): string | null;
  /** What the payer lacks, if the transaction costs this `fee`. */
  describeFunds?(fee: bigint): Promise<string>;
}

export interface Draft extends Pick<Plan, "instructions" | "tables"> {
  units: number;
  /** Micro-lamports a unit. A wallet may add none to a transaction that sets its own limit. */
  price: bigint;
}

interface Preview extends Draft {
  /** The data of the simulation's inner calls to the program, which hold its events. */
  calls: kit.ReadonlyUint8Array[];
}

/** The program refused, with the error `code`. */
export class Refusal extends Error {
  constructor(
    reason: string,
    readonly code: number,
  ) {
    super(`${reason}.`);
  }
}

const MAX_UNITS = 1_400_000;
/** Carry may fall due between the simulation and the landing. */
const SPARE_UNITS = 20_000;
const SIGNATURE_FEE = 5_000n;
const MICRO = 1_000_000n;
const CONFIRMED = { commitment: "confirmed" } as const;

/** Each expiry raises the next bid, and each landing lowers it again. */
let expiries = 0;

/** In lamports, rounded up as the chain does. */
export function feeOf({ units, price }: Draft): bigint {
  return SIGNATURE_FEE + (BigInt(units) * price + MICRO - 1n) / MICRO;
}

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

/** Whether the payer lacks SOL for the fee, for rent, or to keep its own account. */
function isUnfunded(error: kit.TransactionError, logs: string[]): boolean {
  if (typeof error === "string")
    return ["AccountNotFound", "InsufficientFundsForFee"].includes(error);
  return (
    "InsufficientFundsForRent" in error ||
    logs.some((line) => line.includes("insufficient lamports"))
  );
}

function explain(plan: Plan, error: kit.TransactionError, logs: string[]): Error {
  const reason = plan.explainRefusal(logs, plan.program);
  if (reason) {
    const [, { Custom: code }] = (error as { InstructionError: [unknown, { Custom: number }] })
      .InstructionError;
    return new Refusal(reason, Number(code));
  }
  const cause =
    logs.find((line) => /Error:|Error Message:| failed: /.test(line)) ??
    (typeof error === "string" ? error : "it gave no reason");
  return new Error(`The chain refused: ${cause}.`);
}

export async function preview(payer: kit.Address, plan: Plan): Promise<Preview> {
  const { instructions, tables, program } = plan;
  // At the highest fee, so that a wallet that passes can pay whatever is bid.
  const dearest = {
    instructions,
    tables,
    units: MAX_UNITS,
    price: (sdk.MAX_PRIORITY_FEE * MICRO) / BigInt(MAX_UNITS),
  };
  const [transaction] = await compile(payer, dearest);
  const config = {
    ...CONFIRMED,
    encoding: "base64",
    innerInstructions: true,
    replaceRecentBlockhash: true,
  } as const;
  const { value } = await rpc
    .simulateTransaction(kit.getBase64EncodedWireTransaction(transaction), config)
    .send();
  if (value.err && isUnfunded(value.err, value.logs ?? [])) {
    const figures = (await plan.describeFunds?.(feeOf(dearest))) ?? "";
    throw new Error(`Your wallet has too little SOL for the fee and the rent. ${figures}`);
  }
  if (value.err) throw explain(plan, value.err, value.logs ?? []);

  // Nodes name an inner instruction's program either by address or by its place in the message.
  const keys = kit
    .getCompiledTransactionMessageDecoder()
    .decode(transaction.messageBytes).staticAccounts;
  const inner = (value.innerInstructions ?? []) as readonly {
    instructions: readonly { programId?: string; programIdIndex?: number; data?: string }[];
  }[];
  const calls = inner
    .flatMap((group) => group.instructions)
    .filter((call) => (call.programId ?? keys[Number(call.programIdIndex)]) === program)
    .map((call) => kit.getBase58Encoder().encode(call.data ?? ""));
  const units = Math.min(MAX_UNITS, Number(value.unitsConsumed ?? MAX_UNITS) + SPARE_UNITS);
  const writable = instructions
    .flatMap(({ accounts = [] }) => accounts)
    .filter(({ role }) => kit.isWritableRole(role))
    .map(({ address }) => address);
  const price = await sdk.fetchUnitPrice(rpc, { writable, units, expiries });
  return { instructions, tables, calls, units, price };
}

export async function send(wallet: Connected, draft: Draft): Promise<kit.Signature> {
  const [unsigned, lastValid] = await compile(wallet.address, draft);
  const signed = kit
    .getTransactionDecoder()
    .decode(await wallet.sign(new Uint8Array(kit.getTransactionEncoder().encode(unsigned))));
  const [signature, wire] = [
    kit.getSignatureFromTransaction(signed),
    kit.getBase64EncodedWireTransaction(signed),
  ];

  const outcome = await land(signature, wire, lastValid);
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
