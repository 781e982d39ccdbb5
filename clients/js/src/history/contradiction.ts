/** What can be held against `Config` without replaying the program's rules. */

import { DAY } from "../math.js";
import type { Token } from "../token/snapshot.js";
import { epochsOf } from "./epochs.js";
import type { LandedEvent } from "./past.js";

/** Why these `events`, in order and perhaps with gaps, cannot be the token's; or null. */
export function contradiction(token: Token, events: LandedEvent[]): string | null {
  const { config } = token;
  let [previous, since] = [0n, config.createdAt];
  for (const event of events) {
    const { sequence, time } = event.header;
    if (sequence <= previous) return `event ${sequence} comes twice`;
    if ((event.name === "Initialized") !== (sequence === 1n))
      return `event ${sequence} is of the wrong kind`;
    const isBackdated = event.name === "RateScheduled" && event.effectiveAt - DAY < time;
    if (time < since || time > config.updatedAt || isBackdated)
      return `event ${sequence} has a time that it cannot have had`;
    [previous, since] = [sequence, time];
  }

  // A missing event may have changed the books, so only those after the last gap count.
  const first = config.sequence - BigInt(events.length - 1);
  const newest = events.filter(({ header }, index) => header.sequence === first + BigInt(index));
  const books = newest.flatMap((event) => ("books" in event ? [event.books] : [])).at(-1);
  const amounts = ["reserve", "surplus", "supply", "carryOwed"] as const;
  if (books && (books.q !== config.settledQ || amounts.some((it) => books[it] !== config[it])))
    return "its last books are not the token's";

  if (BigInt(newest.length) !== config.sequence) return null;
  const { start, base, rate } =
    epochsOf(token, { events, complete: true }, config.updatedAt).at(-1) ?? {};
  const isOurs =
    start === config.epochStart && base === config.epochBase && rate === config.epochRate;
  return isOurs ? null : "its rates do not lead to the token's epoch";
}
