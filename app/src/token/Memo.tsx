import { fetchMemo, type LandedEvent, type Token } from "@frs/sdk";
import { useQuery } from "@tanstack/react-query";
import type { ReactNode } from "react";

import { rpc } from "../chain/connection";
import { untrusted } from "../format";

/** The words that came with a request or a rejection, if any did. They are a stranger's text. */
export function Memo({ token, event }: { token: Token; event: LandedEvent }): ReactNode {
  const { data, error } = useQuery({
    queryKey: ["memo", event.signature, token.addresses.mint, String(event.header.sequence)],
    queryFn: () => fetchMemo(rpc, token, event),
    staleTime: Infinity,
  });
  if (error) return <small>Its memo, if it has one, could not be read.</small>;
  return (
    data && (
      <small className="memo">
        Memo: <bdi>{untrusted(data, 200)}</bdi>
      </small>
    )
  );
}
