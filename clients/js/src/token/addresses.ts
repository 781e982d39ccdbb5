/** Where a token's accounts are. */

import { findAssociatedTokenPda, TOKEN_2022_PROGRAM_ADDRESS } from "@solana-program/token-2022";
import {
  type Address,
  getBase16Decoder,
  getU64Encoder,
  getUtf8Encoder,
  type ReadonlyUint8Array,
} from "@solana/kit";

import { FRS_PROGRAM_ADDRESS } from "../generated/index.js";
import { addressBytes as bytes, asAddress, derive } from "../keys.js";

/** A token's own accounts, and its program. */
export interface TokenAddresses {
  program: Address;
  mint: Address;
  config: Address;
  collector: Address;
  eventAuthority: Address;
}

/** Derives a token's addresses from its mint. It asks no node. */
export async function findTokenAddresses(
  mint: Address,
  program: Address = FRS_PROGRAM_ADDRESS,
): Promise<TokenAddresses> {
  const config = await derive(program, "config", bytes(mint, "mint"));
  const [collector, eventAuthority] = await Promise.all([
    findAccount(mint, config),
    derive(program, "__event_authority"),
  ]);
  return { program, mint, config, collector, eventAuthority };
}

/** The associated token account of `owner`. */
export async function findAccount(mint: Address, owner: Address): Promise<Address> {
  const keys = { mint: asAddress(mint, "mint"), owner: asAddress(owner, "owner") };
  return (await findAssociatedTokenPda({ ...keys, tokenProgram: TOKEN_2022_PROGRAM_ADDRESS }))[0];
}

/** Where the receipt of the order with this `reference` is kept. */
export async function findReceipt(token: TokenAddresses, reference: string): Promise<Address> {
  return derive(token.program, "receipt", bytes(token.config), await encodeReference(reference));
}

/** Where `holder`'s redemption request with this `id` is kept. */
export function findRequest(token: TokenAddresses, holder: Address, id: bigint): Promise<Address> {
  return derive(
    token.program,
    "request",
    bytes(token.config),
    bytes(holder, "holder"),
    getU64Encoder().encode(id),
  );
}

/** An order's reference on chain: text of up to 32 bytes padded with zeros, or else its SHA-256. */
export async function encodeReference(text: string): Promise<Uint8Array> {
  if (text === "" || text.trim() !== text)
    throw new RangeError("A reference cannot be empty, or start or end with a space");
  const encoded = new Uint8Array(getUtf8Encoder().encode(text));
  if (encoded.length > 32) return new Uint8Array(await crypto.subtle.digest("SHA-256", encoded));
  const padded = new Uint8Array(32);
  padded.set(encoded);
  return padded;
}

/** A reference as `frs` prints it: its text if that is printable ASCII, and otherwise its bytes in hex. */
export function decodeReference(encoded: ReadonlyUint8Array): string {
  const text = String.fromCharCode(...encoded).replace(/\0+$/, "");
  return /^[ -~]+$/.test(text) ? text : getBase16Decoder().decode(encoded);
}
