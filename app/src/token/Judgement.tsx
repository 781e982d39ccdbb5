/** The judgement of a token: as a panel, as a line of badges, and beside a figure. */

import { backing, describePower, KEYS_CAVEAT, type Token } from "@frs/sdk";
import type { ReactNode } from "react";

import { Key } from "../components/Key";
import { Panel } from "../components/parts";
import { coverOf, type Finding, POWERS, useVerdict } from "./verdict";

export function Badge({ finding, strong }: { finding: Finding; strong?: true }): ReactNode {
  return (
    <span className={`badge ${finding.tone}${strong ? " strong" : ""}`} title={finding.reason}>
      {finding.word}
    </span>
  );
}

export function Level({ token }: { token: Token }): ReactNode {
  return <Badge finding={useVerdict(token)} strong />;
}

/** Says so if no good count covers this `asset`. */
export function Cover({ token, asset }: { token: Token; asset: bigint }): ReactNode {
  const text = coverOf(token, asset);
  return (
    text && (
      <span className={`cover ${backing(token)?.shortfall ? "danger" : "warning"}`}> {text}</span>
    )
  );
}

export function Standing({ token }: { token: Token }): ReactNode {
  const verdict = useVerdict(token);
  const { backing, keys, powers, faults } = verdict;
  return (
    <div className="standing" role="group" aria-label="Judgement">
      <Badge finding={verdict} strong />
      {[...new Set([backing, keys, powers, ...faults])].map((finding) => (
        <Badge key={finding.word} finding={finding} />
      ))}
      {verdict.judgement.shared.length === 0 && <small>{KEYS_CAVEAT}.</small>}
    </div>
  );
}

function Part({
  name,
  finding,
  children,
}: {
  name: string;
  finding: Finding;
  children?: ReactNode;
}): ReactNode {
  return (
    <div className={finding.tone}>
      <dt>{name}</dt>
      <dd>
        <span className="word">{finding.word}</span>
        <small>{finding.reason}</small>
        {children}
      </dd>
    </div>
  );
}

export function JudgementPanel({ token }: { token: Token }): ReactNode {
  const { backing, keys, powers, judgement } = useVerdict(token);
  return (
    <Panel title="What the judgement rests on">
      <dl className="identity">
        <Part name="Backing" finding={backing} />
        <Part name="Keys" finding={keys} />
        <Part name="Who can act without notice" finding={powers}>
          <ul className="powers">
            {judgement.withoutNotice.map(({ power, key }) => (
              <li key={power}>
                The {POWERS[power].toLowerCase()} can {describePower(power)}. <Key value={key} />
              </li>
            ))}
          </ul>
        </Part>
      </dl>
    </Panel>
  );
}
