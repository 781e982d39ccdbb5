/** A token's heir, and the recovery by which it replaces an admin that is lost or stolen. */

import { type Address, getAddressDecoder, getU64Decoder } from "@solana/kit";

import { DAY } from "../math.js";
import { somebody } from "./mint.js";
import type { Token } from "./snapshot.js";

/** The heir's move to replace the admin. */
export interface Recovery {
  newAdmin: Address;
  /** Whether the guardian has seconded it. The admin can then neither cancel it nor apply a change. */
  seconded: boolean;
  /** When its wait ends, and the new admin can finish it. */
  readyAt: bigint;
  /** Its last second, after which it has lapsed. */
  deadline: bigint;
}

/** All that concerns a token's heir. */
export interface Succession {
  heir: Address | null;
  /** An announced change of heir, to another or to nobody. */
  pending: { heir: Address | null; readyAt: bigint } | null;
  /** The recovery that is under way. */
  recovery: Recovery | null;
  /** One that the admin has cancelled. It cannot be finished, but the guardian can still second it. */
  opposed: Recovery | null;
}

/** Where each is in the `spare` bytes of a Config, which are zeros until an heir is proposed. */
const AT = { heir: 48, next: 80, nextReady: 112, newAdmin: 120, ready: 152, stage: 160 };
const [STARTED, SECONDED, OPPOSED] = [1, 2, 3];
const WINDOW = 30n * DAY;

/** As of `token.time`. A recovery that has lapsed counts as none. */
export function successionOf({ config: { spare }, time }: Token): Succession {
  const key = (offset: number): Address => getAddressDecoder().decode(spare, offset);
  const [nextReady, readyAt] = [AT.nextReady, AT.ready].map((offset) =>
    getU64Decoder().decode(spare, offset),
  ) as [bigint, bigint];
  const [stage, deadline] = [spare[AT.stage], readyAt + WINDOW];
  const standing =
    time <= deadline
      ? { newAdmin: key(AT.newAdmin), seconded: stage === SECONDED, readyAt, deadline }
      : null;
  return {
    heir: somebody(key(AT.heir)),
    pending: nextReady === 0n ? null : { heir: somebody(key(AT.next)), readyAt: nextReady },
    recovery: stage === STARTED || stage === SECONDED ? standing : null,
    opposed: stage === OPPOSED ? standing : null,
  };
}
