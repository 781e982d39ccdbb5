/** A transaction that any member of a Squads multisig can execute, and by when. */

import * as kit from "@solana/kit";

import * as frs from "../generated/index.js";
import { asAddress } from "../keys.js";
import { DAY } from "../math.js";
import { lapsesAt } from "../requests/figures.js";
import type { FrsRpc } from "../rpc/node.js";
import { backing, pendingChanges } from "../token/figures.js";
import type { Token } from "../token/snapshot.js";
import { successionOf } from "../token/succession.js";

/** Both are in base58. Some importers take the one, and some the other. */
export interface Proposal {
  message: string;
  /** The message, after blank signatures. */
  transaction: string;
}

/** The last second at which a proposal is sure to work, and why no longer. */
export interface Expiry {
  time: bigint;
  cause: string;
}

/** A multisig wraps a proposal in a transaction of its own, so a larger one uses a lookup table. */
const PROPOSAL_BYTES = 600;

/**
 * Build the `instructions` with `createNoopSigner(vault)`. The member who executes them pays the
 * fee, so they get no compute budget.
 */
export async function encodeProposal(
  rpc: FrsRpc,
  input: {
    vault: kit.Address;
    instructions: kit.Instruction[];
    tables?: kit.AddressesByLookupTableAddress;
  },
): Promise<Proposal> {
  const { vault, instructions, tables = {} } = input;
  const { value: lifetime } = await rpc.getLatestBlockhash({ commitment: "confirmed" }).send();
  const legacy = kit.pipe(
    kit.createTransactionMessage({ version: "legacy" }),
    (it) => kit.setTransactionMessageFeePayer(asAddress(vault, "vault"), it),
    (it) => kit.setTransactionMessageLifetimeUsingBlockhash(lifetime, it),
    (it) => kit.appendTransactionMessageInstructions(instructions, it),
  );
  const needsTable =
    Object.keys(tables).length > 0 && kit.getTransactionMessageSize(legacy) > PROPOSAL_BYTES;
  const compiled = kit.compileTransaction(
    needsTable
      ? kit.compressTransactionMessageUsingAddressLookupTables({ ...legacy, version: 0 }, tables)
      : legacy,
  );
  const base58 = kit.getBase58Decoder();
  return {
    message: base58.decode(compiled.messageBytes),
    transaction: base58.decode(kit.getTransactionEncoder().encode(compiled)),
  };
}

function limitsOfSuccession(token: Token, kind: frs.FrsInstruction): Expiry[] {
  const { pending, recovery, opposed } = successionOf(token);
  const [standing, Kind] = [recovery ?? opposed, frs.FrsInstruction];
  const before = (time: bigint): bigint => (time > token.time ? time - 1n : token.time);
  if (kind === Kind.CancelHeir && pending)
    return [{ time: before(pending.readyAt), cause: "the change can then be applied" }];
  if (kind === Kind.CancelRecovery && recovery)
    return [{ time: before(recovery.readyAt), cause: "the recovery can then be finished" }];
  return standing && (kind === Kind.SecondRecovery || kind === Kind.FinishRecovery)
    ? [{ time: standing.deadline, cause: "the recovery then lapses" }]
    : [];
}

function limits(token: Token, instruction: kit.Instruction): Expiry[] {
  const { programAddress, accounts = [], data = new Uint8Array() } = instruction;
  if (programAddress !== token.addresses.program) return [];
  const { config } = token;
  const parsed = frs.parseFrsInstruction({ programAddress, accounts, data });
  const found: Expiry[] = [];
  const limit = (time: bigint, cause: string): number => found.push({ time, cause });

  if ("order" in parsed.data) limit(parsed.data.order.deadline, "that is the order's deadline");
  if (parsed.instructionType === frs.FrsInstruction.Quote && kit.isSome(parsed.data.at))
    limit(parsed.data.at.value, "another value could then be ready");
  const count = backing(token);
  if (parsed.instructionType === frs.FrsInstruction.Issue && count) {
    const stale = count.countedAt + config.attestationMaxAge.value;
    limit(stale, "the attestation then goes stale, unless a new count is posted");
  }
  if (parsed.instructionType === frs.FrsInstruction.ScheduleRate)
    limit(parsed.data.effectiveAt - DAY - config.notice, "after that, its notice is too short");
  if (parsed.instructionType === frs.FrsInstruction.CancelRate && config.nextCheckpoint !== 0n)
    limit(config.nextCheckpoint - 1n, "the rate is then final");
  if (parsed.instructionType === frs.FrsInstruction.CancelChange) {
    const name = frs.Setting[parsed.data.setting];
    for (const { readyAt } of pendingChanges(token).filter(({ setting }) => setting === name))
      limit(readyAt > token.time ? readyAt - 1n : token.time, "the change can then be applied");
  }
  if ("id" in parsed.data) {
    const minAsset = "asset" in parsed.data ? parsed.data.asset : parsed.data.minAsset;
    const lapse = lapsesAt(token, { tokens: parsed.data.tokens, minAsset });
    if (lapse !== null) limit(lapse - 1n, "q then falls too far for its amounts");
  }
  return [...found, ...limitsOfSuccession(token, parsed.instructionType)];
}

/** By when `instructions` must execute, if nobody changes the token meanwhile; null if they never expire. */
export function expiryOf(token: Token, instructions: kit.Instruction[]): Expiry | null {
  const all = instructions.flatMap((instruction) => limits(token, instruction));
  return all.sort((a, b) => Number(a.time - b.time))[0] ?? null;
}

/** The first date on which a rate can be effective, if it is announced at the time `announced`. */
export function earliestRateDate({ config }: Token, announced: bigint): bigint {
  return ((announced + config.notice) / DAY + 2n) * DAY;
}
