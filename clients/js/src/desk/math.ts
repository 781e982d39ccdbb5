/** What a desk takes and pays for tokens, as the crate `frs-math` has it. Each step rounds for the desk. */

import { assetToTokens, ONE, tokensToAsset } from "../math.js";
import { stepOf } from "./cash.js";

/** Cash for one unit of the asset, and the `q` that it is applied to. */
export interface Pricing {
  /** In whole cash, with 9 decimals. Above zero. */
  price: bigint;
  /** The cash's own. */
  decimals: number;
  q: bigint;
}

/** Asset times price has 18 decimals. This is the cash's smallest unit in those. */
const scaleOf = (pricing: Pricing): bigint => stepOf(pricing) * ONE;
const up = (dividend: bigint, divisor: bigint): bigint => (dividend + divisor - 1n) / divisor;

/** The cash that a customer pays to buy `tokens`. */
export const costOf = (tokens: bigint, at: Pricing): bigint =>
  up(tokensToAsset(tokens, at.q, "up") * at.price, scaleOf(at));

/** The cash that a customer gets for selling `tokens`. */
export const proceedsOf = (tokens: bigint, at: Pricing): bigint =>
  (tokensToAsset(tokens, at.q) * at.price) / scaleOf(at);

/** The most tokens that `cash` buys. */
export const tokensCosting = (cash: bigint, at: Pricing): bigint =>
  assetToTokens((cash * scaleOf(at)) / at.price, at.q);

/** The fewest tokens that sell for `cash`. */
export const tokensPaying = (cash: bigint, at: Pricing): bigint =>
  assetToTokens(up(cash * scaleOf(at), at.price), at.q, "up");
