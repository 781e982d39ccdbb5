import type { History, Token } from "@frs/sdk";
import type { Address } from "@solana/kit";
import type { ReactNode } from "react";

import { Key } from "../components/Key";
import { Panel } from "../components/parts";
import { type Row, Table } from "../components/Table";
import { moment, short } from "../format";
import { unit } from "../token/denomination";

/** What became of each request that is no longer open, the latest first. */
export function PastRequests({
  token,
  owner,
  history,
}: {
  token: Token;
  owner: Address;
  history: History;
}): ReactNode {
  const rows = history.events.flatMap((event): Row[] => {
    const isClosing = event.name === "RequestFulfilled" || event.name === "RequestReturned";
    if (!isClosing || event.holder !== owner) return [];
    const outcome =
      event.name === "RequestFulfilled"
        ? `Fulfilled, for ${short(event.asset)} ${unit(token)}`
        : `${event.rejected ? "Rejected by the issuer" : "Cancelled"}, and the tokens returned`;
    const { header, id, tokens, signature } = event;
    const link = <Key value={signature} of={`transaction ${header.sequence}`} />;
    return [[header.sequence, `Request ${id}`, short(tokens), outcome, moment(header.time), link]];
  });
  return (
    <Panel title="Past requests" note={!history.complete && "Of the events that were read."}>
      {rows.length === 0 ? (
        <p className="note">There are none.</p>
      ) : (
        <Table
          label="Closed requests"
          headings={["Request", "Tokens#", "Outcome", "Time", "Transaction"]}
          rows={rows.reverse()}
        />
      )}
    </Panel>
  );
}
