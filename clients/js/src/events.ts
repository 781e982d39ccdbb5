/** The program's events and refusals. */

import { containsBytes, type Decoder, type ReadonlyUint8Array } from "@solana/kit";

import { EVENTS } from "./generated/events.js";
import { type FrsError, getFrsErrorMessage } from "./generated/index.js";

type Fields<Name extends keyof typeof EVENTS> = ReturnType<
  ReturnType<(typeof EVENTS)[Name]["decoder"]>["decode"]
>;

/** Any event, told apart by `name`. */
export type FrsEvent = {
  [Name in keyof typeof EVENTS]: { name: Name } & Fields<Name>;
}[keyof typeof EVENTS];

const EVENT_TAG = new Uint8Array([0xe4, 0x45, 0xa5, 0x2e, 0x51, 0xcb, 0x9a, 0x1d]);

/**
 * The event in the data of an inner instruction to the program, or null if it is another
 * instruction. It means something only in a transaction that succeeded.
 */
export function decodeEvent(data: ReadonlyUint8Array): FrsEvent | null {
  if (!containsBytes(data, EVENT_TAG, 0)) return null;
  for (const [name, { discriminator, decoder }] of Object.entries(EVENTS)) {
    if (containsBytes(data, new Uint8Array(discriminator), 8)) {
      return { name, ...(decoder() as Decoder<object>).decode(data, 16) } as FrsEvent;
    }
  }
  throw new Error("An event is of a kind that this release of the SDK does not know");
}

/** Why `program` refused, from a failed transaction's logs; null if the failure began elsewhere. */
export function explainRefusal(logs: readonly string[], program: string): string | null {
  const first = logs.find((line) => /^Program \w+ failed: /.test(line));
  const [, failed, code] =
    /^Program (\w+) failed: custom program error: (0x[0-9a-f]+)$/.exec(first ?? "") ?? [];
  return (failed === program && getFrsErrorMessage(Number(code) as FrsError)) || null;
}
