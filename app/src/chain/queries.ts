/** What the page reads from the chain. What depends on a token is read again when it has a new event. */

import * as sdk from "@frs/sdk";
import type { Address } from "@solana/kit";
import { useQuery, type UseQueryResult } from "@tanstack/react-query";

import { pinned, program, rpc } from "./connection";

export const REFRESH_MS = 10_000;

interface Listing {
  tokens: sdk.Token[];
  unreadable: Address[];
  /** The pinned mints that are of no token. They may be of baskets. */
  others?: Address[];
}

async function readPinned(mints: Address[]): Promise<Listing> {
  const read = (mint: Address): Promise<sdk.Token | Address> =>
    sdk.fetchToken(rpc, mint, program).catch((error: unknown) => {
      if (error instanceof sdk.NotATokenError) return mint;
      throw error;
    });
  const found = await Promise.all(mints.map(read));
  return {
    tokens: found.filter((it) => typeof it !== "string"),
    others: found.filter((it) => typeof it === "string"),
    unreadable: [],
  };
}

export function useTokens(): UseQueryResult<Listing> {
  return useQuery({
    queryKey: ["tokens"],
    queryFn: (): Promise<Listing> => (pinned ? readPinned(pinned) : sdk.fetchTokens(rpc, program)),
    staleTime: REFRESH_MS,
    structuralSharing: false,
  });
}

export function useToken(mint: Address): UseQueryResult<sdk.Token> {
  const queryFn = async (): Promise<sdk.Token> => {
    const token = await sdk.fetchToken(rpc, mint, program);
    // Accounts that do not add up fail here, rather than while the page is being drawn.
    sdk.quote(token);
    return token;
  };
  return useQuery({
    queryKey: ["token", mint],
    queryFn,
    refetchInterval: REFRESH_MS,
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

/** What keeps each of the `requests` from being fulfilled. A freeze is no event, so it is also read by the clock. */
export function useObstacles(
  token: sdk.Token,
  requests: sdk.Request[],
): UseQueryResult<Map<bigint, string | null>> {
  const state = [token.config.sequence, sdk.qAt(token), token.mint.paused];
  const sequences = requests.map(({ sequence }) => sequence);
  return useQuery({
    queryKey: ["obstacles", token.addresses.mint, String(state), String(sequences)],
    queryFn: () => sdk.fetchObstacles(rpc, token, requests),
    refetchInterval: REFRESH_MS,
    placeholderData: (previous) => previous,
  });
}

export function useUpgradeAuthority(of: Address = program): UseQueryResult<Address | null> {
  return useQuery({
    queryKey: ["upgrade", of],
    queryFn: () => sdk.fetchUpgradeAuthority(rpc, of),
    staleTime: 6 * REFRESH_MS,
    retryOnMount: false,
  });
}
