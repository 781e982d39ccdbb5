/** The SDK's judgement of a token, in the words and colours that every view uses. */

import * as sdk from "@frs/sdk";
import type { Address } from "@solana/kit";

import { useUpgradeAuthority } from "../chain/queries";
import { short, span } from "../format";
import { unit } from "./denomination";

/** Only a sound token has any part that is `good`. In any other, a part without fault is `plain`. */
export interface Finding {
  tone: "good" | "plain" | "warning" | "danger";
  word: string;
  reason: string;
}

export interface Verdict extends Finding {
  judgement: sdk.Judgement;
  backing: Finding;
  keys: Finding;
  powers: Finding;
  /** Its faults in a word or two each, the gravest first. */
  faults: Finding[];
}

const PROOFS: Record<sdk.Proof, string> = {
  unproven: "No attestor",
  uncounted: "Not counted",
  short: "Shortfall",
  stale: "Stale count",
  "self-attested": "Self-attested",
  attested: "Attested",
};
const LEVELS = {
  sound: { tone: "good", word: "Sound" },
  caution: { tone: "warning", word: "Caution" },
  alarm: { tone: "danger", word: "Alarm" },
} as const;
export const POWERS: Record<sdk.Power, string> = {
  upgrade: "Upgrade authority",
  "permanent-delegate": "Permanent delegate",
  freeze: "Freeze authority",
  pause: "Pause authority",
  "hook-authority": "Hook authority",
  hook: "Transfer hook",
  guardian: "Guardian",
  metadata: "Metadata authority",
};

const inWords = new Intl.ListFormat("en-GB");

function countOf(token: sdk.Token): string {
  const count = sdk.backing(token);
  if (!count) return "";
  const lack =
    count.shortfall > 0n ? `, ${short(count.shortfall)} ${unit(token)} under the books` : "";
  return ` The vault was last counted ${span(count.age)} ago${lack}.`;
}

/** `upgrade` is undefined while the upgrade authority is not known, and then no token is sound. */
export function verdictOf(token: sdk.Token, upgrade: Address | null | undefined): Verdict {
  const judgement = sdk.judgementOf(token, upgrade ?? null);
  const isUnknown = upgrade === undefined;
  const level = isUnknown && judgement.level === "sound" ? "caution" : judgement.level;
  const fine = level === "sound" ? "good" : "plain";
  const { backing: proof, shared, stopped, withoutNotice } = judgement;

  const backing: Finding = {
    tone: proof === "attested" ? fine : proof === "short" ? "danger" : "warning",
    word: PROOFS[proof],
    reason: `${sdk.describeProof(proof)}.${countOf(token)}`,
  };
  const sharing = shared.map((roles) => `One key is the ${inWords.format(roles)}.`).join(" ");
  const keys: Finding = sharing
    ? { tone: "warning", word: "Shared keys", reason: sharing }
    : {
        tone: fine,
        word: "Distinct keys",
        reason: `No key holds two of admin, issuer, attestor and guardian. ${sdk.KEYS_CAVEAT}.`,
      };
  const [gravest, ...others] = withoutNotice.filter(({ isHarmless }) => !isHarmless);
  const unread = isUnknown ? "Whether anyone can replace the program has not been read." : "";
  const powers: Finding = gravest
    ? {
        tone: "warning",
        word: POWERS[gravest.power] + (others.length > 0 ? ` and ${others.length} more` : ""),
        reason: `Holders' tokens can be touched at once. ${unread}`.trim(),
      }
    : isUnknown
      ? { tone: "warning", word: "Upgrades unknown", reason: unread }
      : {
          tone: fine,
          word: "No power over tokens",
          reason: "Nobody can take, freeze or stop the tokens in a holder's wallet.",
        };
  const pauses = stopped.map((what): Finding =>
    what === "orders"
      ? { tone: "warning", word: "Paused", reason: "Issuing and redeeming are paused." }
      : { tone: "warning", word: "Transfers paused", reason: "No token can move." },
  );

  const faults = [backing, ...pauses, keys, powers].filter(({ tone }) => tone !== fine);
  const reason =
    faults.length > 0
      ? `${faults.map(({ word }) => word).join(". ")}.`
      : "The chain shows nothing against it. The chain cannot see the vault.";
  return { ...LEVELS[level], reason, judgement, backing, keys, powers, faults };
}

export function useVerdict(token: sdk.Token): Verdict {
  return verdictOf(token, useUpgradeAuthority().data);
}

/** What must be said beside so much `asset` on the books. Nothing, if a good count covers it. */
export function coverOf(token: sdk.Token, asset: bigint): string {
  const { backing } = sdk.judgementOf(token, null);
  const covered = sdk.coveredAsset(token, asset);
  if (backing === "attested" || asset === 0n) return "";
  if (covered === null) return "No count proves it.";
  if (backing === "short")
    return `The last count covers only ${short(covered)} ${unit(token)} of it.`;
  return `It rests on a ${backing} count.`;
}
