import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import { after, before, test } from "node:test";

import * as sdk from "@frs/sdk";
import { FRS_ERROR__TIME_OUT_OF_RANGE } from "@frs/sdk/generated";
import { getCreateAccountInstruction } from "@solana-program/system";
import * as spl from "@solana-program/token-2022";

import { plantHook, PROBE } from "../../../tests/js/hook.js";
import { newSigner } from "../../../tests/js/keys.js";
import { exported, FRS, type Sandbox, startSandbox } from "../../../tests/js/sandbox.js";
import { newToken } from "./world.js";

const START = 1_773_792_000n;
const n = sdk.parseAmount;
let chain: Sandbox;

before(async () => (chain = await startSandbox(START)));
after(() => chain.stop());

test("a token's life, through every builder, follows the worked example and passes the audit", async () => {
  const { rpc, payer: signer, send } = chain;
  const [mint, attestor, holder] = await Promise.all([1, 2, 3].map(() => newSigner()));
  const terms = {
    rate: sdk.parseRate("0.3%"),
    admin: signer.address,
    attestor: attestor.address,
    guardian: signer.address,
  };
  await assert.rejects(sdk.fetchToken(rpc, mint.address), sdk.NotATokenError);
  await send(
    await sdk.createToken(rpc, { payer: signer, mint, name: "Silver", symbol: "XAG", terms }),
  );
  assert.deepEqual(await sdk.findMints(rpc), [mint.address]);

  const read = () => sdk.fetchToken(rpc, mint.address);
  const on = async (day: bigint) => (await chain.travelTo(START + day * sdk.DAY), read());
  let token = await read();
  const deposit = {
    signer,
    to: signer.address,
    asset: n("10000"),
    reference: "a reference of more than thirty-two bytes",
  };
  await assert.rejects(
    send(await sdk.issue(rpc, token, deposit)),
    /The vault has not been attested/,
  );
  const report = {
    amount: n("12500"),
    countedAt: START,
    cleared: 0n,
    sha256: new Uint8Array(32).fill(171),
    uri: "https://example.com/é",
  };
  await send([
    ...sdk.attest(token, { signer: attestor, report }),
    ...(await sdk.issue(rpc, token, deposit)),
  ]);
  await send([
    ...sdk.scheduleRate(token, { signer, rate: 1n, effectiveAt: START + 30n * sdk.DAY }),
    ...sdk.cancelRate(token, { signer }),
  ]);
  await send(
    sdk.scheduleRate(token, {
      signer,
      rate: sdk.parseRate("50bps"),
      effectiveAt: START + 181n * sdk.DAY,
    }),
  );
  await send(
    sdk.proposeChange(token, { signer, change: { __kind: "IssueCap", fields: [n("5000")] } }),
  );

  token = await on(30n);
  assert.deepEqual(
    [sdk.qAt(token), sdk.quote(token).carryDue],
    [n("0.999753425"), n("2.466358142")],
  );
  assert.equal(sdk.qAt(token, START + 365n * sdk.DAY), n("0.995990051"));
  assert.deepEqual(
    sdk.pendingChanges(token).map(({ setting, value }) => [setting, value]),
    [["IssueCap", n("5000")]],
  );
  await send(sdk.applyChange(token, { signer: holder, setting: sdk.Setting.IssueCap }));
  await send(
    await sdk.issue(rpc, token, { signer, to: holder.address, asset: n("2500"), reference: "b" }),
  );

  token = await on(200n);
  await send(await sdk.redeem(rpc, token, { signer, asset: n("1000"), reference: "c" }));
  assert.equal((await sdk.fetchReceipt(rpc, token, "c"))?.tokens, n("1001.756097473"));
  assert.equal(await sdk.fetchReceipt(rpc, token, "unused"), null);
  const account = await sdk.findAccount(mint.address, signer.address);
  await send([
    spl.getBurnInstruction({ account, mint: mint.address, authority: signer, amount: n("5") }),
  ]);

  token = await on(365n);
  assert.equal(sdk.quote(token).supply + sdk.quote(token).carryDue, n("11541.288744354"));
  await send(sdk.reconcile(token));
  for (const id of [1n, 2n, 3n])
    await send(
      await sdk.requestRedemption(rpc, token, {
        signer: holder,
        payer: signer,
        id,
        tokens: n("100"),
      }),
    );
  const [first, second, third] = await sdk.fetchRequests(rpc, token, holder.address);
  await send(
    await sdk.cancelRequest(rpc, token, { signer: holder, payer: signer, request: first }),
  );
  await send(await sdk.rejectRequest(rpc, token, { signer, request: second }));
  await send(await sdk.fulfilRequest(token, { signer, request: third, reference: "d" }));
  await send(await sdk.redeem(rpc, token, { signer, tokens: n("1"), reference: "e" }));
  await send(await sdk.releaseSurplus(token, { signer, asset: n("4"), reference: "f" }));
  await send(await sdk.collectCarry(rpc, token, { payer: signer }));
  const nobody = sdk.proposeChange(token, {
    signer,
    change: { __kind: "Guardian", fields: [null] },
  });
  await send([
    ...sdk.pause(token, { signer }),
    ...sdk.unpause(token, { signer }),
    ...nobody,
    ...sdk.cancelChange(token, { signer, setting: sdk.Setting.Guardian }),
  ]);

  token = await read();
  assert.deepEqual(
    (await sdk.fetchHoldings(rpc, token, holder.address)).map(({ tokens }) => tokens),
    [n("2400.616589535")],
  );
  const backing = sdk.backing(token);
  assert.deepEqual(
    [backing?.stale, backing?.shortfall, backing?.uri, backing?.sha256],
    [true, 0n, report.uri, "ab".repeat(32)],
  );

  const frs = (...words: string[]) =>
    JSON.parse(
      execFileSync(FRS, [...words, "--url", chain.url, "--output", "json"], { encoding: "utf8" }),
    );
  assert.equal(frs("audit", mint.address, "--no-cache").verdict, "pass");
  assert.equal(frs("receipt", mint.address, deposit.reference).receipt.asset, "10000.000000000");
  assert.equal(
    frs("status", mint.address).authorities.upgrade,
    await sdk.fetchUpgradeAuthority(rpc),
  );

  const cache = new Map();
  const history = await sdk.fetchHistory(rpc, token, { cache });
  assert.deepEqual(
    [history.complete, new Set(history.events.map(({ name }) => name)).size],
    [true, 16],
  );
  const epochs = sdk.epochsOf(token, history);
  assert.deepEqual(
    epochs.map(({ base }) => base),
    [sdk.ONE, n("0.998520548")],
  );
  assert.equal(sdk.qOnEpochs(token, epochs, START + sdk.DAY), n("0.999991781"));
  assert.throws(() => sdk.qAt(token, START + sdk.DAY), /before the token's present epoch/);
  assert.equal((await sdk.fetchHistory(rpc, token, { cache, limit: 5 })).complete, false);
  const published = await sdk.readHistoryFile(
    new Blob([await exported(chain, mint.address)]),
    token,
  );
  assert.equal((await sdk.fetchHistory(rpc, token, { published })).complete, true);
});

test("the builders get past a transfer hook and CPI Guard", async () => {
  const { rpc, payer: signer, send } = chain;
  const mintKey = await newSigner();
  const [mint, hook] = [mintKey.address, PROBE];
  const counter = await plantHook(chain, mint);

  const space = spl.getMintSize([
    spl.extension("TransferHook", { authority: hook, programId: hook }),
  ]);
  await send([
    getCreateAccountInstruction({
      payer: signer,
      newAccount: mintKey,
      lamports: 10n ** 9n,
      space,
      programAddress: spl.TOKEN_2022_PROGRAM_ADDRESS,
    }),
    spl.getInitializeTransferHookInstruction({ mint, authority: null, programId: hook }),
    spl.getInitializeMint2Instruction({ mint, decimals: 9, mintAuthority: signer.address }),
    ...(await sdk.adoptMint({
      payer: signer,
      mint,
      mintAuthority: signer,
      terms: { rate: 3_000_000n, admin: signer.address },
    })),
  ]);
  let token = await sdk.fetchToken(rpc, mint);
  const account = await sdk.findAccount(mint, signer.address);
  await send([
    ...(await sdk.issue(rpc, token, {
      signer,
      to: signer.address,
      asset: n("100"),
      reference: "a",
    })),
    spl.getReallocateInstruction({
      token: account,
      payer: signer,
      owner: signer,
      newExtensionTypes: [spl.ExtensionType.CpiGuard],
    }),
    spl.getEnableCpiGuardInstruction({ token: account, owner: signer }),
  ]);
  await chain.travelTo(token.time + sdk.DAY);
  token = await sdk.fetchToken(rpc, mint);

  await send(await sdk.redeem(rpc, token, { signer, asset: n("1"), reference: "b" }));
  await send(await sdk.requestRedemption(rpc, token, { signer, id: 1n, tokens: n("5") }));
  await send(
    await sdk.cancelRequest(rpc, token, {
      signer,
      request: (await sdk.fetchRequests(rpc, token))[0],
    }),
  );
  await send(await sdk.collectCarry(rpc, token, { payer: signer }));

  assert.deepEqual((await rpc.getAccountInfo(counter, { encoding: "base64" }).send()).value?.data, [
    "Aw==",
    "base64",
  ]);
  assert.equal((await spl.fetchToken(rpc, account)).data.delegate.__option, "None");
});

test("a change that is applied with a deadline cannot apply another value", async () => {
  const { send, payer: signer } = chain;
  const { mint, read } = await newToken(chain);
  const announce = async (cap: string) => {
    const token = await read();
    await send(
      sdk.proposeChange(token, { signer, change: { __kind: "IssueCap", fields: [n(cap)] } }),
    );
    await chain.travelTo((await read()).config.issueCap.readyAt);
  };
  await announce("5");
  const token = await read();
  const deadline = token.time + token.config.notice - 1n;
  const apply = sdk.applyChange(token, { signer, setting: sdk.Setting.IssueCap, deadline });
  assert.equal(sdk.expiryOf(token, apply).time, deadline);
  await sdk.simulate(chain.rpc, apply, { payer: signer.address });

  await announce("5000");
  await assert.rejects(send(apply), { code: FRS_ERROR__TIME_OUT_OF_RANGE });
  assert.equal((await sdk.fetchToken(chain.rpc, mint)).config.issueCap.value, sdk.MAX_AMOUNT);
});

test("adopting a mint that has no metadata is told so, and creating one is not", async () => {
  const { rpc, payer, send } = chain;
  const [newAccount, notices] = [await newSigner(), []];
  const onNotice = (notice: string) => notices.push(notice);
  const [mint, programAddress] = [newAccount.address, spl.TOKEN_2022_PROGRAM_ADDRESS];
  await newToken(chain, {}, { onNotice });
  await send([
    getCreateAccountInstruction({
      payer,
      newAccount,
      lamports: 10n ** 9n,
      space: spl.getMintSize(),
      programAddress,
    }),
    spl.getInitializeMint2Instruction({ mint, decimals: 9, mintAuthority: payer.address }),
  ]);
  const terms = { rate: 0n, admin: payer.address };
  await sdk.adoptMint({ rpc, payer, mint, mintAuthority: payer, terms, onNotice });
  assert.equal(notices.length, 1);
  assert.match(notices[0], /can never be given a name/);
});
