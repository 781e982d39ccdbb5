/** What a token holds, and in which unit. Anyone can create a token, so both are untrusted text. */

import type { Config } from "../generated/index.js";
import { lowerAscii, massSpelled } from "../mass.js";

const [ASSET_BYTES, UNIT_BYTES] = [32, 16];

function stated({ spare }: Config, start: number, length: number): string | null {
  const bytes = spare.slice(start, start + length);
  const end = bytes.indexOf(0);
  const decoder = new TextDecoder("utf-8", { ignoreBOM: true });
  return decoder.decode(end < 0 ? bytes : bytes.slice(0, end)) || null;
}

/** What the token holds, if it says. */
export function assetOf(config: Config): string | null {
  return stated(config, 0, ASSET_BYTES);
}

/** The unit of the token's amounts: its own, or else `oz`. */
export function unitOf(config: Config): string {
  return stated(config, ASSET_BYTES, UNIT_BYTES) ?? "oz";
}

function name(what: string, text: string, limit: number): string {
  const { length } = new TextEncoder().encode(text);
  if (length === 0) throw new RangeError(`The ${what} is empty`);
  if (length > limit)
    throw new RangeError(`The ${what} takes ${length} bytes, and the limit is ${limit}`);
  if (/\p{Cc}/u.test(text)) throw new RangeError(`The ${what} holds a control character`);
  return text;
}

/** The name of a new token's asset. Throws a RangeError that says what is wrong. */
export function parseAssetName(text: string): string {
  if (massSpelled(text.trim())) throw new RangeError("That asset is a unit. Give it as the unit");
  return name("asset", text.trim(), ASSET_BYTES);
}

/** The same for its unit. A mass gets the one spelling that converts, since a unit is for ever. */
export function parseUnitName(text: string): string {
  const unit = text.trim();
  if (["ton", "tons"].includes(lowerAscii(unit)))
    throw new RangeError(
      "A ton is several masses. Write t for 1,000 kg, or short-ton for 2,000 lb",
    );
  if (/^[\d.,+-]/.test(unit)) throw new RangeError("A unit cannot start as a number does");
  return massSpelled(unit)?.name ?? name("unit", unit, UNIT_BYTES);
}
