import type { UseQueryResult } from "@tanstack/react-query";
import type { ReactNode } from "react";

import { describe } from "../chain/connection";
import { Notice } from "./Notice";

/** Shows a query's data, or says that it is loading, or why it failed. */
export function Loaded<Data>({
  query,
  what,
  children,
}: {
  query: UseQueryResult<Data>;
  what: string;
  children: (data: Data) => ReactNode;
}): ReactNode {
  if (query.data !== undefined) return children(query.data);
  if (!query.error) {
    return (
      <p className="loading" role="status">
        Loading {what}…
      </p>
    );
  }
  return (
    <Notice tone="danger" title={`Could not load ${what}.`}>
      {describe(query.error)}{" "}
      <button className="link" onClick={() => void query.refetch()}>
        Try again
      </button>
    </Notice>
  );
}
