/** The figures that follow from a fetched basket. They agree with `frs-math` to the unit. */

import type { Address } from "@solana/kit";

import { conversion } from "../mass.js";
import { ONE, tokensToAsset } from "../math.js";
import { unitOf } from "../token/denomination.js";
import { qAt, quote } from "../token/figures.js";
import type { Basket, Component } from "./read.js";

/** `mantissa × 10^exponent` of some currency for one `per` of an asset, as oracles give a price. */
export interface Price {
  mantissa: bigint;
  exponent: number;
  /** The token's unit, or any mass if that is one. */
  per: string;
}

/** What basket tokens hold of one component. */
export interface Content {
  component: Component;
  /** What redeeming them pays. */
  tokens: bigint;
  /** Behind those, in the component's unit. */
  asset: bigint;
}

const MAX_POWER = 38;

/** What minting so many basket `tokens` takes of a component, rounded up. */
export function deposit(component: Component, tokens: bigint): bigint {
  return tokensToAsset(tokens, component.tokens, "up");
}

/** What redeeming them is due, rounded down. */
export function withdrawal(component: Component, tokens: bigint): bigint {
  return tokensToAsset(tokens, component.tokens);
}

/** By how much a vault holds less than it owes. Only a permanent delegate can bring that about. */
export function shortfall(basket: Basket, component: Component): bigint {
  const owed = deposit(component, basket.mint.supply) + component.claims;
  return owed > component.balance ? owed - component.balance : 0n;
}

/** What a vault pays for tokens that are `due`: all, or pro rata and rounded down if it is short. */
export function payout(basket: Basket, component: Component, due: bigint): bigint {
  const missing = shortfall(basket, component);
  return missing === 0n ? due : (due * component.balance) / (component.balance + missing);
}

/** What so many basket `tokens` hold of each component: now, or at a later `time` by its schedule. */
export function contents(
  basket: Basket,
  tokens: bigint = ONE,
  time: bigint = basket.time,
): Content[] {
  return basket.components.map((component) => {
    const paid = payout(basket, component, withdrawal(component, tokens));
    return { component, tokens: paid, asset: tokensToAsset(paid, qAt(component.token, time)) };
  });
}

/** The value of `asset` in `unit`, rounded down, in a currency that has so many `decimals`. */
export function assetValue(asset: bigint, unit: string, price: Price, decimals = 9): bigint {
  const shift = price.exponent + decimals - 9;
  if (asset < 0n || price.mantissa < 0n)
    throw new RangeError("Amounts and prices cannot be negative");
  if (!Number.isInteger(shift) || Math.abs(shift) > MAX_POWER)
    throw new RangeError("The price's exponent is out of range");
  const power = 10n ** BigInt(Math.abs(shift));
  const [up, down] = shift > 0 ? [power, 1n] : [1n, power];
  const [per, own] = conversion(price.per, unit) ?? [{ size: 1n }, { size: 1n }];
  return (asset * price.mantissa * up * own.size) / (down * per.size);
}

/**
 * What so many basket `tokens` are worth now, from the price of each component's asset, by its mint.
 * `blendedRate` is the yearly cost: the mean of the effective rates by value, or null without value.
 */
export function basketValue(
  basket: Basket,
  prices: Readonly<Record<Address, Price>>,
  { tokens = ONE, decimals = 9 }: { tokens?: bigint; decimals?: number } = {},
): { value: bigint; values: bigint[]; blendedRate: bigint | null } {
  const parts = contents(basket, tokens).map(({ component: { token }, asset }) => {
    const price = prices[token.addresses.mint];
    if (!price) throw new RangeError(`There is no price for ${token.addresses.mint}`);
    const value = assetValue(asset, unitOf(token.config), price, decimals);
    return { value, cost: value * quote(token, basket.time).effectiveRate };
  });
  const value = parts.reduce((sum, part) => sum + part.value, 0n);
  const cost = parts.reduce((sum, part) => sum + part.cost, 0n);
  return {
    value,
    values: parts.map((part) => part.value),
    blendedRate: value === 0n ? null : cost / value,
  };
}
