import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { type TestContext, test } from "node:test";

import * as sdk from "@frs/sdk";
import * as baskets from "@frs/sdk/basket";
import * as spl from "@solana-program/token-2022";
import * as kit from "@solana/kit";

import {
  balances,
  drain,
  newAccount,
  newBasket,
  newComponent,
  setPaused,
} from "../../../tests/js/baskets.js";
import { plantHook, PROBE } from "../../../tests/js/hook.js";
import { newSigner } from "../../../tests/js/keys.js";
import { startSandbox } from "../../../tests/js/sandbox.js";
import { START } from "./world.js";

const n = sdk.parseAmount;

async function prepare(t: TestContext, terms: Partial<sdk.NewTerms>[], hooked = -1) {
  const chain = await startSandbox(START);
  t.after(chain.stop);
  const mints: kit.Address[] = [];
  for (const [index, each] of terms.entries())
    mints.push(
      await newComponent(chain, chain.payer.address, each, index === hooked ? PROBE : undefined),
    );
  const held = (owner = chain.payer.address) => balances(chain, owner, mints);
  const create = (...assets: string[]) =>
    newBasket(
      chain,
      "Metals",
      assets.map((asset, index) => ({ mint: mints[index], asset })),
    );
  return { chain, ...chain, signer: chain.payer, mints, held, create };
}

test("four metals are held for a year, and three come out at once while the fourth is paused", async (t) => {
  const terms = ["0.25%", "0.5%", "1%", "2%"].map((rate) => ({ rate: sdk.parseRate(rate) }));
  const { chain, rpc, send, signer, mints, held, create } = await prepare(t, terms);
  const read = await create("0.03", "1.1oz", "0.004", "0.006");
  assert.deepEqual(await baskets.findBaskets(rpc), [(await read()).addresses.mint]);
  await assert.rejects(
    baskets.mint(rpc, await read(), { signer, tokens: n("1000") }),
    new RegExp(`takes 1100.0+ tokens of ${mints[1]}, and you have 1000.0+$`),
  );
  await send(await baskets.mint(rpc, await read(), { signer, tokens: n("100") }));
  assert.deepEqual(await held(), ["997", "890", "999.6", "999.4"].map(n));

  const inAYear = ["0.029925", "1.0945", "0.00396", "0.00588"].map(n);
  const assets = (...given: Parameters<typeof baskets.contents>) =>
    baskets.contents(...given).map(({ asset }) => asset);
  assert.deepEqual(assets(await read(), sdk.ONE, START + sdk.YEAR), inAYear);
  await chain.travelTo(START + sdk.YEAR);
  assert.deepEqual(assets(await read()), inAYear);

  await setPaused(chain, mints[3], true);
  const all = { signer, tokens: "all" } as const;
  await assert.rejects(send(await baskets.redeem(rpc, await read(), all)), /mint is paused/);
  const blocked = async (input) =>
    (await baskets.findBlockers(rpc, await read(), input)).map(({ mint, reason }) => [
      mint,
      reason,
    ]);
  assert.deepEqual(await blocked(all), [[mints[3], "A component's mint is paused"]]);
  await assert.rejects(blocked({ signer, tokens: 0n }), /comes to nothing/);
  await send(await baskets.redeem(rpc, await read(), { ...all, defer: [mints[3]] }));
  assert.deepEqual(await held(), ["1000", "1000", "1000", "999.4"].map(n));
  assert.deepEqual((await baskets.fetchClaim(rpc, await read(), signer.address)).tokens, [
    0n,
    0n,
    0n,
    n("0.6"),
  ]);
  assert.deepEqual(await blocked({ signer }), [[mints[3], "A component's mint is paused"]]);

  await setPaused(chain, mints[3], false);
  await send(await baskets.claim(rpc, await read(), { signer }));
  assert.deepEqual(await held(), Array(4).fill(n("1000")));
  assert.equal(await baskets.fetchClaim(rpc, await read(), signer.address), null);
  assert.deepEqual(await baskets.claim(rpc, await read(), { signer }), []);
});

