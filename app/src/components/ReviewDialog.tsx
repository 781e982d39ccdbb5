/** The one path by which the page changes anything: simulate, show, sign, send. */

import type { Address } from "@solana/kit";
import { useMutation, useQuery, useQueryClient } from "@tanstack/react-query";
import { type ReactNode, useId } from "react";

import { describe } from "../chain/connection";
import { type Draft, feeOf, send } from "../chain/transactions";
import { type Connected, useWallets } from "../chain/wallet";
import { short } from "../format";
import { Connect } from "./Connect";
import { Dialog } from "./Dialog";
import { Notice } from "./Notice";

export interface Rehearsal extends Draft {
  /** What the simulation did, in sentences. */
  effects: string[];
  /** Of doubtful addresses. */
  warnings: string[];
}

interface Reviewing {
  rehearse(payer: Address): Promise<Rehearsal>;
  /** What to offer after a rehearsal has failed. */
  remedy?(error: Error): ReactNode;
}

function Steps({ rehearse, remedy, wallet }: Reviewing & { wallet: Connected }): ReactNode {
  const queries = useQueryClient();
  const simulation = useQuery({
    queryKey: ["preview", useId()],
    queryFn: () => rehearse(wallet.address),
    // What is signed is what was shown.
    staleTime: Infinity,
    gcTime: 0,
  });
  const sending = useMutation({
    mutationFn: (previewed: Draft) => send(wallet, previewed),
    onSettled: () =>
      void queries.invalidateQueries({
        predicate: ({ queryKey: [kind] }) =>
          kind === "token" || kind === "holdings" || kind === "basket",
      }),
    networkMode: "always",
  });

  if (simulation.error)
    return (
      <Notice tone="danger" title="This cannot be done.">
        {describe(simulation.error)} {remedy?.(simulation.error)}
      </Notice>
    );
  if (!simulation.data)
    return (
      <p className="loading" role="status">
        Simulating…
      </p>
    );
  if (simulation.data.effects.length === 0)
    return (
      <Notice tone="good" title="Nothing is due.">
        The books are up to date.
      </Notice>
    );
  return (
    <>
      <ul className="effects">
        {simulation.data.effects.map((line, index) => (
          <li key={index}>{line}</li>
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

export function ReviewDialog({
  title,
  onClose,
  ...reviewing
}: Reviewing & { title: string; onClose: () => void }): ReactNode {
  const { connected } = useWallets();
  return (
    <Dialog title={title} onClose={onClose}>
      {connected ? (
        <Steps key={connected.address} {...reviewing} wallet={connected} />
      ) : (
        <Connect />
      )}
    </Dialog>
  );
}
