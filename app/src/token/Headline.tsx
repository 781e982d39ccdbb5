/** The four questions that a token's page answers at a glance. */

import { formatRate, pendingChanges, quote, type Token } from "@frs/sdk";
import type { ReactNode } from "react";

import { amount, date, moment, span } from "../format";
import { asset, ofAsset, unit } from "./denomination";
import { Cover } from "./Judgement";
import { useVerdict } from "./verdict";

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
  const [now, verdict, others] = [quote(token), useVerdict(token), pendingChanges(token).length];
  const { nextChange } = now;
  const changes = `${others} ${others === 1 ? "change" : "changes"}`;
  return (
    <dl className="headline">
      <Answer
        question="One token today, on the books"
        answer={amount(now.q)}
        unit={unit(token) + ofAsset(token)}
      >
        This figure is called q. It falls as storage is paid for. As of {moment(now.time)}.
        <Cover token={token} asset={now.q} />
      </Answer>
      <Answer question="Judgement" answer={verdict.word} tone={verdict.tone}>
        {verdict.reason}
      </Answer>
      <Answer question="Cost per year" answer={formatRate(now.rate)}>
        This is the carry: the {asset(token)} that pays for storage. In effect{" "}
        {amount(now.effectiveRate * 100n, 4)}% today, under a cap of{" "}
        {formatRate(token.config.rateCap)}.
      </Answer>
      {nextChange ? (
        <Answer
          question="Announced changes"
          answer={`To ${formatRate(nextChange.rate)}`}
          tone="warning"
        >
          On {date(nextChange.effectiveAt)}.{others > 0 && ` Also ${changes} of role or limit.`}
        </Answer>
      ) : (
        <Answer
          question="Announced changes"
          answer={others > 0 ? changes : "None"}
          tone={others > 0 ? "warning" : undefined}
        >
          The admin must give {span(token.config.notice)} of notice of a new rate, role or limit.
          That does not bind those who can act without notice.
        </Answer>
      )}
    </dl>
  );
}
