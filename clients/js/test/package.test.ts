import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { test } from "node:test";

interface Manifest {
  dependencies: Record<string, string>;
  peerDependencies: Record<string, string>;
  packages: Record<string, { version: string }>;
}

const USER = `
import { findTokenAddresses, FRS_PROGRAM_ADDRESS, parseAmount, tokensToAsset } from "@frs/sdk";
import { getConfigSize } from "@frs/sdk/generated";

const ounces: bigint = tokensToAsset(parseAmount("1000"), parseAmount("0.997"));
const { program } = await findTokenAddresses(FRS_PROGRAM_ADDRESS);
console.log(String(ounces), String(getConfigSize()), program);
`;

test("the tarball installs, type-checks and runs in a clean folder", (t) => {
  const folder = mkdtempSync(join(tmpdir(), "frs-user-"));
  t.after(() => rmSync(folder, { recursive: true }));
  const run = (command: string, words: string[], cwd = folder) =>
    execFileSync(command, words, { cwd, encoding: "utf8" });
  const sdk = join(import.meta.dirname, "..");

  // Other tests are using the build, so it is packed as it is.
  const tarball = run(
    "npm",
    ["pack", "--silent", "--ignore-scripts", "--pack-destination", folder],
    sdk,
  ).trim();
  // At the versions of our lock file, so that a later release of a dependency changes nothing.
  const read = (file: string) => JSON.parse(readFileSync(join(sdk, file), "utf8")) as Manifest;
  const { dependencies, peerDependencies } = read("package.json");
  const overrides = Object.fromEntries(
    Object.keys({ ...dependencies, ...peerDependencies }).map((name) => [
      name,
      read("../../package-lock.json").packages[`node_modules/${name}`]?.version,
    ]),
  );
  assert.ok(Object.values(overrides).every(Boolean));
  writeFileSync(join(folder, "package.json"), JSON.stringify({ type: "module", overrides }));
  writeFileSync(join(folder, "user.ts"), USER);
  run("npm", ["install", "--loglevel=error", "--no-audit", "--prefer-offline", `./${tarball}`]);
  run(join(sdk, "../../node_modules/.bin/tsc"), [
    "--strict",
    "--skipLibCheck",
    "--module",
    "nodenext",
    "user.ts",
  ]);

  assert.equal(
    run("node", ["user.js"]),
    "997000000000 1368 FRS1111111111111111111111111111111111111111\n",
  );
});
