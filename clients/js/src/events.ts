/** The program's events and refusals. */

import { containsBytes, type Decoder, type ReadonlyUint8Array } from "@solana/kit";

import { EVENTS } from "./generated/events.js";
import {
  type FrsError,
  getFrsErrorMessage,
  getHeaderDecoder,
  type Header,
} from "./generated/index.js";

type Fields<Name extends keyof typeof EVENTS> = ReturnType<
  ReturnType<(typeof EVENTS)[Name]["decoder"]>["decode"]
>;

/** Any event, told apart by `name`. */
export type FrsEvent = {
  [Name in keyof typeof EVENTS]: { name: Name } & Fields<Name>;
}[keyof typeof EVENTS];

/** An event that only a later release can read. */
export class UnknownEventError extends Error {
  /** Every event opens with a `header`, unless it is too short to. */
  constructor(readonly header: Header | null) {
    super("An event is of a kind that this release of the SDK does not know. It needs a newer one");
    this.name = "UnknownEventError";
  }
}

const FIELDS_OFFSET = 16;
const EVENT_TAG = new Uint8Array([0xe4, 0x45, 0xa5, 0x2e, 0x51, 0xcb, 0x9a, 0x1d]);

/**
 * The event in the data of an inner instruction to the program, or null if it is another
 * instruction. It means something only in a transaction that succeeded. Throws
 * {@link UnknownEventError} for an event that only a later release can read.
 */
export function decodeEvent(data: ReadonlyUint8Array): FrsEvent | null {
  if (!containsBytes(data, EVENT_TAG, 0)) return null;
  const read = <Value>(decoder: Decoder<Value>): Value | null => {
    try {
      return decoder.decode(data, FIELDS_OFFSET);
    } catch {
      return null;
    }
  };
  for (const [name, { discriminator, decoder }] of Object.entries(EVENTS)) {
    // A known event can hold a setting that is not.
    const fields = containsBytes(data, new Uint8Array(discriminator), 8) && read<object>(decoder());
    if (fields) return { name, ...fields } as FrsEvent;
  }
  throw new UnknownEventError(read(getHeaderDecoder()));
}

/** Why `program` refused, from a failed transaction's logs; null if the failure began elsewhere. */
export function explainRefusal(logs: readonly string[], program: string): string | null {
  const first = logs.find((line) => /^Program \w+ failed: /.test(line));
  const [, failed, code] =
    /^Program (\w+) failed: custom program error: (0x[0-9a-f]+)$/.exec(first ?? "") ?? [];
  return (failed === program && getFrsErrorMessage(Number(code) as FrsError)) || null;
}
