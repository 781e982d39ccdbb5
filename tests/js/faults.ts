/** Faults to inject into a node's replies. */

import { getBase58Decoder, getBase58Encoder } from "@solana/kit";

const ISSUED = Buffer.of(13, 203, 75, 37, 35, 96, 248, 250);

interface Reply {
  result?: { meta?: { innerInstructions?: { instructions: { data: string }[] }[] } };
}

/** Turns each `Issued` event in a reply to `getTransaction` into one of a kind yet to come. */
export function fromLaterRelease(reply: Reply): Reply {
  for (const { instructions } of reply.result?.meta?.innerInstructions ?? []) {
    for (const call of instructions) {
      const data = Buffer.from(getBase58Encoder().encode(call.data));
      if (data.indexOf(ISSUED) === 8) call.data = getBase58Decoder().decode(data.fill(7, 8, 16));
    }
  }
  return reply;
}
