/** One judgement of a token, for every view of it. `tests/judgements.json` holds the cases. */

import type { Address } from "@solana/kit";

import { backing } from "./figures.js";
import { somebody } from "./mint.js";
import type { Token } from "./read.js";

/** What proves the reserve. Where several hold, it is the first of them. */
export type Proof = "unproven" | "uncounted" | "short" | "stale" | "self-attested" | "attested";

/** What a key can do at once. */
export type Power =
  | "upgrade"
  | "permanent-delegate"
  | "freeze"
  | "pause"
  | "hook-authority"
  | "hook"
  | "guardian"
  | "metadata";

/** What the chain shows of a token's backing, its keys, and who can act without notice. */
export interface Judgement {
  /** `alarm` for a shortfall, `sound` if there is nothing to say against it, and otherwise `caution`. */
  level: "sound" | "caution" | "alarm";
  backing: Proof;
  /** Each set of two or more roles that one key holds. See {@link KEYS_CAVEAT}. */
  shared: ("admin" | "issuer" | "attestor" | "guardian")[][];
  /** The gravest first. A harmless power cannot touch a holder's tokens, and leaves a token sound. */
  withoutNotice: { power: Power; key: Address; isHarmless: boolean }[];
  /** `orders` during the guardian's pause, and `transfers` during the mint's. */
  stopped: ("orders" | "transfers")[];
}

/** It goes with every statement that the keys are distinct. */
export const KEYS_CAVEAT: string = "Distinct keys do not prove distinct people";

const PROOFS: Record<Proof, string> = {
  unproven: "There is no attestor, so nothing proves the reserve",
  uncounted: "The attestor has posted no count",
  short: "The last count falls short of the books",
  stale: "The last count covered the books, and is too old to rely on",
  "self-attested":
    "The count is by a key that also runs the token or gets its carry, so it proves little",
  attested: "A fresh count, by a key of its own, covers the books",
};

const POWERS: Record<Power, string> = {
  upgrade: "replace the program, and so do anything",
  "permanent-delegate": "take or burn anyone's tokens",
  freeze: "freeze any account",
  pause: "stop every transfer",
  "hook-authority": "set a hook that stops any transfer",
  hook: "refuse any transfer",
  guardian: "pause issuing and redeeming",
  metadata: "rename the token",
};

const ROLES = ["admin", "issuer", "attestor", "guardian"] as const;

/** As a sentence, without its full stop. */
export function describeProof(proof: Proof): string {
  return PROOFS[proof];
}

/** What it lets its key do, such as `freeze any account`. */
export function describePower(power: Power): string {
  return POWERS[power];
}

function proofOf(token: Token): Proof {
  const { admin, issuer, beneficiary, attestor } = token.config;
  const count = backing(token);
  if (!somebody(attestor.key)) return "unproven";
  if (!count) return "uncounted";
  if (count.shortfall > 0n) return "short";
  if (count.stale) return "stale";
  const isInterested = [admin, issuer, beneficiary].some(({ key }) => key === attestor.key);
  return isInterested ? "self-attested" : "attested";
}

/** `upgradeAuthority` is the program's, as `fetchUpgradeAuthority` gives it. */
export function judgementOf(token: Token, upgradeAuthority: Address | null): Judgement {
  const { config, mint } = token;
  const shared = [...new Set(ROLES.flatMap((role) => somebody(config[role].key) ?? []))]
    .map((key) => ROLES.filter((role) => config[role].key === key))
    .filter((roles) => roles.length > 1);
  const powers: [Power, Address | null][] = [
    ["upgrade", upgradeAuthority],
    ["permanent-delegate", mint.permanentDelegate],
    ["freeze", mint.freezeAuthority],
    ["pause", mint.pauseAuthority],
    ["hook-authority", mint.hookAuthority],
    ["hook", mint.transferHook],
    ["guardian", somebody(config.guardian.key)],
    ["metadata", mint.metadataAuthority],
  ];
  const withoutNotice = powers.flatMap(([power, key]) =>
    key ? { power, key, isHarmless: power === "guardian" || power === "metadata" } : [],
  );
  const stopped: Judgement["stopped"] = [];
  if (config.paused !== 0) stopped.push("orders");
  if (mint.paused) stopped.push("transfers");

  const proof = proofOf(token);
  const isSound =
    proof === "attested" &&
    shared.length + stopped.length === 0 &&
    withoutNotice.every(({ isHarmless }) => isHarmless);
  const level = proof === "short" ? "alarm" : isSound ? "sound" : "caution";
  return { level, backing: proof, shared, withoutNotice, stopped };
}

/**
 * How much of a holder's `asset` the last count covers: all of it, or in a shortfall its share of
 * all that the books hold, rounded down. Null if there is no count.
 */
export function coveredAsset(token: Token, asset: bigint): bigint | null {
  const count = backing(token);
  if (!count) return null;
  return count.shortfall === 0n ? asset : (asset * count.cover) / (count.cover + count.shortfall);
}
