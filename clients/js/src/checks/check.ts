/** A check, and the only two ways in which checks become a verdict. */

import type { CheckName } from "./name.js";

/** One thing that was looked at. Evidence that is missing, stale or not understood never `holds`. */
export interface Check {
  name: CheckName;
  /** The component that it is about, if it is not about the whole. */
  subject: string | null;
  state: "holds" | "doubtful" | "fails" | "not-checked";
  /** The evidence and its age, without a full stop. It may quote a token's unit. */
  sentence: string;
  /** False if nobody asked for it, so that its not being made counts against nothing. */
  asked: boolean;
}

const making =
  (state: Check["state"], asked = true) =>
  (name: CheckName, sentence: string): Check => ({ name, subject: null, state, sentence, asked });

export const holds = making("holds");
export const doubtful = making("doubtful");
export const fails = making("fails");
/** It was asked for, and could not be made. */
export const unavailable = making("not-checked");
export const notAsked = making("not-checked", false);

/** The same checks, of a part of something larger. */
export function about(subject: string, checks: readonly Check[]): Check[] {
  return checks.map((it) => ({
    ...it,
    subject: it.subject ? `${subject}, ${it.subject}` : subject,
  }));
}

/** One list of several. A check takes the place of the same one, if that was not asked for. */
export function joinChecks(...lists: (readonly Check[])[]): Check[] {
  const all: Check[] = [];
  for (const check of lists.flat()) {
    const place = all.findIndex(
      ({ asked, name, subject }) => !asked && name === check.name && subject === check.subject,
    );
    all[place < 0 ? all.length : place] = check;
  }
  return all;
}

/** `fail` if any check fails; else `incomplete` if none was asked for, or one could not be made. */
export function verdictOf(checks: readonly Check[]): "pass" | "incomplete" | "fail" {
  const states = checks.filter(({ asked }) => asked).map(({ state }) => state);
  if (states.includes("fails")) return "fail";
  return states.length === 0 || states.includes("not-checked") ? "incomplete" : "pass";
}

/** `alarm` if any check fails, `sound` if all that were asked for hold, and otherwise `caution`. */
export function levelOf(checks: readonly Check[]): "sound" | "caution" | "alarm" {
  const verdict = verdictOf(checks);
  if (verdict === "fail") return "alarm";
  return verdict === "incomplete" || checks.some(({ state }) => state === "doubtful")
    ? "caution"
    : "sound";
}
