/** What the instruction builders have in common. */

import type { Address, Instruction, TransactionSigner } from "@solana/kit";

import * as frs from "../generated/index.js";
import { encodeReference, findReceipt } from "../token/addresses.js";
import { qAt } from "../token/figures.js";
import type { Token } from "../token/snapshot.js";

/** Who acts, and who pays any rent: by default the same. */
export interface Acting {
  signer: TransactionSigner;
  payer?: TransactionSigner;
}

/** An order. Its bound defaults to what the schedule gives at its deadline. */
export interface Ordering extends Acting {
  /** A token accepts each reference once. */
  reference: string;
  /** The last second at which it may execute. Default: ten minutes after `token.time`. */
  deadline?: bigint;
}

interface Placed {
  /** Accounts and arguments that every order's instruction takes. */
  common: Token["addresses"] & { payer: TransactionSigner; receipt: Address; order: frs.Order };
  /** q at the deadline. */
  lastQ: bigint;
}

export const at = (token: Token): { programAddress: Address } => ({
  programAddress: token.addresses.program,
});

export const usualDeadline = (token: Token): bigint => token.time + 600n;

export async function place(token: Token, input: Ordering): Promise<Placed> {
  const { signer, payer = signer, reference, deadline = usualDeadline(token) } = input;
  const order = { reference: await encodeReference(reference), deadline };
  const receipt = await findReceipt(token.addresses, reference);
  return {
    common: { ...token.addresses, payer, receipt, order },
    lastQ: qAt(token, deadline > token.time ? deadline : token.time),
  };
}

/** A builder for an instruction whose only accounts are the signer and the token's own. */
export function governing<Input>(
  build: (input: Input, config: { programAddress: Address }) => Instruction,
) {
  return (
    token: Token,
    input: { signer: TransactionSigner } & Omit<Input, "authority" | keyof Token["addresses"]>,
  ): Instruction[] => [
    build({ ...input, ...token.addresses, authority: input.signer } as Input, at(token)),
  ];
}

/** A quote for a time that has passed is refused, which makes it a deadline. */
export function byDeadline(token: Token, deadline: bigint | undefined): Instruction[] {
  if (deadline === undefined) return [];
  return [frs.getQuoteInstruction({ ...token.addresses, at: deadline }, at(token))];
}
