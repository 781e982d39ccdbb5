import type { LandedEvent, Token } from "@frs/sdk";
import { type ReactNode, useState } from "react";

import { useHistory } from "../chain/history";
import { Panel, Table } from "../components/parts";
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
    <Table label="Events" headings={["No.#", "Time", "What was done", "Transaction"]}>
      {events.map((event) => (
        <tr key={event.header.sequence}>
          <td className="number">{String(event.header.sequence)}</td>
          <td>{moment(event.header.time)}</td>
          <td>
            {summary(event, unit(token))}
            {event.unconfirmed && <small> (from the file)</small>}
          </td>
          <td>
            <code className="clipped">{event.signature}</code>
          </td>
        </tr>
      ))}
    </Table>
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
