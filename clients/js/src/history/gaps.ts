/** Which of a token's events are still missing, and between which slots they must lie. */

import { type Found, sequencesOf } from "./found.js";

/** A run of missing events. */
export interface Gap {
  /** The sequence numbers of the first and the last. */
  first: bigint;
  last: bigint;
  /** The slots of the events on either side, in which missing ones can lie too. */
  low: number;
  high: number;
}

export const sizeOf = ({ first, last }: Gap): number => Number(last - first) + 1;

export const spans = ({ low, high }: Gap, slot: number): boolean => low <= slot && slot <= high;

/** The `gaps`, oldest first, that are left once the events of a transaction are found. */
export function close(gaps: Gap[], found: Found): Gap[] {
  const split = (gap: Gap, sequence: bigint): Gap[] =>
    sequence < gap.first || sequence > gap.last
      ? [gap]
      : [
          { ...gap, last: sequence - 1n, high: found.slot },
          { ...gap, first: sequence + 1n, low: found.slot },
        ].filter(({ first, last }) => first <= last);
  return sequencesOf(found).reduce((left, it) => left.flatMap((gap) => split(gap, it)), gaps);
}
