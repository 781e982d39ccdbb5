/** Desks, on the real bytecode. */

import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { after, before, test } from "node:test";

import * as sdk from "@frs/sdk";
import * as desks from "@frs/sdk/desk";
import * as spl from "@solana-program/token-2022";

import { addGate, newFrozenToken } from "../../../tests/js/admission.js";
import { balances, newComponent } from "../../../tests/js/baskets.js";
import { dollars, newCash, newDesk } from "../../../tests/js/desks.js";
import { plantHook, PROBE } from "../../../tests/js/hook.js";
import { newSigner } from "../../../tests/js/keys.js";
import { type Sandbox, startSandbox } from "../../../tests/js/sandbox.js";
import { costOf, proceedsOf, tokensCosting, tokensPaying } from "../src/desk/math.js";
import { START } from "./world.js";

const n = sdk.parseAmount;
const { Buy, Sell } = desks.Side;
let chain: Sandbox;

before(async () => (chain = await startSandbox(START)));
after(() => chain.stop());

/** The payer owns the desk, and holds every role of its token. */
async function market({ mint = undefined, cash: extensions = undefined } = {}) {
  const { rpc, send, payer } = chain;
  const signer = await newSigner();
  mint ??= await newComponent(chain, payer.address, {
    rate: sdk.parseRate("0.4%"),
    guardian: payer.address,
  });
  const cash = await newCash(chain, [payer.address, signer.address], extensions);
  const read = await newDesk(chain, mint, cash, payer);
  const take = async (offer: desks.Offer) =>
    send(await desks.trade(rpc, await read(), { signer, payer, offer }));
  const trade = async (side: desks.Side, size: desks.Size) =>
    take(desks.offer(await read(), side, size));
  const quote = async (bid: string, ask: string) => {
    const desk = await read();
    const expiresAt = desk.token.time + 2n * sdk.DAY;
    await send(desks.postQuote(desk, { signer: payer, bid: n(bid), ask: n(ask), expiresAt }));
  };
  const held = async (owner = signer.address) => [
    ...(await balances(chain, owner, [mint])),
    await desks.fetchCashBalance(rpc, (await read()).cash, owner),
  ];
  return { mint, cash, signer, read, take, trade, quote, held };
}

test("prices agree with the math crate's vectors", () => {
  const { deals } = JSON.parse(
    readFileSync(new URL("../../../tests/vectors.json", import.meta.url), "utf8"),
  );
  assert.equal(deals.length, 200);
  for (const deal of deals) {
    const at = { price: BigInt(deal.price), decimals: Number(deal.decimals), q: BigInt(deal.q) };
    const [tokens, cash] = [BigInt(deal.tokens), BigInt(deal.cash)];
    assert.deepEqual(
      [costOf(tokens, at), proceedsOf(tokens, at), tokensCosting(cash, at), tokensPaying(cash, at)],
      [deal.cost, deal.proceeds, deal.tokensCosting, deal.tokensPaying].map(BigInt),
    );
  }
});

test("cash is read and written at its own decimals", () => {
  assert.deepEqual(
    [0, 2, 9].map((decimals) => desks.formatCash(1250n, { decimals })),
    ["1250", "12.50", "0.000001250"],
  );
  assert.equal(dollars("1,250.5"), 1_250_500_000n);
  assert.throws(() => dollars("0.0000001"), /has 6 decimals/);
});

