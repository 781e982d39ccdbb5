/**
 * Desks: buying and selling an FRS token for cash, from a dealer's own stock.
 *
 * Anyone can open a desk, at any price and against a false dollar. So show one with its owner and its
 * cash's address, and never as evidence about a token. A price is whole cash for one unit of the
 * asset, with 9 decimals. An amount of cash is in its smallest unit. The account codecs and the bare
 * instruction builders are in `@frs/sdk/generated/desk`.
 *
 * @module @frs/sdk/desk
 */

export { type Cash, formatCash, parseCash } from "./cash.js";
export * from "./checks.js";
export * from "./events.js";
export * from "./instructions.js";
export { capacity, type Offer, offer, type Size, stoppage } from "./offer.js";
export {
  type Desk,
  type DeskAddresses,
  fetchCashBalance,
  fetchDesk,
  fetchDesks,
  NotADeskError,
  type Stock,
} from "./read.js";
export { type DeskTerms, FRS_DESK_PROGRAM_ADDRESS, Side } from "../generated/desk/index.js";
