/** What a customer can do at a desk, and for how much. */

import { Side } from "../generated/desk/index.js";
import { assetToTokens, MAX_AMOUNT, ONE, tokensToAsset } from "../math.js";
import { backing, qAt } from "../token/figures.js";
import { roomAt } from "../token/room.js";
import { moment, plain } from "../token/text.js";
import { costOf, type Pricing, proceedsOf, tokensCosting, tokensPaying } from "./math.js";
import type { Desk } from "./read.js";

/** How much to trade. By `cash`, it is the most tokens that cost no more, or the fewest that pay no less. */
export type Size = { tokens: bigint } | { asset: bigint } | { cash: bigint };

/** A trade that has been priced. */
export interface Offer {
  side: Side;
  tokens: bigint;
  /** What they are priced as. */
  asset: bigint;
  cash: bigint;
  /** The most cash that a buyer pays, or the least that a seller gets. */
  bound: bigint;
}

/** The seconds that a trade is given to land. */
export const LANDING = 600n;

const least = (a: bigint, b: bigint): bigint => (a < b ? a : b);

function pricingOf({ state, token }: Desk, side: Side, time = token.time): Pricing {
  const price = side === Side.Buy ? state.ask : state.bid;
  return { price, decimals: state.cashDecimals, q: qAt(token, time) };
}

/** Why a customer cannot trade this way at all now, or null. */
export function stoppage(desk: Desk, side: Side): string | null {
  const { state, token, cash, tokenStock, cashStock } = desk;
  if (token.config.paused !== 0) return "The token is paused, and nothing trades meanwhile";
  if (backing(token)?.shortfall)
    return "The token's last count is short, and nothing trades meanwhile";
  if (pricingOf(desk, side).price === 0n)
    return side === Side.Buy
      ? "The desk has no ask, so it sells nothing"
      : "The desk has no bid, so it buys nothing";
  if (token.time >= state.expiresAt) return `The quote expired at ${moment(state.expiresAt)}`;
  if (!cash.info) return "The cash's mint cannot be read";
  if (token.mint.paused || cash.info.paused)
    return "The mint of the token or of the cash is paused";
  return tokenStock.isFrozen || cashStock.isFrozen ? "A vault of the desk is frozen" : null;
}

/** The asset that the daily limit still allows. */
function roomOf({ state, token }: Desk, side: Side): bigint {
  return roomAt(state.dailyLimit, side === Side.Buy ? state.buys : state.sells, token.time);
}

/** The most tokens that a customer can trade now, by the stock and the daily limit. */
export function capacity(desk: Desk, side: Side): bigint {
  if (stoppage(desk, side)) return 0n;
  const [at, room] = [pricingOf(desk, side), roomOf(desk, side)];
  if (side === Side.Buy) return least(assetToTokens(room, at.q), desk.tokenStock.amount);
  // A seller's amounts round down, so it can sell a unit less than would come to one more.
  const beyond = least(
    tokensPaying(desk.cashStock.amount + 1n, at),
    assetToTokens(room + 1n, at.q, "up"),
  );
  const most = least(beyond - 1n, MAX_AMOUNT);
  return proceedsOf(most, at) === 0n ? 0n : most;
}

/**
 * A trade at the present quote. Throws a RangeError that says why, if the desk cannot make it. Its
 * bound is its own cash, made worse by the fraction `slippage`, such as `parseRate("0.1%")`. A
 * seller's also allows for any step of q within ten minutes.
 */
export function offer(desk: Desk, side: Side, size: Size, slippage = 0n): Offer {
  const cause = stoppage(desk, side);
  if (cause) throw new RangeError(cause);
  if (slippage < 0n || slippage > ONE) throw new RangeError("The slippage must be from 0% to 100%");
  const [now, later] = [pricingOf(desk, side), pricingOf(desk, side, desk.token.time + LANDING)];
  const isBuy = side === Side.Buy;
  const tokens =
    "tokens" in size
      ? size.tokens
      : "asset" in size
        ? assetToTokens(size.asset, now.q, isBuy ? "down" : "up")
        : isBuy
          ? tokensCosting(size.cash, now)
          : tokensPaying(size.cash, later);
  const cash = (isBuy ? costOf : proceedsOf)(tokens, now);
  if (cash === 0n)
    throw new RangeError("The amount is zero, or comes to nothing. Use a larger one");
  const most = capacity(desk, side);
  if (tokens > most)
    throw new RangeError(
      `By its stock and its daily limit, the desk can ${isBuy ? "sell" : "buy"} ${plain(most)} tokens now`,
    );
  if (cash > MAX_AMOUNT) throw new RangeError("That costs more cash than there can be");

  const worst = isBuy ? cash : proceedsOf(tokens, later);
  const leeway = (worst * slippage) / ONE;
  const bound = isBuy ? least(worst + leeway, MAX_AMOUNT) : worst - leeway;
  return { side, tokens, asset: tokensToAsset(tokens, now.q, isBuy ? "up" : "down"), cash, bound };
}
