/** A request for a bar, and its fulfilment with change. */

import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import { after, before, test } from "node:test";

import * as sdk from "@frs/sdk";
import * as spl from "@solana-program/token-2022";
import * as kit from "@solana/kit";

import { balances, newComponent, setPaused } from "../../../tests/js/baskets.js";
import { plantHook, PROBE } from "../../../tests/js/hook.js";
import { newSigner } from "../../../tests/js/keys.js";
import { publish } from "../../../tests/js/metadata.js";
import { FRS, type Sandbox, startSandbox } from "../../../tests/js/sandbox.js";
import { newToken, START } from "./world.js";

const n = sdk.parseAmount;
const [BAR, rate] = [n("398.71"), sdk.parseRate("3.65%")];
let chain: Sandbox;

before(async () => (chain = await startSandbox(START)));
after(() => chain.stop());

/** A holder of 1,000 tokens, whose q falls by 0.0001 a day. */
async function holding(hook?: kit.Address) {
  const { rpc, send, payer } = chain;
  const holder = await newSigner();
  const mint = await newComponent(
    chain,
    holder.address,
    { rate, rateCap: rate, guardian: payer.address },
    hook,
  );
  const read = () => sdk.fetchToken(rpc, mint);
  let id = 0n;
  const ask = async (input: object, build: typeof sdk.requestAsset = sdk.requestAsset) => {
    await send(
      await build(rpc, await read(), { signer: holder, payer, id: ++id, asset: BAR, ...input }),
    );
    return (await sdk.fetchRequests(rpc, await read())).at(-1);
  };
  const fulfil = async (request: sdk.Request, asset?: bigint) => {
    const order = { signer: payer, request, asset, reference: `bar-${request.id}` };
    return send(await sdk.fulfilAsset(rpc, await read(), order));
  };
  const wait = async (days: bigint) => chain.travelTo((await read()).time + days * sdk.DAY);
  const held = async () => (await balances(chain, holder.address, [mint]))[0];
  return { mint, holder, read, ask, fulfil, wait, held };
}

test("a bar is delivered ten days on, the change comes back, and the records are whole", async () => {
  const { mint, holder, read, ask, fulfil, wait, held } = await holding();
  const request = await ask({ memo: "Bar AB1234, to be collected" });
  const { createdAt } = (await read()).config;
  // 398.71 / 0.997, and then / 0.999, rounded up.
  const [escrowed, burned] = [n("399.909729188"), n("399.109109110")];
  assert.deepEqual([request.tokens, sdk.isForAsset(request)], [escrowed, true]);
  assert.equal(sdk.lapsesAt(await read(), request), (createdAt / sdk.DAY + 31n) * sdk.DAY);
  await wait(10n);
  await fulfil(request);
  assert.equal(await held(), n("1000") - burned);

  const token = await read();
  const history = await sdk.fetchHistory(chain.rpc, token);
  assert.equal(sdk.checksOfHistory(token, history)[0].state, "holds");
  assert.equal(sdk.removalsAt(token, history, token.time - sdk.DAY), 0n);
  assert.deepEqual(
    await Promise.all(history.events.map((it) => sdk.fetchMemo(chain.rpc, token, it))),
    [null, null, "Bar AB1234, to be collected", null],
  );
  const statement = await sdk.fetchStatement(chain.rpc, token, history, { owner: holder.address });
  const moves = statement.lines.slice(2, -2);
  assert.deepEqual(
    moves.map(({ entry, tokens, reference }) => [entry, tokens, reference]),
    [
      ["to escrow", -escrowed, null],
      ["from escrow", escrowed - burned, null],
      ["from escrow", burned, null],
      ["redeemed", -burned, "bar-1"],
    ],
  );
  const options = [
    "statement",
    mint,
    "--owner",
    holder.address,
    "--output",
    "csv",
    "--url",
    chain.url,
  ];
  const movesIn = (csv: string) => csv.split("\n").slice(0, -3);
  assert.deepEqual(
    movesIn(sdk.statementCsv(statement)),
    movesIn(execFileSync(FRS, options, { encoding: "utf8", stdio: "pipe" })),
  );
});

test("any request is fulfilled for an exact amount, between its minimum and its tokens' worth", async () => {
  const { ask, fulfil, held } = await holding();
  const request = await ask({ tokens: n("410"), minAsset: n("390") }, sdk.requestRedemption);
  await assert.rejects(fulfil(request), /not for asset/);
  await assert.rejects(fulfil(request, n("390") - 1n), /at least 390 oz/);
  await assert.rejects(fulfil(request, n("410") + 1n), /410 tokens stand for only 410 oz/);
  await fulfil(request, BAR);
  assert.equal(await held(), n("1000") - BAR);
});

test("a program that knows only fulfilRequest delivers the bar, and burns no change", async () => {
  const { read, ask, held } = await holding();
  const order = { signer: chain.payer, request: await ask({}), reference: "bar" };
  await assert.rejects(
    sdk.fulfilRequest(await read(), { ...order, minAsset: BAR + 1n }),
    /below minAsset/,
  );
  await chain.send(await sdk.fulfilRequest(await read(), order));
  assert.equal(await held(), n("1000") - BAR);
});

