import { expect, type Page, type Route } from "@playwright/test";
import * as kit from "@solana/kit";

import { fromLaterRelease } from "../../tests/js/faults.js";
import { button, confirm, installWallet, panel, refused, test } from "./fixtures.js";

const headers = { "access-control-allow-origin": "*" };
const status = (route: Route, status: number) => route.fulfill({ status, headers });
const reply = (route: Route, json: object) => route.fulfill({ headers, json });
const fail = (route: Route, code: number) => reply(route, { error: { code, message: "refused" } });
const real = async (route: Route) => (await route.fetch()).json();

/** Puts `faults` in place of some of the node's methods, and gives the methods that get called. */
async function inject(page: Page, url: string, faults): Promise<string[]> {
  const calls = [];
  await page.route(url, (route) => {
    const { method, params } = route.request().postDataJSON();
    calls.push(method);
    return faults[method] ? faults[method](route, params) : route.continue();
  });
  return calls;
}

/** The price that a transaction's second instruction sets. */
function priceOf(wire: string): bigint {
  const { messageBytes } = kit.getTransactionDecoder().decode(Buffer.from(wire, "base64"));
  const { data } = kit.getCompiledTransactionMessageDecoder().decode(messageBytes).instructions[1];
  expect(data[0]).toBe(3);
  return kit.getU64Decoder().decode(data, 1);
}

test("a node's limits are worked around or named, and so is an unknown event", async ({
  page,
  visit,
  world,
}) => {
  let lags = 1;
  await inject(page, world.chain.url, {
    getMultipleAccounts: (route, [keys]) =>
      keys.length > 2 ? status(route, 413) : route.continue(),
    getProgramAccounts: (route) => status(route, 410),
    getAccountInfo: (route) => fail(route, -32601),
    getSignaturesForAddress: (route, [, { before }]) =>
      before && lags-- > 0 ? fail(route, -32020) : route.continue(),
    getTransaction: async (route) => reply(route, fromLaterRelease(await real(route))),
  });
  await visit(world.chain.url, "/");
  await expect(page.getByRole("alert")).toContainText("does not serve getProgramAccounts");
  await visit(world.chain.url, `/token/${world.mint}`);
  await expect(panel(page, "Latest events")).toContainText("Attest 10,000 oz");
  await expect(page.getByText("does not serve getAccountInfo")).toBeVisible();
  await expect(page.getByText("Whether anyone can replace the program has not")).toBeVisible();
  await expect(page.getByText("This page needs a newer release")).toBeVisible();
  await visit(world.chain.url, `/token/${world.mint}/verify`);
  await expect(panel(page, "Check a bar list")).toBeVisible();
  await expect(page.getByText("This page needs a newer release")).toBeVisible();
});

test("without history, a transaction expires or lands, and the bid rises after an expiry", async ({
  page,
  visit,
  world,
}) => {
  const [prices, searches] = [[], []];
  let mode: "drop" | "refuse" | "pass" = "refuse";
  let lastValid = 0;
  const calls = await inject(page, world.chain.url, {
    getRecentPrioritizationFees: (route) => status(route, 403),
    getSignaturesForAddress: (route) => fail(route, -32011),
    getSignatureStatuses(route, [, { searchTransactionHistory }]) {
      if (!searchTransactionHistory) return route.continue();
      searches.push(prices.length);
      return fail(route, -32011);
    },
    sendTransaction(route, [wire]) {
      if (mode === "refuse") return status(route, 403);
      prices.push(priceOf(wire));
      return mode === "drop" ? route.abort() : route.continue();
    },
    async getLatestBlockhash(route) {
      const answer = await real(route);
      lastValid = answer.result.value.lastValidBlockHeight;
      return reply(route, answer);
    },
    async getEpochInfo(route) {
      const answer = await real(route);
      answer.result.blockHeight = lastValid + Number(mode === "drop" && prices.length === 3);
      return reply(route, answer);
    },
  });
  await world.goToDay(1n);
  await installWallet(page, world.holder);
  await visit(world.chain.url, `/token/${world.mint}/guardian`);
  await button(page, "Reconcile").click();
  await button(page, "Connect Test Wallet").click();
  await button(page, "Sign and send").click();
  await refused(page, "does not serve sendTransaction");

  mode = "drop";
  await button(page, "Reconcile").click();
  await button(page, "Sign and send").click();
  await refused(page, "expired without landing");
  // Statuses are a second apart, and every other one brings two more calls.
  expect(calls.filter((method) => method === "getSignatureStatuses")).toHaveLength(6 + 2);

  mode = "pass";
  await button(page, "Reconcile").click();
  await confirm(page, "The network's fee is");
  expect([prices.slice(0, 4), searches]).toEqual([[10_000n, 10_000n, 10_000n, 40_000n], [3]]);
});

test("a simulation that hides its calls does not mean that nothing is due", async ({
  page,
  visit,
  world,
}) => {
  await installWallet(page, world.holder);
  await world.goToDay(1n);
  await inject(page, world.chain.url, {
    async simulateTransaction(route) {
      const answer = await real(route);
      answer.result.value.innerInstructions = null;
      return reply(route, answer);
    },
  });
  await visit(world.chain.url, `/token/${world.mint}/guardian`);
  await button(page, "Reconcile").click();
  await button(page, "Connect Test Wallet").click();
  await confirm(page, "does not show what this will do");
});
