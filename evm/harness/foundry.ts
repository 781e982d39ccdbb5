/** Where Foundry's programs are: each is in an npm package for its platform. */

import { existsSync } from "node:fs";
import { join } from "node:path";

export const PACKAGE = join(import.meta.dirname, "..");

export function foundry(tool: "anvil" | "forge"): string {
  const name = `${tool}-${process.platform}-${process.arch === "x64" ? "amd64" : process.arch}`;
  const path = join(PACKAGE, "node_modules/@foundry-rs", name, "bin", tool);
  if (!existsSync(path)) throw new Error(`@foundry-rs/${name} is not installed: run npm ci in evm`);
  return path;
}