test("a recipe is converted at today's q and rounded up, and prices give a value and a cost", async (t) => {
  const terms = [{ rate: n("0.01") }, { rate: n("0.02"), unit: "g" }];
  const { chain, rpc, mints, create } = await prepare(t, terms);
  await chain.travelTo(START + sdk.YEAR);
  const basket = await (await create("1", "1oz"))();
  assert.deepEqual(
    basket.components.map(({ tokens }) => tokens),
    [n("1.010101011"), n("31.738241633")],
  );
  assert.deepEqual(
    baskets.contents(basket).map(({ asset }) => asset),
    [n("1"), n("31.1034768")],
  );

  const prices = {
    [mints[0]]: { mantissa: 2_970_000n, exponent: -3, per: "oz" },
    [mints[1]]: { mantissa: 3_000_000n, exponent: -5, per: "oz" },
  };
  // (2970 × 0.010101010 + 30 × 0.020408163) ÷ 3000
  assert.deepEqual(baskets.basketValue(basket, prices, { decimals: 2 }), {
    value: 300_000n,
    values: [297_000n, 3_000n],
    blendedRate: 10_204_081n,
  });
  assert.throws(() => baskets.basketValue(basket, {}), /no price for/);
  assert.throws(() => baskets.assetValue(1n, "tCO2e", prices[mints[0]]), /does not convert/);

  await assert.rejects(create("1"), /two to eight components, and not 1/);
  await assert.rejects(create("1", "0"), /above zero/);
  await assert.rejects(create("1g", "1"), /is between/);
  await assert.rejects(
    newBasket(chain, "A", Array(2).fill({ mint: mints[0], asset: 1n })),
    /given twice/,
  );
  await assert.rejects(baskets.fetchBasket(rpc, mints[0]), baskets.NotABasketError);
});

test("eight components go through the table in one transaction, also to a new holder", async (t) => {
  const { rpc, send, signer, held, create } = await prepare(t, Array(8).fill({}));
  const read = await create(...Array(8).fill("0.3"));
  const [basket, other] = [await read(), await newSigner()];
  const [table, tokens, { mint }] = [
    await baskets.fetchTable(rpc, basket),
    n("10.000000001"),
    basket.addresses,
  ];
  await send(await baskets.mint(rpc, basket, { signer, tokens }), table);
  assert.deepEqual(await held(), Array(8).fill(n("996.999999999")));

  const [source, destination] = await Promise.all(
    [signer, other].map((it) => sdk.findAccount(mint, it.address)),
  );
  await send([
    spl.getCreateAssociatedTokenIdempotentInstruction({
      payer: signer,
      ata: destination,
      owner: other.address,
      mint,
    }),
    spl.getTransferCheckedInstruction({
      source,
      mint,
      destination,
      authority: signer,
      amount: tokens,
      decimals: 9,
    }),
  ]);
  const redeeming = await baskets.redeem(rpc, await read(), {
    signer: other,
    payer: signer,
    tokens,
  });
  await assert.rejects(send(redeeming));
  await send(redeeming, table);
  assert.deepEqual(await held(other.address), Array(8).fill(n("3")));
});

test("a hook gets its accounts, one that refuses is named, and a drained vault pays pro rata", async (t) => {
  const { chain, rpc, send, signer, mints, held, create } = await prepare(t, [{}, {}], 0);
  const counter = await plantHook(chain, mints[0]);
  const read = await create("1", "2");
  await send(await baskets.mint(rpc, await read(), { signer, tokens: n("10") }));
  await drain(chain, await read(), 1, "5");

  const basket = await read();
  assert.equal(baskets.shortfall(basket, basket.components[1]), n("5"));
  assert.deepEqual(
    baskets.contents(basket, n("4")).map(({ tokens }) => tokens),
    [n("4"), n("6")],
  );
  await send(await baskets.redeem(rpc, basket, { signer, tokens: n("4") }));
  assert.deepEqual(await held(), [n("994"), n("986")]);
  assert.deepEqual([...(await kit.fetchEncodedAccount(rpc, counter)).data], [2]);

  // The hook cannot write to a counter that is not its own.
  await chain.cheat("surfnet_setAccount", counter, { owner: spl.TOKEN_2022_PROGRAM_ADDRESS });
  const blockers = await baskets.findBlockers(rpc, await read(), { signer, tokens: n("1") });
  assert.deepEqual(
    blockers.map(({ mint, reason }) => [mint, reason]),
    [[mints[0], `The program ${PROBE} refuses the transfer`]],
  );
});

