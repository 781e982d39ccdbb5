/** A basket's components and events, in words. */

import { assetOf, qAt, tokensToAsset } from "@frs/sdk";
import { type Basket, type BasketEvent, type Component, payout } from "@frs/sdk/basket";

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
    return `Receive ${portion(component, paid)}.`;
  });
  if (event.name === "BasketClaimed") return lines;
  return [
    `${event.name === "BasketMinted" ? "Mint" : "Burn"} ${short(event.tokens)} basket tokens.`,
    ...lines,
  ];
}

/** What a short vault costs the holder in an event, each with its title. */
export function losses(basket: Basket, event: BasketEvent): [string, string][] {
  if (!("due" in event)) return [];
  return basket.components.flatMap((component, index): [string, string][] => {
    const [due, paid, name] = [event.due[index] ?? 0n, event.paid[index] ?? 0n, label(component)];
    if (paid === due) return [];
    if (!("deferred" in event && event.deferred & (1 << index)))
      return [[`You lose ${short(due - paid)} tokens for good.`, `The vault of ${name} is short.`]];
    return payout(basket, component, due) === 0n
      ? [["It is deferred.", `The vault of ${name} would pay nothing now.`]]
      : [];
  });
}
