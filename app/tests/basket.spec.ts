import { YEAR } from "@frs/sdk";
import { expect } from "@playwright/test";

import { balances, newBasket, newComponent, setPaused } from "../../tests/js/baskets.js";
import {
  button,
  confirm,
  expectAccessible,
  installWallet,
  n,
  panel,
  refused,
  START,
  test,
} from "./fixtures.js";

test("on a phone, a holder mints eight components, defers a paused one, and claims it", async ({
  page,
  world: { chain, holder },
  visit,
}, info) => {
  const mints = [];
  for (const asset of ["gold", "silver", "platinum", "palladium", "copper", "tin", "zinc", "lead"])
    mints.push(await newComponent(chain, holder.address, { asset, unit: "g", rate: n("0.01") }));
  const read = await newBasket(
    chain,
    "Eight Metals",
    mints.map((mint) => ({ mint, asset: "2" })),
  );
  await chain.travelTo(START + YEAR);
  const held = () => balances(chain, holder.address, mints);

  await page.setViewportSize({ width: 375, height: 740 });
  await installWallet(page, holder);
  await visit(chain.url, "/");
  await expect(panel(page, "Baskets on this chain")).toContainText("1.98 g of silver");
  await page.getByLabel("A token's mint address").fill((await read()).addresses.mint);
  await button(page, "Open").click();
  const silver = page.getByRole("region", { name: /^silver/ });
  await expect(silver).toContainText("1.980000000 g of silver");
  await expect(page.getByRole("row", { name: /Year\s10/ })).toContainText("1.780000000");

  await button(page, "Mint, redeem or claim").click();
  await expect(button(page, "Connect Test Wallet")).toBeInViewport();
  await button(page, "Connect Test Wallet").click();
  await page.getByLabel("Tokens to mint").fill("501");
  await button(page, "Review minting").click();
  await refused(page, "it takes 1002.000000000 tokens");
  await page.getByLabel("Tokens to mint").fill("100");
  await button(page, "Review minting").click();
  await confirm(page, "Pay in 200 tokens of silver");
  expect(await held()).toEqual(Array(8).fill(n("800")));
  await expect(panel(page, "Your holding")).toContainText("198 g of silver");

  await setPaused(chain, mints[1], true);
  await button(page, "Max").click();
  await button(page, "Review redemption").click();
  await expect(page.getByRole("dialog")).toContainText(/silver \(.*\) cannot move now.*paused/);
  await page.screenshot({ path: info.outputPath("blocked.png") });
  await button(page, "Defer it").click();
  await confirm(page, "Defer 200 tokens of silver");
  expect(await held()).toEqual(Array(8).fill(n("1000")).with(1, n("800")));
  await expect(silver).toContainText("The mint is paused");
  await expect(panel(page, "Your claim")).toContainText("198 g of silver");
  await expectAccessible(page);
  await page.screenshot({ path: info.outputPath("claim.png") });

  await setPaused(chain, mints[1], false);
  await button(page, "Review claim").click();
  await confirm(page, "Receive 200 tokens of silver");
  expect(await held()).toEqual(Array(8).fill(n("1000")));
  await expect(panel(page, "Your claim")).toHaveCount(0);
});
