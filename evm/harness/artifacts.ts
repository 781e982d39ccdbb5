/** Contracts to deploy: ours as forge built them, and others' from their npm packages. */

import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { join } from "node:path";

import type { Abi } from "viem";

import { PACKAGE } from "./foundry.js";

export interface Artifact {
  abi: Abi;
  bytecode: string;
}

const read = (...path: string[]): string => readFileSync(join(PACKAGE, ...path), "utf8");

/** One of ours, from the file of its name. */
export function built(name: string): Artifact {
  const { abi, bytecode } = JSON.parse(read("out", `${name}.sol`, `${name}.json`)) as {
    abi: Abi;
    bytecode: { object: string };
  };
  return { abi, bytecode: bytecode.object };
}

/** One that a package holds ready built. */
export function packaged(path: string): Artifact {
  const { abi, bytecode } = JSON.parse(read("node_modules", path)) as Artifact;
  return { abi, bytecode: bytecode.replace(/^(0x)?/, "0x") };
}

interface Compilation {
  errors?: { severity: string; formattedMessage: string }[];
  contracts?: Record<string, Record<string, { abi: Abi; evm: { bytecode: { object: string } } }>>;
}

/** One of which a package holds only the source. If that pins a compiler, ours is used instead. */
export async function compiled(path: string, name: string): Promise<Artifact> {
  // The compiler is slow to load, and most suites have no use for it.
  const { default: solc } = await import("solc");
  const content = read("node_modules", path).replace(/(?<=^pragma solidity )(?=\d)/m, "^");
  const input = {
    language: "Solidity",
    sources: { [path]: { content } },
    settings: {
      evmVersion: "shanghai",
      optimizer: { enabled: true },
      outputSelection: { [path]: { [name]: ["abi", "evm.bytecode.object"] } },
    },
  };
  const callbacks = { import: (it: string) => ({ contents: read("node_modules", it) }) };
  const output = JSON.parse(solc.compile(JSON.stringify(input), callbacks)) as Compilation;
  const contract = output.contracts?.[path]?.[name];
  assert.ok(contract, output.errors?.find((it) => it.severity === "error")?.formattedMessage);
  return { abi: contract.abi, bytecode: `0x${contract.evm.bytecode.object}` };
}
