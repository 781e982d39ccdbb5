/** Sends the same signed bytes until they land or expire, within a public node's 40 calls in 10 seconds. */

import { isUnsupported } from "@frs/sdk";
import type { Base64EncodedWireTransaction, Signature } from "@solana/kit";

import { describe, rpc, sleep } from "./connection";

type Outcome = "done" | "failed" | "expired";

const POLL_MS = 1_000;
const POLLS_A_SEND = 2;
const MAX_FAILURES = 10;
/** A node recalls 300 blocks without its history, and a blockhash lasts for 150 of them. */
const RECALLED_BLOCKS = 100n;

/** What the node knows of the transaction, and as of which slot. */
async function look(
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
  signature: Signature,
  tipSlot: bigint,
  blocksSince: bigint,
): Promise<Outcome | null> {
  const { slot, seen, outcome } = await look(signature, true).catch((error: unknown) => {
    if (blocksSince > RECALLED_BLOCKS) throw error;
    return look(signature, false);
  });
  return !seen && slot >= tipSlot ? "expired" : outcome;
}

export async function land(
  signature: Signature,
  wire: Base64EncodedWireTransaction,
  lastValid: bigint,
): Promise<Outcome> {
  const send = (): Promise<Signature> =>
    rpc.sendTransaction(wire, { encoding: "base64", skipPreflight: true }).send();
  const poll = async (count: number): Promise<Outcome | null> => {
    const { outcome } = await look(signature, false);
    if (outcome || count % POLLS_A_SEND !== 0) return outcome;
    const { absoluteSlot, blockHeight } = await rpc
      .getEpochInfo({ commitment: "confirmed" })
      .send();
    if (blockHeight > lastValid)
      return afterExpiry(signature, absoluteSlot, blockHeight - lastValid);
    await send().catch(() => undefined);
    return null;
  };

  // A node may turn down bytes that it has already seen, or lose its reply. The status decides.
  await send().catch((error: unknown) => {
    if (isUnsupported(error)) throw error;
  });
  for (let [count, failures] = [1, 0]; ; count++) {
    try {
      const outcome = await poll(count);
      if (outcome) return outcome;
    } catch (cause) {
      if (++failures === MAX_FAILURES) {
        throw new Error(
          `${describe(cause)} The transaction was sent, and its outcome is unknown. Look for it before you try again: ${signature}`,
          { cause },
        );
      }
    }
    await sleep(POLL_MS);
  }
}
