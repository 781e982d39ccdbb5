/** Buying and selling at a desk. */

import { join } from "node:path";

import * as sdk from "@frs/sdk";
import * as desks from "@frs/sdk/desk";
import { expect } from "@playwright/test";
import { build, preview } from "vite";

import { dollars, newCash, newDesk } from "../../tests/js/desks.js";
import { cast } from "./cast.js";
import {
  button,
  confirm,
  connect,
  expectAccessible,
  installWallet,
  n,
  panel,
  refused,
  submit,
  test,
} from "./fixtures.js";

/** The issuer has a desk, and so does the holder. */
async function market(chain) {
  const people = await cast(chain);
  const { mint, issuer, holder } = people;
  const cash = await newCash(chain, [issuer.address, holder.address]);
  const [own, other] = [
    await newDesk(chain, mint, cash, issuer),
    await newDesk(chain, mint, cash, holder),
  ];
  return { ...people, cash, own, other };
}

for (const width of [1280, 375]) {
  test(`a holder buys and sells at the issuer's desk, at ${width} pixels`, async ({
    page,
    visit,
    shared,
  }) => {
    const { mint, cash, issuer, guardian, holder, own, read } = await market(shared);
    await page.setViewportSize({ width, height: 740 });
    await installWallet(page, holder);
    await visit(shared.url, `/token/${mint}/holding`);
    await connect(page);
    const counter = panel(page, "Buy and sell");
    await expect(counter.locator("dd")).toContainText([
      issuer.address,
      cash,
      "50,000",
      "2,660 for 1 oz",
      "2,640 for 1 oz",
    ]);
    await expect(counter.getByRole("group")).toHaveCount(1);
    await expectAccessible(page, "desk");

    await submit(counter, { "How much": "31" }, "Buy");
    await refused(page, "the desk can sell 30 tokens now");
    await submit(counter, { "How much": "10" }, "Buy");
    await expect(page.getByRole("dialog")).toContainText(
      new RegExp(`at most 26,600.*${cash}.*${issuer.address}`),
    );
    await expectAccessible(page, "trade");
    await confirm(page, "Buy 10 tokens for 26,600 of the cash");
    await expect(panel(page, "Holding")).toContainText("8,970.000000000");
    await expect(counter).toContainText("23,400");

    await counter.getByLabel("Counted in").selectOption("cash");
    await submit(counter, { "How much": "6600" }, "Sell");
    await confirm(page, "Sell 2.5 tokens for 6,600 of the cash");
    await expect(panel(page, "Holding")).toContainText("8,967.500000000");

    // The price moves against a trade that has been previewed.
    await button(page, "Sell").click();
    await expect(button(page, "Sign and send")).toBeVisible();
    const desk = await own();
    const { expiresAt } = desk.state;
    await shared.send(
      desks.postQuote(desk, { signer: shared.payer, bid: n("2639.99"), expiresAt }),
    );
    await button(page, "Sign and send").click();
    await refused(page, "Not confirmed");
    expect(await desks.fetchCashBalance(shared.rpc, desk.cash, holder.address)).toBe(
      dollars("30000"),
    );
    await expect(button(page, "Buy")).toBeDisabled();

    await shared.send(sdk.pause(await read(), { signer: guardian }));
    await expect(counter).toContainText("The token is paused");
    await expect(button(page, "Sell")).toBeDisabled();
  });
}

test("a desk that the site pins is offered, as not the issuer's", async ({
  page,
  shared,
}, info) => {
  const { mint, holder, other } = await market(shared);
  const { desk } = (await other()).addresses;
  const elsewhere = (await (await market(shared)).other()).addresses.desk;
  const define = {
    "import.meta.env.VITE_DESKS": JSON.stringify(`${desk}, ${elsewhere}, ${mint}`),
    "import.meta.env.VITE_RPC_URL": JSON.stringify(shared.url),
  };
  const site = {
    root: join(import.meta.dirname, ".."),
    build: { outDir: info.outputPath("site") },
  };
  await build({ ...site, define, logLevel: "error" });
  const server = await preview({ ...site, preview: { port: 0 } });
  try {
    await installWallet(page, holder);
    await page.goto(`${server.resolvedUrls.local[0]}#/token/${mint}/holding`);
    await connect(page);
    const counters = panel(page, "Buy and sell").getByRole("group");
    await expect(counters).toContainText(["The token's issuer", "Not the issuer"]);
    await expect(counters).toHaveCount(2);
    await submit(counters.last(), { "How much": "1" }, "Buy");
    await expect(page.getByRole("dialog")).toContainText(
      `${holder.address} is not the token's issuer`,
    );
  } finally {
    await server.close();
  }
});
