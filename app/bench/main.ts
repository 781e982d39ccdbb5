/** `scripts/bench history`: what a busy token's history costs, in calls to a node. */

import { seedBusy } from "../../tests/js/busy.js";
import { startSandbox } from "../../tests/js/sandbox.js";
import { measure } from "./measure.js";

const START = 1_773_792_000n;

const [events = 366, reads = 50_000] = process.argv.slice(2).map(Number);
if (![events, reads].every(Number.isSafeInteger) || events < 3 || reads < 0)
  throw new RangeError("Give a number of events, at least 3, and a number of reads");

const chain = await startSandbox(START);
try {
  await measure(chain, await seedBusy(chain, events, reads));
} finally {
  chain.stop();
}
