/** A summary of a token: the level of its checks, with its backing, its keys and their powers. */

import type { Address } from "@solana/kit";

import { backing } from "../token/figures.js";
import { somebody } from "../token/mint.js";
import {
  isHarmless,
  isSelfAttested,
  type Power,
  powersOver,
  sharedRoles,
} from "../token/powers.js";
import type { Token } from "../token/snapshot.js";
import { levelOf } from "./check.js";
import { checksOfToken, isRecent } from "./token.js";

/** What proves the reserve. Where several hold, it is the first of them. */
export type Proof = "unproven" | "uncounted" | "short" | "stale" | "self-attested" | "attested";

/** What the chain shows of a token's backing, its keys, and who can act without notice. */
export interface Judgement {
  /** What {@link levelOf} makes of {@link checksOfToken}. */
  level: "sound" | "caution" | "alarm";
  backing: Proof;
  /** Each set of two or more roles that one key holds. Only the check `keys` also has the heir. See {@link KEYS_CAVEAT}. */
  shared: ("admin" | "issuer" | "attestor" | "guardian")[][];
  /** The gravest first. A harmless power cannot touch a holder's tokens, and leaves a token sound. */
  withoutNotice: { power: Power; key: Address; isHarmless: boolean }[];
  /** `orders` during the guardian's pause, and `transfers` during the mint's. */
  stopped: ("orders" | "transfers")[];
}

const PROOFS: Record<Proof, string> = {
  unproven: "There is no attestor, so nothing proves the reserve",
  uncounted: "The attestor has posted no count",
  short: "The last count falls short of the books",
  stale: "The last count covered the books, and is too old to rely on",
  "self-attested":
    "The count is by a key that also runs the token or gets its carry, so it proves little",
  attested: "A fresh count, by a key of its own, covers the books",
};

/** As a sentence, without its full stop. */
export function describeProof(proof: Proof): string {
  return PROOFS[proof];
}

function proofOf(token: Token): Proof {
  const count = backing(token);
  if (!somebody(token.config.attestor.key)) return "unproven";
  if (!count) return "uncounted";
  if (count.shortfall > 0n) return "short";
  if (!isRecent(count)) return "stale";
  return isSelfAttested(token.config) ? "self-attested" : "attested";
}

/** `upgradeAuthority` is the program's, as `fetchUpgradeAuthority` gives it. */
export function judgementOf(token: Token, upgradeAuthority: Address | null): Judgement {
  const { config, mint } = token;
  const withoutNotice = powersOver(token, upgradeAuthority).flatMap(([power, key]) =>
    key ? { power, key, isHarmless: isHarmless(power) } : [],
  );
  const stopped: Judgement["stopped"] = [];
  if (config.paused !== 0) stopped.push("orders");
  if (mint.paused) stopped.push("transfers");

  const level = levelOf(checksOfToken(token, upgradeAuthority));
  const shared = sharedRoles(token)
    .map((roles) => roles.filter((role) => role !== "heir"))
    .filter((roles) => roles.length > 1);
  return { level, backing: proofOf(token), shared, withoutNotice, stopped };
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
