/**
 * Baskets: one token for fixed amounts of two to eight FRS tokens.
 *
 * The account codecs and the bare instruction builders are in `@frs/sdk/generated/basket`.
 *
 * @module @frs/sdk/basket
 */

export * from "./blockers.js";
export * from "./checks.js";
export * from "./create.js";
export * from "./events.js";
export * from "./figures.js";
export { claim, type Claiming, mint, redeem, type Redeeming } from "./instructions.js";
export {
  type Basket,
  type BasketAddresses,
  type Component,
  type Deployment,
  fetchBasket,
  fetchBasketHoldings,
  fetchClaim,
  fetchClaims,
  findBaskets,
  NotABasketError,
} from "./read.js";
export * from "./table.js";
export { type Claim, FRS_BASKET_PROGRAM_ADDRESS } from "../generated/basket/index.js";
