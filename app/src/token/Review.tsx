/** The one path by which the page changes anything: simulate, show, sign, send. */

import { fetchToken, type Token } from "@frs/sdk";
import { createNoopSigner, type Instruction, type TransactionSigner } from "@solana/kit";
import { useMutation, useQuery, useQueryClient } from "@tanstack/react-query";
import { createContext, type ReactNode, use, useId, useState } from "react";

import { describe, program, rpc } from "../chain/connection";
import { type Preview, preview, send } from "../chain/transactions";
import { type Connected, useWallets } from "../chain/wallet";
import { Connect } from "../components/Connect";
import { Dialog } from "../components/Dialog";
import { Notice } from "../components/Notice";
import { effects } from "./sentences";

export interface Action {
  title: string;
  /** Gets the token as it stands now. It may throw, to say what is wrong with the input. */
  build(token: Token, signer: TransactionSigner): Instruction[] | Promise<Instruction[]>;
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
    queryFn: async (): Promise<Preview> => {
      const fresh = await fetchToken(rpc, token.addresses.mint, program);
      return preview(wallet.address, await action.build(fresh, createNoopSigner(wallet.address)));
    },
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
        {simulation.data.events.flatMap(effects).map((line) => (
          <li key={line}>{line}</li>
        ))}
      </ul>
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
