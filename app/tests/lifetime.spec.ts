/** A bar's delivery, a recovery of the admin, and a holder whose account starts frozen. */

import * as sdk from "@frs/sdk";
import { expect, type Page } from "@playwright/test";

import { newFrozenToken } from "../../tests/js/admission.js";
import { newSigner } from "../../tests/js/keys.js";
import { publish } from "../../tests/js/metadata.js";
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

const alert = (page: Page, text: string) => page.getByRole("alert").filter({ hasText: text });
const open = (page: Page, name: string) => page.getByRole("link", { name, exact: true }).click();

for (const width of [1280, 375]) {
  test.describe(`at ${width} pixels`, () => {
    test.use({ viewport: { width, height: 740 } });

    test("a holder asks for a bar, and learns what became of it", async ({
      page,
      visit,
      shared,
    }) => {
      const { mint, admin, issuer, holder, read } = await cast(shared);
      await publish(shared, mint, admin, {
        least_redemption: "350",
        contact: "<b>desk@example.com",
      });
      await installWallet(page, holder);
      await visit(shared.url, `/token/${mint}/holding`);
      await connect(page);
      const form = panel(page, "Redeem");
      await expect(form.locator("dd")).toHaveText(["350 oz", "<b>desk@example.com"]);
      await form.getByLabel("Ask for").selectOption("asset");
      await submit(form, { "Ounces to deliver": "100" }, "Review request");
      await refused(page, "100 oz is below the issuer's least redemption of 350 oz");
      await submit(form, { "Ounces to deliver": "8999" }, "Review request");
      await refused(page, "give fewer days");

      await submit(form, { "Ounces to deliver": "398.710", Memo: "Bar AB1234" }, "Review request");
      await expect(page.getByRole("dialog")).toContainText(
        /may deliver more.*It lapses on .*public for ever: Bar AB1234/,
      );
      await confirm(page, "tokens in escrow for 398.71 oz");
      await expect(form.locator("tbody tr")).toContainText(/Memo: Bar AB1234.*Lapses/);
      await expectAccessible(page, "bar");

      const [request] = await sdk.fetchRequests(shared.rpc, await read());
      const rejecting = { signer: issuer, request, memo: "No such bar" };
      await shared.send(await sdk.rejectRequest(shared.rpc, await read(), rejecting));
      await page.reload();
      await expect(panel(page, "Past requests")).toContainText(/Rejected.*Memo: No such bar/);
    });

    test("an issuer delivers with change, and is offered no Fulfil that would fail", async ({
      page,
      visit,
      shared,
    }) => {
      const { rpc, send, payer } = shared;
      const { mint, issuer, holder, read, wait, request } = await cast(shared);
      const asking = { signer: holder, payer, asset: n("398.71") };
      await send(await sdk.requestAsset(rpc, await read(), { ...asking, id: 1n, memo: "AB1234" }));
      await send(
        await sdk.requestAsset(rpc, await read(), { ...asking, id: 2n, tokens: asking.asset }),
      );
      await request(3n, "410");
      await wait(1n);
      await installWallet(page, issuer);
      await visit(shared.url, `/token/${mint}/issuer`);
      await connect(page);
      const requests = panel(page, "Open requests");
      const row = (id: number) => requests.getByRole("row").filter({ hasText: `Request ${id}` });
      await expect(row(1)).toContainText("Memo: AB1234");
      await expect(row(2)).toContainText("It has lapsed");
      await expect(button(page, "Fulfil")).toHaveCount(2);

      await row(3).getByRole("button", { name: "More" }).click();
      await expectAccessible(page, "answers");
      await submit(requests, { "Ounces delivered": "410" }, "Fulfil for this amount");
      await refused(page, "410 tokens stand for only");
      await submit(requests, { "Ounces delivered": "401.5" }, "Fulfil for this amount");
      await confirm(page, "for 401.5 oz, and return 8.496700044 tokens of change");
      await expect(row(3)).toHaveCount(0);
      await button(page, "Fulfil").click();
      await confirm(page, "for 398.71 oz, and return 0.095");

      await row(2).getByRole("button", { name: "More" }).click();
      await expect(button(page, "Fulfil for this amount")).toHaveCount(0);
      await submit(requests, { Reason: "It has lapsed" }, "Reject with this reason");
      await confirm(page, "Its memo is public for ever: It has lapsed");
      await expect(requests).toContainText("There are no open requests");
      expect((await read()).config.removals.units).toBe(n("800.21"));
    });
  });
}

