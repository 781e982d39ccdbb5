/** A token's history as one file: a heading, and then a transaction to a line, in JSON. */

import { type Address, isAddress, signature as asSignature } from "@solana/kit";

import { readLanded, type TransactionJson, UnknownVersionError } from "../rpc/node.js";
import type { TokenAddresses } from "../token/addresses.js";
import type { Token } from "../token/snapshot.js";
import { callsTo, type Found, foundOf, sequencesOf } from "./found.js";

/** A file that {@link readHistoryFile} has read. */
export interface PublishedHistory {
  readonly program: Address;
  readonly mint: Address;
}

/** A published file is not a whole history file of the token, or contradicts it. */
export class HistoryFileError extends Error {
  constructor(cause: string) {
    super(`The history file cannot be used: ${cause}`);
    this.name = "HistoryFileError";
  }
}

type Heading = Partial<Record<"format" | "version" | "program" | "mint" | "transactions", unknown>>;
type Line = TransactionJson & { slot: number; transaction: { signatures: [string] } };

const FORMAT = "frs-history";
const VERSION = 1;
const MAX_BYTES = 2 ** 30;
const MAX_LINE = 2 ** 20;

const contents = new WeakMap<PublishedHistory, Found[]>();

/** Each line that is not blank, with its number. */
async function* linesOf(file: Blob): AsyncGenerator<[string, number], void> {
  const decoder = new TextDecoder();
  let [rest, number] = ["", 0];
  for (let at = 0; at < file.size; at += MAX_LINE) {
    const stream = at + MAX_LINE < file.size;
    const bytes = await file.slice(at, at + MAX_LINE).arrayBuffer();
    const lines = (rest + decoder.decode(bytes, { stream })).split("\n");
    rest = stream && (lines.at(-1)?.length ?? 0) < MAX_LINE ? (lines.pop() ?? "") : "";
    for (const line of lines) {
      number++;
      if (line.length >= MAX_LINE) throw new HistoryFileError(`line ${number} is over 1 MiB`);
      if (line.trim()) yield [line, number];
    }
  }
}

function checkOwner(heading: Heading, token: TokenAddresses): void {
  for (const what of ["mint", "program"] as const) {
    const theirs = heading[what];
    if (typeof theirs !== "string" || !isAddress(theirs))
      throw new HistoryFileError(`its first line names no ${what}`);
    if (theirs !== token[what]) throw new HistoryFileError(`it is of another ${what}, ${theirs}`);
  }
}

/** How many transactions the first line says that there are. */
function readHeading(line: string, token: TokenAddresses): number {
  if (line.includes("\0"))
    throw new HistoryFileError("it is not UTF-8. Use the file as it was exported");
  let heading: Heading | null;
  try {
    heading = JSON.parse(line) as Heading | null;
  } catch {
    heading = null;
  }
  const { format, version, transactions = 0 } = heading ?? {};
  if (format !== FORMAT || typeof version !== "number" || typeof transactions !== "number")
    throw new HistoryFileError("it is not a history file, as `frs audit --export` writes one");
  if (version > VERSION)
    throw new HistoryFileError(`it is of version ${version}, and needs a newer release`);
  checkOwner(heading ?? {}, token);
  return transactions;
}

function readLine(line: string, number: number, { program, mint }: TokenAddresses): Found {
  try {
    const json = JSON.parse(line) as Line;
    const [signature, slot] = [asSignature(json.transaction.signatures[0]), json.slot];
    if (!Number.isSafeInteger(slot) || slot < 0) throw new RangeError("It has no slot");
    const calls = callsTo(program, readLanded(signature, json));
    const found = foundOf(mint, { signature, slot, calls });
    return { ...found, events: found.events.map((it) => ({ ...it, unconfirmed: true })) };
  } catch (error) {
    const damaged = `line ${number} is cut short or damaged`;
    throw new HistoryFileError(error instanceof UnknownVersionError ? error.message : damaged);
  }
}

/**
 * Reads a file of up to 1 GiB that `frs audit --export` wrote. Throws {@link HistoryFileError} unless
 * it is whole, is of this token, and has no event twice. Anyone can write such a file.
 */
export async function readHistoryFile(file: Blob, token: Token): Promise<PublishedHistory> {
  if (file.size > MAX_BYTES) throw new HistoryFileError("it is over the limit of 1 GiB");
  const [lines, { addresses }] = [linesOf(file), token];
  const count = readHeading((await lines.next()).value?.[0] ?? "", addresses);
  const [transactions, seen] = [[] as Found[], new Set<bigint>()];
  for await (const [line, number] of lines) {
    const found = readLine(line, number, addresses);
    for (const sequence of sequencesOf(found)) {
      if (seen.has(sequence)) throw new HistoryFileError(`event ${sequence} comes twice`);
      seen.add(sequence);
    }
    transactions.push(found);
  }
  if (transactions.length !== count) {
    throw new HistoryFileError(
      `it says that it has ${count} transactions, and has ${transactions.length}. It was cut short or edited`,
    );
  }
  const published = { program: addresses.program, mint: addresses.mint };
  contents.set(published, transactions);
  return published;
}

export function transactionsOf(published: PublishedHistory, token: Token): Found[] {
  const transactions = contents.get(published);
  if (!transactions) throw new TypeError("A published history must come from readHistoryFile");
  checkOwner(published, token.addresses);
  const { sequence } = token.config;
  const beyond = transactions.flatMap(sequencesOf).find((it) => it > sequence);
  if (beyond === undefined) return transactions;
  throw new HistoryFileError(`it has event ${beyond}, and this node knows of only ${sequence}`);
}
