/** Why a request cannot be fulfilled now. */

import { AccountState, type Token as Holding } from "@solana-program/token-2022";

import type { Request } from "../generated/index.js";
import { asHolding } from "../instructions/transfers.js";
import { assetToTokens, tokensToAsset } from "../math.js";
import { fetchAccounts, type FrsRpc } from "../rpc/node.js";
import { findAccount } from "../token/addresses.js";
import { qAt } from "../token/figures.js";
import type { Token } from "../token/snapshot.js";
import { quantity } from "../token/text.js";
import { isForAsset } from "./figures.js";

/** Three accounts for each are within the 100 of one call. */
const BATCH = 33;

function obstacleTo(
  token: Token,
  request: Request,
  [escrow, source, usual]: (Holding | null)[],
): string | null {
  const q = qAt(token);
  const worth = tokensToAsset(request.tokens, q);
  if (token.config.paused !== 0) return "Redeeming is paused";
  if (token.mint.paused) return "The mint is paused";
  if (worth < request.minAsset)
    return `It has lapsed: its tokens stand for only ${quantity(token, worth)}`;
  if (worth === 0n) return "Its tokens stand for nothing";
  if (escrow?.state === AccountState.Frozen) return "Its escrow is frozen";

  const burned = isForAsset(request) ? assetToTokens(request.minAsset, q, "up") : request.tokens;
  if (!escrow || escrow.amount < burned) return "Tokens have been taken from its escrow";
  const isSourceOpen = source?.owner === request.holder && source.state !== AccountState.Frozen;
  const awaitsThaw = token.mint.defaultFrozen && usual?.amount === 0n;
  const isBarred = !isSourceOpen && usual?.state === AccountState.Frozen && !awaitsThaw;
  return isForAsset(request) && escrow.amount > burned && isBarred
    ? "The holder's account is frozen, and cannot take the change"
    : null;
}

/**
 * For each request's `sequence`, what keeps it from being fulfilled as it asks, or null. Only a
 * simulation shows what a transfer hook or a gate will say.
 */
export async function fetchObstacles(
  rpc: FrsRpc,
  token: Token,
  requests: readonly Request[],
): Promise<Map<bigint, string | null>> {
  const found = new Map<bigint, string | null>();
  for (let start = 0; start < requests.length; start += BATCH) {
    const batch = requests.slice(start, start + BATCH);
    const keys = await Promise.all(
      batch.map(async (it) => [
        it.escrow,
        it.source,
        await findAccount(token.addresses.mint, it.holder),
      ]),
    );
    const holdings = (await fetchAccounts(rpc, keys.flat())).map(asHolding);
    for (const request of batch)
      found.set(request.sequence, obstacleTo(token, request, holdings.splice(0, 3)));
  }
  return found;
}
