/** A basket's components and events, in words. */

import { assetOf, qAt, tokensToAsset } from "@frs/sdk";
import type { Basket, BasketEvent, Component } from "@frs/sdk/basket";

import { short } from "../format";
import { inline, ofAsset, unit } from "../token/denomination";
import { coverOf } from "../token/verdict";

/** Two components can have one name, so the start of the mint goes with it. */
export function label({ token }: Component): string {
  const name = token.mint.name.trim() || assetOf(token.config) || "Unnamed token";
  return `${inline(name)} (${token.addresses.mint.slice(0, 4)}…)`;
}

/** Such as `1.1 oz of silver`. */
export function quantity({ token }: Component, asset: bigint): string {
  return `${short(asset)} ${unit(token)}${ofAsset(token)}`;
}

/** So many tokens of it, and the asset behind them today. */
export function portion(component: Component, tokens: bigint): string {
  const asset = tokensToAsset(tokens, qAt(component.token));
  const cover = coverOf(component.token, asset).replace(/^(.+)\.$/, ". $1");
  return `${short(tokens)} tokens of ${label(component)}, which stand for ${quantity(component, asset)}${cover}`;
}

/** All that an event's instruction does, for a preview. */
export function effects({ components }: Basket, event: BasketEvent): string[] {
  if (!("paid" in event)) return [];
  const lines = components.flatMap((component, index) => {
    const paid = event.paid[index] ?? 0n;
    if (event.name === "BasketMinted") return `Pay in ${portion(component, paid)}.`;
    const due = event.due[index] ?? 0n;
    if (due === 0n) return [];
    if ("deferred" in event && event.deferred & (1 << index))
      return `Defer ${portion(component, due)}, to claim later.`;
    const loss =
      paid < due
        ? ` Its vault is short, so you give up the other ${short(due - paid)} for good.`
        : "";
    return `Receive ${portion(component, paid)}.${loss}`;
  });
  if (event.name === "BasketClaimed") return lines;
  return [
    `${event.name === "BasketMinted" ? "Mint" : "Burn"} ${short(event.tokens)} basket tokens.`,
    ...lines,
  ];
}
