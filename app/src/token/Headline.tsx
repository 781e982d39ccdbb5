/** The four questions that a token's page answers at a glance. */

import { backing, formatRate, HOUR, quote, type Token } from "@frs/sdk";
import type { ReactNode } from "react";

import { date, moment, rough, span } from "../format";
import { asset, ofAsset, unit } from "./denomination";
import { Cover } from "./Judgement";
import { type Judged, levelOf } from "./verdict";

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

export function Headline({ token, judged }: { token: Token; judged: Judged }): ReactNode {
  const [now, count, level] = [quote(token), backing(token), levelOf(judged)];
  const { nextChange } = now;
  return (
    <dl className="headline">
      <Answer question="Reserve" answer={rough(now.reserve)} unit={unit(token) + ofAsset(token)}>
        On the books.{" "}
        {count
          ? `Counted ${count.age < HOUR ? "in the last hour" : `${span(count.age)} ago`}.`
          : "Not counted."}
        <Cover token={token} asset={now.reserve} />
      </Answer>
      <Answer question="Judgement" answer={level.word} tone={level.tone}>
        {level.reason}
      </Answer>
      <Answer question="One token today" answer={rough(now.q)} unit={unit(token)}>
        This is q. It falls as storage is paid for. As of {moment(now.time)}.
        <Cover token={token} asset={now.q} />
      </Answer>
      <Answer question="Cost per year" answer={formatRate(now.rate)}>
        This is the carry: the {asset(token)} that pays for storage.{" "}
        {nextChange
          ? `It changes to ${formatRate(nextChange.rate)} on ${date(nextChange.effectiveAt)}.`
          : `A change needs ${span(token.config.notice)} of notice.`}
      </Answer>
    </dl>
  );
}
