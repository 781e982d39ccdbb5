/** How an Anchor program publishes events and refusals. */

import { type Address, containsBytes, type Decoder, type ReadonlyUint8Array } from "@solana/kit";

type Events = Record<string, { discriminator: readonly number[]; decoder: () => Decoder<object> }>;

/** Any of a program's events, told apart by `name`. */
export type EventOf<All extends Events> = {
  [Name in keyof All]: { name: Name } & ReturnType<ReturnType<All[Name]["decoder"]>["decode"]>;
}[keyof All];

const FIELDS_OFFSET = 16;
const EVENT_TAG = new Uint8Array([0xe4, 0x45, 0xa5, 0x2e, 0x51, 0xcb, 0x9a, 0x1d]);
const FAILED = /^Program (\w+) failed: (.*)/s;
const ANCHOR_ERROR = /^Program log: AnchorError .*Error Code: (\w+)\. .*Error Message: (.*?)\.*$/s;
/** As Token-2022 logs one. */
const PLAIN_ERROR = /^Program log: Error: (.*?)\.?$/s;

export const isEvent = (data: ReadonlyUint8Array): boolean => containsBytes(data, EVENT_TAG, 0);

export function readFields<Value>(decoder: Decoder<Value>, data: ReadonlyUint8Array): Value | null {
  try {
    return decoder.decode(data, FIELDS_OFFSET);
  } catch {
    return null;
  }
}

/** Null if it is none of `events`. */
export function readEvent<All extends Events>(
  events: All,
  data: ReadonlyUint8Array,
): EventOf<All> | null {
  for (const [name, { discriminator, decoder }] of Object.entries(events)) {
    // A known event can hold a setting that is not.
    const fields =
      containsBytes(data, new Uint8Array(discriminator), 8) && readFields(decoder(), data);
    if (fields) return { name, ...fields } as EventOf<All>;
  }
  return null;
}

function errorIn(line: string): string | undefined {
  const [, name, message] = ANCHOR_ERROR.exec(line) ?? [];
  return name ? `${message} (${name})` : PLAIN_ERROR.exec(line)?.[1];
}

/** The program in which a failure began, with its code if it gave one, and its last words. */
export function firstFailure(
  logs: readonly string[],
): { program: Address; code: number | null; words: string } | null {
  const index = logs.findIndex((line) => FAILED.test(line));
  const [, program, how = ""] = FAILED.exec(logs[index] ?? "") ?? [];
  if (!program) return null;
  const [, code] = /^custom program error: (0x[0-9a-f]+)$/.exec(how) ?? [];
  // Its last log comes just before the line that counts its compute units.
  const said = logs.slice(Math.max(index - 2, 0), index).map(errorIn);
  return {
    program: program as Address,
    code: code ? Number(code) : null,
    words: said.find(Boolean) ?? how,
  };
}

/** The code with which `program` refused; null if the failure began elsewhere. */
export function refusalCode(logs: readonly string[], program: string): number | null {
  const first = firstFailure(logs);
  return first?.program === program ? first.code : null;
}
