/**
 * A few words that go with a request or a rejection, such as a delivery reference or a reason.
 *
 * They are an SPL Memo instruction, directly before the one of FRS and signed by its signer. So a
 * multisig's executor, who builds the transaction around a proposal, cannot put words in its mouth.
 */

import {
  AccountRole,
  address,
  getBase58Encoder,
  type Instruction,
  type ReadonlyUint8Array,
  type TransactionSigner,
} from "@solana/kit";

import { readEvent } from "../anchor.js";
import { EVENTS } from "../generated/events.js";
import type { LandedEvent } from "../history/past.js";
import { fetchTransaction, type FrsRpc, readLanded } from "../rpc/node.js";
import type { Token } from "../token/snapshot.js";

const MEMO_PROGRAM = address("MemoSq4gqABAXKb96qnH8TysNcWxMyWCqXgDLGmfcHr");
const MAX_BYTES = 200;

/** What goes directly before the instruction that `signer` signs. Nothing, without a `memo`. */
export function memoOf(signer: TransactionSigner, memo: string | undefined): Instruction[] {
  if (memo === undefined) return [];
  const data = new TextEncoder().encode(memo);
  if (memo.trim() === "") throw new RangeError("The memo is empty");
  if (data.length > MAX_BYTES)
    throw new RangeError(`The memo takes ${data.length} bytes, and the limit is ${MAX_BYTES}`);
  const account = { address: signer.address, role: AccountRole.READONLY_SIGNER, signer };
  return [{ programAddress: MEMO_PROGRAM, accounts: [account], data }];
}

/**
 * The memo of a request or a rejection, or null if it has none. It is untrusted text. Throws if the
 * node does not have the event's transaction.
 */
export async function fetchMemo(
  rpc: FrsRpc,
  { addresses: { program, mint } }: Token,
  event: LandedEvent,
): Promise<string | null> {
  const isRequest = event.name === "RedemptionRequested" || event.name === "AssetRequested";
  if (!isRequest && !(event.name === "RequestReturned" && event.rejected)) return null;
  const landed = await fetchTransaction(rpc, event.signature);
  if (!landed) throw new Error(`The node does not have transaction ${event.signature}`);

  const { keys } = readLanded(event.signature, landed);
  const executed = landed.transaction.message.instructions.flatMap((outer, index) => [
    outer,
    ...(landed.meta.innerInstructions ?? [])
      .filter((group) => Number(group.index) === index)
      .flatMap((group) => group.instructions),
  ]);
  const bytes = ({ data }: { data: string }): ReadonlyUint8Array => getBase58Encoder().encode(data);
  const ours = executed.filter((it) => keys[it.programIdIndex] === program);
  const emitted = ours.findIndex((it) => {
    const header = readEvent(EVENTS, bytes(it))?.header;
    return header?.mint === mint && header.sequence === event.header.sequence;
  });
  // Nothing can call the program while it runs, so its call before the event is the one that emitted it.
  const call = ours[emitted - 1];
  const [memo, signer] = [call && executed[executed.indexOf(call) - 1], call?.accounts[0]];
  if (!memo || keys[memo.programIdIndex] !== MEMO_PROGRAM) return null;
  return memo.accounts.some((it) => it === signer)
    ? new TextDecoder("utf-8", { ignoreBOM: true }).decode(new Uint8Array(bytes(memo)))
    : null;
}
