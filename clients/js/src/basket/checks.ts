/** What a basket's accounts show. `tests/basket-checks.json` holds both clients to the same rules. */

import type { Address } from "@solana/kit";

import {
  about,
  type Check,
  doubtful,
  fails,
  holds,
  notAsked,
  unavailable,
} from "../checks/check.js";
import { checksOfToken } from "../checks/token.js";
import type { Claim } from "../generated/basket/index.js";
import { plain } from "../token/text.js";
import { shortfall } from "./figures.js";
import type { Basket, Component } from "./read.js";

/** Of a basket, and of a claim. */
const VERSION = 1;

/** What a basket's checks need besides its own accounts. */
export interface BasketEvidence {
  /** The FRS program's, as `fetchUpgradeAuthority` gives it, or undefined if it could not be read. */
  upgradeAuthority: Address | null | undefined;
  /** The same for the basket program. */
  basketUpgradeAuthority: Address | null | undefined;
  /** Every holder's, from `fetchClaims`. Without them, that check is left out. */
  claims?: readonly Claim[];
}

function checkMint({ addresses, mint, version }: Basket): Check {
  if (mint.mintAuthority === undefined)
    return unavailable("mint", "The mint authority was not read");
  if (mint.mintAuthority !== addresses.basket)
    return fails("mint", "Others can mint: the mint's authority is not the basket");
  const { freezeAuthority, pauseAuthority, permanentDelegate, hookAuthority, transferHook } = mint;
  if (freezeAuthority ?? pauseAuthority ?? permanentDelegate ?? hookAuthority ?? transferHook)
    return fails("mint", "The mint has controls that a basket's cannot have");
  return version === VERSION
    ? holds("mint", "Only the basket mints, and no key has a power over its tokens")
    : unavailable("mint", `The basket is of version ${version}, and needs a newer release`);
}

function checkUpgrade(key: Address | null | undefined): Check {
  if (key === undefined)
    return unavailable(
      "basket-upgrade",
      "Whether anyone can replace the basket program has not been read",
    );
  const act = "can replace the basket program, and so empty the vaults";
  return key
    ? doubtful("basket-upgrade", `${key} ${act}`)
    : holds("basket-upgrade", `Nobody ${act}`);
}

function checkClaims({ addresses, components }: Basket, claims?: readonly Claim[]): Check {
  if (!claims) return notAsked("claims", "`frs audit` adds up the holders' claims");
  if (claims.some((it) => it.basket !== addresses.basket))
    return unavailable("claims", "The node gave a claim on another basket");
  if (claims.some((it) => it.version !== VERSION))
    return unavailable("claims", "A holder's claim needs a newer release");
  for (const [index, { token, claims: counted }] of components.entries()) {
    const sum = claims.reduce((total, { tokens }) => total + (tokens[index] ?? 0n), 0n);
    if (sum !== counted)
      return fails(
        "claims",
        `Holders claim ${plain(sum)} tokens of ${token.addresses.mint}, and the basket counts ${plain(counted)}`,
      );
  }
  return holds(
    "claims",
    `The open claims, ${claims.length} in all, add up to what the basket counts`,
  );
}

function checksOfVault(basket: Basket, component: Component): Check[] {
  const missing = shortfall(basket, component);
  return [
    missing > 0n
      ? fails(
          "vault",
          `The basket's vault lacks ${plain(missing)} tokens. Minting has stopped, and it pays pro rata`,
        )
      : holds(
          "vault",
          `The basket's vault holds ${plain(component.balance)} tokens, and owes no more`,
        ),
    component.vaultState === "frozen"
      ? doubtful(
          "vault-frozen",
          "The basket's vault is frozen. Minting has stopped, and a redemption must defer it",
        )
      : holds("vault-frozen", "The basket's vault is not frozen"),
  ];
}

/** A basket's own checks, and then for each component its vault's and its token's, about its mint. */
export function checksOfBasket(basket: Basket, evidence: BasketEvidence): Check[] {
  return [
    checkMint(basket),
    checkUpgrade(evidence.basketUpgradeAuthority),
    checkClaims(basket, evidence.claims),
    ...basket.components.flatMap((component) =>
      about(component.token.addresses.mint, [
        ...checksOfVault(basket, component),
        ...checksOfToken(component.token, evidence.upgradeAuthority),
      ]),
    ),
  ];
}
