/** What is typed into forms. No error repeats it, since it may be a secret. */

import { DAY } from "@frs/sdk";
import { type Address, isAddress } from "@solana/kit";

const MAX_DAYS = 36_500n;

/** Only its form. The SDK's `checkAddress` says whether it fits its use. */
export function parseAddress(text: string, name: string): Address {
  if (!isAddress(text)) throw new RangeError(`The ${name} is not a Solana address.`);
  return text;
}

/** `7`, `7d` or `7 days`, as seconds. */
export function parseDays(text: string): bigint {
  const days = BigInt(/^(\d{1,5}) ?(?:d|days?)?$/i.exec(text)?.[1] ?? 0);
  if (days < 1n || days > MAX_DAYS)
    throw new RangeError("Give a whole number of days, from 1 to 36,500.");
  return days * DAY;
}

/** What a field for a date, or for a date and a time, holds. It is taken as UTC. */
export function parseTime(text: string): bigint {
  const milliseconds = Date.parse(text.includes("T") ? `${text}Z` : text);
  if (!(milliseconds >= 0)) throw new RangeError("Choose a date from 1970 to 9999.");
  return BigInt(Math.floor(milliseconds / 1000));
}
