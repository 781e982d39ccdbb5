/** Events and changes, in words. */

import {
  advance,
  type Change,
  DAY,
  floorAt,
  formatRate,
  type FrsEvent,
  MAX_AMOUNT,
  type PendingChange,
  qAt,
  quote,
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

/** What an event's instruction does, as a phrase. */
export function summary(event: FrsEvent, unit: string): string {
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
      return `Pay ${short(event.tokens)} tokens of carry to the beneficiary`;
    case "SurplusReleased":
      return `Release ${short(event.asset)} ${unit} of surplus`;
    case "RedemptionRequested":
      return `Put ${short(event.tokens)} tokens in escrow, as request ${event.id}`;
    case "RequestFulfilled":
      return `Burn ${short(event.tokens)} tokens from escrow, for ${short(event.asset)} ${unit}`;
    case "RequestReturned":
      return `Return ${short(event.tokens)} tokens from escrow: ${event.rejected ? "rejected" : "cancelled"}`;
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
  }
}

/** All that it does, for a preview. */
export function effects(event: FrsEvent, token: Token): string[] {
  const unit = unitText(token);
  const lines = [`${summary(event, unit)}.`];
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
  if (event.name === "ChangeProposed")
    lines.push(`It can be applied ${span(token.config.notice)} after this is executed.`);
  if (event.name === "PauseSet" && event.paused) lines.push("Only the admin can unpause.");
  if (event.name === "Attested") {
    const { countedAt, cleared, sha256 } = event.report;
    lines.push(
      `It was counted on ${moment(countedAt)}. The list's SHA-256 is ${getBase16Decoder().decode(sha256)}.`,
      `Of the ${short(token.config.removals.units)} ${unit} removed from the books so far, ${short(cleared)} ${unit} are cleared.`,
    );
  }
  if ("recipient" in event) lines.push(`They go to the token account ${event.recipient}.`);
  if ("holder" in event) lines.push(`The holder is ${event.holder}.`);
  if ("minAsset" in event && event.minAsset > 0n)
    lines.push(`They are redeemed for at least ${short(event.minAsset)} ${unit}, or not at all.`);
  if ("settlement" in event) {
    const { settlement, books } = event;
    if (settlement.minted > 0n)
      lines.push(`${short(settlement.minted)} tokens of carry are minted to the collector.`);
    lines.push(
      `Then ${short(books.reserve)} ${unit} are on the books for ${short(books.supply)} tokens, at ${amount(books.q)} ${unit} each.`,
    );
  }
  return lines;
}
