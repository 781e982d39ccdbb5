/** The figures that follow from a fetched token. None of them needs a crank to have run. */

import { getBase16Decoder, getUtf8Decoder } from "@solana/kit";

import { type Change, type Config, Rollover } from "../generated/index.js";
import {
  advance,
  type Books,
  currentQ,
  DAY,
  effectiveRate,
  type Schedule,
  settle,
} from "../math.js";
import { secondsIn } from "./interval.js";
import type { Token } from "./snapshot.js";

/** A token's figures at one time, as the program's `quote` gives them. */
export interface Quote extends Omit<Books, "carryOwed"> {
  time: bigint;
  rate: bigint;
  /** What holders in effect pay: it creeps above `rate` as an epoch ages. */
  effectiveRate: bigint;
  /** Carry not yet minted. With `supply`, it makes up all the tokens that the reserve backs. */
  carryDue: bigint;
  nextChange: { rate: bigint; checkpoint: bigint; effectiveAt: bigint } | null;
}

/** The last attestation, set against the books. */
export interface Backing {
  amount: bigint;
  countedAt: bigint;
  /** Seconds since the count. */
  age: bigint;
  /** Whether it is too old to allow issuing. */
  stale: boolean;
  /** The amount counted, less the removals that are not cleared. */
  cover: bigint;
  /** By how much the cover falls short of reserve plus surplus. */
  shortfall: bigint;
  /** Of the bar list, in hex. */
  sha256: string;
  /** Untrusted text. */
  uri: string;
}

/** A change of a role or a limit that is announced and not yet applied. */
export interface PendingChange {
  setting: Change["__kind"];
  /** An address, all zeros for nobody; or an amount or seconds. */
  value: Config["admin"]["next"] | bigint;
  /** When its notice ends. */
  readyAt: bigint;
}

const floored = (amount: bigint): bigint => (amount > 0n ? amount : 0n);

/** The schedule as of the token's last event. */
export function scheduleOf(config: Config): Schedule {
  return {
    interval: secondsIn(config.interval),
    yearly: config.rollover === Rollover.Yearly,
    now: config.updatedAt,
    epoch: { start: config.epochStart, base: config.epochBase, rate: config.epochRate },
    change:
      config.nextCheckpoint === 0n
        ? null
        : { checkpoint: config.nextCheckpoint, rate: config.nextRate },
  };
}

function scheduleAt(token: Token, time: bigint): Schedule {
  const schedule = scheduleOf(token.config);
  if (time < schedule.epoch.start)
    throw new RangeError(
      "That time is before the token's present epoch. Use qOnEpochs, with its history",
    );
  return advance({ ...schedule, now: time }, time);
}

/** The asset behind one token: now, or at any time from the start of its present epoch on. */
export function qAt(token: Token, time: bigint = token.time): bigint {
  return currentQ(scheduleAt(token, time));
}

/** The token's figures, now or at a later time. */
export function quote(token: Token, time: bigint = token.time): Quote {
  if (time < token.config.updatedAt) throw new RangeError("A quote is for now or later");
  const schedule = scheduleAt(token, time);
  const { carryOwed, ...books } = settle(
    { ...token.config, q: token.config.settledQ },
    token.mint.supply,
    currentQ(schedule),
  );
  const { change } = schedule;
  return {
    ...books,
    time,
    rate: schedule.epoch.rate,
    effectiveRate: effectiveRate(schedule),
    carryDue: carryOwed,
    nextChange: change && { ...change, effectiveAt: change.checkpoint + DAY },
  };
}

/** The proof of reserve, or null if none has been posted. */
export function backing({ config, time }: Token): Backing | null {
  const { postedAt, amount, countedAt, cleared, sha256, uri } = config.attestation;
  if (postedAt === 0n) return null;
  const cover = floored(amount - (config.removals.units - cleared.units));
  return {
    amount,
    countedAt,
    age: time - countedAt,
    stale: time - countedAt > config.attestationMaxAge.value,
    cover,
    shortfall: floored(config.reserve + config.surplus - cover),
    sha256: getBase16Decoder().decode(sha256),
    uri: getUtf8Decoder().decode(uri),
  };
}

/** The changes of role and limit that have been announced. */
export function pendingChanges({ config }: Token): PendingChange[] {
  const settings = [
    ["Admin", config.admin],
    ["Issuer", config.issuer],
    ["Attestor", config.attestor],
    ["Guardian", config.guardian],
    ["Beneficiary", config.beneficiary],
    ["IssueCap", config.issueCap],
    ["AttestationMaxAge", config.attestationMaxAge],
  ] as const;
  return settings
    .filter(([, { readyAt }]) => readyAt !== 0n)
    .map(([setting, { next, readyAt }]) => ({ setting, value: next, readyAt }));
}
