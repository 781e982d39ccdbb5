import { join } from "node:path";

import { expect } from "@playwright/test";
import * as kit from "@solana/kit";
import { build, preview } from "vite";

import { newBasket } from "../../tests/js/baskets.js";
import { seedOf } from "../../tests/js/keys.js";
import { cast } from "./cast.js";
import { button, panel, test } from "./fixtures.js";

test("1,000 tokens are read in a few calls, searched and sorted", async ({
  page,
  visit,
  world,
}) => {
  const { chain } = world;
  const { addresses } = await world.read();
  const [config, mint] = await kit.fetchEncodedAccounts(chain.rpc, [addresses.config, world.mint]);
  const hex = (bytes: kit.ReadonlyUint8Array | string) => Buffer.from(bytes).toString("hex");
  const plant = (key: Buffer, like, [old, fresh]: string[]) =>
    chain.cheat("surfnet_setAccount", kit.getAddressDecoder().decode(key), {
      lamports: 1e9,
      owner: like.programAddress,
      data: hex(like.data).replace(old, fresh),
    });
  // Copies of a real token's accounts, under other addresses and names.
  for (let index = 1; index < 1000; index++) {
    const key = seedOf(`mint ${index}`);
    await Promise.all([
      plant(key, mint, [hex("Test Silver"), hex(`Copy no ${String(index).padStart(3, "0")}`)]),
      plant(seedOf(`config ${index}`), config, [
        hex(kit.getAddressEncoder().encode(world.mint)),
        hex(key),
      ]),
    ]);
  }

  let calls = 0;
  page.on("request", (request) => (calls += Number(request.method() === "POST")));
  await visit(chain.url, "/");
  const names = panel(page, "Tokens on this chain").locator(".name");
  await expect(page.getByText("1,000 of 1,000 tokens match")).toBeVisible();
  await expect(names).toHaveCount(20);
  await page.getByLabel("Sort by").selectOption("name");
  await button(page, "Show more").click();
  await expect(names.last()).toHaveText("Copy no 040");
  await page.getByLabel("Search").fill("copy 777");
  await expect(names).toHaveText(["Copy no 777"]);
  await page.getByLabel("Search").fill(` ${world.mint} `);
  await expect(names).toHaveText(["Test Silver"]);
  expect(calls).toBeLessThanOrEqual(24);
});

test("a site that is built for one issuer lists only its mints, and warns of others", async ({
  page,
  shared,
}, info) => {
  const [own, stranger] = [await cast(shared, {}, "Ours"), await cast(shared, {}, "Ours")];
  const parts = [own, stranger].map(({ mint }) => ({ mint, asset: "1" }));
  const basket = await (await newBasket(shared, "Our basket", parts))();
  const define = {
    "import.meta.env.VITE_MINTS": JSON.stringify(`${own.mint}, ${basket.addresses.mint}`),
    "import.meta.env.VITE_RPC_URL": JSON.stringify(shared.url),
  };
  const site = {
    root: join(import.meta.dirname, ".."),
    build: { outDir: info.outputPath("site") },
  };
  await build({ ...site, define, logLevel: "error" });
  const server = await preview({ ...site, preview: { port: 0 } });
  try {
    const [url] = server.resolvedUrls.local;
    await page.goto(url);
    await expect(page.locator(".name")).toHaveText(["Ours", "Our basket"]);
    await page.getByRole("link", { name: "Ours" }).click();
    await expect(page.getByText(`Mint ${own.mint}`)).toBeVisible();
    await expect(page.locator(".headline")).toContainText("10,000 oz");
    await expect(page.getByRole("alert")).toHaveCount(0);
    await page.goto(`${url}#/token/${stranger.mint}`);
    await expect(page.getByRole("alert")).toContainText("not one of this site's tokens");
  } finally {
    await server.close();
  }
});
