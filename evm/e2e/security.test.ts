/** The section on bridges in `docs/security.md`. */

import assert from "node:assert/strict";
import { readdirSync, readFileSync } from "node:fs";
import { resolve } from "node:path";
import { test } from "node:test";

import { PACKAGE } from "../harness/foundry.js";

const read = (...path: string[]): string => readFileSync(resolve(PACKAGE, ...path), "utf8");

test("each claim names tests that exist", () => {
  const suites = ["e2e", "test"]
    .flatMap((folder) => readdirSync(resolve(PACKAGE, folder), { withFileTypes: true }))
    .filter((entry) => entry.isFile())
    .map((file) => read(file.parentPath, file.name))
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