test("each key takes its part in a recovery, which every view announces", async ({
  browser,
  site,
  shared,
}) => {
  const [heir, next] = [await newSigner(), await newSigner()];
  for (const { address } of [heir, next]) await shared.fund(address);
  const { mint, admin, guardian, read, wait } = await cast(shared, { heir: heir.address });
  const as = async (signer, view: string, work: (page: Page) => Promise<void>) => {
    const context = await browser.newContext({ viewport: { width: 375, height: 740 } });
    const page = await context.newPage();
    await installWallet(page, signer);
    await page.addInitScript((url) => (localStorage["frs.rpcUrl"] = url), shared.url);
    await page.goto(`${site}#/token/${mint}/${view}`);
    await connect(page);
    await work(page);
    await context.close();
  };

  await as(heir, "heir", async (page) => {
    await submit(page, { "The new admin's address": next.address }, "Review recovery");
    await confirm(page, "It waits 90 days");
    await expect(panel(page, "The recovery")).toContainText(next.address);
    await expect(button(page, "Finish, as the new admin")).toHaveCount(0);
    await expectAccessible(page, "heir");
    await open(page, "Holder");
    await expect(alert(page, "The admin is being replaced")).toContainText(next.address);
  });
  await as(admin, "admin", async (page) => {
    await button(page, "Cancel the recovery").click();
    await confirm(page, "A guardian can still second it");
    await page.getByLabel("What to change").selectOption("Heir");
    await submit(page, { "New address, or none": "none" }, "Review change");
    await confirm(page, "Propose to change the heir to nobody");
    await expect(alert(page, "A change is pending")).toContainText("the heir to nobody");
  });
  await as(guardian, "guardian", async (page) => {
    await expect(button(page, "Veto")).toBeVisible();
    await button(page, "Overrule the admin").click();
    await confirm(page, "It waits 7 days");
    await expect(button(page, "Cancel the recovery")).toBeVisible();
  });
  await wait(7n);
  await as(next, "admin", async (page) => {
    await expect(panel(page, "Announced changes")).toContainText("not while a seconded recovery");
    for (const name of ["Apply", "Cancel the recovery"])
      await expect(button(page, name)).toHaveCount(0);
    await button(page, "Finish, as the new admin").click();
    await expect(alert(page, "Not all is handed over")).toContainText("metadata authority");
    await confirm(page, "It drops the change of the heir to nobody");
    await expect(alert(page, "The admin is being replaced")).toHaveCount(0);
    await open(page, "Overview");
    await expect(panel(page, "Latest events")).toContainText("Finish the recovery");
    await expect(page.getByText("Sound", { exact: true }).first()).toBeVisible();
  });
  expect((await read()).config.admin.key).toBe(next.address);
});

test("an account that starts frozen is created and named, so that it can be thawed", async ({
  page,
  visit,
  shared,
}) => {
  const [mint, { address }] = [await newFrozenToken(shared), await newSigner()];
  const account = await sdk.findAccount(mint, address);
  await installWallet(page, shared.payer);
  await visit(shared.url, `/token/${mint}/issuer`);
  await connect(page);
  const order = { "Ounces added": "5", Reference: "in", Recipient: address };
  await submit(panel(page, "Issue"), order, "Review issue");
  await button(page, "Create it first").click();
  await confirm(page, `Create ${account}, the account of ${address}`);
  await button(page, "Review issue").click();
  expect(await refused(page, `${shared.payer.address} can thaw ${account}`)).not.toContain(
    "Create it",
  );
});