test("a refusal names the component at fault, and the rent of a claim", async (t) => {
  const { chain, rpc, send, signer, mints, create } = await prepare(t, [{}, {}, {}]);
  const read = await create("1", "2", "3");
  const order = { signer, tokens: n("10") };
  await send(await baskets.mint(rpc, await read(), order));
  const refusal = async (instructions) =>
    (await send(await instructions).catch((it) => it)).message;
  const redeeming = async (...defer) => baskets.redeem(rpc, await read(), { ...order, defer });
  const { vault } = (await read()).components[1];
  const freeze = (account, mint) =>
    send([spl.getFreezeAccountInstruction({ account, mint, owner: signer })]);

  await drain(chain, await read(), 1, "1.5");
  assert.match(
    await refusal(baskets.mint(rpc, await read(), order)),
    new RegExp(`missing\\. The vault of ${mints[1]} lacks 1\\.5 tokens\\.$`),
  );
  await setPaused(chain, mints[0], true);
  await setPaused(chain, mints[2], true);
  assert.match(
    await refusal(redeeming(mints[0])),
    new RegExp(`defer it\\. ${mints[2]} is paused\\.$`),
  );
  await setPaused(chain, mints[2], false);
  await freeze(vault, mints[1]);
  await freeze(await sdk.findAccount(mints[2], signer.address), mints[2]);
  assert.match(
    await refusal(redeeming(mints[0])),
    new RegExp(`vault of ${mints[1]} is frozen. The holder's account for ${mints[2]} is frozen.$`),
  );

  const deferring = await redeeming(...mints);
  const fund = (lamports) => chain.cheat("surfnet_setAccount", signer.address, { lamports });
  await fund(1_500_000);
  const [, needed] = /holds 0.0015 SOL, and needs at least ([\d.]+)\.$/.exec(
    await refusal(deferring),
  );
  await fund(Number(n(needed)));
  await send(deferring);
  assert.ok(await baskets.fetchClaim(rpc, await read(), signer.address));
});

test("what was fetched is a minimum, and a short vault is claimed from only by name", async (t) => {
  const { chain, rpc, send, signer, mints, held, create } = await prepare(t, [{}, {}]);
  const read = await create("1", "1");
  const ten = { signer, tokens: n("10") };
  const claimed = async () => (await baskets.fetchClaim(rpc, await read(), signer.address)).tokens;
  await send(await baskets.mint(rpc, await read(), { signer, tokens: n("100") }));
  await send(await baskets.redeem(rpc, await read(), { ...ten, defer: mints }));

  const shown = await read();
  await drain(chain, shown, 1, "20");
  const below = new RegExp(`less than its minimum.*vault of ${mints[1]} lacks 20 tokens`);
  await assert.rejects(send(await baskets.redeem(rpc, shown, ten)), below);
  await assert.rejects(send(await baskets.claim(rpc, shown, { signer })), below);

  await send(await baskets.claim(rpc, await read(), { signer }));
  assert.deepEqual(await claimed(), [0n, n("10")]);
  assert.deepEqual(await baskets.findBlockers(rpc, await read(), { signer }), []);
  await assert.rejects(baskets.claim(rpc, await read(), { signer }), /is short/);
  await send(await baskets.claim(rpc, await read(), { signer, atALoss: [mints[1]] }));
  assert.deepEqual(await held(), [n("910"), n("908")]);

  const atALoss = await baskets.redeem(rpc, await read(), ten);
  await drain(chain, shown, 1, "72");
  await assert.rejects(send(atALoss), /less than its minimum/);
  await send(await baskets.redeem(rpc, await read(), ten));
  assert.deepEqual(
    [await held(), await claimed()],
    [
      [n("920"), n("908")],
      [0n, n("10")],
    ],
  );
});

