/** Where a token's accounts are. */

import { findAssociatedTokenPda, TOKEN_2022_PROGRAM_ADDRESS } from "@solana-program/token-2022";
import {
  type Address,
  getAddressEncoder,
  getProgramDerivedAddress,
  getU64Encoder,
  getUtf8Encoder,
  type ReadonlyUint8Array,
} from "@solana/kit";

import { FRS_PROGRAM_ADDRESS } from "./generated/index.js";

export interface TokenAddresses {
  program: Address;
  mint: Address;
  config: Address;
  collector: Address;
  eventAuthority: Address;
}

const bytes = (address: Address): ReadonlyUint8Array => getAddressEncoder().encode(address);

async function derive(
  programAddress: Address,
  ...seeds: (string | ReadonlyUint8Array)[]
): Promise<Address> {
  return (await getProgramDerivedAddress({ programAddress, seeds }))[0];
}

export async function findTokenAddresses(
  mint: Address,
  program: Address = FRS_PROGRAM_ADDRESS,
): Promise<TokenAddresses> {
  const config = await derive(program, "config", bytes(mint));
  const [collector, eventAuthority] = await Promise.all([
    findAccount(mint, config),
    derive(program, "__event_authority"),
  ]);
  return { program, mint, config, collector, eventAuthority };
}

/** The associated token account of `owner`. */
export async function findAccount(mint: Address, owner: Address): Promise<Address> {
  return (
    await findAssociatedTokenPda({ mint, owner, tokenProgram: TOKEN_2022_PROGRAM_ADDRESS })
  )[0];
}

export async function findReceipt(token: TokenAddresses, reference: string): Promise<Address> {
  return derive(token.program, "receipt", bytes(token.config), await encodeReference(reference));
}

export function findRequest(token: TokenAddresses, holder: Address, id: bigint): Promise<Address> {
  return derive(
    token.program,
    "request",
    bytes(token.config),
    bytes(holder),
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
