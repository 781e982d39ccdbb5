/** Amounts as text, exact in both directions. What could mean two things is refused. */

import { conversion } from "./mass.js";
import { MAX_AMOUNT, ONE } from "./math.js";

function parseNumber(text: string): bigint {
  const trimmed = text.trim().replace(/^\./, "0.");
  if (/^[1-9]\d{0,2},\d{3}$/.test(trimmed)) {
    throw new RangeError(
      `This could mean ${trimmed.replace(",", "")} or ${trimmed.replace(",", ".")}. Write one of those`,
    );
  }
  const [, whole, fraction = ""] =
    /^(\d{1,30}|[1-9]\d{0,2}(?:,\d{3}){1,9})(?:\.(\d+))?$/.exec(trimmed) ?? [];
  if (whole === undefined) throw new RangeError("Expected a number such as 1250.5");
  if (fraction.length > 9) throw new RangeError("At most 9 decimals are kept");
  return BigInt(whole.replaceAll(",", "") + fraction.padEnd(9, "0"));
}

function bounded(units: bigint): bigint {
  if (units > MAX_AMOUNT) throw new RangeError(`The largest amount is ${formatAmount(MAX_AMOUNT)}`);
  return units;
}

/** Reads `1250.5`, `1,250.5` or `.5`. Throws a RangeError that says what is wrong. */
export function parseAmount(text: string): bigint {
  return bounded(parseNumber(text));
}

/** Reads an amount of asset, such as `1.5` or `1.5kg`, into a token's `unit`: exactly, or not at all. */
export function parseQuantity(text: string, unit: string): bigint {
  const [, number = "", given] = /^([\d.,+ -]*)(.*)$/s.exec(text.trim()) ?? [];
  const units = parseNumber(number);
  const masses = given && conversion(given, unit);
  if (!masses) return bounded(units);
  const [from, to] = masses;
  const below = bounded((units * from.size) / to.size);
  if (below * to.size === units * from.size) return below;
  throw new RangeError(
    `${formatAmount(units)} ${from.name} is between ${formatAmount(below)} and ${formatAmount(below + 1n)} ${to.name}, the token's unit. Give one of those`,
  );
}

/** Reads a yearly rate such as `0.3%` or `30bps`. */
export function parseRate(text: string): bigint {
  const [, number, unit] = /^(.*?)(%|bps?)$/i.exec(text.trim()) ?? [];
  if (number === undefined) throw new RangeError("A rate needs its unit, as in 0.3% or 30bps");
  const [units, parts] = [parseAmount(number), unit === "%" ? 100n : 10_000n];
  if (units % parts !== 0n) throw new RangeError("The finest step of a rate is 0.0000001%");
  return units / parts;
}

/** With all 9 decimals, such as `1250.500000000`. */
export function formatAmount(units: bigint): string {
  const size = units < 0n ? -units : units;
  return `${units < 0n ? "-" : ""}${size / ONE}.${(size % ONE).toString().padStart(9, "0")}`;
}

/** Such as `0.30%`: exact, with at least two decimals. */
export function formatRate(rate: bigint): string {
  return `${formatAmount(rate * 100n).replace(/0{1,7}$/, "")}%`;
}
