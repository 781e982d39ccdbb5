import { Interval } from "../generated/index.js";
import { DAY, HOUR } from "../math.js";

const INTERVALS = new Map([
  [Interval.Day, DAY],
  [Interval.Hour, HOUR],
  [Interval.Second, 1n],
]);

/** The seconds between steps of q. */
export function secondsIn(interval: number): bigint {
  const seconds = INTERVALS.get(interval);
  if (seconds === undefined)
    throw new RangeError("This token's interval is unknown to this release");
  return seconds;
}
