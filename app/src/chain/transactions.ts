/** Simulates a transaction for its preview, then has it signed and sent. */

import * as sdk from "@frs/sdk";
import {
  getSetComputeUnitLimitInstruction,
  getSetComputeUnitPriceInstruction,
} from "@solana-program/compute-budget";
import * as kit from "@solana/kit";

import { program, rpc } from "./connection";
import { describeFunds } from "./funds";
import { land } from "./landing";
import type { Connected } from "./wallet";

interface Draft {
  instructions: kit.Instruction[];
  units: number;
  /** Micro-lamports a unit. A wallet may add none to a transaction that sets its own limit. */
  price: bigint;
}

export interface Preview extends Draft {
  /** What the simulation did. */
  events: sdk.FrsEvent[];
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
  { instructions, units, price }: Draft,
): Promise<[kit.Transaction, bigint]> {
  const { value: lifetime } = await rpc.getLatestBlockhash(CONFIRMED).send();
  const message = kit.pipe(
    kit.createTransactionMessage({ version: "legacy" }),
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
  return [kit.compileTransaction(message), lifetime.lastValidBlockHeight];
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

function explain(error: kit.TransactionError, logs: string[]): Error {
  const reason = sdk.explainRefusal(logs, program);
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

export async function preview(
  token: sdk.Token,
  payer: kit.Address,
  instructions: kit.Instruction[],
): Promise<Preview> {
  // At the highest fee, so that a wallet that passes can pay whatever is bid.
  const dearest = {
    instructions,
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
    const figures = await describeFunds(token, payer, instructions, feeOf(dearest));
    throw new Error(`Your wallet has too little SOL for the fee and the rent. ${figures}`);
  }
  if (value.err) throw explain(value.err, value.logs ?? []);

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
    .flatMap((call) => sdk.decodeEvent(kit.getBase58Encoder().encode(call.data ?? "")) ?? []);
  const units = Math.min(MAX_UNITS, Number(value.unitsConsumed ?? MAX_UNITS) + SPARE_UNITS);
  const writable = instructions
    .flatMap(({ accounts = [] }) => accounts)
    .filter(({ role }) => kit.isWritableRole(role))
    .map(({ address }) => address);
  const price = await sdk.fetchUnitPrice(rpc, { writable, units, expiries });
  return { instructions, events, units, price };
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
