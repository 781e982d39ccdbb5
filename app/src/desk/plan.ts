/** A trade at a desk: its instructions, and what its review says. */

import { checksOfToken, fetchUpgradeAuthority, type Simulation } from "@frs/sdk";
import * as desks from "@frs/sdk/desk";
import type { Address } from "@solana/kit";

import { deskProgram, rpc } from "../chain/connection";
import type { Plan, Warning } from "../chain/transactions";
import { short } from "../format";
import type { Acting } from "../review/reviewing";
import { unit } from "../token/denomination";
import { coverOf, faultsOf, findingOf } from "../token/verdict";
import { readDesk } from "./queries";

export interface Order {
  desk: Address;
  side: desks.Side;
  /** It may throw, to say what is wrong with the input. */
  size(desk: desks.Desk): desks.Size;
  /** The account that a seller's tokens come from. */
  source?: Address;
}

/** As the page shows any amount. */
export const shortCash = (amount: bigint, { decimals }: desks.Cash): string =>
  short(amount * 10n ** BigInt(9 - decimals));

function sentencesOf({ token, cash }: desks.Desk, event: desks.DeskEvent): string[] {
  if (event.name !== "DeskTraded") return [];
  const verb = event.side === desks.Side.Buy ? "Buy" : "Sell";
  return [
    `${verb} ${short(event.tokens)} tokens for ${shortCash(event.cash, cash)} of the cash.`,
    `They stand for ${short(event.asset)} ${unit(token)}, at ${short(event.price)} each. ${coverOf(token, event.asset)}`.trim(),
  ];
}

export async function planTrade(order: Order, { signer, within }: Acting): Promise<Plan> {
  const [desk, upgradeAuthority] = await Promise.all([
    readDesk(order.desk),
    fetchUpgradeAuthority(rpc, deskProgram).catch(() => undefined),
  ]);
  const { token, state, cash } = desk;
  const offer = desks.offer(desk, order.side, order.size(desk));
  const deadline = within > 0n ? token.time + within : undefined;
  const isBuy = order.side === desks.Side.Buy;
  const tokenAccount = isBuy ? undefined : order.source;
  const ofCount = checksOfToken(token, undefined).filter(({ name }) =>
    ["cover", "count-age"].includes(name),
  );
  const faults = faultsOf({ checks: [...desks.checksOfDesk(desk, upgradeAuthority), ...ofCount] });
  const eventsIn = (calls: Simulation["calls"]): desks.DeskEvent[] =>
    calls.flatMap((it) => (it.program === deskProgram && desks.decodeDeskEvent(it.data)) || []);
  return {
    instructions: await desks.trade(rpc, desk, { signer, offer, deadline, tokenAccount }),
    effects: (calls) => eventsIn(calls).flatMap((event) => sentencesOf(desk, event)),
    remarks: () => [
      `You ${isBuy ? "pay at most" : "get at least"} ${shortCash(offer.bound, cash)}, or nothing is traded.`,
      `The cash is the mint ${cash.mint}.`,
      `The desk's owner is ${state.owner}.`,
    ],
    warnings: () => faults.map(findingOf).map(({ word, reason }): Warning => [`${word}.`, reason]),
    expiry:
      deadline !== undefined && deadline < state.expiresAt
        ? { time: deadline, cause: "that is the trade's deadline" }
        : {
            time: state.expiresAt - 1n,
            cause: "the quote then expires, unless one as good is posted",
          },
    time: token.time,
  };
}
