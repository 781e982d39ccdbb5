/** The review of an action on a basket. It names a component that blocks it, and offers to go on without. */

import * as baskets from "@frs/sdk/basket";
import {
  type Address,
  createNoopSigner,
  type Instruction,
  type TransactionSigner,
} from "@solana/kit";
import { type ReactNode, useState } from "react";

import { basketProgram, rpc } from "../chain/connection";
import { preview } from "../chain/transactions";
import { type Rehearsal, ReviewDialog } from "../components/ReviewDialog";
import { readBasket } from "./queries";
import { effects, label } from "./sentences";

interface Acting {
  signer: TransactionSigner;
  defer: Address[];
}

export interface Action {
  title: string;
  /** Gets the basket as it stands now. It may throw, to say what is wrong with the input. */
  build(basket: baskets.Basket, acting: Acting): Promise<Instruction[]>;
  blockers?(basket: baskets.Basket, acting: Acting): Promise<baskets.Blocker[]>;
}

class Blocked extends Error {
  constructor(readonly blockers: baskets.Blocker[]) {
    super(blockers.map((it) => `${label(it.component)} cannot move now. ${it.reason}.`).join(" "));
  }
}

async function rehearse(mint: Address, action: Action, acting: Acting): Promise<Rehearsal> {
  const basket = await readBasket(mint);
  try {
    const previewed = await preview(acting.signer.address, {
      instructions: await action.build(basket, acting),
      tables: await baskets.fetchTable(rpc, basket),
      program: basketProgram,
      explainRefusal: baskets.explainBasketRefusal,
    });
    const events = previewed.calls.flatMap((data) => baskets.decodeBasketEvent(data) ?? []);
    return { ...previewed, effects: events.flatMap((it) => effects(basket, it)), warnings: [] };
  } catch (error) {
    const blockers = (await action.blockers?.(basket, acting)) ?? [];
    throw blockers.length > 0 ? new Blocked(blockers) : error;
  }
}

export function Review({
  mint,
  action,
  onClose,
}: {
  mint: Address;
  action: Action;
  onClose: () => void;
}): ReactNode {
  const [defer, setDefer] = useState<Address[]>([]);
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
      key={defer.length}
      title={action.title}
      rehearse={(payer) => rehearse(mint, action, { signer: createNoopSigner(payer), defer })}
      remedy={remedy}
      onClose={onClose}
    />
  );
}
