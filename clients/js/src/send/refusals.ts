/** Why a transaction failed, in words. */

import { TOKEN_2022_PROGRAM_ADDRESS } from "@solana-program/token-2022";
import type { Address, Instruction, Signature, TransactionError } from "@solana/kit";

import { firstFailure } from "../anchor.js";
import { explainBasketRefusal } from "../basket/events.js";
import { explainDeskRefusal } from "../desk/events.js";
import { FRS_BASKET_PROGRAM_ADDRESS } from "../generated/basket/index.js";
import { FRS_DESK_PROGRAM_ADDRESS } from "../generated/desk/index.js";
import { FRS_PROGRAM_ADDRESS } from "../generated/index.js";
import { thawIn, TOKEN_ACL } from "../instructions/acl.js";
import type { FrsRpc } from "../rpc/node.js";
import { explainRefusal } from "../token/events.js";
import { plain, untrusted } from "../token/text.js";
import { basketFigures, frsFigures, tokenFigures } from "./figures.js";
import { fetchFunds } from "./funds.js";
import type { Draft, Drafting } from "./message.js";
import { findUnthawed, type Unthawed } from "./unthawed.js";

/** A transaction was refused. The message says why, with figures where the chain has them. */
export class RefusalError extends Error {
  constructor(
    message: string,
    /** The program in which the failure began, or null if it began in none. */
    readonly program: Address | null,
    /** That program's error code, if it gave one. */
    readonly code: number | null,
    /** Untrusted text. */
    readonly logs: readonly string[],
    /** Null if it failed in simulation, which costs nothing. Otherwise it landed and paid its fee. */
    readonly signature: Signature | null,
    /** If it met accounts that start frozen, those that must be thawed first. */
    readonly unthawed: readonly Unthawed[] = [],
  ) {
    super(message);
    this.name = "RefusalError";
  }
}

export interface Failure {
  /** Null if the node no longer has it. */
  err: TransactionError | null;
  logs: readonly string[];
  signature?: Signature;
}

/** The system program's own line. What other programs log has a prefix. */
const SHORT_TRANSFER = /^Transfer: insufficient lamports (\d+), need (\d+)/;
/** As Token-2022 or an Anchor program says it. */
const FROZEN = /AccountFrozen|is frozen/;

const nameOf = (err: TransactionError): string =>
  typeof err === "string" ? err : Object.keys(err).join();

/** Whether SOL is lacking for the fee, for rent, or to keep an account. */
export function isUnfunded({ err, logs }: Failure): boolean {
  const names = ["AccountNotFound", "InsufficientFundsForFee", "InsufficientFundsForRent"];
  return (
    (err !== null && names.includes(nameOf(err))) || logs.some((it) => SHORT_TRANSFER.test(it))
  );
}

async function lackOfSol(
  rpc: FrsRpc,
  { message, fee }: Draft,
  { logs }: Failure,
  programs: Drafting,
): Promise<string> {
  const payer = message.feePayer.address;
  const { held, needed } = await fetchFunds(rpc, message.instructions, { ...programs, payer, fee });
  const holds = `The payer ${payer} holds ${plain(held)} SOL`;
  if (held < needed) return `${holds}, and needs at least ${plain(needed)}.`;
  const [, left, due] = logs.map((line) => SHORT_TRANSFER.exec(line)).find(Boolean) ?? [];
  return left && due
    ? `${holds}. A payment of ${plain(BigInt(due))} SOL found only ${plain(BigInt(left))} in its source.`
    : `${holds}.`;
}

function refusedIn({ message }: Draft, { err }: Failure): Instruction | undefined {
  return err && typeof err === "object" && "InstructionError" in err
    ? message.instructions[Number(err.InstructionError[0])]
    : undefined;
}

/** The reason, and a way to read its figures. */
function reasonOf(
  rpc: FrsRpc,
  draft: Draft,
  failure: Failure,
  {
    program = FRS_PROGRAM_ADDRESS,
    basketProgram = FRS_BASKET_PROGRAM_ADDRESS,
    deskProgram = FRS_DESK_PROGRAM_ADDRESS,
  }: Drafting,
): [string, Promise<string>?] {
  const { err, logs } = failure;
  if (isUnfunded(failure))
    return [
      "There is too little SOL for the fee and the rent",
      lackOfSol(rpc, draft, failure, { program, basketProgram }),
    ];
  const first = firstFailure(logs);
  if (!first) return [`The chain refused: ${err ? untrusted(nameOf(err)) : "it gave no reason"}`];

  const isToken = first.program === TOKEN_2022_PROGRAM_ADDRESS;
  const reason =
    explainRefusal(logs, program) ??
    explainBasketRefusal(logs, basketProgram) ??
    explainDeskRefusal(logs, deskProgram) ??
    `${isToken ? "Token-2022" : `The program ${first.program}`} refused: ${untrusted(first.words)}`;
  const refused = refusedIn(draft, failure);
  const thawing = refused && thawIn(refused);
  if (thawing && !isToken && first.program !== TOKEN_ACL)
    return [`The mint's Token ACL gate ${thawing.gate} does not admit ${thawing.owner}`];
  if (refused?.programAddress !== first.program || first.code === null) return [reason];
  if (first.program === program) return [reason, frsFigures(rpc, refused, first.code)];
  if (first.program === basketProgram)
    return [reason, basketFigures(rpc, refused, first.code, program)];
  return isToken ? [reason, tokenFigures(rpc, refused, first.code)] : [reason];
}

function toBeThawed({ account, owner, authority, creation }: Unthawed): string {
  const first = creation ? ", once anyone has created it" : "";
  return `New accounts start frozen: ${authority ?? "nobody"} can thaw ${account}, the account of ${owner}${first}.`;
}

export async function refusalOf(
  rpc: FrsRpc,
  draft: Draft,
  failure: Failure,
  options: Drafting,
): Promise<RefusalError> {
  const [reason, reading] = reasonOf(rpc, draft, failure, options);
  // The reason stands without its figures, if they cannot be read.
  const figures = (await reading?.catch(() => "")) ?? "";
  const { logs, signature = null } = failure;
  const { program = null, code = null } = firstFailure(logs) ?? {};
  const unthawed = logs.some((line) => FROZEN.test(line))
    ? await findUnthawed(
        rpc,
        draft.message.instructions,
        options.program ?? FRS_PROGRAM_ADDRESS,
      ).catch(() => [])
    : [];
  const message = [`${reason}.`, figures, ...unthawed.map(toBeThawed)].filter(Boolean).join(" ");
  return new RefusalError(message, program, code, logs, signature, unthawed);
}
