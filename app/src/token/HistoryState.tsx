/** How much of the history the page has, and on whose word. */

import type { History } from "@frs/sdk";
import type { ReactNode } from "react";

import { describe } from "../chain/connection";
import type { Reading } from "../chain/history";
import { Notice } from "../components/Notice";

const count = (value: number | bigint): string => value.toLocaleString("en-GB");

function UnknownEvents({ history }: { history: History }): ReactNode {
  const unknown = history.unknown?.length;
  if (!unknown) return null;
  return (
    <Notice tone="warning" title="This page needs a newer release.">
      It cannot read {unknown} of this token's events, so what it shows and checks may not be all
      that has happened.
    </Notice>
  );
}

/** "All 366 events", or "32 of 366 events". */
export function extent({ history, total }: Reading): string {
  const part = history.complete ? "All" : `${count(history.events.length)} of`;
  return `${part} ${count(total)} events`;
}

function Missing({ reading }: { reading: Reading }): ReactNode {
  const { history, total, isSearching, error } = reading;
  const found = history.events.length + history.unknown.length;
  if (found >= total) return null;
  const rest = (
    <label className="published">
      Start from the issuer's history file
      <input
        type="file"
        onChange={({ target }) => {
          void reading.chooseFile(target.files?.[0] ?? null);
          target.value = "";
        }}
      />
    </label>
  );
  const retry = (
    <button className="link" onClick={reading.retry}>
      Try again
    </button>
  );
  // One element throughout, so that a file dialog outlives the search.
  return (
    <Notice
      tone={error ? "danger" : "info"}
      title={
        error
          ? "Could not load the history."
          : isSearching
            ? "Loading the history…"
            : "Part of the history is missing."
      }
    >
      {error && `${describe(error)} `}This page has {extent(reading)}
      {isSearching && `, and has looked through ${count(history.listed)} signatures`}. Today's
      figures do not depend on them.{" "}
      {isSearching ? (
        <progress aria-label="Events found" value={found} max={Number(total)} />
      ) : (
        retry
      )}
      {rest}
    </Notice>
  );
}

export function HistoryState({ reading }: { reading: Reading }): ReactNode {
  const unconfirmed = reading.history.events.filter((event) => event.unconfirmed).length;
  return (
    <>
      <UnknownEvents history={reading.history} />
      {reading.refusal && (
        <Notice tone="danger" title="The file was not used.">
          {reading.refusal}.
        </Notice>
      )}
      {unconfirmed > 0 && (
        <Notice tone="warning" title={`${count(unconfirmed)} events rest on the file's word.`}>
          So do the past figures that are drawn from them. Anyone can write such a file:{" "}
          <code>frs audit --history</code> replays one.{" "}
          <button className="link" onClick={() => void reading.chooseFile(null)}>
            Go on without it
          </button>
        </Notice>
      )}
      <Missing reading={reading} />
    </>
  );
}
