/** A token as it stood at one moment. Its figures and its checks follow from this alone. */

import type * as frs from "../generated/index.js";
import type { TokenAddresses } from "./addresses.js";
import type { MintInfo } from "./mint.js";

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
