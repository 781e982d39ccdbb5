import { backing, checkCover, roomToIssue, somebody, type Token } from "@frs/sdk";
import type { ReactNode } from "react";

import { Panel } from "../components/parts";
import { moment, short } from "../format";
import { unit } from "../token/denomination";

/** How much a limit allows, or null if it allows any amount; and why. */
type Limit = [room: bigint | null, reason: string];

function whyByCount(token: Token): string {
  const [count, { attestor, attestationMaxAge }] = [backing(token), token.config];
  if (!somebody(attestor.key)) return "There is no attestor.";
  if (!count) return "The attestor has posted no count.";
  if (count.shortfall > 0n) return `${checkCover(token).sentence}.`;
  const until = moment(count.countedAt + attestationMaxAge.value);
  return count.stale
    ? `The count went stale on ${until}.`
    : `Attested and not yet issued. The count is good until ${until}.`;
}

export function Room({ token }: { token: Token }): ReactNode {
  const { byCount, byCap } = roomToIssue(token);
  const count: Limit = [byCount, whyByCount(token)];
  const cap: Limit = [
    byCap,
    byCap === null
      ? "There is no cap."
      : `Of ${short(token.config.issueCap.value)} ${unit(token)} in 24 hours.`,
  ];
  const least = [byCount, byCap].filter((it) => it !== null).sort((a, b) => Number(a - b))[0];
  const now: Limit =
    token.config.paused || token.mint.paused
      ? [0n, "Issuing is paused."]
      : [least ?? null, "The lesser of what the count and the cap allow."];
  const limits = { "You can issue now": now, "The count allows": count, "The cap allows": cap };
  return (
    <Panel title="Room to issue">
      <dl className="identity">
        {Object.entries(limits).map(([name, [room, reason]]) => (
          <div key={name}>
            <dt>{name}</dt>
            <dd>
              {room === null ? "Any amount" : `${short(room)} ${unit(token)}`}
              <small>{reason}</small>
            </dd>
          </div>
        ))}
      </dl>
    </Panel>
  );
}