test("a customer buys, and sells back a year later, and the owner closes", async () => {
  const { rpc, send, payer } = chain;
  const { mint, read, trade, quote, held } = await market();
  await trade(Buy, { tokens: n("10") });
  assert.deepEqual(await held(), [n("10"), dollars("73400")]);
  await chain.travelTo((await read()).token.time + sdk.YEAR);
  await assert.rejects(trade(Sell, { tokens: n("10") }), /quote expired/);
  await quote("2890", "2910");
  await trade(Sell, { tokens: n("10") });
  assert.deepEqual(await held(), [0n, dollars("102184.40")]);

  await send(
    await desks.withdraw(rpc, await read(), { signer: payer, tokens: n("1"), cash: "all" }),
  );
  const desk = await read();
  assert.deepEqual([desk.tokenStock.amount, desk.cashStock.amount], [n("39"), 0n]);
  assert.equal(desks.capacity(desk, Sell), 0n);
  await send(await desks.closeDesk(rpc, desk, { signer: payer }));
  await assert.rejects(read(), desks.NotADeskError);
  assert.deepEqual(await balances(chain, payer.address, [mint]), [n("1000")]);
});

test("an offer of any size is what the program does, with a hook on each mint", async () => {
  const { rpc, payer } = chain;
  const mint = await newComponent(chain, payer.address, { rate: sdk.parseRate("1.7%") });
  const hook = spl.extension("TransferHook", {
    authority: payer.address,
    programId: "11111111111111111111111111111111",
  });
  const { cash, read, take, quote } = await market({ mint, cash: [hook] });
  for (const it of [mint, cash]) {
    await plantHook(chain, it);
    await chain.send([
      spl.getUpdateTransferHookInstruction({ mint: it, authority: payer, programId: PROBE }),
    ]);
  }
  await chain.travelTo((await read()).token.time + 123n * sdk.DAY);
  await quote("2640.123456789", "2660.987654321");
  for (const side of [Buy, Sell]) {
    const less = BigInt(side);
    for (const size of [
      { tokens: n("1.000000007") - less },
      { asset: n("2.5") - less },
      { cash: dollars("999.99") / (1n + less) },
    ]) {
      const offer = desks.offer(await read(), side, size);
      const calls = await sdk.fetchCalls(rpc, await take(offer));
      const { tokens, asset, cash } = desks.decodeDeskEvent(calls.at(-1).data);
      assert.deepEqual({ side, tokens, asset, cash, bound: cash }, offer);
      if ("asset" in size) assert.equal(asset, size.asset);
    }
  }
});

