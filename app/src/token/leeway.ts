/** How an action can come out otherwise than its preview, and what it leaves undone. */

import { noticesOfChange, qAt, Setting, type Token } from "@frs/sdk";
import { FrsInstruction as Kind, parseFrsInstruction } from "@frs/sdk/generated";
import type { Instruction } from "@solana/kit";

import { short } from "../format";
import { unit } from "./denomination";

export type Call = ReturnType<typeof parseFrsInstruction>;

const PENDING =
  "It names no value, so it acts on whichever such change is pending when it is executed.";
const REQUEST =
  "If this request is closed first, it acts on any later one of the holder's with the same number.";
const CARRY = "The carry is that of the moment when it is executed.";

/** What no instruction's arguments can pin down. It matters when days pass before it is executed. */
const UNBOUNDED: Partial<Record<Kind, string>> = {
  [Kind.ApplyChange]: PENDING,
  [Kind.CancelChange]: PENDING,
  [Kind.ApplyHeir]: PENDING,
  [Kind.CancelHeir]: PENDING,
  [Kind.CancelRate]: PENDING,
  [Kind.CancelRequest]: REQUEST,
  [Kind.RejectRequest]: REQUEST,
  [Kind.Reconcile]: CARRY,
  [Kind.CollectCarry]: CARRY,
  [Kind.Unpause]: "It lifts whichever pause holds when it is executed, even a later one.",
  [Kind.Attest]:
    "The count is set against the books as they are when it is executed, so it may then fall short.",
};

/** Those of the `instructions` that call the token's program. */
export function callsIn(token: Token, instructions: Instruction[]): Call[] {
  return instructions
    .filter(({ programAddress }) => programAddress === token.addresses.program)
    .map(({ programAddress, accounts = [], data = new Uint8Array() }) =>
      parseFrsInstruction({ programAddress, accounts, data }),
    );
}

/** The bound of an order, if it is not what a simulation comes to. */
function boundOf(token: Token, { data }: Call): string[] {
  if (!("order" in data)) return [];
  if (qAt(token, data.order.deadline) === qAt(token)) return [];
  const falls = "q may fall before it is executed, so it can come to";
  if ("maxTokens" in data) return [`${falls} as many as ${short(data.maxTokens)} tokens.`];
  if ("requestSequence" in data && "asset" in data)
    return [`${falls} more tokens, and less change.`];
  return "minAsset" in data
    ? [`${falls} as little as ${short(data.minAsset)} ${unit(token)}.`]
    : [];
}

export function leewayOf(token: Token, calls: Call[], isProposal: boolean): string[] {
  const kinds = calls.map((call) => call.instructionType);
  // A quote is the deadline that pins a change's value.
  const isLoose = isProposal && !kinds.includes(Kind.Quote);
  return [
    ...calls.flatMap((call) => boundOf(token, call)),
    ...kinds.flatMap((kind) => (isLoose && UNBOUNDED[kind]) || []),
  ];
}

export function noticesOf(token: Token, call: Call): string[] {
  if (call.instructionType === Kind.ProposeChange) return noticesOfChange(token, call.data.change);
  if (call.instructionType === Kind.FinishRecovery)
    return noticesOfChange(token, { __kind: "Admin", fields: [call.accounts.authority.address] });
  return call.instructionType === Kind.ApplyChange && call.data.setting === Setting.Admin
    ? noticesOfChange(token, { __kind: "Admin", fields: [token.config.admin.next] })
    : [];
}
