/** Every count of the vault that was ever posted, the latest first. */

import { type Count, countsOf, type History, type Token } from "@frs/sdk";
import { type ReactNode, useState } from "react";

import { Key } from "../components/Key";
import { Panel, Uri } from "../components/parts";
import { type Row, Table } from "../components/Table";
import { date, short } from "../format";
import { unit } from "./denomination";

const PAGE = 6;

function row(token: Token, count: Count, all: Count[]): Row {
  const { sequence, countedAt, postedAt, shortfall, cleared, removed, sha256, uri } = count;
  const quantity = (asset: bigint): string => `${short(asset)} ${unit(token)}`;
  const earlier = all.find((it) => sha256 && it.sha256 === sha256 && it.countedAt < countedAt);
  return [
    sequence,
    <>
      {date(countedAt)}
      {date(postedAt) !== date(countedAt) && <small>Posted {date(postedAt)}</small>}
      {count.unconfirmed && <small>From the file</small>}
    </>,
    quantity(count.amount),
    <>
      {shortfall > 0n ? <span className="cover danger">{quantity(shortfall)} short</span> : "None"}
      {removed !== null && cleared > removed && (
        <span className="cover warning">
          It cleared {quantity(cleared - removed)} more than had been removed
        </span>
      )}
    </>,
    <>
      {sha256 ? <code title={sha256}>{sha256.slice(0, 12)}…</code> : "No hash"}
      {uri && (
        <small>
          <Uri uri={uri} />
        </small>
      )}
      {earlier && (
        <span className="cover warning">The same list as on {date(earlier.countedAt)}</span>
      )}
    </>,
    <Key value={count.signature} of={`the transaction of count ${sequence}`} />,
  ];
}

export function Counts({ token, history }: { token: Token; history: History }): ReactNode {
  const [shown, setShown] = useState(PAGE);
  const counts = countsOf(token, history);
  // An old shortfall must not hide behind the button.
  const hidden = counts.slice(0, -shown).filter(({ shortfall }) => shortfall > 0n).length;
  return (
    <Panel title="Counts of the vault" note={!history.complete && "Of the events that were read."}>
      {counts.length === 0 ? (
        <p className="note">{history.complete ? "There are none." : "None has been read."}</p>
      ) : (
        <Table
          label="Counts"
          headings={["Counted", "Amount#", "Shortfall", "List", "Transaction"]}
          rows={counts
            .slice(-shown)
            .reverse()
            .map((count) => row(token, count, counts))}
        />
      )}
      {counts.length > shown && (
        <button className="quiet" onClick={() => setShown(shown + 10 * PAGE)}>
          Show earlier counts{hidden > 0 && `, of which ${hidden} fell short`}
        </button>
      )}
    </Panel>
  );
}
