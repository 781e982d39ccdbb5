/** Calls that nodes limit or refuse in different ways. */

import {
  type Address,
  getBase64Encoder,
  isSolanaError,
  type ReadonlyUint8Array,
  type Rpc,
  type Signature,
  SOLANA_ERROR__RPC__TRANSPORT_HTTP_ERROR,
  type SolanaRpcApi,
} from "@solana/kit";

import { sleep } from "./sleep.js";

/** The calls that this package makes. Kit's RPC for any cluster has them. */
export type FrsRpc = Rpc<Omit<SolanaRpcApi, "requestAirdrop">>;

export interface Account {
  owner: Address;
  executable: boolean;
  data: ReadonlyUint8Array;
}

/** An instruction, whose program and accounts are places among its transaction's keys. */
interface Call {
  programIdIndex: number;
  accounts: readonly number[];
  data: string;
}

/** What a token account held, before a transaction or after it. */
export interface Balance {
  accountIndex: number;
  mint: Address;
  owner?: Address;
  uiTokenAmount: { amount: string };
}

export interface Landed {
  failed: boolean;
  /** The first pays the fee. */
  keys: Address[];
  calls: Call[];
  /** Token accounts after it, and then before it. */
  balances: Balance[];
}

/** What is read of a result of `getTransaction` in the `json` encoding. */
export interface TransactionJson {
  version?: unknown;
  transaction: { message: { accountKeys: readonly Address[]; instructions: readonly Call[] } };
  meta: {
    err: unknown;
    loadedAddresses?: { writable: readonly Address[]; readonly: readonly Address[] };
    innerInstructions?: readonly { index: number; instructions: readonly Call[] }[] | null;
    preTokenBalances?: readonly Balance[];
    postTokenBalances?: readonly Balance[];
  };
}

/** A transaction that only a later release can read. */
export class UnknownVersionError extends Error {}

const MAX_VERSION = 1;
const VERSION_REFUSED = -32015;
const TOO_LARGE = 413;
/** Forbidden, gone, no such method, and no history. */
const UNSUPPORTED = [403, 410, -32601, -32011];
const CURSOR_NOT_SEEN = -32020;
const CATCH_UP_MS = [250, 500, 1_000, 2_000, 4_000];

/** The HTTP status or JSON-RPC code behind `error`, which a transport may have wrapped; or 0. */
function codeOf(error: unknown): number {
  if (isSolanaError(error, SOLANA_ERROR__RPC__TRANSPORT_HTTP_ERROR))
    return error.context.statusCode;
  if (isSolanaError(error)) return error.context.__code;
  return error instanceof Error ? codeOf(error.cause) : 0;
}

/** Whether a call failed because the node does not serve its method. */
export function isUnsupported(error: unknown): boolean {
  return UNSUPPORTED.includes(codeOf(error));
}

/** For `catch`: names the `method` if the node does not serve it, which Kit's error does not. */
export function naming(method: keyof FrsRpc): (cause: unknown) => never {
  return (cause) => {
    if (!isSolanaError(cause) || !isUnsupported(cause)) throw cause;
    throw new Error(`The RPC node does not serve ${method}. Use one that does`, { cause });
  };
}

/** Calls again while a lagging node has not seen the transaction that a page starts from. */
export async function catchingUp<Page>(call: () => Promise<Page>): Promise<Page> {
  for (const milliseconds of CATCH_UP_MS) {
    try {
      return await call();
    } catch (error) {
      if (codeOf(error) !== CURSOR_NOT_SEEN) throw error;
      await sleep(milliseconds);
    }
  }
  return call();
}

/** In one call, or in smaller ones if the node finds that too large. */
export async function fetchAccounts(rpc: FrsRpc, keys: Address[]): Promise<(Account | null)[]> {
  try {
    const { value } = await rpc
      .getMultipleAccounts(keys, { commitment: "confirmed", encoding: "base64" })
      .send();
    return value.map((it) => it && { ...it, data: getBase64Encoder().encode(it.data[0]) });
  } catch (error) {
    if (codeOf(error) !== TOO_LARGE || keys.length < 2) return naming("getMultipleAccounts")(error);
    const half = Math.ceil(keys.length / 2);
    const halves = [keys.slice(0, half), keys.slice(half)];
    return (await Promise.all(halves.map((part) => fetchAccounts(rpc, part)))).flat();
  }
}

/** A transaction as the node gives it, or null if it does not have it. */
export async function fetchTransaction(
  rpc: FrsRpc,
  signature: Signature,
  abortSignal?: AbortSignal,
): Promise<(TransactionJson & { slot: bigint; blockTime: bigint | null }) | null> {
  const config = {
    commitment: "confirmed",
    encoding: "json",
    maxSupportedTransactionVersion: MAX_VERSION,
  } as const;
  const landed = await rpc
    .getTransaction(signature, config)
    .send({ abortSignal })
    .catch((error: unknown) => {
      if (codeOf(error) === VERSION_REFUSED) throw unknownVersion(signature);
      return naming("getTransaction")(error);
    });
  return landed?.meta ? { ...landed, meta: landed.meta } : null;
}

/** The same, as far as most callers read it. */
export async function fetchLanded(
  rpc: FrsRpc,
  signature: Signature,
  abortSignal?: AbortSignal,
): Promise<Landed | null> {
  const json = await fetchTransaction(rpc, signature, abortSignal);
  return json && readLanded(signature, json);
}

const unknownVersion = (signature: Signature): Error =>
  new UnknownVersionError(`Transaction ${signature} is of a version that this release cannot read`);

export function readLanded(signature: Signature, json: TransactionJson): Landed {
  const { version, meta, transaction } = json;
  if (Number(version) > MAX_VERSION) throw unknownVersion(signature);
  const { writable = [], readonly = [] } = meta.loadedAddresses ?? {};
  return {
    failed: Boolean(meta.err),
    keys: [...transaction.message.accountKeys, ...writable, ...readonly],
    calls: (meta.innerInstructions ?? []).flatMap(({ instructions }) => instructions),
    balances: [...(meta.postTokenBalances ?? []), ...(meta.preTokenBalances ?? [])],
  };
}
