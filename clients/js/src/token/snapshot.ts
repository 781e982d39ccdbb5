/** A token as it stood at one moment. Its figures and its checks follow from this alone. */

import type * as frs from "../generated/index.js";
import { AccountState, getTokenDecoder } from "@solana-program/token-2022";
import type { ReadonlyUint8Array } from "@solana/kit";

import type { TokenAddresses } from "./addresses.js";
import { decodeMintInfo, type MintInfo } from "./mint.js";

/** A token's accounts, read together with the chain's clock. */
export interface Token {
  addresses: TokenAddresses;
  config: frs.Config;
  mint: MintInfo;
  /** The tokens in the collector. */
  collected: bigint;
  collectorFrozen: boolean;
  /** The chain's clock, or the last event's time if that is later. */
  time: bigint;
}

/** From the `data` of its other two accounts, when the chain's clock reads `now`. */
export function tokenOf(
  addresses: TokenAddresses,
  config: frs.Config,
  data: Record<"mint" | "collector", ReadonlyUint8Array>,
  now: bigint,
): Token {
  const { amount, state } = getTokenDecoder().decode(data.collector);
  return {
    addresses,
    config,
    mint: decodeMintInfo(data.mint),
    collected: amount,
    collectorFrozen: state === AccountState.Frozen,
    time: now > config.updatedAt ? now : config.updatedAt,
  };
}