test("what was offered is the bound, unless more is allowed", async () => {
  const { read, take, trade, quote } = await market();
  await trade(Buy, { tokens: n("5") });
  const [desk, one] = [await read(), { tokens: n("1") }];
  await quote("2639.99", "2660.01");
  for (const side of [Buy, Sell]) {
    await assert.rejects(take(desks.offer(desk, side, one)), /worse than the trade's bound/);
    await take(desks.offer(desk, side, one, sdk.parseRate("0.01%")));
  }
});

test("a seller's bound allows for midnight", async () => {
  const { read, take, trade } = await market();
  await trade(Buy, { tokens: n("5") });
  const midnight = ((await read()).token.time / sdk.DAY + 1n) * sdk.DAY;
  await chain.travelTo(midnight - 120n);
  const desk = await read();
  await chain.send(
    desks.postQuote(desk, { signer: chain.payer, bid: n("2640"), expiresAt: midnight + sdk.HOUR }),
  );
  const offer = desks.offer(await read(), Sell, { tokens: n("5") });
  assert.ok(offer.bound < offer.cash);
  assert.match(desks.stoppage(await read(), Buy), /no ask/);
  await chain.travelTo(midnight);
  await take(offer);
});

test("the capacity is the program's, to the unit and to the hour", async () => {
  const { rpc, send, payer } = chain;
  const { read, take, quote } = await market();
  await chain.travelTo((await read()).token.time + 50n * sdk.DAY);
  await quote("2640", "2660");
  for (const [side, refusal] of [
    [Buy, /limit on any 24 hours/],
    [Sell, /desk holds too little/],
  ] as const) {
    if (side === Sell)
      await send(
        await desks.withdraw(rpc, await read(), { signer: payer, cash: dollars("100000") }),
      );
    const tokens = desks.capacity(await read(), side);
    const offer = desks.offer(await read(), side, { tokens }, sdk.parseRate("1%"));
    await assert.rejects(
      async () => desks.offer(await read(), side, { tokens: tokens + 1n }),
      /stock and its daily limit/,
    );
    await assert.rejects(take({ ...offer, tokens: tokens + 1n }), refusal);
    await take(offer);
  }
  const free = ((await read()).token.time / sdk.HOUR + 25n) * sdk.HOUR;
  const desk = await read();
  const at = (time: bigint) => desks.capacity({ ...desk, token: { ...desk.token, time } }, Buy);
  assert.deepEqual([at(free - 1n), at(free)], [0n, desk.tokenStock.amount]);
});

test("nothing trades in a pause, without the cash, or after a change of pricer", async () => {
  const { rpc, send, payer: signer } = chain;
  const { mint, read, take, trade } = await market();
  const offer = desks.offer(await read(), Buy, { tokens: n("1") });
  await assert.rejects(
    trade(Sell, { tokens: n("1") }),
    /takes 1.000000000 of .* holds 0.000000000/,
  );
  await assert.rejects(trade(Buy, { cash: 1n }), /comes to nothing/);
  await send(sdk.pause((await read()).token, { signer }));
  assert.match(desks.stoppage(await read(), Buy), /token is paused/);
  await assert.rejects(take(offer), {
    message: /token is paused/,
    program: desks.FRS_DESK_PROGRAM_ADDRESS,
  });
  await send(sdk.unpause((await read()).token, { signer }));

  await assert.rejects(
    desks.setTerms(rpc, await read(), { signer, pricer: mint }),
    sdk.MisfitError,
  );
  await send(
    await desks.setTerms(rpc, await read(), { signer, pricer: (await newSigner()).address }),
  );
  assert.equal((await read()).state.floor, n("2500"));
  await assert.rejects(take(offer), /no ask/);
});

test("a stranger's desk, and cash with a fee, are doubtful", async () => {
  const { rpc, send, payer } = chain;
  const { mint, signer, read } = await market();
  const { token, state } = await read();
  const fee = { epoch: 0n, maximumFee: 5n, transferFeeBasisPoints: 10 };
  const fees = {
    transferFeeConfigAuthority: payer.address,
    withdrawWithheldAuthority: payer.address,
    withheldAmount: 0n,
    olderTransferFee: fee,
    newerTransferFee: fee,
  };
  const cash = await newCash(chain, [], [spl.extension("TransferFeeConfig", fees)]);
  const opening = { signer, payer, terms: state };
  await assert.rejects(
    desks.openDesk(rpc, token, { ...opening, cash: await sdk.findAccount(mint, payer.address) }),
    /not a mint/,
  );
  const { address, instructions } = await desks.openDesk(rpc, token, { ...opening, cash });
  await send(instructions);

  const states = (desk: desks.Desk) => desks.checksOfDesk(desk, null).map(({ state }) => state);
  assert.deepEqual(states(await desks.fetchDesk(rpc, address)), ["doubtful", "doubtful", "holds"]);
  assert.equal((await desks.fetchDesks(rpc, token)).length, 2);
  const own = await desks.fetchDesks(rpc, token, { owner: payer.address });
  assert.deepEqual(own.map(states), [["holds", "holds", "holds"]]);
  await assert.rejects(desks.fetchDesk(rpc, mint), desks.NotADeskError);
});

test("a gate admits the desk's vault and its customer", async () => {
  const { rpc, send, payer: signer } = chain;
  const mint = await newFrozenToken(chain);
  await addGate(chain, mint, "always_allow");
  const order = { signer, to: signer.address, asset: n("40"), reference: "in" };
  await send(await sdk.issue(rpc, await sdk.fetchToken(rpc, mint), order));
  const { trade, held } = await market({ mint });
  await trade(Buy, { tokens: n("1") });
  assert.deepEqual(await held(), [n("1"), dollars("97340")]);
});
