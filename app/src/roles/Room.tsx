import { backing, HOUR, MAX_AMOUNT, somebody, type Token } from "@frs/sdk";
import type { ReactNode } from "react";

import { Panel } from "../components/parts";
import { moment, short } from "../format";
import { unit } from "../token/denomination";

/** How much a limit allows, or null if it allows any amount; and why. */
type Limit = [room: bigint | null, reason: string];

const less = (from: bigint, taken: bigint): bigint => (from > taken ? from - taken : 0n);

function byCount(token: Token): Limit {
  const [count, { attestor, reserve, surplus, attestationMaxAge }] = [backing(token), token.config];
  if (!somebody(attestor.key)) return [null, "There is no attestor."];
  if (!count) return [0n, "The attestor has posted no count."];
  const until = moment(count.countedAt + attestationMaxAge.value);
  if (count.stale) return [0n, `The count went stale on ${until}.`];
  return [
    less(count.cover, reserve + surplus),
    `Attested and not yet issued. The count is good until ${until}.`,
  ];
}

function byCap(token: Token): Limit {
  const { issueCap, issued, issuedHour } = token.config;
  if (issueCap.value === MAX_AMOUNT) return [null, "There is no cap."];
  // An hour's issues count until that hour has left the window.
  const recent = issued.filter(
    (_, age) => (issuedHour + BigInt(issued.length - age)) * HOUR > token.time,
  );
  return [
    recent.reduce(less, issueCap.value),
    `Of ${short(issueCap.value)} ${unit(token)} in 24 hours.`,
  ];
}

export function Room({ token }: { token: Token }): ReactNode {
  const [count, cap] = [byCount(token), byCap(token)];
  const least = [count[0], cap[0]].filter((it) => it !== null).sort((a, b) => Number(a - b))[0];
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
