/** The one path by which the page changes anything: simulate, show, sign, send, compare. */

import { useMutation, useQueryClient } from "@tanstack/react-query";
import type { ReactNode } from "react";

import { describe } from "../chain/connection";
import { type Draft, effectsOf, type Plan, preview, send } from "../chain/transactions";
import type { Connected } from "../chain/wallet";
import { Notice } from "../components/Notice";
import { short } from "../format";
import { Landed } from "./Landed";
import { Rehearsed } from "./Rehearsed";
import { type Reviewing, useRehearsal } from "./reviewing";

const CHANGED: unknown[] = ["token", "tokens", "holdings", "basket", "desks"];

export function Signing({ wallet, ...reviewing }: Reviewing & { wallet: Connected }): ReactNode {
  const queries = useQueryClient();
  const query = useRehearsal(reviewing, { payer: wallet.address, within: 0n }, async (makePlan) => {
    const plan = await makePlan();
    const draft = await preview(wallet.address, plan);
    const shown = draft.showsCalls ? plan.effects(draft.calls) : null;
    const effects = [...(shown ?? ["The node's simulation does not show what this will do."])];
    if (effects.length > 0) {
      effects.push(...(plan.remarks?.(draft.calls) ?? []));
      if (draft.rent > 0n) effects.push(`The rent for new accounts is ${short(draft.rent)} SOL.`);
      effects.push(`The network's fee is ${short(draft.fee)} SOL.`);
    }
    return { plan, draft, shown, effects, warnings: plan.warnings?.(draft.calls) ?? [] };
  });
  const sending = useMutation({
    async mutationFn({ plan, draft }: { plan: Plan; draft: Draft }) {
      const signature = await send(wallet, draft);
      return { signature, landed: await effectsOf(plan, signature) };
    },
    onSettled: () =>
      void queries.invalidateQueries({
        predicate: ({ queryKey }) => CHANGED.includes(queryKey[0]),
      }),
    networkMode: "always",
  });

  return (
    <Rehearsed query={query} remedy={reviewing.remedy}>
      {({ plan, draft, shown }) => (
        <>
          {sending.error && (
            <Notice tone="danger" title="Not confirmed.">
              {describe(sending.error)}
            </Notice>
          )}
          {sending.data && <Landed {...sending.data} shown={shown} />}
          {(sending.isIdle || sending.isPending) && (
            // A button that is disabled would lose the focus.
            <button
              className="main"
              aria-disabled={sending.isPending}
              onClick={() => sending.isIdle && sending.mutate({ plan, draft })}
            >
              {sending.isPending ? "Waiting for the wallet and the chain…" : "Sign and send"}
            </button>
          )}
        </>
      )}
    </Rehearsed>
  );
}
