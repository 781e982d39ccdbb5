import assert from "node:assert/strict";
import { type TestContext, test } from "node:test";

import * as sdk from "@frs/sdk";

import { prepareMigration } from "./migration.js";
import { plantMultisig, repeats, SECRETS } from "./slips.js";

const FILE = 'name = "A"\nsymbol = "A"\nrate = ".3%"\n';

async function prepare(t: TestContext) {
  const migration = await prepareMigration(t);
  return { ...migration, ...(await plantMultisig(migration.chain)) };
}

test("a wrong role exits 2, and a doubtful one goes on with a warning and a priority fee", async (t) => {
  const { chain, migrate, mintOf, multisig, vault } = await prepare(t);
  assert.match(
    await migrate(`${FILE}admin = "${multisig}"`),
    new RegExp(`^2 .*Its vault is ${vault}`, "s"),
  );
  assert.match(await migrate(`${FILE}beneficiary = "${await mintOf("A")}"`), /^2 .*it is a mint/s);
  assert.match(await migrate(`${FILE}issuer = "me"`), /^2 .*issuer: expected a Solana address/s);
  assert.deepEqual(await sdk.findMints(chain.rpc), []);

  // The largest transaction that a file can ask for.
  const longest = `name = "${"N".repeat(32)}"\nsymbol = "SSSSSSSSSS"\nuri = "${"u".repeat(200)}"\nrate = ".3%"
    asset = "${"a".repeat(32)}"\nunit = "${"u".repeat(16)}"
    admin = "${vault}"\nattestor = "${chain.payer.address}"\nguardian = "${chain.payer.address}"`;
  assert.match(
    await migrate(longest),
    new RegExp(`^0 Created.*warning: ${vault} may not be meant to be the admin`, "s"),
  );

  assert.match(await migrate(FILE, { path: "~/token.toml" }), /^0 Created/);
  const token = await sdk.fetchToken(chain.rpc, await mintOf("A"));
  const [{ signature }] = (await sdk.fetchHistory(chain.rpc, token)).events;
  const landed = await chain.rpc.getTransaction(signature, { encoding: "json" }).send();
  assert.ok(landed.meta.fee > 5_000n && landed.meta.fee <= 105_000n);
});

test("no message repeats a secret", async (t) => {
  const { migrate } = await prepareMigration(t);
  const [base58, bytes, hex, phrase] = SECRETS;
  for (const [secret, file, path] of [
    [bytes, bytes],
    [base58, `${FILE}admin = ${base58}`],
    [phrase, `${FILE}admin = "${phrase}"`],
    [hex, `${FILE}${hex} = "a"`],
    [base58, FILE, base58],
  ]) {
    const said = await migrate(file, { path });
    assert.match(said, /^[12] .*error: /s);
    assert.ok(!repeats(said, secret), said);
  }
});

test("the outcome and the exit code are the same when nobody reads the output", async (t) => {
  const { chain, migrate, mintOf, multisig, vault } = await prepare(t);
  assert.equal(await migrate(`${FILE}admin = "${multisig}"`, { unread: true }), "2 ");
  assert.equal(await migrate(`${FILE}admin = "${vault}"`, { unread: true }), "0 ");
  assert.deepEqual(await sdk.findMints(chain.rpc), [await mintOf("A")]);
});
