/** The standard's arithmetic. It agrees with the Rust crate `frs-math` to the unit. */

/** One token, one unit of asset, a q of 1 or a rate of 100%: all have 9 decimals. */
export const ONE = 1_000_000_000n;
/** q never falls below this, which is 0.1. */
export const Q_FLOOR = ONE / 10n;
/** The largest amount; as a bound or a cap, no limit. */
export const MAX_AMOUNT = 2n ** 64n - 1n;
/** In seconds. */
export const HOUR = 3_600n;
/** In seconds. */
export const DAY = 24n * HOUR;
/** Always 365 days, in seconds. */
export const YEAR = 365n * DAY;
/** The last second of the year 9999, where schedules end. */
export const MAX_TIME = 253_402_300_799n;

/** One straight line of a schedule. */
export interface Epoch {
  start: bigint;
  /** q at the start. */
  base: bigint;
  rate: bigint;
}

/** A token's schedule, as it stands at `now`. */
export interface Schedule {
  /** The seconds between steps of q. */
  interval: bigint;
  /** Whether a new epoch starts 365 days after each epoch's start. */
  yearly: boolean;
  now: bigint;
  epoch: Epoch;
  /** A new rate that starts at `checkpoint`, the day before its effective date. */
  change: { checkpoint: bigint; rate: bigint } | null;
}

/** The books as last settled. */
export interface Books {
  q: bigint;
  reserve: bigint;
  surplus: bigint;
  supply: bigint;
  carryOwed: bigint;
}

const max = (a: bigint, b: bigint): bigint => (a > b ? a : b);

function divide(dividend: bigint, divisor: bigint, rounding: "down" | "up"): bigint {
  if (dividend < 0n || divisor <= 0n)
    throw new RangeError("Amounts cannot be negative, nor q zero");
  return (dividend + (rounding === "up" ? divisor - 1n : 0n)) / divisor;
}

function qOf(epoch: Epoch, interval: bigint, time: bigint): bigint {
  const steps = max(time - epoch.start, 0n) / interval;
  return max(Q_FLOOR, epoch.base - (epoch.base * epoch.rate * steps) / ((YEAR / interval) * ONE));
}

/** The schedule as it stands when its next epoch starts, or null if this one never ends. */
export function nextEpoch(schedule: Schedule): Schedule | null {
  const { epoch, change } = schedule;
  const rollover = schedule.yearly ? epoch.start + YEAR : null;
  const changes = change !== null && (rollover === null || change.checkpoint <= rollover);
  const start = changes ? change.checkpoint : rollover;
  if (start === null) return null;
  const next = {
    start,
    base: qOf(epoch, schedule.interval, start),
    rate: changes ? change.rate : epoch.rate,
  };
  return { ...schedule, now: start, epoch: next, change: changes ? null : change };
}

/** The schedule at `time`, or unchanged if that is before its `now`. */
export function advance(schedule: Schedule, time: bigint): Schedule {
  if (time > MAX_TIME)
    throw new RangeError("The time is after the year 9999. Times are in seconds");
  const now = max(schedule.now, time);
  for (let next = nextEpoch(schedule); next && next.now <= now; next = nextEpoch(schedule)) {
    schedule = next;
  }
  return { ...schedule, now };
}

/** The asset behind one token at the schedule's `now`. */
export function currentQ(schedule: Schedule): bigint {
  return qOf(schedule.epoch, schedule.interval, schedule.now);
}

/** When q is first at its floor, where carry stops; or null if that is over 30 years from `now`. */
export function floorAt(schedule: Schedule): bigint | null {
  const isAtFloor = (time: bigint): boolean => currentQ(advance(schedule, time)) === Q_FLOOR;
  let [early, late] = [schedule.now, schedule.now + 30n * YEAR];
  if (late > MAX_TIME) late = MAX_TIME;
  if (!isAtFloor(late)) return null;
  while (early < late) {
    const middle = (early + late) / 2n;
    if (isAtFloor(middle)) late = middle;
    else early = middle + 1n;
  }
  return early;
}

/** The yearly share of the present q that is being deducted, rounded down. Zero at the floor. */
export function effectiveRate(schedule: Schedule): bigint {
  const q = currentQ(schedule);
  return q === Q_FLOOR ? 0n : (schedule.epoch.rate * schedule.epoch.base) / q;
}

/** The asset behind `tokens`. A redemption rounds it down. */
export function tokensToAsset(tokens: bigint, q: bigint, rounding: "down" | "up" = "down"): bigint {
  return divide(tokens * q, ONE, rounding);
}

/** The tokens that stand for `asset`. An issue rounds them down, and a redemption up. */
export function assetToTokens(asset: bigint, q: bigint, rounding: "down" | "up" = "down"): bigint {
  return divide(asset * ONE, q, rounding);
}

/** The price of one token, rounded down, from the price of one unit of its asset. */
export function tokenPrice(pricePerOunce: bigint, q: bigint): bigint {
  return tokensToAsset(pricePerOunce, q);
}

/** The books after a settlement at `q`, with all unminted carry left as owed. */
export function settle(books: Books, mintSupply: bigint, q: bigint): Books {
  if (mintSupply > books.supply || q > books.q)
    throw new RangeError("The mint's supply, or q, is above the books");
  const burned = books.supply - mintSupply;
  const freed =
    mintSupply + books.carryOwed === 0n ? books.reserve : tokensToAsset(burned, books.q);
  const reserve = books.reserve - freed;
  return {
    q,
    reserve,
    surplus: books.surplus + freed,
    supply: mintSupply,
    carryOwed: assetToTokens(reserve, q) - mintSupply,
  };
}
