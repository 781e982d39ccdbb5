/** Whatever needs attention, on every view of a token. */

import {
  advance,
  DAY,
  floorAt,
  formatRate,
  HOUR,
  pendingChanges,
  quote,
  reconcile,
  scheduleOf,
  type Token,
} from "@frs/sdk";
import type { ReactNode } from "react";

import { Notice } from "../components/Notice";
import { date, moment, short, span } from "../format";
import { unit } from "./denomination";
import { useReview } from "./Review";
import { describeChange } from "./sentences";
import { useVerdict } from "./verdict";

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

export function Alerts({ token }: { token: Token }): ReactNode {
  const [{ nextChange, rate, carryDue }, { config }] = [quote(token), token];
  const { backing } = useVerdict(token);
  const floor = floorAt(advance(scheduleOf(config), token.time));
  return (
    <div className="alerts">
      {(backing.tone === "warning" || backing.tone === "danger") && (
        <Notice tone={backing.tone} title={`${backing.word}.`}>
          {backing.reason}
        </Notice>
      )}
      {config.paused !== 0 && (
        <Notice tone="warning" title="Issuing and redeeming are paused.">
          Transfers and carry go on, and a holder can still cancel a request.
        </Notice>
      )}
      {token.mint.paused && (
        <Notice tone="warning" title="The mint is paused.">
          No token can move until its pause authority resumes it.
        </Notice>
      )}
      {token.collectorFrozen && (
        <Notice tone="warning" title="The collector is frozen.">
          Carry stays owed until it is thawed.
        </Notice>
      )}
      {isCrankLate(token) && (
        <Notice tone="warning" title="The crank is late.">
          The books were last settled {span(token.time - config.settledAt)} ago, and{" "}
          {short(carryDue)} tokens of carry, which pay for storage, are due. The figures here allow
          for that. <ReconcileButton className="link" />
        </Notice>
      )}
      {nextChange && (
        <Notice
          tone="warning"
          title={`The yearly cost changes from ${formatRate(rate)} to ${formatRate(nextChange.rate)} on ${date(nextChange.effectiveAt)}.`}
        >
          It can be withdrawn until {moment(nextChange.checkpoint)}.
        </Notice>
      )}
      {floor !== null && (
        <Notice
          tone="warning"
          title={
            floor > token.time
              ? `At this rate q is at its floor of 0.1 from ${date(floor)}.`
              : "q is at its floor of 0.1."
          }
        >
          q is the asset behind one token. At its floor carry stops, and nothing pays for storage.
        </Notice>
      )}
      {pendingChanges(token).map((change) => (
        <Notice key={change.setting} tone="warning" title="A change is pending.">
          The admin has proposed to change {describeChange(change, unit(token))}. It can be applied
          from {moment(change.readyAt)}.
        </Notice>
      ))}
    </div>
  );
}
