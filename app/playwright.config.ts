import { existsSync } from "node:fs";
import { delimiter, join } from "node:path";

import { defineConfig } from "@playwright/test";

const onPath = (process.env.PATH ?? "")
  .split(delimiter)
  .flatMap((folder) =>
    ["chromium", "chromium-browser", "google-chrome"].map((name) => join(folder, name)),
  )
  .find((path) => existsSync(path));

export default defineConfig({
  testDir: "tests",
  workers: 1,
  reporter: "list",
  // These only end a test that has hung.
  timeout: 180_000,
  expect: { timeout: 45_000 },
  use: { launchOptions: { executablePath: process.env.CHROMIUM ?? onPath } },
});
