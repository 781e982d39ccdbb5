/** Each release's `tests/api/VERSION/bridge.txt`. Those never change. */

import assert from "node:assert/strict";
import { existsSync, readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";

import { FILE, RELEASES, surface } from "../harness/surface.js";
import { world } from "./support.js";

test("the feed's ABI and the commands' JSON keep all that was released", async () => {
  const files = readdirSync(RELEASES).map((release) => join(RELEASES, release, FILE));
  const released = files
    .filter((file) => existsSync(file))
    .flatMap((file) => readFileSync(file, "utf8").trimEnd().split("\n"));
  assert.ok(released.length > 0, `no release has ${FILE}`);

  const today = await surface(world);
  assert.deepEqual(
    released.filter((line) => !today.has(line)),
    [],
  );
});
