/** What the page reads from the chain. What depends on a token is read again when it has a new event. */

import * as sdk from "@frs/sdk";
import type { Address } from "@solana/kit";
import { useQuery, type UseQueryResult } from "@tanstack/react-query";

import { program, rpc } from "./connection";

export const REFRESH_MS = 10_000;

export function useMints(): UseQueryResult<Address[]> {
  return useQuery({ queryKey: ["mints"], queryFn: () => sdk.findMints(rpc, program) });
}

export function useToken(mint: Address, live: boolean): UseQueryResult<sdk.Token> {
  const queryFn = async (): Promise<sdk.Token> => {
    const token = await sdk.fetchToken(rpc, mint, program);
    // Accounts that do not add up fail here, rather than while the page is being drawn.
    sdk.quote(token);
    return token;
  };
  return useQuery({
    queryKey: ["token", mint],
    queryFn,
    refetchInterval: live && REFRESH_MS,
    structuralSharing: false,
  });
}

export function useHoldings(
  token: sdk.Token,
  owner: Address,
): UseQueryResult<{ account: Address; tokens: bigint }[]> {
  const queryKey = ["holdings", token.addresses.mint, owner];
  return useQuery({
    queryKey,
    queryFn: () => sdk.fetchHoldings(rpc, token, owner),
    refetchInterval: REFRESH_MS,
  });
}

export function useRequests(token: sdk.Token, holder?: Address): UseQueryResult<sdk.Request[]> {
  return useQuery({
    queryKey: ["requests", token.addresses.mint, holder, String(token.config.sequence)],
    queryFn: () => sdk.fetchRequests(rpc, token, holder),
    placeholderData: (previous, query) => (query?.queryKey[2] === holder ? previous : undefined),
  });
}

export function useUpgradeAuthority(): UseQueryResult<Address | null> {
  return useQuery({
    queryKey: ["upgrade"],
    queryFn: () => sdk.fetchUpgradeAuthority(rpc, program),
  });
}
