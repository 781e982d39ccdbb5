import * as sdk from "@frs/sdk";
import { expect } from "@playwright/test";

import { count } from "../dev/seed.js";
import {
  button,
  confirm,
  connect,
  expectAccessible,
  installWallet,
  n,
  panel,
  refused,
  test,
} from "./fixtures.js";

test("a holder sees its metal, prices the holding, and requests and cancels a redemption", async ({
  page,
  visit,
  world,
}) => {
  await world.goToDay(30n);
  await installWallet(page, world.holder);
  await page.setViewportSize({ width: 360, height: 740 });
  await visit(world.chain.url, `/token/${world.mint}/holding`);
  await button(page, "Connect Test Wallet").click();
  await expect(panel(page, "Holding").locator("dd")).toHaveText([
    "10,000.000000000",
    "9,997.534250000 oz",
  ]);

  await page.getByLabel("Until").fill("2027-03-18");
  await expect(panel(page, "The cost of holding").locator("dd")).toHaveText([
    "9,997.534250000 oz",
    "9,970.000000000 oz",
    "27.534250000 oz",
  ]);
  await page.getByLabel("Tokens held").fill("1,250");
  await expect(panel(page, "The cost of holding")).toContainText("This could mean 1250 or 1.250");

  await page.getByLabel("Tokens to redeem").fill("20000");
  await button(page, "Review request").click();
  await expect(page.getByRole("dialog")).toContainText("The account holds too few tokens");
  await button(page, "Close").click();

  await page.getByLabel("Tokens to redeem").fill("400");
  await page.getByLabel("For at least").fill("399");
  await button(page, "Review request").click();
  await expect(button(page, "Sign and send")).toBeVisible();
  await expectAccessible(page);
  await confirm(page, "Put 400 tokens in escrow");
  await expect(panel(page, "Holding")).toContainText("9,600.000000000");
  await expect(panel(page, "Redeem").locator("tbody tr")).toContainText("399.90137");
  await expectAccessible(page);

  await button(page, "Cancel").click();
  await confirm(page, "Cancel request 1, and return 400 tokens from escrow");
  await expect(panel(page, "Holding")).toContainText("10,000.000000000");
  expect(await sdk.fetchRequests(world.chain.rpc, await world.read())).toEqual([]);
});

test("anyone reconciles, by keyboard alone", async ({ page, visit, world }) => {
  await world.goToDay(1n);
  await installWallet(page, world.holder);
  await visit(world.chain.url, `/token/${world.mint}`);
  const press = async (name: string) => {
    const target = button(page, name).first();
    await expect(target).toBeVisible();
    for (
      let tabs = 0;
      tabs < 40 && !(await target.evaluate((it) => it === document.activeElement));
      tabs++
    ) {
      await page.keyboard.press("Tab");
    }
    await expect(target).toBeFocused();
    await page.keyboard.press("Enter");
  };

  for (const name of ["Reconcile", "Connect Test Wallet", "Sign and send"]) await press(name);
  await expect(page.getByRole("dialog")).toContainText("Done.");
  await page.keyboard.press("Escape");
  await expect(page.locator("dialog")).toHaveCount(0);
  await expect(page.getByText("The crank is late")).toHaveCount(0);
  expect((await world.read()).collected).toBe(n("0.082190675"));

  await press("Reconcile");
  await expect(page.getByRole("dialog")).toContainText("Nothing is due");
});

test("the issuer fulfils, rejects and issues, each after a preview", async ({
  page,
  visit,
  world,
}) => {
  const { chain, holder, mint } = world;
  for (const [id, tokens] of [
    [1n, "100"],
    [2n, "200"],
  ] as const) {
    await chain.send(
      await sdk.requestRedemption(chain.rpc, await world.read(), {
        signer: holder,
        id,
        tokens: n(tokens),
      }),
    );
  }
  await world.goToDay(30n);
  await installWallet(page, world.issuer);
  await visit(chain.url, `/token/${mint}/issuer`);
  await connect(page);
  await expectAccessible(page);

  await button(page, "Fulfil").first().click();
  await confirm(page, "Burn 100 tokens from escrow, for 99.9753425 oz");
  await expect(button(page, "Reject")).toHaveCount(1);
  await button(page, "Reject").click();
  await confirm(page, "Reject request 2, and return 200 tokens from escrow");
  await expect(page.getByText("There are no open requests")).toBeVisible();

  await page.getByLabel("Ounces added").fill("2,500.0");
  await page.getByLabel("Reference").first().fill("deposit-2");
  await page.getByLabel("Recipient").fill(holder.address);
  await button(page, "Review issue").click();
  await expect(page.getByRole("dialog")).toContainText(
    "The attested asset does not cover this issue",
  );
  await button(page, "Close").click();

  await count(chain, mint, world.attestor, n("2500"));
  await button(page, "Review issue").click();
  await confirm(page, "Issue 2,500.616589535 tokens for 2,500 oz");
  await button(page, "Review issue").click();
  await expect(page.getByRole("dialog")).toContainText(
    "An order with this reference is already done",
  );
  expect((await sdk.fetchHoldings(chain.rpc, await world.read(), holder.address))[0].tokens).toBe(
    n("12400.616589535"),
  );
});

test("a declined signature changes nothing, and a lost reply is still reported as done", async ({
  page,
  visit,
  world,
}) => {
  let declines = true;
  await world.goToDay(1n);
  await installWallet(page, world.holder, () => declines);
  await page.route(world.chain.url, async (route) => {
    if (!route.request().postData()?.includes("sendTransaction")) return route.continue();
    await route.fetch();
    return route.abort();
  });
  await visit(world.chain.url, `/token/${world.mint}/verify`);
  await button(page, "Reconcile").click();
  await button(page, "Connect Test Wallet").click();
  await button(page, "Sign and send").click();
  await expect(page.getByRole("dialog")).toContainText("The request was declined");
  expect((await world.read()).collected).toBe(0n);

  declines = false;
  await button(page, "Close").click();
  await button(page, "Reconcile").click();
  await confirm(page, "0.082190675 tokens of carry are minted");

  await page.getByRole("link", { name: "Guardian", exact: true }).click();
  await button(page, "Pause issuing and redeeming").click();
  await refused(page, `cannot sign this. Connect ${world.issuer.address}`);
  await page.getByRole("link", { name: "Overview" }).click();
  await button(page, "Collect carry").click();
  await confirm(page, "Pay 0.082190675 tokens of carry to the beneficiary");
});
