import type { History, LandedEvent, Token } from "@frs/sdk";
import { type ReactNode, useState } from "react";

import { HISTORY_LIMIT, useHistory } from "../chain/queries";
import { Loaded } from "../components/Loaded";
import { Notice } from "../components/Notice";
import { Panel, Table } from "../components/parts";
import { moment } from "../format";
import { summary } from "./sentences";

const PAGE = 50;

export function UnknownEvents({ history }: { history?: History }): ReactNode {
  const count = history?.unknown?.length;
  if (!count) return null;
  return (
    <Notice tone="warning" title="This page needs a newer release.">
      It cannot read {count} of this token's events, so what it shows and checks may not be all that
      has happened.
    </Notice>
  );
}

export function PartialHistory({ history }: { history: History }): ReactNode {
  if (history.unknown?.length) return <UnknownEvents history={history} />;
  if (history.complete) return null;
  return (
    <Notice tone="info" title="Part of the history is missing.">
      This page reads the last {HISTORY_LIMIT.toLocaleString("en-GB")} transactions that the node
      still has. Today's figures do not depend on them.
    </Notice>
  );
}

export function EventTable({ events }: { events: LandedEvent[] }): ReactNode {
  if (events.length === 0) return <p className="note">There are none.</p>;
  return (
    <Table label="Events" headings={["No.#", "Time", "What was done", "Transaction"]}>
      {events.map((event) => (
        <tr key={event.header.sequence}>
          <td className="number">{String(event.header.sequence)}</td>
          <td>{moment(event.header.time)}</td>
          <td>{summary(event)}</td>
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
  return (
    <Panel title="Events" action={filter}>
      <Loaded query={useHistory(token)} what="the history">
        {(history) => {
          const events = history.events
            .filter(({ name }) => withCranks || name !== "Reconciled")
            .reverse();
          return (
            <>
              <PartialHistory history={history} />
              <EventTable events={events.slice(0, shown)} />
              {events.length > shown && (
                <button className="quiet" onClick={() => setShown(shown + PAGE)}>
                  Show earlier events
                </button>
              )}
            </>
          );
        }}
      </Loaded>
    </Panel>
  );
}
