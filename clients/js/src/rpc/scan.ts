/** Reads that have the node look through many accounts. */

import { getTokenDecoder } from "@solana-program/token-2022";
import {
  type Address,
  type Base58EncodedBytes,
  getAddressDecoder,
  getBase58Decoder,
  getBase64Encoder,
  type ReadonlyUint8Array,
} from "@solana/kit";

import { asAddress } from "../keys.js";
import { type FrsRpc, naming } from "./node.js";

export const READ = { commitment: "confirmed", encoding: "base64" } as const;
/** In a Config, and in a Basket. */
const MINT_OFFSET = 16;

export const bytes = (account: { data: readonly [string, "base64"] }): ReadonlyUint8Array =>
  getBase64Encoder().encode(account.data[0]);

export async function programAccounts(
  rpc: FrsRpc,
  program: Address,
  prefix: ReadonlyUint8Array,
  dataSlice?: { offset: number; length: number },
): Promise<{ address: Address; data: ReadonlyUint8Array }[]> {
  const memcmp = {
    offset: 0n,
    encoding: "base58",
    bytes: getBase58Decoder().decode(prefix) as Base58EncodedBytes,
  } as const;
  const found = await rpc
    .getProgramAccounts(asAddress(program, "program"), {
      ...READ,
      dataSlice,
      filters: [{ memcmp }],
    })
    .send()
    .catch(naming("getProgramAccounts"));
  return found.map(({ pubkey, account }) => ({ address: pubkey, data: bytes(account) }));
}

/** The mint that each account with this `discriminator` names, in order of address. */
export async function mintsIn(
  rpc: FrsRpc,
  program: Address,
  discriminator: ReadonlyUint8Array,
): Promise<Address[]> {
  const found = await programAccounts(rpc, program, discriminator, {
    offset: MINT_OFFSET,
    length: 32,
  });
  return found.map(({ data }) => getAddressDecoder().decode(data)).sort();
}

/** Each of `owner`'s token accounts for `mint`, the fullest first. */
export async function tokenAccounts(
  rpc: FrsRpc,
  mint: Address,
  owner: Address,
): Promise<{ account: Address; tokens: bigint }[]> {
  const { value } = await rpc
    .getTokenAccountsByOwner(owner, { mint }, READ)
    .send()
    .catch(naming("getTokenAccountsByOwner"));
  const holdings = value.map(({ pubkey, account }) => ({
    account: pubkey,
    tokens: getTokenDecoder().decode(bytes(account)).amount,
  }));
  return holdings.sort((a, b) => Number(b.tokens - a.tokens));
}
