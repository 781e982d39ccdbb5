/** A token's unit and asset, as sentences use them. Both are a stranger's text. */

import { assetOf, type Token, unitOf } from "@frs/sdk";

import { untrusted } from "../format";

const PLURALS = new Map([
  ["oz", "ounces"],
  ["g", "grams"],
  ["kg", "kilograms"],
  ["t", "tonnes"],
  ["lb", "pounds"],
  ["short-ton", "short tons"],
]);

/** Letters that run from right to left would otherwise reorder the figures beside them. */
export function inline(text: string): string {
  const safe = untrusted(text);
  return /^[ -~]*$/.test(safe) ? safe : `\u2068${safe}\u2069`;
}

/** As it follows a figure: `g`. */
export const unit = ({ config }: Token): string => inline(unitOf(config));

/** In a sentence: `grams`. A label stays as it is. */
export const units = (token: Token): string => PLURALS.get(unitOf(token.config)) ?? unit(token);

/** At the start of one: `Grams`. */
export function unitsTitle(token: Token): string {
  const plural = PLURALS.get(unitOf(token.config));
  return plural?.replace(/^./, (first) => first.toUpperCase()) ?? unit(token);
}

/** `silver`, or else `asset`. */
export const asset = ({ config }: Token): string => inline(assetOf(config) ?? "asset");

/** ` of silver`, or nothing. */
export const ofAsset = (token: Token): string =>
  assetOf(token.config) ? ` of ${asset(token)}` : "";
