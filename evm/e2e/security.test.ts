/** The section on bridges in `docs/security.md`. */

import assert from "node:assert/strict";
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";

import { PACKAGE } from "../harness/foundry.js";

const read = (...path: string[]): string => readFileSync(join(PACKAGE, ...path), "utf8");

test("each claim names tests that exist", () => {
  const suites = ["e2e", "test"]
    .flatMap((folder) => readdirSync(join(PACKAGE, folder), { withFileTypes: true }))
    .filter((entry) => entry.isFile())
    .map((file) => readFileSync(join(file.parentPath, file.name), "utf8"))
    .join("");
  const section = read("../docs/security.md")
    .split("\n## ")
    .find((it) => it.startsWith("Bridges\n"));
  const claims = section?.match(/^\| Can.*/gm) ?? assert.fail("there are no claims");
  for (const claim of claims) {
    const names =
      claim
        .split("|")
        .at(-2)
        ?.split("`")
        .filter((_, index) => index % 2) ?? [];
    assert.ok(names.length, claim);
    for (const name of names) {
      assert.ok(suites.includes(`test("${name}"`) || suites.includes(`function ${name}(`), name);
    }
  }
});
