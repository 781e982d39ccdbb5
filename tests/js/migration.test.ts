import assert from "node:assert/strict";
import { spawnSync } from "node:child_process";
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { test } from "node:test";

import { web3 } from "@anchor-lang/core";
import * as sdk from "@frs/sdk";
import { TOKEN_2022_PROGRAM_ADDRESS } from "@solana-program/token-2022";
import { address, createAddressWithSeed } from "@solana/kit";

import { startSandbox } from "./sandbox.js";

/** As `anchor migrate` does, this requires the script and calls it with a provider. */
const HOST = 'require("./migrations/deploy.ts")(require("@anchor-lang/core").AnchorProvider.env())';

test("the migration creates its token once, and names what is wrong with a file", async (t) => {
  const [chain, folder] = [
    await startSandbox(1_773_792_000n),
    mkdtempSync(join(tmpdir(), "frs-migrate-")),
  ];
  t.after(() => (chain.stop(), rmSync(folder, { recursive: true })));
  const wallet = web3.Keypair.generate();
  const admin = address(wallet.publicKey.toBase58());
  writeFileSync(join(folder, "id.json"), JSON.stringify([...wallet.secretKey]));
  await chain.fund(admin);

  const migrate = (file?: string) => {
    const env = {
      ...process.env,
      NODE_TEST_CONTEXT: undefined,
      ANCHOR_PROVIDER_URL: chain.url,
      ANCHOR_WALLET: join(folder, "id.json"),
    };
    if (file) writeFileSync((env["FRS_TOKEN_FILE"] = join(folder, "token.toml")), file);
    const { status, stdout, stderr } = spawnSync(
      "npm",
      ["run", "--silent", "ts-node", "--", "-e", HOST],
      { cwd: join(import.meta.dirname, "../.."), env, encoding: "utf8", timeout: 120_000 },
    );
    return `${status} ${stdout}${stderr}`;
  };

  // A stranger has sent lamports to the mint's address.
  const mint = await createAddressWithSeed({
    baseAddress: admin,
    seed: "frs:XAGE",
    programAddress: TOKEN_2022_PROGRAM_ADDRESS,
  });
  await chain.fund(mint);
  assert.match(migrate(), new RegExp(`^0 Created the token: ${mint}`));
  assert.match(migrate(), /^0 The token exists/);

  const { config, mint: info } = await sdk.fetchToken(chain.rpc, mint);
  assert.deepEqual(
    [info.name, config.epochRate, config.rollover, config.issueCap.value],
    ["Example Silver", 3_000_000n, 1, sdk.parseAmount("50000")],
  );
  assert.deepEqual([config.admin.key, config.sequence], [admin, 1n]);

  const named = (symbol: string) => `\ufeffname = "A"\r\nsymbol = "${symbol}"\r\n`;
  assert.match(
    migrate(`${named("XAGE")}rate = "1%"`),
    /^1 .*exists with another interval, rollover/s,
  );
  assert.match(migrate(`${named("B")}rate = 0.3`), /^1 .*rate: expected a value in quotes/s);
  assert.match(
    migrate(`${named("B")}rate = "1%"\nfreeze_authority = "x"`),
    /^1 .*unknown here: \["freeze-authority"\]/s,
  );
  assert.match(migrate(`${named("B")}rate = "3%"`), /^1 .*above the token's cap/s);
  assert.deepEqual(await sdk.findMints(chain.rpc), [mint]);
});
