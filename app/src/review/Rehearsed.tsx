import type { UseQueryResult } from "@tanstack/react-query";
import type { ReactNode } from "react";

import { describe } from "../chain/connection";
import { Notice } from "../components/Notice";
import type { Rehearsal, Reviewing } from "./reviewing";

/** What an action would do, or why it cannot be done. `children` offer the next step. */
export function Rehearsed<Result extends Rehearsal>({
  query: { data, error },
  remedy,
  children,
}: Pick<Reviewing, "remedy"> & {
  query: UseQueryResult<Result>;
  children: (result: Result) => ReactNode;
}): ReactNode {
  if (error)
    return (
      <Notice tone="danger" title="This cannot be done.">
        {describe(error)} {remedy?.(error)}
      </Notice>
    );
  if (!data)
    return (
      <p className="loading" role="status">
        Simulating…
      </p>
    );
  if (data.effects.length === 0)
    return (
      <Notice tone="info" title="Nothing is due.">
        The books are up to date.
      </Notice>
    );
  return (
    <>
      <ul className="effects">
        {data.effects.map((line, index) => (
          <li key={index}>{line}</li>
        ))}
      </ul>
      {data.warnings.map(([title, text]) => (
        <Notice key={text} tone="warning" title={title}>
          {text}
        </Notice>
      ))}
      {children(data)}
    </>
  );
}
