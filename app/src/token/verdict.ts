/** The SDK's checks of a token, in the words and colours that every view uses. No rule is here. */

import * as sdk from "@frs/sdk";
import { useMemo } from "react";

import { useHistory } from "../chain/history";
import { useRequests, useUpgradeAuthority } from "../chain/queries";
import { short } from "../format";
import { unit } from "./denomination";

export interface Judged {
  checks: sdk.Check[];
  /** Whether some of their evidence is still on its way. */
  isReading?: boolean;
}

export interface Finding {
  tone: "good" | "plain" | "warning" | "danger";
  word: string;
  reason: string;
}

const LEVELS = {
  sound: { tone: "good", word: "Sound" },
  caution: { tone: "warning", word: "Caution" },
  alarm: { tone: "danger", word: "Alarm" },
} as const;

/** What each check is of, and its fault in a word or two. */
const WORDS: Partial<Record<sdk.CheckName, [topic: string, fault: string]>> = {
  mint: ["Mint", "Minted outside the books"],
  cover: ["Cover", "Not counted"],
  "count-age": ["Age of the count", "Stale count"],
  "count-list": ["List of the count", "No list"],
  attestor: ["Attestor", "No independent attestor"],
  guardian: ["Guardian", "No guardian"],
  keys: ["Keys", "Shared keys"],
  recovery: ["Recovery", "The admin is being replaced"],
  supply: ["Supply", "No supply"],
  paused: ["Pauses", "Paused"],
  collector: ["Collector", "Frozen collector"],
  floor: ["Floor of q", "Carry will stop"],
  upgrade: ["Upgrades", "Upgrade authority"],
  "permanent-delegate": ["Permanent delegate", "Permanent delegate"],
  freeze: ["Freezing", "Freeze authority"],
  pause: ["Pausing transfers", "Pause authority"],
  "hook-authority": ["Hook authority", "Hook authority"],
  hook: ["Transfer hook", "Transfer hook"],
  requests: ["Requests", "Waiting requests"],
  "least-redemption": ["Least redemption", "Too little to deliver"],
  history: ["History", "False history"],
  "past-shortfall": ["Past shortfalls", "Past shortfall"],
  cleared: ["Clearing", "Cleared too much"],
  "list-reused": ["Reuse of a list", "Reused list"],
  "list-date": ["Date of the list", "List of another day"],
  "history-file": ["Source of the history", "History from a file"],
  "basket-upgrade": ["Upgrades of the basket program", "Basket upgrade authority"],
  claims: ["Claims", "False claims"],
  vault: ["Vault", "Short vault"],
  "vault-frozen": ["Freezing of the vault", "Frozen vault"],
  "desk-owner": ["Owner of the desk", "Not the issuer's desk"],
  cash: ["Cash", "Unusual cash"],
  "desk-upgrade": ["Upgrades of the desk program", "Desk upgrade authority"],
};

const GRAVITY: sdk.Check["state"][] = ["fails", "doubtful", "not-checked"];

export function findingOf({ name, state, sentence }: sdk.Check): Finding {
  const [[topic, fault], reason] = [WORDS[name] ?? [name, name], `${sentence}.`];
  if (state === "holds") return { tone: "plain", word: topic, reason };
  if (state === "not-checked") return { tone: "warning", word: `${topic} not checked`, reason };
  if (state === "doubtful") return { tone: "warning", word: fault, reason };
  return { tone: "danger", word: name === "cover" ? "Shortfall" : fault, reason };
}

/** The checks that count against a token, the gravest first. One whose evidence is on its way can wait. */
export function faultsOf({ checks, isReading }: Judged): sdk.Check[] {
  return GRAVITY.filter((state) => !isReading || state !== "not-checked").flatMap((state) =>
    checks.filter((check) => check.asked && check.state === state),
  );
}

export function levelOf(judged: Judged): Finding {
  const level = sdk.levelOf(judged.checks);
  const faults = [...new Set(faultsOf(judged).map((check) => `${findingOf(check).word}.`))];
  if (level === "sound") {
    const isPartial = judged.checks.some(({ name, asked }) => name === "history" && !asked);
    const reason = isPartial
      ? "Its accounts show nothing against it. Its page also checks its history and its requests."
      : "Every check holds. The chain cannot see the vault.";
    return { ...LEVELS.sound, reason };
  }
  return judged.isReading && faults.length === 0
    ? { tone: "plain", word: "Checking…", reason: "Some of the evidence is still being read." }
    : { ...LEVELS[level], reason: faults.join(" ") };
}

/** What a token's accounts show. */
export function useChecks(token: sdk.Token): Judged {
  const { data, isPending } = useUpgradeAuthority();
  return { checks: sdk.checksOfToken(token, data), isReading: isPending };
}

/** The same, with its requests and its history. Unless this `searches`, another part must. */
export function useAllChecks(token: sdk.Token, searches: boolean): Judged {
  const [own, requests] = [useChecks(token), useRequests(token)];
  const { history, isSearching } = useHistory(token, searches);
  const past = useMemo(() => sdk.checksOfHistory(token, history), [token, history]);
  return {
    checks: sdk.joinChecks(own.checks, [sdk.checkRequests(token, requests.data)], past),
    isReading: own.isReading || requests.isPending || isSearching,
  };
}

/** What must be said beside so much `asset` on the books. Nothing, if a good count covers it. */
export function coverOf(token: sdk.Token, asset: bigint): string {
  const [covered, checks] = [sdk.coveredAsset(token, asset), sdk.checksOfToken(token, undefined)];
  const holds = (name: sdk.CheckName): boolean =>
    checks.some((check) => check.name === name && check.state === "holds");
  if (asset === 0n) return "";
  if (covered === null) return "No count proves it.";
  if (!holds("cover")) return `The last count covers only ${short(covered)} ${unit(token)} of it.`;
  if (!holds("count-age")) return "It rests on a stale count.";
  return holds("attestor") ? "" : "It rests on a self-attested count.";
}
