/** The models of `frs simulate --prices`, held to Uniswap's and Morpho's own contracts. */

import assert from "node:assert/strict";
import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { test, type TestContext } from "node:test";

import * as core from "@hyperlane-xyz/core";
import { parseUnits } from "viem";

import type { Contract } from "../harness/anvil.js";
import { built } from "../harness/artifacts.js";
import { deployMorpho, type Feeds, Loan, type Terms } from "../harness/morpho.js";
import { ONE, type Route } from "../harness/route.js";
import { EVERY_PRICE, type Pool, TICK, V2Pool, V3Pool } from "../harness/uniswap.js";
import { LAST_DAY, walk, Year } from "../harness/year.js";
import { openFirm, world } from "./support.js";

/** The most by which a contract's figure may differ from the model's, as a share of it. */
const TOLERANCE = 1e-8;
/** Morpho compounds by three terms of e^x. For a year at 5%, the fourth is 2.6e-7. */
const DEBT_TOLERANCE = 3e-7;
const STAKE = 1000n * ONE;
const PRICE = 30;
const FLAT = walk("", PRICE, 0);
const MOVING = walk("silver", PRICE, 0.25);
/** The smallest units of cash, at 6 decimals, for one of the token's, at 9, if the price is 1. */
const UNIT = 1e-3;
/** What Morpho gives a liquidator for each unit of debt, at a threshold of 86%. */
const REWARD = 1 / (1 - 0.3 * (1 - 0.86));

const { solana, anvil, far } = world;
const morpho = await deployMorpho(anvil);
const mintCash = (decimals: number): Promise<Contract> =>
  anvil.deploy(core.ERC20Test__factory, "Cash", "CASH", 10n ** 18n, decimals);
const cash = await mintCash(6);

interface Model {
  days: { q: string; pool: number; range: number; ltv: number }[];
  market: Record<"liquidated_on" | "left_range_on", string | null> & {
    without_carry: { pool: number; liquidated_on: string | null };
  };
}

/** The model of a token at 0.30%, which is every route's rate. */
function simulate(year: Year, prices: number[], ...options: string[]): Promise<Model> {
  const file = join(solana.folder, "prices.csv");
  const rows = prices.map((price, day) => `${year.date(day)},${price}`);
  writeFileSync(file, ["date,close", ...rows].join("\n"));
  return solana.frs("simulate", "--rate", "0.3%", "--prices", file, ...options);
}

const termsAt = (loan: number): Terms => ({ loan, liquidateAt: 86, interest: 5 });

const optionsOf = ({ loan, liquidateAt, interest }: Terms): string[] => [
  ...["--loan", `${loan}%`, "--liquidate-at", `${liquidateAt}%`],
  ...["--interest", `${interest}%`],
];

const on = <Value>(day: number, values: Value[]): Value => values[day] ?? assert.fail(`day ${day}`);

/** Checks a figure, and gives how far it is from the model's. */
function assertAgrees(figure: number, model: number, what: string, tolerance = TOLERANCE): number {
  const difference = Math.abs(figure / model - 1);
  assert.ok(difference <= tolerance, `${what} is ${figure}, and the model gives ${model}`);
  return difference;
}

/** A route with a firm feed, over which 10,000 tokens have come. */
async function bridge(...terms: string[]): Promise<Route> {
  const route = await openFirm(terms);
  await far.deliver(await route.lock(10_000n * ONE));
  return route;
}

const post = (feed: Contract, answer: number): Promise<unknown> =>
  anvil.write(feed, "post", parseUnits(String(answer), 8));

async function postedFeed(answer: number): Promise<Contract> {
  const feed = await anvil.deploy(built("PostedFeed"), 8);
  await post(feed, answer);
  return feed;
}

/** A loan against the route's token, priced by its feed and a steady price unless `feeds` are given. */
async function lend(route: Route, terms: Terms, feeds: Partial<Feeds> = {}): Promise<Loan> {
  const { q = route.feed, assetPrice = await postedFeed(PRICE) } = feeds;
  return Loan.open([anvil, morpho], { token: route.token, cash, assetPrice, q }, terms, STAKE);
}

const feedQ = async (route: Route): Promise<number> =>
  Number(await anvil.read<bigint>(route.feed, "latestAnswer")) / Number(ONE);

/** In the smallest units of cash. */
const worthOf = (tokens: bigint, price: number): number => Number(tokens) * price * UNIT;

/** What is done on each day of the year, and then checked under its name. */
interface Part<Today extends unknown[] = [q: number]> {
  name: string;
  step(day: number, ...today: Today): Promise<void>;
  check(t: TestContext): void | Promise<void>;
}