test("a component is paid into another account of the holder's, and into nobody else's", async (t) => {
  const { chain, rpc, send, signer, mints, create } = await prepare(t, [{}, {}]);
  const [read, mint] = [await create("1", "1"), mints[1]];
  const [ten, to] = [{ signer, tokens: n("10") }, [await newAccount(chain, mint, signer.address)]];
  await send(await baskets.mint(rpc, await read(), { signer, tokens: n("100") }));
  const account = await sdk.findAccount(mint, signer.address);
  await send([spl.getFreezeAccountInstruction({ account, mint, owner: signer })]);

  assert.deepEqual(await baskets.findBlockers(rpc, await read(), { ...ten, to }), []);
  await send(await baskets.redeem(rpc, await read(), { ...ten, to }));
  await send(await baskets.redeem(rpc, await read(), { ...ten, defer: [mint] }));
  await send(await baskets.claim(rpc, await read(), { signer, to }));
  assert.equal((await spl.fetchToken(rpc, to[0])).data.amount, n("20"));

  const basket = await read();
  for (const wrong of [signer.address, basket.components[0].vault])
    await assert.rejects(
      baskets.redeem(rpc, basket, { ...ten, to: [wrong] }),
      /not a token account of yours/,
    );
  await assert.rejects(
    baskets.redeem(rpc, basket, { ...ten, to: [...to, account] }),
    /Two accounts/,
  );
  const sources = { [signer.address]: account };
  await assert.rejects(baskets.mint(rpc, basket, { ...ten, sources }), /not a component/);
});

test("a basket's checks follow the shared cases", async (t) => {
  const path = new URL("../../../tests/basket-checks.json", import.meta.url);
  const { names, base, cases } = JSON.parse(readFileSync(path, "utf8"));
  const { rpc, send, signer, mints, create } = await prepare(t, [{}, {}]);
  const read = await create("0.03", "1.1");
  await send(await baskets.mint(rpc, await read(), { signer, tokens: n("100") }));
  await send(
    await baskets.redeem(rpc, await read(), { signer, tokens: n("10"), defer: [mints[1]] }),
  );
  const fetched = await read();
  const [claim] = await baskets.fetchClaims(rpc, fetched);
  const found = (checks) =>
    checks
      .filter(({ name, state }) => state !== "holds" && names.includes(name))
      .map(
        ({ name, subject, state }) =>
          `${name}${subject ? ` ${mints.indexOf(subject)}` : ""}: ${state}`,
      );

  for (const { name, given, verdict, expected } of cases) {
    const [it, basket] = [{ ...base, ...given }, structuredClone(fetched)];
    const somebody = (is) => (is ? signer.address : null);
    const own = (is) => (is ? basket.addresses.basket : signer.address);
    const [first, second] = basket.components;
    basket.version = it.version;
    basket.mint.mintAuthority = own(it.ownMint);
    basket.mint.freezeAuthority = somebody(it.freezeAuthority);
    second.balance = n(it.balance);
    second.vaultState = it.frozen ? "frozen" : "open";
    first.token.mint.permanentDelegate = null;
    second.token.mint.permanentDelegate = somebody(it.delegate);
    const checks = baskets.checksOfBasket(basket, {
      upgradeAuthority: somebody(it.upgrade),
      basketUpgradeAuthority: somebody(it.basketUpgrade),
      claims: it.claims?.map((held) => ({
        ...claim,
        basket: own(it.ownClaims),
        version: it.claimVersion,
        tokens: [0n, n(held)],
      })),
    });
    assert.deepEqual([sdk.verdictOf(checks), found(checks)], [verdict, expected], name);
  }

  const unread = { upgradeAuthority: null, basketUpgradeAuthority: undefined, claims: [claim] };
  const checks = baskets.checksOfBasket(fetched, unread);
  assert.deepEqual(
    [sdk.verdictOf(checks), found(checks)[0]],
    ["incomplete", "basket-upgrade: not-checked"],
  );
});
