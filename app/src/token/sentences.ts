/** Events and changes, in words. */

import {
  advance,
  carryIn,
  type Change,
  DAY,
  floorAt,
  formatRate,
  type FrsEvent,
  type History,
  MAX_AMOUNT,
  type PendingChange,
  pendingChanges,
  qAt,
  quote,
  removalsAt,
  scheduleOf,
  somebody,
  type Token,
  tokensToAsset,
} from "@frs/sdk";
import { type Address, getBase16Decoder, unwrapOption } from "@solana/kit";

import { amount, date, moment, short, span } from "../format";
import { unit as unitText } from "./denomination";
import { coverOf } from "./verdict";

export function describeChange(
  { setting, value }: Pick<PendingChange, "setting" | "value">,
  unit: string,
): string {
  if (typeof value !== "bigint")
    return `the ${setting.toLowerCase()} to ${somebody(value) ?? "nobody"}`;
  if (setting === "AttestationMaxAge") return `the age limit of attestations to ${span(value)}`;
  return `the cap on issues to ${value === MAX_AMOUNT ? "none" : `${short(value)} ${unit} in 24 hours`}`;
}

function change({ __kind: setting, fields: [field] }: Change, unit: string): string {
  const nobody = "11111111111111111111111111111111" as Address;
  return describeChange(
    {
      setting,
      value: typeof field === "object" ? (unwrapOption(field) ?? nobody) : field,
    },
    unit,
  );
}

/** Anyone can send tokens to the collector, and they are paid out with the carry. */
function payment(tokens: bigint, carry: bigint | null): string {
  if (carry === null) return `the collector's ${short(tokens)} tokens`;
  const rest = carry < tokens ? `, and ${short(tokens - carry)} that were sent in,` : "";
  return `${short(carry)} tokens of carry${rest}`;
}

/** What an event's instruction does, as a phrase. */
export function summary(event: FrsEvent, unit: string, history: Pick<History, "events">): string {
  switch (event.name) {
    case "Initialized":
      return `Create the token at ${formatRate(event.terms.rate)}, with ${short(event.books.reserve)} ${unit}`;
    case "Reconciled":
      return `Reconcile: ${short(event.settlement.carry)} tokens of carry`;
    case "Issued":
      return `Issue ${short(event.tokens)} tokens for ${short(event.asset)} ${unit}`;
    case "Redeemed":
      return `Redeem ${short(event.tokens)} tokens for ${short(event.asset)} ${unit}`;
    case "CarryCollected":
      return `Pay ${payment(event.tokens, carryIn(history, event))} to the beneficiary`;
    case "SurplusReleased":
      return `Release ${short(event.asset)} ${unit} of surplus`;
    case "RedemptionRequested":
      return `Put ${short(event.tokens)} tokens in escrow, as request ${event.id}`;
    case "RequestFulfilled":
      return `Burn ${short(event.tokens)} tokens from escrow, for ${short(event.asset)} ${unit}`;
    case "RequestReturned":
      return `${event.rejected ? "Reject" : "Cancel"} request ${event.id}, and return ${short(event.tokens)} tokens from escrow`;
    case "Attested":
      return `Attest ${short(event.report.amount)} ${unit}${event.shortfall > 0n ? `, ${short(event.shortfall)} ${unit} short` : ""}`;
    case "RateScheduled":
      return `Announce a rate of ${formatRate(event.rate)} from ${date(event.effectiveAt)}`;
    case "RateCancelled":
      return `Withdraw the rate of ${formatRate(event.rate)}`;
    case "ChangeProposed":
      return `Propose to change ${change(event.change, unit)}`;
    case "ChangeCancelled":
      return `Withdraw the change of ${change(event.change, unit)}`;
    case "ChangeApplied":
      return `Change ${change(event.change, unit)}`;
    case "PauseSet":
      return event.paused ? "Pause issuing and redeeming" : "Resume issuing and redeeming";
    case "AssetRequested":
      return `Put ${short(event.tokens)} tokens in escrow for ${short(event.asset)} ${unit}, as request ${event.id}`;
    case "AssetFulfilled":
      return `Burn ${short(event.tokens)} tokens from escrow for ${short(event.asset)} ${unit}, and return ${short(event.change)}`;
    case "HeirNamed":
      return "Name the heir";
    case "HeirProposed":
      return "Propose to change the heir";
    case "HeirCancelled":
      return "Withdraw the change of the heir";
    case "HeirApplied":
      return "Change the heir";
    case "RecoveryStarted":
      return `Start a recovery, to make ${event.newAdmin} the admin`;
    case "RecoverySeconded":
      return `Second the recovery to ${event.newAdmin}`;
    case "RecoveryCancelled":
      return `Cancel the recovery to ${event.newAdmin}`;
    case "RecoveryFinished":
      return `Finish the recovery: ${event.newAdmin} is the admin`;
  }
}

