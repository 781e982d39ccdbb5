/** All of a program's tokens at once. */

import type { Address, ReadonlyUint8Array } from "@solana/kit";
import { getSysvarClockDecoder, SYSVAR_CLOCK_ADDRESS } from "@solana/sysvars";

import * as frs from "../generated/index.js";
import { derive } from "../keys.js";
import { type Token, tokenOf } from "../token/snapshot.js";
import { fetchAccounts, type FrsRpc } from "./node.js";
import { programAccounts } from "./scan.js";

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
  const found = await programAccounts(rpc, program, frs.CONFIG_DISCRIMINATOR);

  const decoder = frs.getConfigDecoder();
  const [tokens, unreadable]: [Token[], Address[]] = [[], []];
  for (let start = 0; start < found.length; start += BATCH) {
    const batch = found
      .slice(start, start + BATCH)
      .map(({ address, data }) => ({ address, config: decoder.decode(data) }));
    const keys = batch.flatMap(({ config }) => [config.mint, config.collector]);
    const accounts = await fetchAccounts(rpc, [...keys, SYSVAR_CLOCK_ADDRESS]);
    const data = (index: number): ReadonlyUint8Array => accounts[index]?.data ?? new Uint8Array();
    const now = getSysvarClockDecoder().decode(data(keys.length)).unixTimestamp;

    for (const [index, { address, config }] of batch.entries()) {
      const { mint, collector } = config;
      const addresses = { program, mint, config: address, collector, eventAuthority };
      try {
        const own = { mint: data(2 * index), collector: data(2 * index + 1) };
        tokens.push(tokenOf(addresses, config, own, now));
      } catch {
        // Anyone can create a token, and one must not hide the rest.
        unreadable.push(mint);
      }
    }
  }
  tokens.sort((a, b) => (a.addresses.mint < b.addresses.mint ? -1 : 1));
  return { tokens, unreadable };
}
