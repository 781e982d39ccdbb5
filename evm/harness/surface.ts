/** What other programs rely on in bridging, as lines: the feed's ABI, and the commands' JSON fields. */

import { join } from "node:path";

import { PACKAGE } from "./foundry.js";
import { ONE, Route } from "./route.js";
import type { World } from "./world.js";

export const RELEASES = join(PACKAGE, "../tests/api");
export const FILE = "bridge.txt";

const COMMANDS = [["bridge", "publish"], ["bridge", "status"], ["audit"]];

/** The path and the type of each value. A null has no type to keep. */
function fieldsOf(value: unknown, path: string): string[] {
  if (value === null) return [];
  if (Array.isArray(value)) return value.flatMap((item) => fieldsOf(item, `${path}[]`));
  if (typeof value !== "object") return [`${path} ${typeof value}`];
  return Object.entries(value).flatMap(([key, item]) => fieldsOf(item, `${path}.${key}`));
}

export async function surface(world: World): Promise<Set<string>> {
  const route = await Route.open(world);
  await world.far.deliver(await route.publish());
  await world.far.deliver(await route.lock(ONE));

  const lines = route.feed.abi.map((item) => `feed: ${JSON.stringify(item)}`);
  for (const command of COMMANDS) {
    const confirming = command.includes("publish") ? ["--yes"] : [];
    const output = await world.solana.frs(...command, route.mint, ...route.file(), ...confirming);
    lines.push(...fieldsOf(output, `frs ${command.join(" ")}: `));
  }
  return new Set(lines);
}
