/** Whether the issuer answers those who ask to redeem. */

import type { Request } from "../generated/index.js";
import { DAY, tokensToAsset } from "../math.js";
import { isForAsset, leastRedemptionOf } from "../requests/figures.js";
import { qAt } from "../token/figures.js";
import type { Token } from "../token/snapshot.js";
import { days, plain, quantity } from "../token/text.js";
import { type Check, doubtful, holds, notAsked, unavailable } from "./check.js";

const PATIENCE = 30n * DAY;

/** Whether a request for so much `asset` is one that the issuer says it delivers. */
export function checkLeastRedemption(token: Token, asset: bigint): Check {
  const least = leastRedemptionOf(token);
  if (least === null) return notAsked("least-redemption", "The issuer states no least redemption");
  const [asked, limit] = [
    quantity(token, asset),
    `the issuer's least redemption of ${quantity(token, least)}`,
  ];
  return asset < least
    ? doubtful("least-redemption", `${asked} is below ${limit}, so it may be rejected`)
    : holds("least-redemption", `${asked} is not below ${limit}`);
}

/** Give all of the token's open `requests`, or undefined if they could not be read. */
export function checkRequests(token: Token, requests: readonly Request[] | undefined): Check {
  if (!requests) return unavailable("requests", "The open requests have not been read");
  const q = qAt(token);
  const ignored = requests.filter((request) => {
    const asset = tokensToAsset(request.tokens, q);
    // A request for asset lapses by waiting, which must not clear the issuer that let it wait.
    const counts = isForAsset(request) || (asset > 0n && asset >= request.minAsset);
    return counts && token.time - request.requestedAt >= PATIENCE;
  });
  if (ignored.length === 0)
    return holds("requests", `No request that could be fulfilled has waited ${days(PATIENCE)}`);
  const tokens = ignored.reduce((sum, it) => sum + it.tokens, 0n);
  const since = ignored.reduce(
    (first, it) => (it.requestedAt < first ? it.requestedAt : first),
    token.time,
  );
  const waited = days(token.time - since);
  return doubtful(
    "requests",
    ignored.length === 1
      ? `A request to redeem ${plain(tokens)} tokens has waited ${waited}`
      : `${ignored.length} requests to redeem ${plain(tokens)} tokens in all have waited up to ${waited}`,
  );
}
