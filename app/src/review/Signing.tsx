/** The one path by which the page changes anything: simulate, show, sign, send. */

import { useMutation, useQueryClient } from "@tanstack/react-query";
import type { ReactNode } from "react";

import { describe } from "../chain/connection";
import { type Draft, preview, send } from "../chain/transactions";
import type { Connected } from "../chain/wallet";
import { Key } from "../components/Key";
import { Notice } from "../components/Notice";
import { short } from "../format";
import { Rehearsed } from "./Rehearsed";
import { type Reviewing, useRehearsal } from "./reviewing";

const CHANGED: unknown[] = ["token", "tokens", "holdings", "basket"];

export function Signing({ wallet, ...reviewing }: Reviewing & { wallet: Connected }): ReactNode {
  const queries = useQueryClient();
  const query = useRehearsal(reviewing, { payer: wallet.address, within: 0n }, async (makePlan) => {
    const plan = await makePlan();
    const draft = await preview(wallet.address, plan);
    const effects = draft.showsCalls
      ? plan.effects(draft.calls)
      : ["The node's simulation does not show what this will do."];
    if (effects.length > 0) {
      if (draft.rent > 0n) effects.push(`The rent for new accounts is ${short(draft.rent)} SOL.`);
      effects.push(`The network's fee is ${short(draft.fee)} SOL.`);
    }
    return { draft, effects, warnings: [] };
  });
  const sending = useMutation({
    mutationFn: (draft: Draft) => send(wallet, draft),
    onSettled: () =>
      void queries.invalidateQueries({
        predicate: ({ queryKey }) => CHANGED.includes(queryKey[0]),
      }),
    networkMode: "always",
  });

  return (
    <Rehearsed query={query} remedy={reviewing.remedy}>
      {({ draft }) => (
        <>
          {sending.error && (
            <Notice tone="danger" title="Not confirmed.">
              {describe(sending.error)}
            </Notice>
          )}
          {sending.data && (
            <Notice tone="good" title="Done.">
              <Key value={sending.data} of="the signature" />
            </Notice>
          )}
          {(sending.isIdle || sending.isPending) && (
            // A button that is disabled would lose the focus.
            <button
              className="main"
              aria-disabled={sending.isPending}
              onClick={() => sending.isIdle && sending.mutate(draft)}
            >
              {sending.isPending ? "Waiting for the wallet and the chain…" : "Sign and send"}
            </button>
          )}
        </>
      )}
    </Rehearsed>
  );
}