/** A pool that is arbitraged daily to `priceOn`, and whose worth over day 0's is then `expected`. */
async function pooling(
  name: string,
  pool: Pool,
  priceOn: (day: number, q: number) => number,
  expected: number[],
): Promise<Part> {
  const first = await pool.worth(priceOn(0, 1));
  const worths = [1];
  return {
    name,
    async step(day, q) {
      await pool.arbitrage(priceOn(day, q));
      worths.push((await pool.worth(priceOn(day, q))) / first);
    },
    check(t) {
      const gaps = expected.map((it, day) =>
        assertAgrees(on(day, worths), it, `day ${day}'s worth`),
      );
      t.diagnostic(
        `worth ${worths.at(-1)}, at most ${Math.max(...gaps).toExponential(1)} from the model`,
      );
    },
  };
}

/** Uniswap v2, and v3 over every price, against cash. */
async function pools(year: Year, { token }: Route): Promise<Part[]> {
  const priceOn = (day: number, q: number): number => on(day, MOVING) * q * UNIT;
  const modelled = async (fee: string): Promise<number[]> => {
    const { days, market } = await simulate(year, MOVING, "--pool-fee", fee);
    const carry = 1 - on(LAST_DAY, days).pool / market.without_carry.pool;
    assert.ok(carry > 10_000 * TOLERANCE, "a model that left out carry would agree too");
    return days.map((it) => it.pool);
  };
  const v2 = await V2Pool.open(anvil, { token, cash }, STAKE, priceOn(0, 1));
  // The model leaves fees in the pool, as v2 does. Version 3 sets them aside, so it has none here.
  const position = { fee: 0, ticks: EVERY_PRICE, liquidity: 200n * ONE };
  const v3 = await V3Pool.open(anvil, { token, cash }, position, priceOn(0, 1));
  return [
    await pooling("Uniswap v2 is the pool", v2, priceOn, await modelled("0.3%")),
    await pooling("Uniswap v3 over every price is the pool", v3, priceOn, await modelled("0%")),
  ];
}

/** Uniswap v3 over 20 ticks, against a token that stays at one unit: with no fee, and with 0.01%. */
async function ranges(year: Year, { token }: Route): Promise<Part[]> {
  const [pair, lower] = [{ token, cash: await mintCash(9) }, -20];
  const parts: Part[] = [];
  for (const fee of [0, 100]) {
    const pool = await V3Pool.open(
      anvil,
      pair,
      { fee, ticks: [lower, 0], liquidity: 1000n * STAKE },
      1,
    );
    // An arbitrageur waits until `q` is a whole fee below the pool's price, so the range lasts longer.
    const width = 1 - TICK ** lower * (1 - fee / 1e6);
    const model = await simulate(year, MOVING, "--range", `${(100 * width).toFixed(7)}%`);
    const name = `Uniswap v3 with a fee of ${fee / 1e4}%`;
    if (fee === 0) {
      const expected = model.days.map((it) => it.range);
      parts.push(await pooling(`${name} is the range`, pool, (_, q) => q, expected));
    }
    let leftOn: number | undefined;
    parts.push({
      name: `${name} leaves its range on the model's day`,
      async step(day, q) {
        if (leftOn) return;
        await pool.arbitrage(q);
        if (await pool.isBelowRange()) leftOn = day;
      },
      check(t) {
        assert.ok(leftOn, "it is still in its range");
        assert.equal(year.date(leftOn), model.market.left_range_on);
        t.diagnostic(`left on day ${leftOn}`);
      },
    });
  }
  return parts;
}

/** A loan that a liquidator tries every day. */
async function lending(
  name: string,
  [year, route]: [Year, Route],
  prices: number[],
  terms: Terms,
): Promise<Part> {
  const { days, market } = await simulate(year, prices, ...optionsOf(terms));
  const assetPrice = await postedFeed(on(0, prices));
  const loan = await lend(route, terms, { assetPrice });
  let end: { day: number; ltv: number } | undefined;
  return {
    name,
    async step(day, q) {
      if (end) return;
      const price = on(day, prices);
      if (price !== on(day - 1, prices)) await post(assetPrice, price);
      const debt = (await loan.liquidate())?.repaidAssets;
      if (debt) end = { day, ltv: Number(debt) / worthOf(STAKE, price * q) };
    },
    check(t) {
      assert.ok(end, "it was never liquidated");
      assert.equal(year.date(end.day), market.liquidated_on);
      // The terms are such that carry decides the day.
      assert.notEqual(market.liquidated_on, market.without_carry.liquidated_on);
      const gap = assertAgrees(
        end.ltv,
        on(end.day, days).ltv,
        "debt over collateral",
        DEBT_TOLERANCE,
      );
      t.diagnostic(
        `liquidated on day ${end.day}, at a debt that is ${gap.toExponential(1)} from the model's`,
      );
    },
  };
}

