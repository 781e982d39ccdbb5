/** The little of Borsh and of Solana's account lists that Hyperlane's programs need. */

import { type AccountMeta, PublicKey, TransactionInstruction } from "@solana/web3.js";
import { type Hex, pad, toBytes, toHex } from "viem";

export type Part = PublicKey | Uint8Array | number[] | string;

export const join = (...parts: Part[]): Buffer =>
  Buffer.concat(parts.map((it) => (it instanceof PublicKey ? it.toBuffer() : Buffer.from(it))));

export const uint = (size: number, value: bigint | number): Buffer =>
  Buffer.from(toBytes(BigInt(value), { size })).reverse();

export const sized = (bytes: Uint8Array): Buffer => join(uint(4, bytes.length), bytes);

/** An address of either chain, as Hyperlane holds it. */
export const word = (address: PublicKey | Hex): Hex =>
  address instanceof PublicKey ? toHex(address.toBytes()) : pad(address);

export const derive = (program: PublicKey, ...seeds: Part[]): PublicKey =>
  PublicKey.findProgramAddressSync(
    seeds.map((seed) => join(seed)),
    program,
  )[0];

/** Hyperlane puts a dash between each two seeds. */
export const dashed = (program: PublicKey, ...seeds: Part[]): PublicKey =>
  derive(program, ...seeds.flatMap((seed) => ["-", seed]).slice(1));

const meta =
  (isWritable: boolean, isSigner: boolean) =>
  (pubkey: PublicKey): AccountMeta => ({ pubkey, isWritable, isSigner });
export const reads = meta(false, false);
export const writes = meta(true, false);
export const signs = meta(true, true);

export const instruction = (
  programId: PublicKey,
  keys: AccountMeta[],
  ...data: Part[]
): TransactionInstruction => new TransactionInstruction({ programId, keys, data: join(...data) });