test("a proposal to fulfil expires when the request lapses", async () => {
  const { read, ask } = await holding();
  const [request, token] = [await ask({}), await read()];
  const order = { signer: chain.payer, request, reference: "bar", deadline: token.time + sdk.YEAR };
  const { time } = sdk.expiryOf(token, await sdk.fulfilAsset(chain.rpc, token, order));
  assert.equal(time, sdk.lapsesAt(token, request) - 1n);
});

test("a bar that was left to lapse counts against its issuer", async () => {
  const { read, ask, wait } = await holding();
  const [bar, other] = [
    await ask({}),
    await ask({ tokens: BAR, minAsset: BAR }, sdk.requestRedemption),
  ];
  await wait(40n);
  const token = await read();
  assert.deepEqual(
    [bar, other].map((it) => sdk.checkRequests(token, [it]).state),
    ["doubtful", "holds"],
  );
});

test("a memo is read past a hook and CPI Guard, and only if its author signed it", async () => {
  const { rpc, send, payer } = chain;
  const { mint, holder, read, ask, fulfil, held } = await holding(PROBE);
  await plantHook(chain, mint);
  const account = await sdk.findAccount(mint, holder.address);
  await send([
    spl.getReallocateInstruction({
      token: account,
      payer,
      owner: holder,
      newExtensionTypes: [spl.ExtensionType.CpiGuard],
    }),
    spl.getEnableCpiGuardInstruction({ token: account, owner: holder }),
  ]);
  await assert.rejects(ask({ memo: " " }), /empty/);
  await assert.rejects(ask({ memo: "é".repeat(101) }), /takes 202 bytes/);
  const memo = "é".repeat(100);
  await fulfil(await ask({ memo }));
  const rejecting = { signer: payer, request: await ask({}), memo: "No such bar" };
  await send(await sdk.rejectRequest(rpc, await read(), rejecting));
  const unsigned = { ...rejecting, request: await ask({}) };
  const [words, reject] = await sdk.rejectRequest(rpc, await read(), unsigned);
  await send([{ ...words, accounts: [] }, reject]);

  const token = await read();
  const { events } = await sdk.fetchHistory(rpc, token);
  assert.deepEqual(await Promise.all(events.slice(2).map((it) => sdk.fetchMemo(rpc, token, it))), [
    memo,
    null,
    null,
    "No such bar",
    null,
    null,
  ]);
  assert.equal(await held(), n("1000") - BAR);
});

test("an obstacle is named just when a fulfilment would fail", async () => {
  const { rpc, send, payer } = chain;
  const { mint, holder, read, ask, fulfil, wait } = await holding();
  const [brief, request] = [await ask({ tokens: BAR }), await ask({})];
  const obstacle = async (it = request) =>
    (await sdk.fetchObstacles(rpc, await read(), [brief, request])).get(it.sequence);
  const blocks = async (reason: RegExp, it = request) => {
    assert.match(await obstacle(it), reason);
    await assert.rejects(fulfil(it));
  };
  assert.equal(await obstacle(brief), null);
  await wait(1n);
  await blocks(/lapsed/, brief);

  await send(sdk.pause(await read(), { signer: payer }));
  await blocks(/Redeeming is paused/);
  await send(sdk.unpause(await read(), { signer: payer }));
  await setPaused(chain, mint, true);
  await blocks(/mint is paused/);
  await setPaused(chain, mint, false);
  for (const [account, reason] of [
    [request.escrow, /escrow is frozen/],
    [await sdk.findAccount(mint, holder.address), /cannot take the change/],
  ] as const) {
    await send([spl.getFreezeAccountInstruction({ account, mint, owner: payer })]);
    await blocks(reason);
    await send([spl.getThawAccountInstruction({ account, mint, owner: payer })]);
  }
  assert.equal(await obstacle(), null);
  await send([
    spl.getBurnInstruction({ account: request.escrow, mint, authority: payer, amount: n("2") }),
  ]);
  await blocks(/taken from its escrow/);
});

test("the issuer's least redemption and contact are read from the metadata", async () => {
  const { mint, token, read } = await newToken(chain);
  assert.deepEqual([sdk.leastRedemptionOf(token), sdk.contactOf(token)], [null, null]);
  await publish(chain, mint, chain.payer, { least_redemption: "350", contact: "bars@example.com" });
  const stated = await read();
  assert.equal(sdk.contactOf(stated), "bars@example.com");
  assert.deepEqual(
    [n("350") - 1n, n("350")].map((asset) => sdk.checkLeastRedemption(stated, asset).state),
    ["doubtful", "holds"],
  );
  await publish(chain, mint, chain.payer, { least_redemption: "one bar" });
  assert.equal(sdk.checkLeastRedemption(await read(), 1n).state, "not-checked");
});
