/** The review of an action on a token. */

import { type Checking, decodeEvent, explainRefusal, fetchToken, type Token } from "@frs/sdk";
import {
  type Address,
  createNoopSigner,
  type Instruction,
  type TransactionSigner,
} from "@solana/kit";
import { createContext, type ReactNode, use, useState } from "react";

import { describe, program, rpc } from "../chain/connection";
import { describeFunds } from "../chain/funds";
import { preview, Refusal } from "../chain/transactions";
import { type Rehearsal, ReviewDialog } from "../components/ReviewDialog";
import { unit } from "./denomination";
import { effects } from "./sentences";

export interface Action {
  title: string;
  /** Gets the token as it stands now. It may throw, to say what is wrong with the input. */
  build(
    token: Token,
    signer: TransactionSigner,
    checking: Checking,
  ): Instruction[] | Promise<Instruction[]>;
  /** The figures behind the program's refusal with the error `code`, or nothing. */
  figures?(token: Token, code: number): string;
}

async function rehearse(token: Token, action: Action, payer: Address): Promise<Rehearsal> {
  const fresh = await fetchToken(rpc, token.addresses.mint, program);
  const warnings: string[] = [];
  const instructions = await action.build(fresh, createNoopSigner(payer), {
    onWarning: ({ message }) => warnings.push(message),
  });
  try {
    const previewed = await preview(payer, {
      instructions,
      program,
      explainRefusal,
      describeFunds: (fee) => describeFunds(fresh, payer, instructions, fee),
    });
    const events = previewed.calls.flatMap((data) => decodeEvent(data) ?? []);
    return { ...previewed, effects: events.flatMap((it) => effects(it, unit(fresh))), warnings };
  } catch (cause) {
    const figures = cause instanceof Refusal && action.figures?.(fresh, cause.code);
    throw figures ? new Error(`${describe(cause)} ${figures}`, { cause }) : cause;
  }
}

const ReviewContext = createContext<(action: Action) => void>(() => undefined);

/** Returns the function that opens an action's review. */
export const useReview = (): ((action: Action) => void) => use(ReviewContext);

/** Holds the dialog above the views, so that it outlives the row that opened it. */
export function ReviewProvider({
  token,
  children,
}: {
  token: Token;
  children: ReactNode;
}): ReactNode {
  const [action, setAction] = useState<Action | null>(null);
  return (
    <ReviewContext value={setAction}>
      {children}
      {action && (
        <ReviewDialog
          title={action.title}
          rehearse={(payer) => rehearse(token, action, payer)}
          onClose={() => setAction(null)}
        />
      )}
    </ReviewContext>
  );
}
