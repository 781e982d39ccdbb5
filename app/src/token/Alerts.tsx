/** Whatever needs attention, on every view of a token. */

import {
  type Check,
  type CheckName,
  checksOfToken,
  DAY,
  formatRate,
  HOUR,
  quote,
  reconcile,
  type Token,
} from "@frs/sdk";
import type { ReactNode } from "react";

import { Notice } from "../components/Notice";
import { date, moment, rough, span } from "../format";
import { unit } from "./denomination";
import { useReview } from "./Review";
import { changesOf, describeChange } from "./sentences";
import { faultsOf, findingOf } from "./verdict";

/** The doubts that are news. The others are lasting traits of a token, which its judgement lists. */
const NEWS: CheckName[] = [
  "recovery",
  "cover",
  "count-age",
  "attestor",
  "paused",
  "collector",
  "floor",
  "requests",
  "past-shortfall",
  "cleared",
  "list-reused",
];

/** How long after midnight a crank counts as late. */
const GRACE = 2n * HOUR;

/** Whether carry that could be minted has waited since an earlier day. */
function isCrankLate(token: Token): boolean {
  const due = (token.config.settledAt / DAY + 1n) * DAY;
  return (
    token.time >= due + GRACE &&
    quote(token).carryDue > 0n &&
    !token.mint.paused &&
    !token.collectorFrozen
  );
}

export function ReconcileButton({ className }: { className: string }): ReactNode {
  const review = useReview();
  return (
    <button className={className} onClick={() => review({ title: "Reconcile", build: reconcile })}>
      Reconcile
    </button>
  );
}

export function Alerts({
  token,
  checks = checksOfToken(token, undefined),
}: {
  token: Token;
  checks?: Check[];
}): ReactNode {
  const [{ nextChange, rate, carryDue }, { config }] = [quote(token), token];
  const news = faultsOf({ checks }).filter(
    ({ name, state }) => state === "fails" || (state === "doubtful" && NEWS.includes(name)),
  );
  return (
    <div className="alerts">
      {news.map(findingOf).map(({ tone, word, reason }) => (
        <Notice key={word} tone={tone === "danger" ? tone : "warning"} title={`${word}.`}>
          {reason}
        </Notice>
      ))}
      {nextChange && (
        <Notice
          tone="warning"
          title={`The yearly cost changes from ${formatRate(rate)} to ${formatRate(nextChange.rate)} on ${date(nextChange.effectiveAt)}.`}
        >
          It can be withdrawn until {moment(nextChange.checkpoint)}.
        </Notice>
      )}
      {changesOf(token).map((change) => (
        <Notice key={change.setting} tone="warning" title="A change is pending.">
          The admin has proposed to change {describeChange(change, unit(token))}. It can be applied
          from {moment(change.readyAt)}.
        </Notice>
      ))}
      {isCrankLate(token) && (
        <p className="note">
          The crank is late: {rough(carryDue)} tokens of carry have built up in{" "}
          {span(token.time - config.settledAt)}. No holder loses by that, and the figures here allow
          for it. <ReconcileButton className="link" />
        </p>
      )}
    </div>
  );
}
