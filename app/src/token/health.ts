/** How a token stands, in the page's words. */

import { backing, DAY, HOUR, quote, somebody, type Token } from "@frs/sdk";

import type { Tone } from "../components/Notice";
import { short, span } from "../format";
import { unit } from "./denomination";

/** How long after midnight a crank counts as late. */
const GRACE = 2n * HOUR;

export interface Verdict {
  tone: Tone;
  word: string;
  reason: string;
}

/** Is it fully backed? */
export function backingVerdict(token: Token): Verdict {
  const proof = backing(token);
  if (!proof) {
    const reason = somebody(token.config.attestor.key)
      ? "The attestor has posted no count."
      : "This token has no attestor.";
    return { tone: "warning", word: "Not attested", reason };
  }
  const counted = `${span(proof.age)} ago`;
  if (proof.shortfall > 0n)
    return {
      tone: "danger",
      word: "Shortfall",
      reason: `The count of ${counted} is ${short(proof.shortfall)} ${unit(token)} under the books.`,
    };
  if (proof.stale)
    return {
      tone: "warning",
      word: "Stale count",
      reason: `The vault was last counted ${counted}.`,
    };
  return { tone: "good", word: "Yes", reason: `By its attestor's count of ${counted}.` };
}

/** Whether carry that could be minted has waited since an earlier day. */
export function isCrankLate(token: Token): boolean {
  const due = (token.config.settledAt / DAY + 1n) * DAY;
  return (
    token.time >= due + GRACE &&
    quote(token).carryDue > 0n &&
    !token.mint.paused &&
    !token.collectorFrozen
  );
}