test("a year with a firm feed is as the models say", async (t) => {
  const route = await bridge("--notice", "61d");
  const year = await Year.begin(world);
  const parts = [
    ...(await pools(year, route)),
    ...(await ranges(year, route)),
    await lending("Morpho liquidates on the model's day", [year, route], MOVING, termsAt(59)),
    await lending("so it does at a steady price", [year, route], FLAT, termsAt(82)),
  ];
  const { days } = await simulate(year, MOVING);

  for await (const day of year.days()) {
    if (day % 61 === 0) {
      await year.catchUp();
      await far.deliver(await route.publish());
    }
    const q = await feedQ(route);
    assert.equal(q, Number(on(day, days).q), `q on day ${day}`);
    for (const part of parts) await part.step(day, q);
  }
  for (const part of parts) await t.test(part.name, (it) => part.check(it));
});

async function qAtHome(year: Year, { mint }: Route): Promise<number> {
  await year.catchUp();
  return Number((await solana.frs<{ q: string }>("status", mint)).q);
}

/** A loan on a feed that hears nothing after day 0, when the admin may announce a rise to the cap. */
async function unheard(year: Year, cap: string, rises: boolean, terms: Terms): Promise<Part<[]>> {
  const route = await bridge("--rate-cap", cap);
  // The first date that seven days' notice allows.
  const effective = year.date(9);
  if (rises) {
    await solana.frs("rate", "schedule", route.mint, cap, "--effective", effective, "--yes");
  }
  const loan = await lend(route, terms);
  let end: { day: number; reward: number } | undefined;
  return {
    name: `with a cap of ${cap}, and a rate that ${rises ? "rose to it" : "stayed"}`,
    async step(day) {
      const taken = end ? undefined : await loan.liquidate();
      if (!taken) return;
      const worth = worthOf(taken.seizedAssets, PRICE * (await qAtHome(year, route)));
      end = { day, reward: worth / Number(taken.repaidAssets) };
    },
    async check(t) {
      const updatedAt = await anvil.read<bigint>(route.feed, "latestTimestamp");
      assert.equal(new Date(Number(updatedAt) * 1000).toISOString().slice(0, 10), year.date(8));
      const [lower, q] = [await feedQ(route), await qAtHome(year, route)];
      assert.ok(lower <= q, `the feed gives ${lower}, and q is ${q}`);

      assert.ok(end, "it was never liquidated");
      const atCap = await simulate(
        year,
        FLAT,
        ...optionsOf(terms),
        "--change",
        `${effective}=${cap}`,
      );
      assert.equal(year.date(end.day), atCap.market.liquidated_on);
      assert.ok(end.reward >= REWARD * (1 - TOLERANCE), `the liquidator got ${end.reward}`);
      const interest = Math.exp(((terms.interest / 100) * end.day) / 365);
      const returned = Number(await loan.withdraw()) / Number(loan.principal);
      assertAgrees(returned, interest, "what the lender got back", DEBT_TOLERANCE);
      t.diagnostic(`liquidated on day ${end.day}; at the end the feed gives ${lower} for ${q}`);
    },
  };
}

test("a year with no message leaves the lender whole", async (t) => {
  const year = await Year.begin(world);
  const parts = [
    await unheard(year, "2%", false, termsAt(82)),
    await unheard(year, "2%", true, termsAt(82)),
    await unheard(year, "30%", true, termsAt(60)),
  ];
  const steep = await bridge("--rate-cap", "30%");
  await solana.frs("rate", "schedule", steep.mint, "30%", "--yes");
  const onLastAnswer = await lend(steep, termsAt(80), { q: await postedFeed(1) });

  for await (const day of year.days()) for (const part of parts) await part.step(day);
  for (const part of parts) await t.test(part.name, (it) => part.check(it));

  await t.test("which a feed that kept its last answer would not", async () => {
    assert.equal(await onLastAnswer.liquidate(), undefined);
    assert.ok(worthOf(STAKE, PRICE * (await qAtHome(year, steep))) < onLastAnswer.principal);
  });
});

test("no feed saves the lender from a fall of 10.3% past the threshold, and 10.2% costs it nothing", async () => {
  const route = await bridge();
  const afterFall = async (share: number): Promise<Loan> => {
    const assetPrice = await postedFeed(PRICE);
    const loan = await lend(route, termsAt(86), { assetPrice });
    await post(assetPrice, PRICE * (1 - share));
    return loan;
  };
  const covered = await afterFall(0.102);
  assert.ok(await covered.liquidate());
  assert.equal(await covered.withdraw(), covered.principal);

  const uncovered = await afterFall(0.103);
  await assert.rejects(uncovered.liquidate(), /underflow/);
  assert.ok(await uncovered.seizeAll());
  assert.ok((await uncovered.withdraw()) < uncovered.principal);
});
