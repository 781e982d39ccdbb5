/** What a token's past says against it. The events are compared with the token, and not replayed. */

import { contradiction } from "../history/contradiction.js";
import type { History } from "../history/past.js";
import { type Count, countsOf, listOf, removalsAt } from "../history/record.js";
import { DAY } from "../math.js";
import { backing } from "../token/figures.js";
import type { Token } from "../token/snapshot.js";
import { date, days, quantity } from "../token/text.js";
import { type Check, doubtful, fails, holds, unavailable } from "./check.js";
import { checkReuse, isWhole, overclearing } from "./counts.js";
import type { CheckName } from "./name.js";

/** For how long after it was posted a count is held against its token. */
const MEMORY = 90n * DAY;

/** Whether the token has this very count as its last. */
function isLast({ config: { attestation } }: Token, count: Count): boolean {
  const fields = ["postedAt", "countedAt", "amount"] as const;
  return (
    fields.every((field) => attestation[field] === count[field]) &&
    attestation.cleared.units === count.cleared &&
    listOf(attestation.sha256) === count.sha256
  );
}

function checkEvents(token: Token, history: History, last: Count | undefined): Check {
  const { sequence } = token.config;
  const events = history.events.filter(({ header }) => header.sequence <= sequence);
  const wrong = (cause: string): Check =>
    fails("history", `The events cannot be this token's: ${cause}`);
  const cause = contradiction(token, events);
  if (cause) return wrong(cause);
  if (!isWhole(token, history)) {
    const newer = history.unknown?.length ? ", and some need a newer release" : "";
    return unavailable("history", `${events.length} of the ${sequence} events were read${newer}`);
  }
  if (removalsAt(token, history, -1n) !== 0n)
    return wrong("their removals do not add up to its own");
  if (backing(token) && !last) return wrong("their last count is not its own");
  return holds(
    "history",
    `All ${sequence} events were read, and end at the token's books, epoch and count. They were not replayed: frs audit does that`,
  );
}

/**
 * Less than `frs audit` checks: an amount in the middle of the history could be wrong, and `history`
 * still hold. What a part of a history shows is doubtful, but nothing holds unless it is whole.
 */
export function checksOfHistory(token: Token, history: History): Check[] {
  const counts = countsOf(token, history);
  const last = counts.slice(-1).find((count) => isLast(token, count));
  // A count that was voided with its attestor still says what was cleared.
  const latest = backing(token) ? last : counts.at(-1);
  const isRecent = ({ postedAt }: Count): boolean => token.time - postedAt <= MEMORY;
  const events = checkEvents(token, history, last);
  const judge = (name: CheckName, faults: string[], otherwise: string): Check => {
    const more = faults.length > 1 ? `. It is the latest of ${faults.length} such counts` : "";
    if (faults.length > 0) return doubtful(name, `${faults.at(-1)}${more}`);
    return events.state === "holds"
      ? holds(name, otherwise)
      : unavailable(name, "It needs the whole history");
  };

  const stillShort = backing(token)?.shortfall ? last : undefined;
  const shortfalls = counts
    .filter((count) => count.shortfall > 0n && isRecent(count) && count !== stillShort)
    .map(
      ({ postedAt, shortfall }) =>
        `The count posted on ${date(postedAt)} fell short, by ${quantity(token, shortfall)}`,
    );
  const excesses = counts
    .filter((count) => isRecent(count) || count === latest)
    .flatMap((count) => {
      const excess = overclearing(token, count);
      return excess ? `The count of ${date(count.countedAt)} ${excess}` : [];
    });
  const { countedAt, sha256 } = token.config.attestation;
  const reuse = checkReuse(token, history, latest ?? { countedAt, sha256: listOf(sha256) });
  const unconfirmed = history.events.filter((event) => event.unconfirmed).length;

  return [
    events,
    judge("past-shortfall", shortfalls, `No earlier count of the last ${days(MEMORY)} fell short`),
    judge(
      "cleared",
      excesses,
      `Neither the last count nor any of the last ${days(MEMORY)} cleared more than had been removed`,
    ),
    judge("list-reused", reuse.state === "doubtful" ? [reuse.sentence] : [], reuse.sentence),
    ...(unconfirmed > 0
      ? [
          doubtful(
            "history-file",
            `${unconfirmed} events rest on a file's word, and anyone can write such a file`,
          ),
        ]
      : []),
  ];
}
