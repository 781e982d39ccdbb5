/** What `frs bars` printed for a list, as text or as JSON, and whether it fits a token. */

import { assetOf, parseAmount, type Token, unitOf } from "@frs/sdk";

import { parseTime } from "../input";
import { isSameAsset } from "../token/assets";
import { inline } from "../token/denomination";

interface Printout {
  total: bigint;
  unit: string;
  /** In hex. */
  sha256: string;
  asset: string | null;
  /** The day that the list says it is of. */
  date: bigint | null;
}

export const MAX_PRINTOUT = 2 ** 20;

function fieldsOf(text: string): Record<string, unknown> {
  if (text.trimStart().startsWith("{")) {
    try {
      return JSON.parse(text.trim()) as Record<string, unknown>;
    } catch {
      return {};
    }
  }
  const line = (name: string): string | undefined => {
    const [first, second] = text.matchAll(new RegExp(`^[ \\t]*${name} {2,}(\\S.*)$`, "gm"));
    if (second) throw new Error("The printout is of more than one list. Give one alone.");
    return first?.[1]?.trim();
  };
  const [, total, unit] = /^([\d.]+) (.+), \w+$/.exec(line("Total") ?? "") ?? [];
  return { total, unit, sha256: line("SHA-256"), asset: line("Asset"), date: line("Date") };
}

function parse(text: string): Printout {
  if (text.length > MAX_PRINTOUT) throw new Error("The printout is over the limit of 1 MiB.");
  const { total, unit, sha256, asset, date } = fieldsOf(text);
  if (
    typeof total !== "string" ||
    typeof unit !== "string" ||
    typeof sha256 !== "string" ||
    !/^[\da-f]{64}$/.test(sha256)
  )
    throw new Error(
      "That is not what frs bars prints. Give all of it, with its total and its SHA-256.",
    );
  return {
    total: parseAmount(total),
    unit,
    sha256,
    asset: typeof asset === "string" ? asset : null,
    date: typeof date === "string" ? parseTime(date.slice(0, 10)) : null,
  };
}

/** What was printed of the list whose SHA-256 is `hash`. Throws if the printout is of another list, unit or asset. */
export function readPrintout({ config }: Token, text: string, hash: string): Printout {
  const [printed, unit, asset] = [parse(text), unitOf(config), assetOf(config)];
  if (printed.sha256 !== hash)
    throw new Error(
      `The printout is of another list. Its SHA-256 is ${printed.sha256}, and the list's is ${hash}. Run frs bars on this list.`,
    );
  if (printed.unit.toLowerCase() !== unit.toLowerCase())
    throw new Error(
      `The total is in ${inline(printed.unit)}, and the token is in ${inline(unit)}. Run frs bars again with the token's unit as --unit.`,
    );
  if (printed.asset && asset && !isSameAsset(printed.asset, asset))
    throw new Error(
      `The list is of ${inline(printed.asset)}, and the token is of ${inline(asset)}.`,
    );
  return printed;
}
