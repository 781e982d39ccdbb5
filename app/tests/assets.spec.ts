import { readFileSync } from "node:fs";

import { expect, test } from "@playwright/test";

import { isSameAsset } from "../src/token/assets.js";

test("an asset is known by the names that the command line knows", () => {
  const cases = readFileSync(new URL("../../tests/assets.csv", import.meta.url), "utf8");
  for (const line of cases.trim().split("\n").slice(1)) {
    const [list, token, same] = line.split(",");
    expect(isSameAsset(list, token), line).toBe(same === "yes");
  }
});
