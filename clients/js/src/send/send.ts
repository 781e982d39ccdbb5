/** From instructions to a confirmed transaction. */

import * as kit from "@solana/kit";

import type { FrsRpc } from "../rpc/node.js";
import { READ } from "../rpc/scan.js";
import { land } from "./landing.js";
import { type Drafting, draftOf } from "./message.js";
import { type Failure, refusalOf } from "./refusals.js";
import { simulate } from "./simulate.js";

/** How {@link send} sends. */
export interface Sending extends Drafting {
  /** Pays the fee. The other signers are those that the instructions name. */
  payer: kit.TransactionSigner;
  /** How many transactions may expire before it gives up. Each is signed anew. Default: 3. */
  attempts?: number;
  /** Milliseconds between requests for the status, from 1 to 2,000. Default: 1,000. */
  pollMs?: number;
}

/** Every attempt expired without landing. Nothing changed, so it is safe to try again. */
export class ExpiredError extends Error {
  constructor() {
    super("The transaction expired without landing. Nothing changed, and you can try again.");
    this.name = "ExpiredError";
  }
}

/** A wallet's node may be ahead of ours by as many blocks as a blockhash lasts. */
const MAX_LEAD = 150n;

async function fetchLifetime(rpc: FrsRpc): Promise<kit.TransactionBlockhashLifetime> {
  return (await rpc.getLatestBlockhash({ commitment: "confirmed" }).send()).value;
}

/** A wallet may put in a blockhash of its own, which outlives the one that it was `given`. */
async function expiryOf(
  rpc: FrsRpc,
  signed: kit.Transaction,
  given: kit.TransactionBlockhashLifetime,
): Promise<bigint> {
  kit.assertIsTransactionWithBlockhashLifetime(signed);
  if (signed.lifetimeConstraint.blockhash === given.blockhash) return given.lastValidBlockHeight;
  return (await fetchLifetime(rpc)).lastValidBlockHeight + MAX_LEAD;
}

async function fetchFailure(rpc: FrsRpc, signature: kit.Signature): Promise<Failure> {
  // It has failed, whether or not the node can say why.
  const landed = await rpc
    .getTransaction(signature, { ...READ, maxSupportedTransactionVersion: 0 })
    .send()
    .catch(() => null);
  return { err: landed?.meta?.err ?? null, logs: landed?.meta?.logMessages ?? [], signature };
}

/**
 * Sends `instructions` as one transaction, and returns once it is confirmed. It simulates them, sets
 * the compute limit and price, signs, and resends the same bytes until they land or expire. Only
 * after an expiry does it sign again, at a higher price, so they are never executed twice.
 *
 * Throws {@link RefusalError}, {@link ExpiredError} or {@link UnknownOutcomeError}.
 */
export async function send(
  rpc: FrsRpc,
  instructions: readonly kit.Instruction[],
  options: Sending,
): Promise<kit.Signature> {
  const { payer, tables, attempts = 3 } = options;
  if (instructions.length === 0) throw new RangeError("There are no instructions to send");
  if (!Number.isInteger(attempts) || attempts < 1)
    throw new RangeError("attempts must be a whole number, and at least 1");

  for (let expiries = 0; expiries < attempts; expiries++) {
    const budget = await simulate(rpc, instructions, {
      ...options,
      payer: payer.address,
      expiries,
    });
    const draft = draftOf(payer.address, instructions, budget, tables);
    const lifetime = await fetchLifetime(rpc);
    const signed = await kit.pipe(
      kit.setTransactionMessageFeePayerSigner(payer, draft.message),
      (it) => kit.setTransactionMessageLifetimeUsingBlockhash(lifetime, it),
      (it) => kit.signTransactionMessageWithSigners(it),
    );
    const lastValidBlockHeight = await expiryOf(rpc, signed, lifetime);
    const signature = kit.getSignatureFromTransaction(signed);
    const wire = kit.getBase64EncodedWireTransaction(signed);

    const outcome = await land(rpc, { signature, wire, lastValidBlockHeight }, options);
    if (outcome === "done") return signature;
    if (outcome === "failed")
      throw await refusalOf(rpc, draft, await fetchFailure(rpc, signature), options);
  }
  throw new ExpiredError();
}
