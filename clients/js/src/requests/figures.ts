/** What a request takes, how long it lasts, and what its issuer asks of it. */

import { parseAmount } from "../amounts.js";
import type { Request } from "../generated/index.js";
import { assetToTokens, DAY, tokensToAsset, YEAR } from "../math.js";
import { qAt } from "../token/figures.js";
import type { Token } from "../token/snapshot.js";

const HORIZON = 100n * YEAR;

/** Whether the holder asks for `minAsset`, such as a bar, and wants the other tokens back. */
export const isForAsset = ({ spare }: Request): boolean => spare[0] === 1;

/** The tokens that `asset` will take by the schedule, `within` so many seconds: by default, 30 days. */
export function escrowFor(token: Token, asset: bigint, within: bigint = 30n * DAY): bigint {
  if (within < 0n) throw new RangeError("The time to wait cannot be negative");
  return assetToTokens(asset, qAt(token, token.time + within), "up");
}

/**
 * From when `tokens` stand for less than `minAsset`, so that their request cannot be fulfilled.
 * It is `token.time` if they do already, and null if they will not for 100 years.
 */
export function lapsesAt(
  token: Token,
  { tokens, minAsset }: Pick<Request, "tokens" | "minAsset">,
): bigint | null {
  const hasLapsed = (time: bigint): boolean => tokensToAsset(tokens, qAt(token, time)) < minAsset;
  let [early, late] = [token.time, token.time + HORIZON];
  if (!hasLapsed(late)) return null;
  while (early < late) {
    const middle = (early + late) / 2n;
    if (hasLapsed(middle)) late = middle;
    else early = middle + 1n;
  }
  return early;
}

/** The least asset that the issuer says it delivers, if it states an amount. The program does not enforce it. */
export function leastRedemptionOf({ mint }: Token): bigint | null {
  try {
    return parseAmount(mint.fields?.get("least_redemption") ?? "");
  } catch {
    return null;
  }
}

/** How the issuer says that it is reached. Untrusted text. */
export const contactOf = ({ mint }: Token): string | null => mint.fields?.get("contact") ?? null;
