import assert from "node:assert/strict";
import { after, before, test } from "node:test";
import { inspect } from "node:util";

import * as sdk from "@frs/sdk";
import { getCloseAccountInstruction } from "@solana-program/token-2022";

import { newSigner } from "../../../tests/js/keys.js";
import { type Sandbox, startSandbox } from "../../../tests/js/sandbox.js";
import { openAccount, plantMultisig, repeats, SECRETS } from "../../../tests/js/slips.js";
import { newToken, START } from "./world.js";

const n = sdk.parseAmount;
const misfit = (meant: string | null) => ({ name: "MisfitError", meant });
let chain: Sandbox;

before(async () => (chain = await startSandbox(START)));
after(() => chain.stop());

test("a wrong recipient is refused, and a doubtful one goes on with a warning", async () => {
  const [{ payer }, warnings] = [chain, []];
  const { mint, issue } = await newToken(chain, {}, { onWarning: (it) => warnings.push(it) });
  const { multisig, vault } = await plantMultisig(chain);
  const account = await openAccount(chain, mint, payer.address);
  await chain.send([
    getCloseAccountInstruction({ account, destination: payer.address, owner: payer }),
  ]);

  await assert.rejects(issue(mint), misfit(null));
  await assert.rejects(issue(multisig), misfit(vault));
  await assert.rejects(issue(account), misfit(payer.address));
  for (const to of [payer.address, vault, vault]) await issue(to);
  assert.deepEqual(
    warnings.map(({ identity }) => identity.address),
    [vault],
  );
});

test("a role is checked wherever it is given", async () => {
  const { rpc, payer: signer } = chain;
  const { multisig, vault } = await plantMultisig(chain);
  const { mint, token } = await newToken(chain);
  const account = await openAccount(chain, mint, signer.address);
  for (const role of ["admin", "issuer", "attestor", "guardian", "beneficiary"]) {
    await assert.rejects(newToken(chain, { [role]: multisig }), misfit(vault));
    await assert.rejects(newToken(chain, { [role]: account }), misfit(signer.address));
  }

  const warnings = [];
  const onWarning = ({ identity }) => warnings.push(identity.address);
  const to = (key) => ({
    signer,
    onWarning,
    change: { __kind: "Guardian", fields: [key] } as const,
  });
  await assert.rejects(sdk.proposeCheckedChange(rpc, token, to(multisig)), misfit(vault));
  await chain.send(await sdk.proposeCheckedChange(rpc, token, to(vault)));
  assert.throws(() => sdk.proposeChange(token, to(mint)), misfit(null));
  sdk.proposeChange(token, to(vault));
  assert.deepEqual(warnings, [vault, vault]);

  const adopting = { payer: signer, mintAuthority: signer, mint, terms: { rate: 0n, admin: mint } };
  await assert.rejects(sdk.adoptMint(adopting), misfit(null));
});

test("a field that is undefined is as if left out", async () => {
  const { rpc, payer: signer } = chain;
  const optional =
    "interval rollover notice rateCap issuer attestor guardian beneficiary issueCap attestationMaxAge";
  const terms = Object.fromEntries(optional.split(" ").map((name) => [name, undefined]));
  const { token, issue } = await newToken(chain, terms);
  const { attestor, issuer, notice } = token.config;
  assert.deepEqual(
    [sdk.somebody(attestor.key), issuer.key, notice],
    [null, signer.address, 7n * sdk.DAY],
  );

  await issue(signer.address);
  const unset = { asset: undefined, minAsset: undefined, source: undefined, payer: undefined };
  await chain.send(
    await sdk.redeem(rpc, token, { ...unset, signer, tokens: n("1"), reference: "a" }),
  );
  assert.equal((await sdk.fetchReceipt(rpc, token, "a"))?.tokens, n("1"));
});

test("tokens outside the associated account are found, and can all be spent", async () => {
  const { rpc, payer: signer, send } = chain;
  const { mint, token, issue } = await newToken(chain);
  const [first, second] = [
    await openAccount(chain, mint, signer.address),
    await openAccount(chain, mint, signer.address),
  ];
  const request = (id, tokens, source?) =>
    sdk.requestRedemption(rpc, token, { signer, id, tokens, source });

  await issue(first, n("10"));
  await send(await request(1n, n("1")));
  await issue(second, n("5"));
  await assert.rejects(
    request(2n, n("1")),
    new RegExp(`9.0+ in ${first}, 5.0+ in ${second}.*source`),
  );
  await send(await request(2n, "all", second));
  await send(await sdk.redeem(rpc, token, { signer, tokens: "all", reference: "a" }));

  const requests = await sdk.fetchRequests(rpc, token);
  assert.deepEqual(
    requests.map(({ tokens }) => tokens),
    [n("1"), n("5")],
  );
  assert.equal((await sdk.fetchReceipt(rpc, token, "a"))?.tokens, n("9"));
});

test("a token account as an owner stands for itself", async () => {
  const { mint, token, issue } = await newToken(chain);
  const account = await openAccount(chain, mint, (await newSigner()).address);
  await issue(account, n("3"));
  assert.deepEqual(await sdk.fetchHoldings(chain.rpc, token, account), [
    { account, tokens: n("3") },
  ]);
  await assert.rejects(sdk.fetchHoldings(chain.rpc, token, mint), misfit(null));
});

test("a number needs no zero before its point", () => {
  assert.deepEqual([sdk.parseRate(".3%"), n(".5")], [3_000_000n, 500_000_000n]);
  assert.throws(() => n("."), /Expected a number/);
});

test("no error repeats a secret", async () => {
  const { rpc, payer: signer } = chain;
  const { mint, token, issue } = await newToken(chain);
  const slips = [
    issue,
    sdk.parseAmount,
    sdk.parseRate,
    (text) => sdk.fetchToken(rpc, text),
    (text) => sdk.fetchToken(rpc, mint, text),
    (text) => sdk.findMints(rpc, text),
    (text) => sdk.findAccount(mint, text),
    (text) => sdk.fetchHoldings(rpc, token, text),
    (text) => sdk.fetchRequests(rpc, token, text),
    (text) => sdk.fetchUpgradeAuthority(rpc, text),
    (admin) => newToken(chain, { admin }),
    (guardian) => newToken(chain, { guardian }),
    (text) => sdk.proposeChange(token, { signer, change: { __kind: "Admin", fields: [text] } }),
    (source) => sdk.redeem(rpc, token, { signer, source, tokens: 1n, reference: "a" }),
    (source) => sdk.requestRedemption(rpc, token, { signer, source, tokens: 1n, id: 1n }),
  ];
  for (const slip of slips) {
    for (const secret of SECRETS) {
      await assert.rejects(
        async () => slip(secret),
        (error) => error instanceof RangeError && !repeats(inspect(error), secret),
      );
    }
  }
});
