/** Runs the migration against a sandbox, with a funded wallet. */

import { spawn } from "node:child_process";
import { once } from "node:events";
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { text } from "node:stream/consumers";
import type { TestContext } from "node:test";

import { web3 } from "@anchor-lang/core";
import { TOKEN_2022_PROGRAM_ADDRESS } from "@solana-program/token-2022";
import { address, createAddressWithSeed } from "@solana/kit";

import { nextSeed } from "./keys.js";
import { startSandbox } from "./sandbox.js";

/** As `anchor migrate` does, this requires the script and calls it with a provider. */
const HOST = 'require("./migrations/deploy.ts")(require("@anchor-lang/core").AnchorProvider.env())';

export async function prepareMigration(t: TestContext) {
  const [chain, folder] = [
    await startSandbox(1_773_792_000n),
    mkdtempSync(join(tmpdir(), "frs-migrate-")),
  ];
  t.after(() => (chain.stop(), rmSync(folder, { recursive: true })));
  const wallet = web3.Keypair.fromSeed(nextSeed());
  const admin = address(wallet.publicKey.toBase58());
  writeFileSync(join(folder, "id.json"), JSON.stringify([...wallet.secretKey]));
  await chain.fund(admin);

  /** Gives the exit code and the output. `file` is written to `~/token.toml`. */
  const migrate = async (
    file?: string,
    { path = join(folder, "token.toml"), unread = false } = {},
  ) => {
    const env = {
      ...process.env,
      NODE_TEST_CONTEXT: undefined,
      HOME: folder,
      ANCHOR_PROVIDER_URL: chain.url,
      ANCHOR_WALLET: join(folder, "id.json"),
      FRS_TOKEN_FILE: file && path,
    };
    if (file) writeFileSync(join(folder, "token.toml"), file);
    const cwd = join(import.meta.dirname, "../..");
    const child = spawn(
      "npm",
      ["run", "--silent", "--no-update-notifier", "ts-node", "--", "-e", HOST],
      { cwd, env, timeout: 120_000 },
    );
    const output = [child.stdout, child.stderr].map((pipe) =>
      unread ? (pipe.destroy(), "") : text(pipe),
    );
    const [status] = await once(child, "exit");
    return `${status} ${(await Promise.all(output)).join("")}`;
  };
  const mintOf = (symbol: string) =>
    createAddressWithSeed({
      baseAddress: admin,
      seed: `frs:${symbol}`,
      programAddress: TOKEN_2022_PROGRAM_ADDRESS,
    });
  return { chain, admin, migrate, mintOf };
}
