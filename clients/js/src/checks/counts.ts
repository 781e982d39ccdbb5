/** A count that is about to be posted, and a list that someone holds, against the counts so far. */

import type { Report } from "../generated/index.js";
import type { History } from "../history/past.js";
import { type Count, countsOf, listOf, removalsAt } from "../history/record.js";
import { DAY, HOUR } from "../math.js";
import { backing } from "../token/figures.js";
import type { Token } from "../token/snapshot.js";
import { date, quantity } from "../token/text.js";
import { type Check, doubtful, fails, holds, unavailable } from "./check.js";

/** Whether these are all of the events that `token` reflects. */
export function isWhole({ config }: Token, { events }: History): boolean {
  const past = events.filter(({ header }) => header.sequence <= config.sequence);
  return (
    BigInt(past.length) === config.sequence &&
    past.every(({ header }, index) => header.sequence === BigInt(index + 1))
  );
}

/** What is wrong with what `count` clears, as the end of a sentence; or null. */
export function overclearing(
  token: Token,
  { cleared, removed }: Pick<Count, "cleared" | "removed">,
): string | null {
  if (removed === null || cleared <= removed) return null;
  return `clears ${quantity(token, cleared)}, and only ${quantity(token, removed)} had been redeemed or released when it was made. The other ${quantity(token, cleared - removed)} can be issued again, which is right only if it had already left the vault, or is never delivered`;
}

/** The counts that named the list with this hash, oldest first. The last count needs no history. */
function countsNaming(
  token: Token,
  history: History,
  sha256: string | null,
): Pick<Count, "countedAt" | "postedAt">[] {
  const { attestation } = token.config;
  const last = { ...attestation, sha256: listOf(attestation.sha256) };
  return [...countsOf(token, history), last].filter(
    (it) => sha256 !== null && it.sha256 === sha256,
  );
}

export function checkReuse(
  token: Token,
  history: History,
  { sha256, countedAt }: Pick<Count, "sha256" | "countedAt">,
): Check {
  const first = countsNaming(token, history, sha256).find((it) => it.countedAt < countedAt);
  if (first)
    return doubtful(
      "list-reused",
      `The count of ${date(countedAt)} names the same list as the count of ${date(first.countedAt)}. It shows nothing newer than that`,
    );
  return isWhole(token, history)
    ? holds("list-reused", "No earlier count named the same list")
    : unavailable(
        "list-reused",
        "Some events were not read, so an earlier count may have named the same list",
      );
}

/** What an attestor should know before posting `report`: the checks `cleared` and `list-reused`. */
export function checksOfReport(token: Token, history: History, report: Report): Check[] {
  const { cleared, countedAt } = report;
  const removed = removalsAt(token, history, countedAt);
  const excess = overclearing(token, { cleared, removed });
  const clearing = excess
    ? doubtful("cleared", `This count ${excess}`)
    : removed === null && cleared > 0n
      ? unavailable(
          "cleared",
          "Some events were not read, so it is unknown how much had been redeemed or released when this count was made",
        )
      : holds("cleared", "This count clears no more than had been redeemed or released by then");
  return [clearing, checkReuse(token, history, { countedAt, sha256: listOf(report.sha256) })];
}

/** Whether `sha256`, in hex, is that of the last count's list. It does not read the list, or add it up. */
export function checkList(token: Token, history: History, sha256: string): Check {
  const [last, hash] = [backing(token), sha256.toLowerCase()];
  const latest = countsNaming(token, history, hash).at(-1);
  if (!latest)
    return fails(
      "list",
      isWhole(token, history)
        ? "No count has named it"
        : "The last count does not name it. Some events were not read, so an earlier count may have",
    );
  return last?.sha256 === hash
    ? holds(
        "list",
        `The last count, of ${date(last.countedAt)}, names it by its hash. Its lots were not added up`,
      )
    : unavailable("list", `Attested on ${date(latest.postedAt)}, and since replaced`);
}

/** Whether the day that a list is `dated`, given as its start in UTC, is that of the count in some time zone. */
export function checkListDate(dated: bigint, countedAt: bigint): Check {
  const says = `The list is dated ${date(dated)}`;
  return countedAt >= dated - 14n * HOUR && countedAt < dated + DAY + 12n * HOUR
    ? holds("list-date", `${says}, as the count is`)
    : doubtful(
        "list-date",
        `${says}, and the count ${date(countedAt)}. A list shows the vault of its own day`,
      );
}
