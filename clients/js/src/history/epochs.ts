/** The epochs that a token's events imply, and q on them. */

import { advance, currentQ, DAY, type Epoch, nextEpoch, ONE, type Schedule } from "../math.js";
import { scheduleOf } from "../token/figures.js";
import type { Token } from "../token/snapshot.js";
import type { History, LandedEvent } from "./past.js";

/** A time throughout which q is known. Give its `epochs` to {@link qOnEpochs}. */
export interface Stretch {
  from: bigint;
  to: bigint;
  epochs: Epoch[];
}

/** The epochs that `schedule` starts by `time`, and the schedule as the last of them starts. */
function runTo(schedule: Schedule, time: bigint): [Epoch[], Schedule] {
  const epochs = [];
  for (let next = nextEpoch(schedule); next && next.now <= time; next = nextEpoch(schedule)) {
    schedule = next;
    epochs.push(next.epoch);
  }
  return [epochs, schedule];
}

/** The epoch whose start `event` shows: the first, or that of the `change`, in its first step. */
function opening(event: LandedEvent, { interval, change }: Schedule): Epoch | null {
  const start = event.header.time - (event.header.time % interval);
  if (event.name === "Initialized") return { start, base: ONE, rate: event.terms.rate };
  if (!("books" in event) || start !== change?.checkpoint) return null;
  return { start, base: event.books.q, rate: change.rate };
}

/** The epochs that start by `until`, from the first whose start an unbroken `run` of events shows. */
function epochsOfRun(token: Token, run: LandedEvent[], until: bigint): Epoch[] {
  let schedule: Schedule = { ...scheduleOf(token.config), change: null };
  const epochs: Epoch[] = [];
  for (const event of run) {
    const { time } = event.header;
    if (epochs.length === 0) {
      const epoch = opening(event, schedule);
      if (epoch) schedule = { ...schedule, now: time, epoch, change: null };
      if (epoch) epochs.push(epoch);
    } else if (time <= until) {
      const [started, next] = runTo(schedule, time);
      epochs.push(...started);
      schedule = next;
    } else break;
    if (event.name === "RateCancelled" || event.name === "RecoveryFinished")
      schedule = { ...schedule, change: null };
    if (event.name === "RateScheduled")
      schedule = { ...schedule, change: { checkpoint: event.effectiveAt - DAY, rate: event.rate } };
  }
  return epochs.length > 0 ? [...epochs, ...runTo(schedule, until)[0]] : [];
}

/** The epochs that start by `until`: from the first if the history is complete, or else from the present one. */
export function epochsOf(token: Token, history: History, until: bigint = token.time): Epoch[] {
  const epochs = history.complete ? epochsOfRun(token, history.events, until) : [];
  const schedule = scheduleOf(token.config);
  return epochs.length > 0 ? epochs : [schedule.epoch, ...runTo(schedule, until)[0]];
}

/**
 * Where q is known up to `until`, oldest first, however much of the history is missing. The last
 * stretch holds the present epoch. A missing event could have changed the rate, so an earlier
 * stretch runs from an epoch's start only as far as the events are unbroken.
 */
export function knownStretches(
  token: Token,
  { events }: Pick<History, "events">,
  until: bigint = token.time,
): Stretch[] {
  const runs: LandedEvent[][] = [];
  for (const [index, event] of events.entries()) {
    if (events[index - 1]?.header.sequence !== event.header.sequence - 1n) runs.push([]);
    runs.at(-1)?.push(event);
  }
  const from = token.config.epochStart;
  const present = { from, to: until, epochs: epochsOf(token, { events, complete: false }, until) };
  const earlier: Stretch[] = [];
  for (const run of runs) {
    const to = run.at(-1)?.header.time ?? 0n;
    const epochs = epochsOfRun(token, run, to).filter(({ start }) => start < from);
    if (!epochs[0]) continue;
    if (to < from) earlier.push({ from: epochs[0].start, to, epochs });
    else [present.from, present.epochs] = [epochs[0].start, [...epochs, ...present.epochs]];
  }
  return [...earlier, present];
}

/** The asset behind one token at any time that `epochs` cover, past or ahead. */
export function qOnEpochs(token: Token, epochs: Epoch[], time: bigint): bigint {
  const epoch = epochs.filter(({ start }) => start <= time).at(-1);
  if (!epoch) throw new RangeError("That time is before the first of these epochs");
  return currentQ(
    advance({ ...scheduleOf(token.config), now: time, epoch, yearly: false, change: null }, time),
  );
}