/** All that it does, for a preview, but for the settling of the books. */
export function effects(event: FrsEvent, token: Token, history: Pick<History, "events">): string[] {
  const unit = unitText(token);
  const isDelivery = event.name === "Redeemed" || event.name === "RequestFulfilled";
  const cover = isDelivery ? coverOf(token, event.asset) : "";
  const lines = [`${summary(event, unit, history)}. ${cover}`.trim()];
  if (event.name === "RedemptionRequested") {
    const asset = tokensToAsset(event.tokens, qAt(token));
    lines.push(
      `Today they stand for ${short(asset)} ${unit}, and for a little less with each day that the request waits. ${coverOf(token, asset)}`.trim(),
      "You get the rent back when the request is closed.",
    );
  }
  if (event.name === "RateScheduled") {
    const [checkpoint, replaced] = [event.effectiveAt - DAY, quote(token).nextChange];
    const schedule = advance(scheduleOf(token.config), token.time);
    const floor = floorAt({ ...schedule, change: { checkpoint, rate: event.rate } });
    if (replaced)
      lines.push(
        `It replaces the change to ${formatRate(replaced.rate)} on ${date(replaced.effectiveAt)}.`,
      );
    if (floor !== null) lines.push(`At that rate q is at its floor of 0.1 from ${date(floor)}.`);
    lines.push(`It is final from ${moment(checkpoint)}.`);
  }
  if (event.name === "ChangeProposed") {
    for (const pending of pendingChanges(token).filter((it) => it.setting === event.change.__kind))
      lines.push(`It replaces the pending change of ${describeChange(pending, unit)}.`);
    lines.push(`It can be applied ${span(token.config.notice)} after this is executed.`);
  }
  if (event.name === "PauseSet" && event.paused) lines.push("Only the admin can unpause.");
  if (event.name === "Attested") {
    const { countedAt, cleared, sha256 } = event.report;
    const removed = removalsAt(token, history, countedAt);
    lines.push(
      `It was counted on ${moment(countedAt)}. The list's SHA-256 is ${getBase16Decoder().decode(sha256)}.`,
      removed === null
        ? `${short(cleared)} ${unit} are cleared.`
        : `By then ${short(removed)} ${unit} had been redeemed or released, and ${short(cleared)} ${unit} are cleared.`,
    );
  }
  if ("recipient" in event) lines.push(`They go to the token account ${event.recipient}.`);
  if ("holder" in event) lines.push(`The holder is ${event.holder}.`);
  if ("minAsset" in event && event.minAsset > 0n)
    lines.push(`They are redeemed for at least ${short(event.minAsset)} ${unit}, or not at all.`);
  return lines;
}

/** What settling does beside it. That moves with the clock and with others' orders. */
export function settling(event: FrsEvent, token: Token): string[] {
  if (!("settlement" in event)) return [];
  const [{ settlement, books }, unit] = [event, unitText(token)];
  const lines = [];
  if (settlement.burned > 0n)
    lines.push(
      `${short(settlement.burned)} tokens that were burned outside a redemption, or strayed into the escrow, leave ${short(settlement.freed)} ${unit} of surplus.`,
    );
  if (settlement.minted > 0n)
    lines.push(`${short(settlement.minted)} tokens of carry are minted to the collector.`);
  lines.push(
    `Then ${short(books.reserve)} ${unit} are on the books for ${short(books.supply)} tokens, at ${amount(books.q)} ${unit} each.`,
  );
  return lines;
}
