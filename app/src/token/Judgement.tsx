/** A list of checks: as a panel, as a line of badges, and beside a figure. */

import { type Check, checkCover, KEYS_CAVEAT, type Token } from "@frs/sdk";
import type { ReactNode } from "react";

import { Panel } from "../components/parts";
import {
  coverOf,
  faultsOf,
  type Finding,
  findingOf,
  type Judged,
  levelOf,
  useChecks,
} from "./verdict";

export function Badge({ finding, strong }: { finding: Finding; strong?: true }): ReactNode {
  return (
    <span className={`badge ${finding.tone}${strong ? " strong" : ""}`} title={finding.reason}>
      {finding.word}
    </span>
  );
}

export function Level({ token }: { token: Token }): ReactNode {
  return <Badge finding={levelOf(useChecks(token))} strong />;
}

/** Says so if no good count covers this `asset`. */
export function Cover({ token, asset }: { token: Token; asset: bigint }): ReactNode {
  const text = coverOf(token, asset);
  const tone = checkCover(token).state === "fails" ? "danger" : "warning";
  return text && <span className={`cover ${tone}`}> {text}</span>;
}

/** The level, and each fault. */
export function Badges(judged: Judged): ReactNode {
  const [level, faults] = [levelOf(judged), faultsOf(judged).map(findingOf)];
  return (
    <div className="standing" role="group" aria-label="Judgement">
      <Badge finding={level} strong />
      {[...new Map(faults.map((it) => [it.word, it]))].map(([word, finding]) => (
        <Badge key={word} finding={finding} />
      ))}
      {faults.length === 0 && <small>{level.reason}</small>}
    </div>
  );
}

export function Standing({ token }: { token: Token }): ReactNode {
  return <Badges {...useChecks(token)} />;
}

function Lines({ checks }: { checks: Check[] }): ReactNode {
  return (
    <dl className="checks">
      {checks.map((check, index) => {
        const { tone, word, reason } = findingOf(check);
        return (
          <div key={index} className={tone}>
            <dt className="word">{word}</dt>
            <dd>
              {check.subject && <bdi>{check.subject}: </bdi>}
              {reason}
            </dd>
          </div>
        );
      })}
    </dl>
  );
}

/** Each fault with its evidence, and on request each check that holds. */
export function CheckList(judged: Judged): ReactNode {
  const [faults, holding] = [
    faultsOf(judged),
    judged.checks.filter(({ state }) => state === "holds"),
  ];
  return (
    <>
      {faults.length > 0 && <Lines checks={faults} />}
      <details>
        <summary>
          {holding.length} of {judged.checks.filter(({ asked }) => asked).length} checks hold
        </summary>
        <Lines checks={holding} />
      </details>
    </>
  );
}

export function JudgementPanel(judged: Judged): ReactNode {
  return (
    <Panel
      title="What the judgement rests on"
      note={`The page cannot see the vault, and does not replay the history as frs audit does. ${KEYS_CAVEAT}.`}
    >
      <CheckList {...judged} />
    </Panel>
  );
}
