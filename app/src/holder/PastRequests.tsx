import type { History, Token } from "@frs/sdk";
import type { Address } from "@solana/kit";
import type { ReactNode } from "react";

import { Key } from "../components/Key";
import { Panel } from "../components/parts";
import { type Row, Table } from "../components/Table";
import { moment, short } from "../format";
import { unit } from "../token/denomination";
import { Memo } from "../token/Memo";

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
    const isFulfilled = event.name === "RequestFulfilled" || event.name === "AssetFulfilled";
    if (!(isFulfilled || event.name === "RequestReturned") || event.holder !== owner) return [];
    const change = "change" in event ? `, with ${short(event.change)} tokens of change` : "";
    const outcome = isFulfilled ? (
      `Fulfilled, for ${short(event.asset)} ${unit(token)}${change}`
    ) : (
      <>
        {event.rejected ? "Rejected by the issuer" : "Cancelled"}, and the tokens returned
        <Memo token={token} event={event} />
      </>
    );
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
