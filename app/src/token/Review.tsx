/** The review of an action on a token. */

import { decodeEvent, expiryOf, fetchToken, type Token } from "@frs/sdk";
import type { Address, Instruction } from "@solana/kit";
import { createContext, type ReactNode, use, useState } from "react";

import { program, rpc } from "../chain/connection";
import type { Plan } from "../chain/transactions";
import type { Acting } from "../review/reviewing";
import { ReviewDialog } from "../review/ReviewDialog";
import { effects } from "./sentences";

export interface Action {
  title: string;
  /** The one key that can do it. Without one, anyone can. */
  actor?: Address;
  /**
   * Gets the token as it stands now, and a `deadline` for an order if it is to be a proposal. It may
   * throw, to say what is wrong with the input.
   */
  build(
    token: Token,
    acting: Acting & { deadline?: bigint },
  ): Instruction[] | Promise<Instruction[]>;
}

async function plan(mint: Address, action: Action, acting: Acting): Promise<Plan> {
  const token = await fetchToken(rpc, mint, program);
  const deadline = acting.within > 0n ? token.time + acting.within : undefined;
  const instructions = await action.build(token, { ...acting, deadline });
  return {
    instructions,
    effects: (calls) =>
      calls
        .flatMap((call) => (call.program === program && decodeEvent(call.data)) || [])
        .flatMap((event) => effects(event, token)),
    expiry: expiryOf(token, instructions),
    time: token.time,
  };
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
          mint={token.addresses.mint}
          actor={action.actor}
          plan={(acting) => plan(token.addresses.mint, action, acting)}
          onClose={() => setAction(null)}
        />
      )}
    </ReviewContext>
  );
}
