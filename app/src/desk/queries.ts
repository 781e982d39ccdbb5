/** The desks that the page offers. Anyone can open one, so only the issuer's and the site's own are read. */

import type { Token } from "@frs/sdk";
import * as desks from "@frs/sdk/desk";
import type { Address } from "@solana/kit";
import { useQuery, type UseQueryResult } from "@tanstack/react-query";

import { deskProgram, pinnedDesks, program, rpc } from "../chain/connection";
import { REFRESH_MS } from "../chain/queries";

export const readDesk = (address: Address): Promise<desks.Desk> =>
  desks.fetchDesk(rpc, address, { program: deskProgram, frsProgram: program });

async function readOffered(token: Token): Promise<desks.Desk[]> {
  const owner = token.config.issuer.key;
  const readPinned = (address: Address): Promise<desks.Desk | null> =>
    readDesk(address).catch((error: unknown) => {
      if (error instanceof desks.NotADeskError) return null;
      throw error;
    });
  const [own, pinned] = await Promise.all([
    desks.fetchDesks(rpc, token, { owner, program: deskProgram }),
    Promise.all(pinnedDesks.map(readPinned)),
  ]);
  const others = pinned.flatMap((it) =>
    it?.state.mint === token.addresses.mint && it.state.owner !== owner ? it : [],
  );
  return [...own, ...others];
}

export function useDesks(token: Token): UseQueryResult<desks.Desk[]> {
  return useQuery({
    queryKey: ["desks", token.addresses.mint, token.config.issuer.key],
    queryFn: () => readOffered(token),
    refetchInterval: REFRESH_MS,
    structuralSharing: false,
  });
}

export function useCashBalance({ cash }: desks.Desk, owner: Address): UseQueryResult<bigint> {
  return useQuery({
    queryKey: ["holdings", "cash", cash.mint, owner],
    queryFn: () => desks.fetchCashBalance(rpc, cash, owner),
    refetchInterval: REFRESH_MS,
  });
}
