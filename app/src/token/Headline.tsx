/** The four questions that a token's page answers at a glance, and whatever needs attention. */

import {
  advance,
  floorAt,
  formatRate,
  pendingChanges,
  quote,
  reconcile,
  scheduleOf,
  type Token,
} from "@frs/sdk";
import type { ReactNode } from "react";

import { Notice } from "../components/Notice";
import { amount, date, moment, short, span } from "../format";
import { ofAsset, unit } from "./denomination";
import { backingVerdict, isCrankLate } from "./health";
import { useReview } from "./Review";
import { describeChange } from "./sentences";

export function ReconcileButton({ className }: { className: string }): ReactNode {
  const review = useReview();
  return (
    <button className={className} onClick={() => review({ title: "Reconcile", build: reconcile })}>
      Reconcile
    </button>
  );
}

export function Alerts({ token }: { token: Token }): ReactNode {
  const [{ nextChange, rate, carryDue }, backed, { config }] = [
    quote(token),
    backingVerdict(token),
    token,
  ];
  const floor = floorAt(advance(scheduleOf(config), token.time));
  return (
    <div className="alerts">
      {backed.tone !== "good" && (
        <Notice tone={backed.tone} title={`${backed.word}.`}>
          {backed.reason}
        </Notice>
      )}
      {config.paused !== 0 && (
        <Notice tone="danger" title="Issuing and redeeming are paused.">
          Transfers and carry go on, and a holder can still cancel a request.
        </Notice>
      )}
      {token.mint.paused && (
        <Notice tone="danger" title="The mint is paused.">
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
          {short(carryDue)} tokens of carry are due. The figures here allow for that.{" "}
          <ReconcileButton className="link" />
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
          At the floor carry stops, and nothing pays for storage.
        </Notice>
      )}
      {pendingChanges(token).map((change) => (
        <Notice key={change.setting} tone="warning" title="A change is pending.">
          From {moment(change.readyAt)}, the admin can change {describeChange(change, unit(token))}.
        </Notice>
      ))}
    </div>
  );
}

function Answer({
  question,
  answer,
  unit,
  tone,
  children,
}: {
  question: string;
  answer: string;
  unit?: string;
  tone?: string;
  children: ReactNode;
}): ReactNode {
  return (
    <div className={tone}>
      <dt>{question}</dt>
      <dd>
        <span className="figure">{answer}</span> {unit && <span className="unit">{unit}</span>}
        <small>{children}</small>
      </dd>
    </div>
  );
}

export function Headline({ token }: { token: Token }): ReactNode {
  const [now, backed, others] = [quote(token), backingVerdict(token), pendingChanges(token).length];
  const { nextChange } = now;
  const changes = `${others} ${others === 1 ? "change" : "changes"}`;
  return (
    <dl className="headline">
      <Answer question="One token today" answer={amount(now.q)} unit={unit(token) + ofAsset(token)}>
        As of {moment(now.time)}.
      </Answer>
      <Answer question="Fully backed?" answer={backed.word} tone={backed.tone}>
        {backed.reason}
      </Answer>
      <Answer question="Cost per year" answer={formatRate(now.rate)}>
        In effect {amount(now.effectiveRate * 100n, 4)}% today. Never above{" "}
        {formatRate(token.config.rateCap)}.
      </Answer>
      {nextChange ? (
        <Answer
          question="About to change?"
          answer={`To ${formatRate(nextChange.rate)}`}
          tone="warning"
        >
          On {date(nextChange.effectiveAt)}.{others > 0 && ` Also ${changes} of role or limit.`}
        </Answer>
      ) : (
        <Answer
          question="About to change?"
          answer={others > 0 ? changes : "No"}
          tone={others > 0 ? "warning" : undefined}
        >
          Any change is public for {span(token.config.notice)} first.
        </Answer>
      )}
    </dl>
  );
}
