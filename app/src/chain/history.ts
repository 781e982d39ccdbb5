/** A token's history, as far as it has been read, and the published file that it may start from. */

import * as sdk from "@frs/sdk";
import { type QueryClient, skipToken, useQuery, useQueryClient } from "@tanstack/react-query";

import { describe, rateLimit, rpc } from "./connection";
import { storage } from "./storage";

interface Chosen {
  /** Tells one choice from the next. */
  id: number;
  published?: sdk.PublishedHistory;
  refusal?: string;
}

export interface Reading {
  history: sdk.HistoryStep;
  /** How many events the token has had. */
  total: bigint;
  isSearching: boolean;
  error: Error | null;
  retry(): void;
  /** Why the last file was not used. */
  refusal?: string;
  chooseFile(file: File | null): Promise<void>;
}

export const NOTHING: sdk.HistoryStep = { events: [], unknown: [], complete: false, listed: 0 };
let choices = 0;

const fileKeyOf = ({ addresses }: sdk.Token): string[] => ["history file", addresses.mint];

/** The history up to this very `token`, or as much of it as the node gives. What was kept is not fetched again. */
export async function readHistory(client: QueryClient, token: sdk.Token): Promise<sdk.History> {
  const published = client.getQueryData<Chosen>(fileKeyOf(token))?.published;
  let last = NOTHING;
  try {
    for await (last of sdk.searchHistory(rpc, token, { storage, published, rateLimit }));
  } catch {
    // Whatever rests on the missing events says so.
  }
  return last;
}

export function useHistory(token: sdk.Token, enabled = true): Reading {
  const client = useQueryClient();
  const [{ mint }, { sequence: total, updatedAt }] = [token.addresses, token.config];
  const fileKey = fileKeyOf(token);
  const file = useQuery<Chosen>({
    queryKey: fileKey,
    queryFn: skipToken,
    gcTime: Infinity,
    structuralSharing: false,
  }).data;
  const choose = (choice: Omit<Chosen, "id">): void =>
    void client.setQueryData(fileKey, { ...choice, id: ++choices });

  const source = `${mint} ${file?.published ? file.id : "node"}`;
  const query = useQuery({
    queryKey: ["history", source, `${total} ${updatedAt}`],
    async queryFn({ queryKey, signal: abortSignal }) {
      const options = { storage, published: file?.published, rateLimit, abortSignal };
      let last = NOTHING;
      try {
        for await (last of sdk.searchHistory(rpc, token, options)) {
          abortSignal.throwIfAborted();
          client.setQueryData(queryKey, last);
        }
      } catch (error) {
        if (error instanceof sdk.HistoryFileError) choose({ refusal: error.message });
        throw error;
      }
      return last;
    },
    enabled,
    placeholderData: (previous, query) =>
      previous && query?.queryKey[1] === source ? { ...previous, complete: false } : undefined,
    // A node's index can lag its accounts.
    staleTime: ({ state }) => (state.data?.complete ? Infinity : 0),
    structuralSharing: false,
  });

  const history = query.data ?? NOTHING;
  return {
    history,
    total,
    isSearching: !history.complete && (query.isFetching || query.isPending),
    error: query.isFetching ? null : query.error,
    retry: () => void query.refetch(),
    refusal: file?.refusal,
    async chooseFile(chosen) {
      try {
        choose(chosen ? { published: await sdk.readHistoryFile(chosen, token) } : {});
      } catch (error) {
        choose({ refusal: describe(error) });
      }
    },
  };
}
