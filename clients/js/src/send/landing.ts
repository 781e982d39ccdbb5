/** Sends the same signed bytes until they land or expire, within a public node's 40 calls in 10 seconds. */

import type { Base64EncodedWireTransaction, Signature } from "@solana/kit";

import { type FrsRpc, isUnsupported, naming } from "../rpc/node.js";
import { sleep } from "../rpc/sleep.js";

/** A transaction that `failed` landed and paid its fee. One that `expired` can no longer land. */
export type Outcome = "done" | "failed" | "expired";

/** The node stopped answering after a transaction was sent, so it may have landed. */
export class UnknownOutcomeError extends Error {
  constructor(
    readonly signature: Signature,
    cause: unknown,
  ) {
    super(
      `The transaction was sent, and its outcome is unknown. Look for it before you try again: ${signature}`,
      { cause },
    );
    this.name = "UnknownOutcomeError";
  }
}

const POLL_MS = 1_000;
const RESEND_MS = 2_000;
const MAX_FAILURES = 10;
/** A node recalls 300 blocks without its history, and a blockhash lasts for 150 of them. */
const RECALLED_BLOCKS = 100n;

/** What the node knows of the transaction, and as of which slot. */
async function look(
  rpc: FrsRpc,
  signature: Signature,
  searchTransactionHistory: boolean,
): Promise<{ slot: bigint; seen: boolean; outcome: Outcome | null }> {
  const {
    context: { slot },
    value: [status],
  } = await rpc.getSignatureStatuses([signature], { searchTransactionHistory }).send();
  const settled = status && status.confirmationStatus !== "processed";
  return {
    slot,
    seen: Boolean(status),
    outcome: settled ? (status.err ? "failed" : "done") : null,
  };
}

async function afterExpiry(
  rpc: FrsRpc,
  signature: Signature,
  tipSlot: bigint,
  blocksSince: bigint,
): Promise<Outcome | null> {
  const { slot, seen, outcome } = await look(rpc, signature, true).catch((error: unknown) => {
    if (blocksSince > RECALLED_BLOCKS) throw error;
    return look(rpc, signature, false);
  });
  return !seen && slot >= tipSlot ? "expired" : outcome;
}

/**
 * Sends a transaction that was signed elsewhere, again every two seconds, until it is confirmed or
 * its blockhash expires. It asks for the status every `pollMs`, by default once a second.
 * Throws {@link UnknownOutcomeError} once ten of those polls have failed.
 */
export async function land(
  rpc: FrsRpc,
  signed: {
    signature: Signature;
    wire: Base64EncodedWireTransaction;
    lastValidBlockHeight: bigint;
  },
  { pollMs = POLL_MS }: { pollMs?: number } = {},
): Promise<Outcome> {
  if (!(pollMs >= 1 && pollMs <= RESEND_MS))
    throw new RangeError(`pollMs must be from 1 to ${RESEND_MS}`);
  const { signature, wire, lastValidBlockHeight: lastValid } = signed;
  const send = (): Promise<Signature> =>
    rpc.sendTransaction(wire, { encoding: "base64", skipPreflight: true }).send();
  const poll = async (count: number): Promise<Outcome | null> => {
    const { outcome } = await look(rpc, signature, false);
    if (outcome || count % Math.ceil(RESEND_MS / pollMs) !== 0) return outcome;
    const { absoluteSlot, blockHeight } = await rpc
      .getEpochInfo({ commitment: "confirmed" })
      .send();
    if (blockHeight > lastValid)
      return afterExpiry(rpc, signature, absoluteSlot, blockHeight - lastValid);
    await send().catch(() => undefined);
    return null;
  };

  // A node may turn down bytes that it has already seen, or lose its reply. The status decides.
  await send().catch((error: unknown) => {
    if (isUnsupported(error)) naming("sendTransaction")(error);
  });
  for (let [count, failures] = [1, 0]; ; count++) {
    try {
      const outcome = await poll(count);
      if (outcome) return outcome;
    } catch (cause) {
      if (++failures === MAX_FAILURES) throw new UnknownOutcomeError(signature, cause);
    }
    await sleep(pollMs);
  }
}
