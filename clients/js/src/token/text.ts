/** Values as refusals and checks word them. */

import { formatAmount } from "../amounts.js";
import { DAY, HOUR } from "../math.js";
import { unitOf } from "./denomination.js";
import type { Token } from "./snapshot.js";

const MAX_QUOTED = 200;
const RIGHT_TO_LEFT = /[\u0590-\u08ff\ufb1d-\ufefc\u{10800}-\u{10fff}\u{1e800}-\u{1efff}]/u;
const DATE = new Intl.DateTimeFormat("en-GB", { timeZone: "UTC", dateStyle: "medium" });

/** An amount with 9 decimals, such as lamports in SOL: exact, without the zeros at its end. */
export const plain = (units: bigint): string => formatAmount(units).replace(/\.?0+$/, "");

export const moment = (time: bigint): string =>
  new Date(Number(time) * 1000).toISOString().replace(".000Z", "Z");

export const date = (time: bigint): string => DATE.format(Number(time) * 1000);

/** In whole days, or in hours below one day. */
export function days(seconds: bigint): string {
  const [count, unit] = seconds < DAY ? [seconds / HOUR, "hour"] : [seconds / DAY, "day"];
  return `${count} ${unit}${count === 1n ? "" : "s"}`;
}

export const ago = (seconds: bigint): string =>
  seconds < HOUR ? "in the last hour" : `${days(seconds)} ago`;

/** A stranger's text, without the controls that could hide or reorder what is near it. */
export const untrusted = (text: string): string =>
  text.slice(0, MAX_QUOTED).replace(/[\p{C}\p{Zl}\p{Zp}]/gu, "�");

/** With the token's unit, which is set apart if its letters would reorder the figures beside it. */
export function quantity({ config }: Token, asset: bigint): string {
  const unit = untrusted(unitOf(config));
  return `${plain(asset)} ${RIGHT_TO_LEFT.test(unit) ? `\u2068${unit}\u2069` : unit}`;
}
