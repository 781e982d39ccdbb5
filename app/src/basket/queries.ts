/** What the page reads of baskets. */

import * as baskets from "@frs/sdk/basket";
import { quote } from "@frs/sdk";
import type { Address } from "@solana/kit";
import { useQuery, type UseQueryResult } from "@tanstack/react-query";

import { basketProgram, program, rpc } from "../chain/connection";
import { REFRESH_MS, useUpgradeAuthority } from "../chain/queries";
import type { Judged } from "../token/verdict";

export interface Position {
  /** The fullest first. */
  holdings: { account: Address; tokens: bigint }[];
  claim: baskets.Claim | null;
}

export async function readBasket(mint: Address): Promise<baskets.Basket> {
  const basket = await baskets.fetchBasket(rpc, mint, {
    program: basketProgram,
    frsProgram: program,
  });
  // Accounts that do not add up fail here, rather than while the page is being drawn.
  for (const { token } of basket.components) quote(token);
  return basket;
}

export function useBaskets(): UseQueryResult<Address[]> {
  return useQuery({
    queryKey: ["baskets"],
    queryFn: () => baskets.findBaskets(rpc, basketProgram),
  });
}

export function useBasket(mint: Address, live: boolean): UseQueryResult<baskets.Basket> {
  return useQuery({
    queryKey: ["basket", mint],
    queryFn: () => readBasket(mint),
    refetchInterval: live && REFRESH_MS,
    structuralSharing: false,
  });
}

export function useBasketChecks(basket: baskets.Basket): Judged {
  const [frs, own] = [useUpgradeAuthority(), useUpgradeAuthority(basketProgram)];
  const evidence = { upgradeAuthority: frs.data, basketUpgradeAuthority: own.data };
  const isReading = frs.isPending || own.isPending;
  return { checks: baskets.checksOfBasket(basket, evidence), isReading };
}

/** Those of a basket's checks that are about one component, or its vault. */
export function ofComponent(judged: Judged, { token }: baskets.Component): Judged {
  return { ...judged, checks: judged.checks.filter((it) => it.subject === token.addresses.mint) };
}

export function usePosition(basket: baskets.Basket, owner: Address): UseQueryResult<Position> {
  return useQuery({
    queryKey: ["holdings", basket.addresses.mint, owner],
    queryFn: async () => ({
      holdings: await baskets.fetchBasketHoldings(rpc, basket, owner),
      claim: await baskets.fetchClaim(rpc, basket, owner),
    }),
    refetchInterval: REFRESH_MS,
  });
}
