/** How much the count and the cap let an issuer issue. */

import { HOUR, MAX_AMOUNT } from "../math.js";
import { backing } from "./figures.js";
import { somebody } from "./mint.js";
import type { Token } from "./snapshot.js";

/** The asset that each limit allows now, or null where there is no such limit. */
export interface Room {
  byCount: bigint | null;
  byCap: bigint | null;
}

const less = (from: bigint, taken: bigint): bigint => (from > taken ? from - taken : 0n);

/** An hour's issues count `until` that hour has left the window. The earliest first. */
function issues({ config: { issued, issuedHour } }: Token): { amount: bigint; until: bigint }[] {
  return issued
    .map((amount, age) => ({ amount, until: (issuedHour + BigInt(issued.length - age)) * HOUR }))
    .reverse();
}

/** The times ahead at which the cap may have more room. */
export function capEasings(token: Token): bigint[] {
  return issues(token).flatMap(({ until }) => (until > token.time ? until : []));
}

export function capRoomAt(token: Token, time: bigint): bigint {
  return issues(token)
    .filter(({ until }) => until > time)
    .reduce((room, { amount }) => less(room, amount), token.config.issueCap.value);
}

/** What the last count covers beyond the books. */
export function unissued(token: Token): bigint {
  return less(backing(token)?.cover ?? 0n, token.config.reserve + token.config.surplus);
}

/** What the last count and the cap on issues each allow. A pause stops issuing besides. */
export function roomToIssue(token: Token): Room {
  const { attestor, issueCap } = token.config;
  const counted = backing(token)?.stale ? 0n : unissued(token);
  return {
    byCount: somebody(attestor.key) ? counted : null,
    byCap: issueCap.value === MAX_AMOUNT ? null : capRoomAt(token, token.time),
  };
}
