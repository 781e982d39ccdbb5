/** What a customer should know of a desk. None of it is in a token's list. */

import type { Address } from "@solana/kit";

import { type Check, doubtful, holds, unavailable } from "../checks/check.js";
import type { Cash } from "./cash.js";
import type { Desk } from "./read.js";

function checkOwner({ state: { owner }, token }: Desk): Check {
  return owner === token.config.issuer.key
    ? holds("desk-owner", `Its owner ${owner} is the token's issuer`)
    : doubtful(
        "desk-owner",
        `The desk's owner ${owner} is not the token's issuer. Anyone can open a desk, at any price and against a false dollar`,
      );
}

function checkCash({ mint, info }: Cash): Check {
  const saying = (words: string): string => `The cash ${mint} ${words}`;
  if (!info) return unavailable("cash", saying("could not be read"));
  if (info.hasFee)
    return doubtful(
      "cash",
      saying("has, had or will have a transfer fee. No trade works while it is charged"),
    );
  return info.isScaled
    ? doubtful(
        "cash",
        saying("is scaled for display, so wallets show other amounts than a desk does"),
      )
    : holds("cash", saying("has no fee, and is not scaled"));
}

function checkUpgrade(key: Address | null | undefined): Check {
  if (key === undefined)
    return unavailable(
      "desk-upgrade",
      "Whether anyone can replace the desk program has not been read",
    );
  return key
    ? doubtful(
        "desk-upgrade",
        `${key} can replace the desk program, and so take its stock and what its customers hold`,
      )
    : holds("desk-upgrade", "Nobody can replace the desk program");
}

/** `upgradeAuthority` is the desk program's, or undefined if it could not be read. */
export function checksOfDesk(desk: Desk, upgradeAuthority: Address | null | undefined): Check[] {
  return [checkOwner(desk), checkCash(desk.cash), checkUpgrade(upgradeAuthority)];
}
