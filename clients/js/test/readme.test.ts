/** Runs the README's own text. */

import assert from "node:assert/strict";
import { execFile } from "node:child_process";
import { mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { after, test } from "node:test";
import { promisify } from "node:util";

import { AnchorProvider, EventParser, Program, Wallet, web3 } from "@anchor-lang/core";
import * as sdk from "@frs/sdk";
import { address } from "@solana/kit";

import { nextSeed } from "../../../tests/js/keys.js";
import { startSandbox } from "../../../tests/js/sandbox.js";
import { newToken, START } from "./world.js";

const ROOT = join(import.meta.dirname, "../../..");
const README = readFileSync(join(ROOT, "clients/js/README.md"), "utf8");

// Within the repository, so that the examples find their packages.
mkdirSync(join(ROOT, "target"), { recursive: true });
const folder = mkdtempSync(join(ROOT, "target/readme-"));
const chain = await startSandbox(START);
after(() => (chain.stop(), rmSync(folder, { recursive: true })));

/** The first block in `language` under `heading`. */
function block(heading: string, language: string): string {
  return README.split(`\n## ${heading}\n`)[1].split(`\`\`\`${language}\n`)[1].split("```")[0];
}

async function run(heading: string, settings: Record<string, string>): Promise<string> {
  const file = join(folder, "example.mts");
  writeFileSync(file, block(heading, "ts"));
  const env = { ...process.env, NODE_TEST_CONTEXT: undefined, ...settings };
  const tsx = join(ROOT, "node_modules/.bin/tsx");
  return (await promisify(execFile)(tsx, [file], { cwd: ROOT, env })).stdout;
}

test("the first example prints what the README says", async () => {
  const heading = "From start to end";
  assert.equal(await run(heading, { RPC_URL: chain.url }), block(heading, "text"));

  const [mint] = await sdk.findMints(chain.rpc);
  assert.equal((await sdk.fetchToken(chain.rpc, mint)).config.reserve, 500n * sdk.ONE);
});

test("Anchor's client reads and sends, and finds events in the transaction but not in the logs", async () => {
  const { mint, issue, read } = await newToken(chain, { rate: sdk.parseRate("0.3%") });
  await issue(chain.payer.address, 10_000n * sdk.ONE);
  await chain.travelTo(START + 30n * sdk.DAY);
  const wallet = web3.Keypair.fromSeed(nextSeed());
  await chain.fund(address(wallet.publicKey.toBase58()));
  writeFileSync(join(folder, "id.json"), JSON.stringify([...wallet.secretKey]));

  const output = await run("Anchor's client", {
    MINT: mint,
    ANCHOR_PROVIDER_URL: chain.url,
    ANCHOR_WALLET: join(folder, "id.json"),
  });
  assert.equal(output, "reserve 10000000000000\nevent 3: reconciled\n");
  const token = await read();
  assert.ok(token.collected > 0n);

  // This parser is what `addEventListener` runs on each transaction's logs.
  const connection = new web3.Connection(chain.url, "confirmed");
  const idl = JSON.parse(readFileSync(join(ROOT, "idl/frs.json"), "utf8"));
  const { programId, coder } = new Program(idl, new AnchorProvider(connection, new Wallet(wallet)));
  const { signature } = (await sdk.fetchHistory(chain.rpc, token)).events[2];
  const { logMessages } = (await connection.getTransaction(signature)).meta;
  assert.ok(logMessages.length > 0);
  assert.deepEqual([...new EventParser(programId, coder).parseLogs(logMessages)], []);
});
