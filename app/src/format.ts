/** Values as the page shows them. Amounts are cut, never rounded up, and never pass through a float. */

import { DAY, formatAmount, HOUR } from "@frs/sdk";

/** With grouped thousands, and `decimals` of its nine decimals. */
export function amount(units: bigint, decimals = 9): string {
  const [whole = "", fraction = ""] = formatAmount(units).split(".");
  return (
    whole.replace(/\B(?=(\d{3})+$)/g, ",") + (decimals > 0 ? `.${fraction.slice(0, decimals)}` : "")
  );
}

/** Exact, without the zeros at its end. */
export function short(units: bigint): string {
  return amount(units).replace(/\.?0+$/, "");
}

/** As a person reads it: all of its whole part, and as many decimals as make six digits. */
export function rough(units: bigint): string {
  const step = 10n ** BigInt(Math.min(Math.max(String(units).length - 6, 0), 9));
  return short(units - (units % step));
}

/** As it would be typed. */
export const plain = (units: bigint): string => formatAmount(units).replace(/\.?0+$/, "");

function format(time: bigint, options: Intl.DateTimeFormatOptions): string {
  return new Date(Number(time) * 1000).toLocaleString("en-GB", { timeZone: "UTC", ...options });
}

export const month = (time: bigint): string => format(time, { month: "short", year: "numeric" });
export const date = (time: bigint): string => format(time, { dateStyle: "medium" });
export const moment = (time: bigint): string =>
  `${format(time, { dateStyle: "medium", timeStyle: "short" })} UTC`;
export const isoDate = (time: bigint): string =>
  new Date(Number(time) * 1000).toISOString().slice(0, 10);

/** In its largest unit, rounded down. */
export function span(seconds: bigint): string {
  const [size, unit] =
    seconds >= DAY ? [DAY, "day"] : seconds >= HOUR ? [HOUR, "hour"] : [60n, "minute"];
  return `${seconds / size} ${unit}${seconds / size === 1n ? "" : "s"}`;
}

/** A stranger's text, cut to `length`, without the controls and marks that could hide or reorder what is near it. */
export function untrusted(text: string, length = 64): string {
  const characters = [
    ...text
      .slice(0, 4 * length)
      .replace(/[\p{C}\p{Zl}\p{Zp}]/gu, "�")
      .replace(/(\p{M}{2})\p{M}+/gu, "$1"),
  ];
  return characters.slice(0, length).join("") + (characters.length > length ? "…" : "");
}
