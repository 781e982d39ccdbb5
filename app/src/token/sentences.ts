/** Events and changes, in words. */

import {
  advance,
  assetToTokens,
  carryIn,
  type Change,
  DAY,
  floorAt,
  formatRate,
  type FrsEvent,
  type History,
  lapsesAt,
  MAX_AMOUNT,
  type PendingChange,
  pendingChanges,
  qAt,
  quote,
  removalsAt,
  scheduleOf,
  somebody,
  successionOf,
  type Token,
  tokensToAsset,
} from "@frs/sdk";
import { type Address, getBase16Decoder, type Option, unwrapOption } from "@solana/kit";

import { amount, date, moment, short, span } from "../format";
import { unit as unitText } from "./denomination";
import { coverOf } from "./verdict";

/** A pending change of a role, the heir's among them, or of a limit. */
export type Announced = Omit<PendingChange, "setting"> & {
  setting: PendingChange["setting"] | "Heir";
};

const NOBODY = "11111111111111111111111111111111" as Address;

export function changesOf(token: Token): Announced[] {
  const { pending } = successionOf(token);
  const changes: Announced[] = pendingChanges(token);
  if (!pending) return changes;
  return [...changes, { setting: "Heir", value: pending.heir ?? NOBODY, readyAt: pending.readyAt }];
}

export function describeChange(
  { setting, value }: Omit<Announced, "readyAt">,
  unit: string,
): string {
  if (typeof value !== "bigint")
    return `the ${setting.toLowerCase()} to ${somebody(value) ?? "nobody"}`;
  if (setting === "AttestationMaxAge") return `the age limit of attestations to ${span(value)}`;
  return `the cap on issues to ${value === MAX_AMOUNT ? "none" : `${short(value)} ${unit} in 24 hours`}`;
}

function change({ __kind: setting, fields: [field] }: Change, unit: string): string {
  return describeChange(
    {
      setting,
      value: typeof field === "object" ? (unwrapOption(field) ?? NOBODY) : field,
    },
    unit,
  );
}

const heirTo = (heir: Option<Address>): string => `the heir to ${unwrapOption(heir) ?? "nobody"}`;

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
    case "AssetRequested":
      return `Put ${short(event.tokens)} tokens in escrow for ${short(event.asset)} ${unit}, as request ${event.id}`;
    case "AssetFulfilled":
      return `Burn ${short(event.tokens)} tokens from escrow, for ${short(event.asset)} ${unit}, and return ${short(event.change)} tokens of change`;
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
    case "HeirNamed":
      return `Name ${event.heir} as the heir`;
    case "HeirProposed":
      return `Propose to change ${heirTo(event.heir)}`;
    case "HeirCancelled":
      return `Withdraw the change of ${heirTo(event.heir)}`;
    case "HeirApplied":
      return `Change ${heirTo(event.heir)}`;
    case "RecoveryStarted":
      return `Start a recovery, to make ${event.newAdmin} the admin`;
    case "RecoverySeconded":
      return `Second the recovery, to make ${event.newAdmin} the admin`;
    case "RecoveryCancelled":
      return `Cancel the recovery to ${event.newAdmin}`;
    case "RecoveryFinished":
      return `Finish the recovery, and make ${event.newAdmin} the admin`;
  }
}

/** What follows from a step of a recovery, or from a change of heir. */
function aftermath(event: FrsEvent, token: Token): string[] {
  const { recovery, opposed } = successionOf(token);
  const changes = changesOf(token).map((it) => describeChange(it, unitText(token)));
  const wait = (readyAt: bigint): string =>
    `It waits ${span(readyAt - event.header.time)}. The new admin then has 30 days to finish it, or it lapses.`;
  switch (event.name) {
    case "HeirApplied":
      return recovery ? [`That ends the recovery to ${recovery.newAdmin}.`] : [];
    case "RecoveryStarted":
      return [wait(event.readyAt), "The admin, the guardian or the heir can cancel it."];
    case "RecoverySeconded":
      return [
        ...(opposed ? ["This overrules the admin's cancel."] : []),
        wait(event.readyAt),
        "Meanwhile the admin cannot cancel it, and no change of a role or a limit can be applied.",
      ];
    case "RecoveryCancelled":
      if (recovery?.seconded)
        return changes.map((it) => `The change of ${it} is then no longer held up.`);
      return [successionOf(token).heir, token.config.guardian.key].includes(event.by)
        ? []
        : [
            "A guardian can still second it, and the heir can start another. If the heir's key is stolen, replace the heir.",
          ];
    case "RecoveryFinished": {
      const { nextChange } = quote(token);
      const rate = nextChange ? [`the rate to ${formatRate(nextChange.rate)}`] : [];
      return [...changes, ...rate].map((it) => `It drops the change of ${it}.`);
    }
    default:
      return [];
  }
}

/** All that it does, for a preview, but for the settling of the books. */
export function effects(event: FrsEvent, token: Token, history: Pick<History, "events">): string[] {
  const unit = unitText(token);
  const isDelivery =
    event.name === "Redeemed" ||
    event.name === "RequestFulfilled" ||
    event.name === "AssetFulfilled";
  const cover = isDelivery ? coverOf(token, event.asset) : "";
  const lines = [`${summary(event, unit, history)}. ${cover}`.trim()];
  if (event.name === "RedemptionRequested") {
    const asset = tokensToAsset(event.tokens, qAt(token));
    lines.push(
      `Today they stand for ${short(asset)} ${unit}, and for a little less with each day that the request waits. ${coverOf(token, asset)}`.trim(),
    );
  }
  if (event.name === "AssetRequested") {
    const today = assetToTokens(event.asset, qAt(token), "up");
    lines.push(
      `Today that takes ${short(today)} tokens. The issuer burns what it takes on the day, and the rest comes back to you. ${coverOf(token, event.asset)}`.trim(),
      "The issuer may deliver more than you ask for, up to all that the tokens in escrow stand for.",
    );
  }
  if (event.name === "RedemptionRequested" || event.name === "AssetRequested") {
    const minAsset = "asset" in event ? event.asset : event.minAsset;
    const lapse = lapsesAt(token, { tokens: event.tokens, minAsset });
    if (lapse !== null)
      lines.push(
        `It lapses on ${moment(lapse)}, when its tokens stand for less than ${short(minAsset)} ${unit}.`,
      );
    lines.push("You get the rent back when the request is closed.");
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
  if (event.name === "ChangeProposed" || event.name === "HeirProposed") {
    const setting = "change" in event ? event.change.__kind : "Heir";
    for (const pending of changesOf(token).filter((it) => it.setting === setting))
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
  return [...lines, ...aftermath(event, token)];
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
