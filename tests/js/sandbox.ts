/** A sandbox for TypeScript: the `frs` binary's, with ways to fund, send and move its clock. */

import { execFile, spawn } from "node:child_process";
import { mkdtempSync, readFileSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { promisify } from "node:util";

import { type FrsRpc, send } from "@frs/sdk";
import * as kit from "@solana/kit";

import { newSigner } from "./keys.js";

/** The scripts set this; the default is where `cargo build` puts it. */
export const FRS = process.env.FRS_BINARY ?? join(import.meta.dirname, "../../target/debug/frs");

const UNIX_TIMESTAMP_OFFSET = 32;

export interface Sandbox {
  url: string;
  rpc: FrsRpc;
  /** A funded key, which pays for all that `send` sends. */
  payer: kit.KeyPairSigner;
  send(
    instructions: kit.Instruction[],
    tables?: kit.AddressesByLookupTableAddress,
  ): Promise<kit.Signature>;
  /** Calls one of Surfpool's own methods. */
  cheat(method: string, ...params: unknown[]): Promise<void>;
  fund(address: kit.Address): Promise<void>;
  travelTo(time: bigint): Promise<void>;
  stop(): void;
}

export interface Serving {
  /** Default: any that is free. */
  port?: number;
  /** By default the clock all but stands still between calls to `travelTo`, however slow the machine. */
  still?: boolean;
}

/** Starts a chain whose first time is `start`. */
export async function startSandbox(
  start: bigint,
  { port = 0, still = true }: Serving = {},
): Promise<Sandbox> {
  const folder = mkdtempSync(join(tmpdir(), "frs-sandbox-"));
  const when = new Date(Number(start) * 1000).toISOString();
  const options = [
    "sandbox",
    "--port",
    String(port),
    "--dir",
    folder,
    "--start",
    when,
    "--output",
    "json",
  ];
  const env = { ...process.env, FRS_SANDBOX_STILL: String(still) };
  const child = spawn(FRS, options, { env, stdio: ["ignore", "pipe", "inherit"] });
  const url = await new Promise<string>((resolve, reject) => {
    child.stdout.on("data", (chunk: Buffer) => {
      const found = /"url": "(.*)"/.exec(chunk.toString())?.[1];
      if (found) resolve(found);
    });
    child.on("error", reject).on("exit", () => reject(new Error("the sandbox did not start")));
  });

  const [rpc, payer] = [kit.createSolanaRpc(url), await newSigner()];
  const cheat = async (method: string, ...params: unknown[]): Promise<void> => {
    const body = JSON.stringify({ jsonrpc: "2.0", id: 1, method, params });
    const response = await fetch(url, {
      method: "POST",
      headers: { "content-type": "application/json" },
      body,
    });
    const { error } = (await response.json()) as { error?: unknown };
    if (error) throw new Error(`${method}: ${JSON.stringify(error)}`);
  };
  const sandbox: Sandbox = {
    url,
    rpc,
    payer,
    cheat,
    send: (instructions, tables) => send(rpc, instructions, { payer, tables, pollMs: 2 }),
    fund: (address) => cheat("surfnet_setAccount", address, { lamports: 1e12 }),
    async travelTo(time) {
      try {
        await cheat("surfnet_timeTravel", { absoluteTimestamp: Number(time) * 1000 });
      } catch (error) {
        // A busy Surfpool says this after two seconds, and makes the move all the same.
        if (!String(error).includes("Failed to confirm clock update")) throw error;
        while ((await clock(rpc)) < time) await sleep(100);
      }
    },
    stop() {
      child.kill();
      rmSync(folder, { recursive: true, force: true });
    },
  };
  await sandbox.fund(payer.address);
  return sandbox;
}

/** The text of the history file that `frs audit --export` writes. */
export async function exported({ url }: Sandbox, mint: kit.Address): Promise<string> {
  const folder = mkdtempSync(join(tmpdir(), "frs-export-"));
  const file = join(folder, "history.jsonl");
  try {
    await promisify(execFile)(FRS, ["audit", mint, "--url", url, "--no-cache", "--export", file]);
    return readFileSync(file, "utf8");
  } finally {
    rmSync(folder, { recursive: true });
  }
}

async function clock(rpc: FrsRpc): Promise<bigint> {
  const sysvar = kit.address("SysvarC1ock11111111111111111111111111111111");
  const account = await kit.fetchEncodedAccount(rpc, sysvar);
  kit.assertAccountExists(account);
  return kit.getI64Decoder().decode(account.data, UNIX_TIMESTAMP_OFFSET);
}
