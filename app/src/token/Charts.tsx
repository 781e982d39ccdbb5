/** A token's charts. */

import {
  DAY,
  formatRate,
  type FrsEvent,
  type History,
  knownStretches,
  qOnEpochs,
  quote,
  type Stretch,
  type Token,
  YEAR,
} from "@frs/sdk";
import { type ReactNode, useEffect } from "react";

import { Panel } from "../components/parts";
import { amount } from "../format";
import { Chart, type Point, type Span } from "./Chart";
import { ofAsset, unit, unitsTitle } from "./denomination";

const SAMPLES = 120n;

/** The times between two events, or before the first or after the last, in which some are missing. */
function gapsIn({ config, time: now }: Token, { events }: History): Span[] {
  const marks = [
    { sequence: 0n, time: config.createdAt },
    ...events.map(({ header }) => header),
    { sequence: config.sequence + 1n, time: now },
  ];
  return marks.flatMap(({ sequence, time }, index): Span[] => {
    const before = marks[index - 1];
    return before && sequence > before.sequence + 1n && time > before.time
      ? [[before.time, time]]
      : [];
  });
}

/**
 * The books against what the last count covers, after each event. That needs the removals up to it,
 * which are counted back from today, so it reaches only as far back as the events are unbroken.
 */
function coverOverTime({ config }: Token, { events }: History): Point[] {
  const run = events.filter(
    ({ header }, index) => header.sequence + BigInt(events.length - 1 - index) === config.sequence,
  );
  const removed = (event: FrsEvent): bigint =>
    "asset" in event && event.name !== "Issued" ? event.asset : 0n;
  let removals = run.reduce((total, event) => total - removed(event), config.removals.units);
  let [books, counted]: (bigint | undefined)[] = [];
  return run.flatMap((event) => {
    removals += removed(event);
    if ("books" in event) books = event.books.reserve + event.books.surplus;
    if (event.name === "Attested") counted = event.report.amount + event.report.cleared;
    const isReplaced = event.name === "ChangeApplied" && event.change.__kind === "Attestor";
    if (isReplaced || event.name === "Initialized") counted = 0n;
    if (books === undefined) return [];
    const attested =
      counted === undefined ? undefined : counted > removals ? counted - removals : 0n;
    return { time: event.header.time, units: books, attested };
  });
}

export default function Charts({
  token,
  history,
  onDrawn,
}: {
  token: Token;
  history: History;
  onDrawn: (isDrawn: true) => void;
}): ReactNode {
  useEffect(() => onDrawn(true), [onDrawn]);
  const { time: now, nextChange } = quote(token);
  const end = (nextChange?.checkpoint ?? now) + YEAR / 2n;
  const stretches = knownStretches(token, history, end);
  const unknown = stretches
    .map(({ from }, index): Span => [stretches[index - 1]?.to ?? token.config.createdAt, from])
    .filter(([from, to]) => from < to);
  const line = ({ from, to, epochs }: Stretch): Point[] => {
    const even = Array.from(
      { length: Number(SAMPLES) + 1 },
      (_, index) => from + ((to - from) * BigInt(index)) / SAMPLES,
    );
    // q moves in steps; drawn at each day's start, it is a line.
    const times = even
      .map((time) => (time === from || time === to ? time : time - (time % DAY)))
      .filter((time) => time >= from);
    const corners = epochs.map(({ start }) => start).filter((start) => start > from && start < to);
    return [...new Set([...times, ...corners])]
      .sort((a, b) => Number(a - b))
      .map((time) => ({ time, units: qOnEpochs(token, epochs, time) }));
  };

  const gaps = gapsIn(token, history);
  const supply: Point[] = [];
  const carry: Point[] = [];
  for (const event of history.events) {
    if (!("books" in event)) continue;
    supply.push({ time: event.header.time, units: event.books.supply });
    carry.push({
      time: event.header.time,
      units: (carry.at(-1)?.units ?? 0n) + ("settlement" in event ? event.settlement.minted : 0n),
    });
  }
  /** The last value holds until now, unless an event after it is missing. */
  const untilNow = (points: Point[]): Point[] => {
    const last = points.at(-1);
    if (!last) return [];
    const time = gaps.find(([, to]) => to > last.time)?.[0] ?? now;
    return [...points, { ...last, time }];
  };
  const marks: [bigint, string][] = [[now, "Today"]];
  if (nextChange) marks.push([nextChange.checkpoint, `To ${formatRate(nextChange.rate)}`]);

  return (
    <>
      <Panel
        title={`${unitsTitle(token)}${ofAsset(token)} behind one token`}
        note={`The dashed line is the published schedule ahead.${unknown.length > 0 ? " Where it is shaded, q is unknown." : ""}`}
      >
        <Chart
          label="q, past and ahead"
          unit={unit(token)}
          past={stretches.flatMap((it) => line({ ...it, to: it.to < now ? it.to : now }))}
          ahead={stretches.slice(-1).flatMap((it) => line({ ...it, from: now }).slice(1))}
          unknown={unknown}
          marks={marks}
        />
      </Panel>
      <Panel
        title="Attested against reserve"
        note="The solid line is the books: reserve and surplus. The dashed line is the last count, less later removals. It should never be the lower."
      >
        <Chart
          label="Attested against reserve"
          unit={unit(token)}
          past={untilNow(coverOverTime(token, history))}
          unknown={gaps.slice(-1).map(([, to]) => [token.config.createdAt, to])}
          stepped
        />
      </Panel>
      <div className="columns">
        <Panel
          title="Supply"
          note={`${amount(token.mint.supply, 2)} tokens today.${gaps.length > 0 ? " Where it is shaded, events are missing." : ""}`}
        >
          <Chart label="Supply" unit="tokens" past={untilNow(supply)} unknown={gaps} stepped />
        </Panel>
        <Panel
          title="Carry minted"
          note={`${amount(carry.at(-1)?.units ?? 0n, 4)} tokens ${history.complete ? "so far" : "in the events that were read"}, to pay for storage.`}
        >
          <Chart label="Carry minted" unit="tokens" past={untilNow(carry)} unknown={gaps} stepped />
        </Panel>
      </div>
    </>
  );
}
