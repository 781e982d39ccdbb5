/** How much the count and the cap let an issuer issue, and what is left of any rolling limit. */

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

/** What a limit has been used for in each `hour` of its window, the latest first. */
interface Usage {
  hour: bigint;
  asset: readonly bigint[];
}

/** An hour's use counts `until` that hour has left the window. The earliest first. */
function uses({ hour, asset }: Usage): { amount: bigint; until: bigint }[] {
  return asset
    .map((amount, age) => ({ amount, until: (hour + BigInt(asset.length - age)) * HOUR }))
    .reverse();
}

/** What is left at `time` of a rolling `limit`: the cap on issues, or a desk's daily limit. */
export function roomAt(limit: bigint, usage: Usage, time: bigint): bigint {
  return uses(usage)
    .filter(({ until }) => until > time)
    .reduce((room, { amount }) => less(room, amount), limit);
}

const issues = ({ config }: Token): Usage => ({ hour: config.issuedHour, asset: config.issued });

/** The times ahead at which the cap may have more room. */
export function capEasings(token: Token): bigint[] {
  return uses(issues(token)).flatMap(({ until }) => (until > token.time ? until : []));
}

export function capRoomAt(token: Token, time: bigint): bigint {
  return roomAt(token.config.issueCap.value, issues(token), time);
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
