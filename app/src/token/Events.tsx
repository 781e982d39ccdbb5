import type { History, LandedEvent, Token } from "@frs/sdk";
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
  history,
}: {
  token: Token;
  events: LandedEvent[];
  /** All that were read. */
  history: History;
}): ReactNode {
  if (events.length === 0)
    return <p className="note">{history.complete ? "There are none." : "None has been read."}</p>;
  return (
    <Table
      label="Events"
      headings={["What was done", "No.#", "Time", "Transaction"]}
      rows={events.map((event) => [
        event.header.sequence,
        <>
          {summary(event, unit(token), history)}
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
  const { history } = reading;
  const events = history.events.filter(({ name }) => withCranks || name !== "Reconciled").reverse();
  return (
    <Panel title="Events" action={filter}>
      <HistoryState reading={reading} />
      <EventTable token={token} events={events.slice(0, shown)} history={history} />
      {events.length > shown && (
        <button className="quiet" onClick={() => setShown(shown + PAGE)}>
          Show earlier events
        </button>
      )}
    </Panel>
  );
}
