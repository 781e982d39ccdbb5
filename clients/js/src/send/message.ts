/** A transaction's message, with its compute limit and price. */

import * as kit from "@solana/kit";

import { MAX_PRIORITY_FEE } from "./fees.js";

/** How a transaction is put together, and whose refusals are read. */
export interface Drafting {
  /** Lookup tables, such as a basket's from `fetchTable`. With any, the transaction is of version 0. */
  tables?: kit.AddressesByLookupTableAddress;
  /** The FRS program, if it is not at its usual address. */
  program?: kit.Address;
  /** The same for the basket program. */
  basketProgram?: kit.Address;
  /** The same for the desk program. */
  deskProgram?: kit.Address;
}

export interface Budget {
  units: number;
  price: bigint;
}

export interface Draft {
  message: kit.TransactionMessage & kit.TransactionMessageWithFeePayer;
  /** In lamports, rounded up as the chain does. Without a limit, the most that it can be. */
  fee: bigint;
}

export const MAX_UNITS = 1_400_000;
const MICRO = 1_000_000n;
const SIGNATURE_FEE = 5_000n;

/** The highest limit, at the price that then makes the highest fee. */
export const DEAREST: Budget = {
  units: MAX_UNITS,
  price: (MAX_PRIORITY_FEE * MICRO) / BigInt(MAX_UNITS),
};

/** A transaction that is short of room goes without its limit, and then without its price. */
export function draftOf(
  payer: kit.Address,
  instructions: readonly kit.Instruction[],
  { units, price }: Budget,
  tables: kit.AddressesByLookupTableAddress = {},
): Draft {
  const bare = kit.pipe(
    kit.createTransactionMessage({ version: Object.keys(tables).length > 0 ? 0 : "legacy" }),
    (it) => kit.setTransactionMessageFeePayer(payer, it),
    (it) => kit.appendTransactionMessageInstructions(instructions, it),
    (it) =>
      it.version === 0
        ? kit.compressTransactionMessageUsingAddressLookupTables({ ...it, version: 0 }, tables)
        : it,
  );
  const priced = (bid: bigint): Draft["message"] =>
    kit.setTransactionMessageComputeUnitPrice(bid, bare);
  const capped = price < DEAREST.price ? price : DEAREST.price;
  const choices = [
    { message: kit.setTransactionMessageComputeUnitLimit(units, priced(price)), units, price },
    { message: priced(capped), units: DEAREST.units, price: capped },
    { message: bare, units: 0, price: 0n },
  ];
  const chosen = choices.find((it) => kit.isTransactionMessageWithinSizeLimit(it.message));
  if (!chosen) {
    throw new RangeError(
      `The transaction takes ${kit.getTransactionMessageSize(bare)} bytes, and the limit is ${kit.getTransactionMessageSizeLimit(bare)}. Split it, or give lookup \`tables\``,
    );
  }
  const { message } = chosen;
  const signatures = BigInt(Object.keys(kit.compileTransaction(message).signatures).length);
  const priority = (BigInt(chosen.units) * chosen.price + MICRO - 1n) / MICRO;
  return { message, fee: signatures * SIGNATURE_FEE + priority };
}
