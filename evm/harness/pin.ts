/** `npm run pin -- VERSION` records a release's bridging, once. */

import assert from "node:assert/strict";
import { writeFileSync } from "node:fs";
import { join } from "node:path";

import { FILE, RELEASES, surface } from "./surface.js";
import { World } from "./world.js";

const [version] = process.argv.slice(2);
assert.ok(version, "usage: npm run pin -- VERSION");

const world = await World.start();
try {
  const lines = [...(await surface(world))].map((line) => `${line}\n`);
  writeFileSync(join(RELEASES, version, FILE), lines.join(""), { flag: "wx" });
} finally {
  world.stop();
}
