import type { LandedEvent, Token } from "@frs/sdk";
import { type ReactNode, useState } from "react";

import { useHistory } from "../chain/history";
import { Key } from "../components/Key";
import { Panel } from "../components/parts";
import { Table } from "../components/Table";
import { moment } from "../format";
import { unit } from "./denomination";
import { HistoryState } from "./HistoryState";
import { summary } from "./sentences";

const PAGE = 50;

export function EventTable({
  token,
  events,
  complete,
}: {
  token: Token;
  events: LandedEvent[];
  complete: boolean;
}): ReactNode {
  if (events.length === 0)
    return <p className="note">{complete ? "There are none." : "None has been read."}</p>;
  return (
    <Table
      label="Events"
      headings={["What was done", "No.#", "Time", "Transaction"]}
      rows={events.map((event) => [
        event.header.sequence,
        <>
          {summary(event, unit(token))}
          {event.unconfirmed && <small> (from the file)</small>}
        </>,
        String(event.header.sequence),
        moment(event.header.time),
        <Key value={event.signature} of={`transaction ${event.header.sequence}`} />,
      ])}
    />
  );
}

export function Events({ token }: { token: Token }): ReactNode {
  const [withCranks, setWithCranks] = useState(false);
  const [shown, setShown] = useState(PAGE);
  const filter = (
    <label className="check">
      <input
        type="checkbox"
        checked={withCranks}
        onChange={(event) => setWithCranks(event.target.checked)}
      />{" "}
      Include reconciles
    </label>
  );
  const reading = useHistory(token);
  const { events: read, complete } = reading.history;
  const events = read.filter(({ name }) => withCranks || name !== "Reconciled").reverse();
  return (
    <Panel title="Events" action={filter}>
      <HistoryState reading={reading} />
      <EventTable token={token} events={events.slice(0, shown)} complete={complete} />
      {events.length > shown && (
        <button className="quiet" onClick={() => setShown(shown + PAGE)}>
          Show earlier events
        </button>
      )}
    </Panel>
  );
}
