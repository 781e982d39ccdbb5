/** The review of an action on a basket. It names a component that blocks it, and offers to go on without. */

import type { Simulation } from "@frs/sdk";
import * as baskets from "@frs/sdk/basket";
import { type Address, type Instruction, type TransactionSigner } from "@solana/kit";
import { type ReactNode, useState } from "react";

import { basketProgram, rpc } from "../chain/connection";
import type { Plan } from "../chain/transactions";
import { ReviewDialog } from "../review/ReviewDialog";
import { readBasket } from "./queries";
import { effects, label, losses } from "./sentences";

interface Acting {
  signer: TransactionSigner;
  defer: Address[];
}

export interface Action {
  title: string;
  /** The mints that are deferred from the start. */
  defer?: Address[];
  /** Gets the basket as it stands now. It may throw, to say what is wrong with the input. */
  build(basket: baskets.Basket, acting: Acting): Promise<Instruction[]>;
  blockers?(basket: baskets.Basket, acting: Acting): Promise<baskets.Blocker[]>;
}

class Blocked extends Error {
  constructor(readonly blockers: baskets.Blocker[]) {
    super(blockers.map((it) => `${label(it.component)} cannot move now. ${it.reason}.`).join(" "));
  }
}

async function plan(mint: Address, action: Action, acting: Acting): Promise<Plan> {
  const basket = await readBasket(mint);
  const events = (calls: Simulation["calls"]): baskets.BasketEvent[] =>
    calls.flatMap(
      ({ program, data }) => (program === basketProgram && baskets.decodeBasketEvent(data)) || [],
    );
  return {
    instructions: await action.build(basket, acting),
    tables: await baskets.fetchTable(rpc, basket),
    effects: (calls) => events(calls).flatMap((event) => effects(basket, event)),
    warnings: (calls) => events(calls).flatMap((event) => losses(basket, event)),
    expiry: null,
    time: basket.time,
  };
}

async function diagnose(mint: Address, action: Action, acting: Acting): Promise<Error | null> {
  const blockers = (await action.blockers?.(await readBasket(mint), acting)) ?? [];
  return blockers.length > 0 ? new Blocked(blockers) : null;
}

export function Review({
  mint,
  owner,
  action,
  onClose,
}: {
  mint: Address;
  owner: Address;
  action: Action;
  onClose: () => void;
}): ReactNode {
  const [defer, setDefer] = useState(action.defer ?? []);
  const remedy = (error: Error): ReactNode =>
    error instanceof Blocked && (
      <>
        You can take the rest now, and claim that later.{" "}
        <button
          className="link"
          onClick={() => setDefer([...defer, ...error.blockers.map((it) => it.mint)])}
        >
          Defer {error.blockers.length > 1 ? "them" : "it"}
        </button>
      </>
    );
  return (
    <ReviewDialog
      title={action.title}
      mint={mint}
      actor={owner}
      version={defer.length}
      plan={({ signer }) => plan(mint, action, { signer, defer })}
      diagnose={(signer) => diagnose(mint, action, { signer, defer })}
      remedy={remedy}
      onClose={onClose}
    />
  );
}
