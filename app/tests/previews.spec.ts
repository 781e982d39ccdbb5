/** What a review shows is what happens, or else the page says how it can differ, and whether it did. */

import * as sdk from "@frs/sdk";
import { expect } from "@playwright/test";
import * as spl from "@solana-program/token-2022";

import { count } from "../dev/seed.js";
import {
  button,
  confirm,
  connect,
  expectAccessible,
  installWallet,
  n,
  panel,
  START,
  submit,
  test,
} from "./fixtures.js";

test("an order that lands at another q, or a crank that comes second, is not called done", async ({
  page,
  visit,
  world,
}) => {
  const { chain, mint, issuer, read } = world;
  const dialog = page.getByRole("dialog");
  await count(chain, mint, world.attestor, n("400"));
  await chain.travelTo(START + sdk.DAY - 300n);
  await installWallet(page, issuer);
  await visit(chain.url, `/token/${mint}/issuer`);
  await connect(page);
  await submit(panel(page, "Issue"), { added: "400", Reference: "late" }, "Review issue");
  await expect(dialog).toContainText(
    /Issue 400 tokens for 400 oz.*as many as 400.003287627 tokens/,
  );
  await chain.travelTo(START + sdk.DAY);
  await button(page, "Sign and send").click();
  await expect(dialog.getByRole("alert")).toContainText(/not as shown.*Issue 400.003287627 tokens/);
  await expect(dialog).not.toContainText("Done.");
  await expectAccessible(page, "differs");
  await button(page, "Close").click();

  await world.goToDay(2n);
  await page.getByRole("link", { name: "Overview" }).click();
  await button(page, "Reconcile").last().click();
  await expect(button(page, "Sign and send")).toBeVisible();
  await chain.send(sdk.reconcile(await read()));
  await button(page, "Sign and send").click();
  await expect(dialog.getByRole("alert")).toContainText(/not as shown.*Nothing was left/);
});

test("a node that does not show what landed gets no Done", async ({ page, visit, world }) => {
  await installWallet(page, world.issuer);
  await page.route(world.chain.url, (route) =>
    route.request().postDataJSON().method === "getTransaction"
      ? route.fulfill({ json: { result: null }, headers: { "access-control-allow-origin": "*" } })
      : route.continue(),
  );
  await visit(world.chain.url, `/token/${world.mint}/guardian`);
  await connect(page);
  await button(page, "Pause issuing and redeeming").click();
  await button(page, "Sign and send").click();
  await expect(page.getByRole("dialog")).toContainText(/Confirmed.*not compared with the preview/);
  await expect(page.getByRole("dialog")).not.toContainText("Done.");
});

test("tokens that were sent to the collector are not called carry", async ({
  page,
  visit,
  world,
}) => {
  const { chain, mint, holder: authority } = world;
  const source = await sdk.findAccount(mint, authority.address);
  const destination = (await world.read()).addresses.collector;
  await chain.send([
    spl.getTransferCheckedInstruction({
      source,
      mint,
      destination,
      authority,
      amount: n("3"),
      decimals: 9,
    }),
  ]);
  await world.goToDay(1n);
  await chain.send(sdk.reconcile(await world.read()));
  await installWallet(page, authority);
  await visit(chain.url, `/token/${mint}`);
  await connect(page);
  await button(page, "Collect carry").click();
  const sentence = "Pay 0.082190675 tokens of carry, and 3 that were sent in, to the beneficiary";
  await confirm(page, sentence);
  await expect(panel(page, "Latest events")).toContainText(sentence);
});

test("a handover says what the old admin keeps, and a proposal what it cannot pin down", async ({
  page,
  visit,
  world,
}) => {
  const { chain, mint, issuer: signer, holder, read } = world;
  const dialog = page.getByRole("dialog");
  const command = `frs metadata authority ${mint} ${holder.address}`;
  await chain.send(
    sdk.proposeChange(await read(), { signer, change: { __kind: "IssueCap", fields: [n("5")] } }),
  );
  await installWallet(page, signer);
  await visit(chain.url, `/token/${mint}/admin`);
  await connect(page);
  await page.getByLabel("What to change").selectOption("IssueCap");
  await submit(page, { "New cap": "7" }, "Review change");
  await confirm(page, "It replaces the pending change of the cap on issues to 5 oz");
  await page.getByLabel("What to change").selectOption("Admin");
  await submit(page, { "New address": holder.address }, "Review change");
  await expect(dialog.getByRole("alert")).toContainText(command);
  await confirm(page, "The old admin stays the metadata authority");

  await world.goToDay(8n);
  await page.reload();
  await button(page, "Apply").last().click();
  await button(page, "Squads proposal").click();
  await submit(dialog, { vault: signer.address, Days: "3" }, "Prepare the proposal");
  await expect(dialog).toContainText(/Change the cap on issues to 7 oz.*It must execute by 2 Apr/);
  await expect(dialog).not.toContainText("whichever");
  await submit(dialog, { Days: "30" }, "Prepare the proposal");
  await expect(dialog).toContainText("it acts on whichever such change is pending");
  await button(page, "Close").click();

  await chain.send(sdk.applyChange(await read(), { signer: holder, setting: sdk.Setting.Admin }));
  await page.reload();
  await expect(page.getByRole("main")).toContainText(command);
});
