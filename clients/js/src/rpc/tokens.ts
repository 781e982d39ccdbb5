/** All of a program's tokens at once. */

import { AccountState, getTokenDecoder } from "@solana-program/token-2022";
import { type Address, type Base58EncodedBytes, getBase58Decoder } from "@solana/kit";
import { getSysvarClockDecoder, SYSVAR_CLOCK_ADDRESS } from "@solana/sysvars";

import * as frs from "../generated/index.js";
import { derive } from "../keys.js";
import { decodeMintInfo } from "../token/mint.js";
import type { Token } from "../token/snapshot.js";
import { fetchAccounts, type FrsRpc, naming } from "./node.js";
import { bytes, READ } from "./scan.js";

/** With the clock, their mints and collectors are within the 100 accounts of one call. */
const BATCH = 49;

/**
 * Every token, in order of mint, in one call and one more for each 49. `unreadable` are the mints
 * that this release cannot decode. A Config is read a moment before its mint, so act on what
 * `fetchToken` gives.
 */
export async function fetchTokens(
  rpc: FrsRpc,
  program: Address = frs.FRS_PROGRAM_ADDRESS,
): Promise<{ tokens: Token[]; unreadable: Address[] }> {
  const eventAuthority = await derive(program, "__event_authority");
  const prefix = getBase58Decoder().decode(frs.CONFIG_DISCRIMINATOR) as Base58EncodedBytes;
  const filters = [{ memcmp: { offset: 0n, encoding: "base58", bytes: prefix } }] as const;
  const found = await rpc
    .getProgramAccounts(program, { ...READ, filters })
    .send()
    .catch(naming("getProgramAccounts"));

  const decoder = frs.getConfigDecoder();
  const [tokens, unreadable]: [Token[], Address[]] = [[], []];
  for (let start = 0; start < found.length; start += BATCH) {
    const batch = found
      .slice(start, start + BATCH)
      .map(({ pubkey, account }) => ({ pubkey, config: decoder.decode(bytes(account)) }));
    const keys = batch.flatMap(({ config }) => [config.mint, config.collector]);
    const accounts = await fetchAccounts(rpc, [...keys, SYSVAR_CLOCK_ADDRESS]);
    const data = (index: number): ReturnType<typeof bytes> =>
      accounts[index]?.data ?? new Uint8Array();
    const now = getSysvarClockDecoder().decode(data(keys.length)).unixTimestamp;

    for (const [index, { pubkey, config }] of batch.entries()) {
      const { mint, collector, updatedAt } = config;
      try {
        const { amount, state } = getTokenDecoder().decode(data(2 * index + 1));
        tokens.push({
          addresses: { program, mint, config: pubkey, collector, eventAuthority },
          config,
          mint: decodeMintInfo(data(2 * index)),
          collected: amount,
          collectorFrozen: state === AccountState.Frozen,
          time: now > updatedAt ? now : updatedAt,
        });
      } catch {
        // Anyone can create a token, and one must not hide the rest.
        unreadable.push(mint);
      }
    }
  }
  tokens.sort((a, b) => (a.addresses.mint < b.addresses.mint ? -1 : 1));
  return { tokens, unreadable };
}
