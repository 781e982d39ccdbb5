/** Who can do what to a token, and which of its roles share a key. */

import type { Address } from "@solana/kit";

import type { Config } from "../generated/index.js";
import { somebody } from "./mint.js";
import type { Token } from "./snapshot.js";
import { successionOf } from "./succession.js";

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

/** It goes with every statement that the keys are distinct. */
export const KEYS_CAVEAT: string = "Distinct keys do not prove distinct people";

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

const ROLES = ["admin", "issuer", "attestor", "guardian", "heir"] as const;

/** What it lets its key do, such as `freeze any account`. */
export function describePower(power: Power): string {
  return POWERS[power];
}

/** Whether it cannot touch a holder's tokens. */
export function isHarmless(power: Power): power is "guardian" | "metadata" {
  return power === "guardian" || power === "metadata";
}

/** Every power, the gravest first, with the key that has it. */
export function powersOver(
  { config, mint }: Token,
  upgradeAuthority: Address | null,
): [Power, Address | null][] {
  return [
    ["upgrade", upgradeAuthority],
    ["permanent-delegate", mint.permanentDelegate],
    ["freeze", mint.freezeAuthority],
    ["pause", mint.pauseAuthority],
    ["hook-authority", mint.hookAuthority],
    ["hook", mint.transferHook],
    ["guardian", somebody(config.guardian.key)],
    ["metadata", mint.metadataAuthority],
  ];
}

/** Each set of two or more roles that one key holds. */
export function sharedRoles(token: Token): (typeof ROLES)[number][][] {
  const keys = ROLES.map((role) =>
    role === "heir" ? successionOf(token).heir : somebody(token.config[role].key),
  );
  return [...new Set(keys.filter(Boolean))]
    .map((key) => ROLES.filter((_, index) => keys[index] === key))
    .filter((roles) => roles.length > 1);
}

export function isSelfAttested({ admin, issuer, beneficiary, attestor }: Config): boolean {
  return [admin, issuer, beneficiary].some(({ key }) => key === attestor.key);
}
