/** What a token's accounts show today. `tests/judgements.json` holds both clients to the same rules. */

import type { Address } from "@solana/kit";

import { advance, DAY, floorAt } from "../math.js";
import { type Backing, backing, scheduleOf } from "../token/figures.js";
import { somebody } from "../token/mint.js";
import {
  describePower,
  isHarmless,
  isSelfAttested,
  KEYS_CAVEAT,
  powersOver,
  sharedRoles,
} from "../token/powers.js";
import type { Token } from "../token/snapshot.js";
import { successionOf } from "../token/succession.js";
import { ago, date, days, moment, plain, quantity } from "../token/text.js";
import { type Check, doubtful, fails, holds, notAsked, unavailable } from "./check.js";

/** No older count is relied on, whatever the token's own limit. */
const MAX_AGE = 100n * DAY;

const inWords = new Intl.ListFormat("en-GB");

function checkMint({ addresses, config, mint }: Token): Check {
  if (mint.mintAuthority === undefined)
    return unavailable("mint", "The mint authority was not read");
  if (mint.mintAuthority !== addresses.config)
    return fails(
      "mint",
      `The mint authority is ${mint.mintAuthority ?? "nobody"}, and not the program`,
    );
  return mint.supply > config.supply
    ? fails(
        "mint",
        `There are ${plain(mint.supply)} tokens, and the books know of ${plain(config.supply)}`,
      )
    : holds("mint", "Only the program can mint, and the supply is within the books");
}

/** Whether the last count covers the books. Show it beside any amount of asset, unless it holds. */
export function checkCover(token: Token): Check {
  const count = backing(token);
  if (!count) return doubtful("cover", "No count has been posted, so nothing proves the reserve");
  const counted = `The last count, made ${ago(count.age)},`;
  const books = quantity(token, token.config.reserve + token.config.surplus);
  return count.shortfall > 0n
    ? fails(
        "cover",
        `${counted} is ${quantity(token, count.shortfall)} short of the ${books} on the books`,
      )
    : holds("cover", `${counted} covers the ${books} on the books`);
}

/** Whether a count is young enough to rely on. */
export const isRecent = ({ stale, age }: Backing): boolean => !stale && age <= MAX_AGE;

function checksOfCount(token: Token): Check[] {
  const count = backing(token);
  if (!count)
    return [
      notAsked("count-age", "There is no count"),
      notAsked("count-list", "There is no count"),
    ];
  const own = token.config.attestationMaxAge.value;
  const limit = own < MAX_AGE ? own : MAX_AGE;
  const counted = `The vault was last counted ${ago(count.age)}`;
  return [
    !isRecent(count)
      ? doubtful("count-age", `${counted}, which is past the limit of ${days(limit)}`)
      : holds("count-age", `${counted}, within the limit of ${days(limit)}`),
    /^0+$/.test(count.sha256)
      ? doubtful("count-list", "The last count names no list, so nobody can check what was counted")
      : holds("count-list", "The last count names its list by a hash"),
  ];
}

function checkAttestor({ config }: Token): Check {
  if (!somebody(config.attestor.key))
    return doubtful("attestor", "There is no attestor, so no count limits what is issued");
  return isSelfAttested(config)
    ? doubtful(
        "attestor",
        "The attestor's key also runs the token or gets its carry, so its counts prove little",
      )
    : holds("attestor", "The attestor's key is not the admin's, the issuer's or the beneficiary's");
}

/** Whether the admin is about to be replaced. Only a token with an heir has this check. */
function checksOfRecovery(token: Token): Check[] {
  const { heir, recovery } = successionOf(token);
  if (!heir) return [];
  if (!recovery) return [holds("recovery", `The heir ${heir} has no recovery under way`)];
  const { newAdmin, seconded, readyAt, deadline } = recovery;
  const [who, stoppers] = seconded
    ? ["the heir and the guardian", "Only they"]
    : ["the heir", "The admin, the guardian or the heir"];
  return [
    doubtful(
      "recovery",
      `By the wish of ${who}, ${newAdmin} can take over as admin from ${moment(readyAt)} until ${moment(deadline)}. ${stoppers} can cancel the recovery`,
    ),
  ];
}

function checksOfKeys(token: Token): Check[] {
  const shared = sharedRoles(token).map((roles) => `One key is the ${inWords.format(roles)}`);
  return [
    somebody(token.config.guardian.key)
      ? holds("guardian", "A guardian can pause the token, and veto a change")
      : doubtful("guardian", "There is no guardian, so nobody can stop a stolen key"),
    shared.length > 0
      ? doubtful("keys", shared.join(". "))
      : holds(
          "keys",
          `No key holds two of admin, issuer, attestor, guardian and heir. ${KEYS_CAVEAT}`,
        ),
  ];
}

function checkPaused({ config, mint }: Token): Check {
  const pauses = [
    ...(config.paused
      ? ["Issuing and redeeming are paused. A holder can still cancel a request"]
      : []),
    ...(mint.paused ? ["No token can move until the mint's pause authority resumes it"] : []),
  ];
  return pauses.length > 0
    ? doubtful("paused", pauses.join(". "))
    : holds("paused", "Nothing is paused");
}

function checkFloor({ config, time }: Token): Check {
  const floor = floorAt(advance(scheduleOf(config), time));
  if (floor === null) return holds("floor", "At this rate q stays above its floor for 30 years");
  const when =
    floor > time
      ? `At this rate q is at its floor of 0.1 from ${date(floor)}`
      : "q is at its floor of 0.1";
  return doubtful("floor", `${when}. Carry stops there, and nothing pays for storage`);
}

function checksOfPowers(token: Token, upgradeAuthority: Address | null | undefined): Check[] {
  return powersOver(token, upgradeAuthority ?? null).flatMap(([power, key]) => {
    if (isHarmless(power)) return [];
    if (power === "upgrade" && upgradeAuthority === undefined)
      return unavailable(power, "Whether anyone can replace the program has not been read");
    return key
      ? doubtful(power, `${key} can ${describePower(power)}, without notice`)
      : holds(power, `Nobody can ${describePower(power)}`);
  });
}

/**
 * A token's checks, with its requests and its history named as left out. `upgradeAuthority` is the
 * program's, as `fetchUpgradeAuthority` gives it, or undefined if it could not be read.
 */
export function checksOfToken(token: Token, upgradeAuthority: Address | null | undefined): Check[] {
  return [
    checkMint(token),
    checkCover(token),
    ...checksOfCount(token),
    checkAttestor(token),
    ...checksOfKeys(token),
    ...checksOfRecovery(token),
    token.mint.supply === 0n
      ? doubtful("supply", "There are no tokens")
      : holds("supply", `There are ${plain(token.mint.supply)} tokens`),
    checkPaused(token),
    token.collectorFrozen
      ? doubtful("collector", "The collector is frozen, and carry stays owed until it is thawed")
      : holds("collector", "The collector is not frozen"),
    checkFloor(token),
    ...checksOfPowers(token, upgradeAuthority),
    notAsked("requests", "checkRequests checks how long requests have waited"),
    notAsked("history", "checksOfHistory checks the history and the earlier counts"),
  ];
}
