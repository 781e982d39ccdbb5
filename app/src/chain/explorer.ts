/** Links to Solana's explorer. None holds the node's URL, which may hold an API key. */

import { isAddress } from "@solana/kit";
import { useQuery } from "@tanstack/react-query";

import { localNode, rpc } from "./connection";

/** What names each cluster to the explorer, by its genesis hash. */
const CLUSTERS = new Map([
  ["5eykt4UsFv8P8NJdTREpY1vzqKqZKvdpKuc147dw2N9d", ""],
  ["EtWTRABZaYq6iMfeYKouRu166VU2xqa1wcaWoxPkrZBG", "?cluster=devnet"],
  ["4uhcVJyU9pJkvQyS88uRDiswHXSCkY3zQawwpjk2NsNY", "?cluster=testnet"],
]);

async function findCluster(): Promise<string | null> {
  if (localNode) return `?cluster=custom&customUrl=${encodeURIComponent(localNode)}`;
  return CLUSTERS.get(await rpc.getGenesisHash().send()) ?? null;
}

/** For an address or a signature. Null on a chain that the explorer cannot reach. */
export function useExplorer(value: string): string | null {
  const { data: cluster = null } = useQuery({
    queryKey: ["cluster"],
    queryFn: findCluster,
    staleTime: Infinity,
    retryOnMount: false,
  });
  const kind = isAddress(value) ? "address" : "tx";
  return cluster === null ? null : `https://explorer.solana.com/${kind}/${value}${cluster}`;
}
