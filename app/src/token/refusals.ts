/** The figures behind a refusal to issue. */

import { backing, HOUR, type Token } from "@frs/sdk";
import * as frs from "@frs/sdk/generated";

import { moment, short, span } from "../format";
import { unit } from "./denomination";

const less = (from: bigint, taken: bigint): bigint => (from > taken ? from - taken : 0n);

function cap(token: Token, asset: bigint): string {
  const { config, time } = token;
  const { issueCap, issued, issuedHour } = config;
  // An hour's issues count until that hour has left the window.
  const counted = issued
    .map((amount, age) => ({ amount, until: (issuedHour + BigInt(issued.length - age)) * HOUR }))
    .reverse();
  const roomAt = (when: bigint): bigint =>
    counted.reduce((room, it) => (it.until > when ? less(room, it.amount) : room), issueCap.value);
  const ready = counted.find(({ until }) => until > time && roomAt(until) >= asset);
  const when = ready
    ? `There is room for ${short(asset)} ${unit(token)} from ${moment(ready.until)}.`
    : `${short(asset)} ${unit(token)} is more than the whole cap.`;
  return `The cap is ${short(issueCap.value)} ${unit(token)}, and ${short(roomAt(time))} ${unit(token)} of it is free. ${when}`;
}

/** What to say after the program has refused, with `code`, to issue for `asset`. */
export function issueFigures(token: Token, asset: bigint, code: number): string {
  if (code === frs.FRS_ERROR__ISSUE_CAP_EXCEEDED) return cap(token, asset);
  const [proof, { reserve, surplus, attestationMaxAge }] = [backing(token), token.config];
  if (proof && code === frs.FRS_ERROR__NOT_COVERED)
    return `${short(proof.amount)} ${unit(token)} is attested, and ${short(less(proof.cover, reserve + surplus))} ${unit(token)} of it is free to issue.`;
  if (proof && code === frs.FRS_ERROR__STALE_ATTESTATION)
    return `The count is from ${moment(proof.countedAt)}, and allowed issuing for ${span(attestationMaxAge.value)}.`;
  return "";
}
