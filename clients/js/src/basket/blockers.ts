/** Which components cannot move. Each is simulated alone, since only that shows what a hook will do. */

import type * as kit from "@solana/kit";

import { firstFailure, refusalCode } from "../anchor.js";
import * as generated from "../generated/basket/index.js";
import type { FrsRpc } from "../rpc/node.js";
import { draftOf, MAX_UNITS } from "../send/message.js";
import { isUnfunded } from "../send/refusals.js";
import { dryRun } from "../send/simulate.js";
import { explainBasketRefusal } from "./events.js";
import { shortfall } from "./figures.js";
import { claim, type Claiming, HookError, mintOf, redeem, type Redeeming } from "./instructions.js";
import type { Basket, Component } from "./read.js";

/** A component that cannot leave its vault now. */
export interface Blocker {
  mint: kit.Address;
  component: Component;
  reason: string;
}

/** These are about the basket tokens themselves, and deferring would not help. */
const NOT_OF_A_COMPONENT: (number | null)[] = [
  generated.FRS_BASKET_ERROR__CPI_GUARD_ON,
  generated.FRS_BASKET_ERROR__ZERO_AMOUNT,
  generated.FRS_BASKET_ERROR__INSUFFICIENT_TOKENS,
];

async function refusalOf(
  rpc: FrsRpc,
  { addresses: { program } }: Basket,
  payer: kit.Address,
  instructions: kit.Instruction[],
): Promise<string | null> {
  if (instructions.length === 0) return null;
  const result = await dryRun(rpc, draftOf(payer, instructions, { units: MAX_UNITS, price: 0n }));
  const { logs } = result;
  const failed = firstFailure(logs)?.program;
  if (!result.err || !failed || isUnfunded(result)) return null;
  if (NOT_OF_A_COMPONENT.includes(refusalCode(logs, program))) return null;
  return (
    explainBasketRefusal(logs, program)?.split(". ")[0] ??
    `The program ${failed} refuses the transfer`
  );
}

/** What blocks a redemption of `tokens`, or without `tokens` a claim. Add their mints to `defer`. */
export async function findBlockers(
  rpc: FrsRpc,
  basket: Basket,
  input: Redeeming | Claiming,
): Promise<Blocker[]> {
  const { signer, payer = signer } = input;
  const blockers: Blocker[] = [];
  for (const component of basket.components) {
    const mint = mintOf(component);
    const isWaiting =
      !("tokens" in input) && shortfall(basket, component) > 0n && !input.atALoss?.includes(mint);
    if (isWaiting || input.defer?.includes(mint)) continue;
    const alone = {
      ...input,
      defer: basket.components.map(mintOf).filter((other) => other !== mint),
    };
    const reason = await (
      "tokens" in alone ? redeem(rpc, basket, alone) : claim(rpc, basket, alone)
    ).then(
      (instructions) => refusalOf(rpc, basket, payer.address, instructions),
      (error: unknown) => {
        if (error instanceof HookError) return error.message;
        throw error;
      },
    );
    if (reason) blockers.push({ mint, component, reason });
  }
  return blockers;
}
