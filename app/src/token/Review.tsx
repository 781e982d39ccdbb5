/** The one path by which the page changes anything: simulate, show, sign, send. */

import { type Checking, fetchToken, type Token } from "@frs/sdk";
import {
  type Address,
  createNoopSigner,
  type Instruction,
  type TransactionSigner,
} from "@solana/kit";
import { useMutation, useQuery, useQueryClient } from "@tanstack/react-query";
import { createContext, type ReactNode, use, useId, useState } from "react";

import { describe, program, rpc } from "../chain/connection";
import { feeOf, type Preview, preview, Refusal, send } from "../chain/transactions";
import { type Connected, useWallets } from "../chain/wallet";
import { Connect } from "../components/Connect";
import { Dialog } from "../components/Dialog";
import { Notice } from "../components/Notice";
import { short } from "../format";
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

async function rehearse(
  token: Token,
  action: Action,
  payer: Address,
): Promise<Preview & { warnings: string[] }> {
  const fresh = await fetchToken(rpc, token.addresses.mint, program);
  const warnings: string[] = [];
  const instructions = await action.build(fresh, createNoopSigner(payer), {
    onWarning: ({ message }) => warnings.push(message),
  });
  try {
    return { ...(await preview(fresh, payer, instructions)), warnings };
  } catch (cause) {
    const figures = cause instanceof Refusal && action.figures?.(fresh, cause.code);
    throw figures ? new Error(`${describe(cause)} ${figures}`, { cause }) : cause;
  }
}

const ReviewContext = createContext<(action: Action) => void>(() => undefined);

/** Returns the function that opens an action's review. */
export const useReview = (): ((action: Action) => void) => use(ReviewContext);

function Steps({
  token,
  action,
  wallet,
}: {
  token: Token;
  action: Action;
  wallet: Connected;
}): ReactNode {
  const queries = useQueryClient();
  const simulation = useQuery({
    queryKey: ["preview", useId()],
    queryFn: () => rehearse(token, action, wallet.address),
    // What is signed is what was shown.
    staleTime: Infinity,
    gcTime: 0,
  });
  const sending = useMutation({
    mutationFn: (previewed: Preview) => send(wallet, previewed),
    onSettled: () =>
      void queries.invalidateQueries({
        predicate: ({ queryKey: [kind] }) => kind === "token" || kind === "holdings",
      }),
    networkMode: "always",
  });

  if (simulation.error)
    return (
      <Notice tone="danger" title="This cannot be done.">
        {describe(simulation.error)}
      </Notice>
    );
  if (!simulation.data)
    return (
      <p className="loading" role="status">
        Simulating…
      </p>
    );
  if (simulation.data.events.length === 0)
    return (
      <Notice tone="good" title="Nothing is due.">
        The books are up to date.
      </Notice>
    );
  return (
    <>
      <ul className="effects">
        {simulation.data.events
          .flatMap((event) => effects(event, unit(token)))
          .map((line) => (
            <li key={line}>{line}</li>
          ))}
        <li>The network's fee is {short(feeOf(simulation.data))} SOL.</li>
      </ul>
      {simulation.data.warnings.map((warning) => (
        <Notice key={warning} tone="warning" title="Check the address.">
          {warning}.
        </Notice>
      ))}
      {sending.error && (
        <Notice tone="danger" title="Not confirmed.">
          {describe(sending.error)}
        </Notice>
      )}
      {sending.data && (
        <Notice tone="good" title="Done.">
          <code>{sending.data}</code>
        </Notice>
      )}
      {(sending.isIdle || sending.isPending) && (
        <button disabled={sending.isPending} onClick={() => sending.mutate(simulation.data)}>
          {sending.isPending ? "Waiting for the wallet and the chain…" : "Sign and send"}
        </button>
      )}
    </>
  );
}

/** Holds the dialog above the views, so that it outlives the row that opened it. */
export function ReviewProvider({
  token,
  children,
}: {
  token: Token;
  children: ReactNode;
}): ReactNode {
  const [action, setAction] = useState<Action | null>(null);
  const { connected } = useWallets();
  return (
    <ReviewContext value={setAction}>
      {children}
      {action && (
        <Dialog title={action.title} onClose={() => setAction(null)}>
          {connected ? (
            <Steps key={connected.address} token={token} action={action} wallet={connected} />
          ) : (
            <Connect />
          )}
        </Dialog>
      )}
    </ReviewContext>
  );
}
