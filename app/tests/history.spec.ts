import * as sdk from "@frs/sdk";
import { expect } from "@playwright/test";

import { seedBusy, startProxy } from "../../tests/js/busy.js";
import { exported } from "../../tests/js/sandbox.js";
import { button, expectAccessible, panel, test } from "./fixtures.js";

test("a busy token is drawn as it arrives, and a reload fetches nothing", async ({
  page,
  visit,
  world,
}) => {
  const token = await seedBusy(world.chain, 60, 1_200);
  const proxy = await startProxy(world.chain.url);
  try {
    // The figures' own refresh would add calls on a slow machine.
    await page.addInitScript(() => Object.assign(window, { setInterval: () => 0 }));
    let fetched = 0;
    const held = [];
    await page.route(proxy.url, (route) =>
      route.request().postData()?.includes("getTransaction") && ++fetched > 32
        ? held.push(route)
        : route.continue(),
    );
    await visit(proxy.url, `/token/${token.addresses.mint}`);
    await expect(page.locator(".headline .figure")).toHaveCount(4);
    await expect(
      panel(page, "Ounces behind one token").locator(".recharts-area-curve"),
    ).toHaveCount(2);
    await expect(panel(page, "Latest events")).toContainText("32 of 60 events");
    await expect(page.getByRole("progressbar")).toHaveAttribute("value", "32");
    await expect(panel(page, "Supply")).toContainText("Unknown");
    await expectAccessible(page);

    fetched = -Infinity;
    await Promise.all(held.map((route) => route.continue()));
    await expect(page.getByRole("link", { name: "All 60 events" })).toBeVisible();
    await expect(page.getByRole("main")).not.toContainText("Unknown");
    expect(proxy.take().fetches).toBe(60);

    await page.reload();
    await expect(page.getByRole("link", { name: "All 60 events" })).toBeVisible();
    const { fetches, others } = proxy.take();
    expect([fetches, others <= 12]).toEqual([0, true]);
  } finally {
    proxy.stop();
  }
});

test("on a pruned node, with no IndexedDB, q is drawn where known, and a file gives the rest", async ({
  page,
  visit,
  world,
}) => {
  const { chain, issuer: signer, mint } = world;
  const token = await world.read();
  const effectiveAt = token.time - (token.time % sdk.DAY) + 101n * sdk.DAY;
  await chain.send(sdk.scheduleRate(token, { signer, rate: sdk.parseRate("1%"), effectiveAt }));
  await world.goToDay(200n);
  await chain.send(sdk.reconcile(token));
  const text = await exported(chain, mint);

  await page.addInitScript(() => Object.defineProperty(window, "indexedDB", { value: undefined }));
  await page.route(chain.url, async (route) => {
    if (!route.request().postData()?.includes("getSignaturesForAddress")) return route.continue();
    const response = await route.fetch();
    const json = await response.json();
    const result = route.request().postDataJSON().params[1].before ? [] : json.result.slice(0, 1);
    return route.fulfill({ response, json: { ...json, result } });
  });
  await visit(chain.url, `/token/${mint}`);
  await expect(page.getByText("Part of the history is missing")).toBeVisible();
  await expect(panel(page, "Latest events")).toContainText("1 of 5 events");
  await expect(panel(page, "Ounces behind one token")).toContainText("Unknown");
  const epochs = panel(page, "Epochs").locator("tbody tr");
  await expect(epochs).toHaveText([/Unknown/, /1.00%In force/]);

  const upload = (content: string) =>
    page
      .getByLabel("history file")
      .setInputFiles({ name: "h.jsonl", mimeType: "text/plain", buffer: Buffer.from(content) });
  await upload(text.slice(0, -99));
  await expect(page.getByText("line 6 is cut short or damaged")).toBeVisible();
  await upload(text);
  await expect(page.getByText("4 events rest on the file's word")).toBeVisible();
  await expect(epochs).toHaveText([/0.30%Ended/, /1.00%In force/]);
  await expect(panel(page, "Latest events").getByText("from the file")).toHaveCount(4);
  await button(page, "Go on without it").click();
  await expect(epochs).toHaveText([/Unknown/, /1.00%In force/]);
});
