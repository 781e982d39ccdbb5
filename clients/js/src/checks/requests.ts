/** Whether the issuer answers those who ask to redeem. */

import { qAt } from "../figures.js";
import type { Request } from "../generated/index.js";
import { DAY, tokensToAsset } from "../math.js";
import type { Token } from "../read.js";
import { days, plain } from "../send/text.js";
import { type Check, doubtful, holds, unavailable } from "./check.js";

const PATIENCE = 30n * DAY;

/** Give all of the token's open `requests`, or undefined if they could not be read. */
export function checkRequests(token: Token, requests: readonly Request[] | undefined): Check {
  if (!requests) return unavailable("requests", "The open requests have not been read");
  const q = qAt(token);
  const ignored = requests.filter(({ tokens, minAsset, requestedAt }) => {
    const asset = tokensToAsset(tokens, q);
    return asset > 0n && asset >= minAsset && token.time - requestedAt >= PATIENCE;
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
