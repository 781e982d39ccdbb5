/** A count is set against those before it, and a shortfall is said beside every amount. */

import { createHash } from "node:crypto";

import * as sdk from "@frs/sdk";
import { expect, type Page } from "@playwright/test";

import { barList, count } from "../dev/seed.js";
import {
  button,
  confirm,
  connect,
  expectAccessible,
  installWallet,
  n,
  panel,
  refused,
  START,
  submit,
  test,
} from "./fixtures.js";

const file = (text: string) => ({
  name: "bars.csv",
  mimeType: "text/csv",
  buffer: Buffer.from(text),
});
const warnings = (page: Page) => page.getByRole("dialog").getByRole("alert");

async function giveList(page: Page, text: string, total: string, date: string) {
  const sha256 = createHash("sha256").update(text).digest("hex");
  await page.getByLabel("Drop the list here").setInputFiles(file(text));
  await page
    .getByLabel("What frs bars printed")
    .fill(JSON.stringify({ total, unit: "oz", sha256, date }));
}

test("a count is told the removals of its own date, and clearing later ones is a warning", async ({
  page,
  visit,
  world,
}) => {
  const { chain, holder, issuer: signer, mint, read } = world;
  await world.goToDay(17n);
  await chain.send(
    await sdk.requestRedemption(chain.rpc, await read(), {
      signer: holder,
      id: 1n,
      tokens: n("400"),
    }),
  );
  const [request] = await sdk.fetchRequests(chain.rpc, await read());
  await chain.send(await sdk.fulfilRequest(await read(), { signer, request, reference: "out" }));
  await world.goToDay(24n);
  await installWallet(page, world.attestor);
  await visit(chain.url, `/token/${mint}/attestor`);
  await connect(page);
  const form = panel(page, "Post a count");
  await expect(form).toContainText("399.9441096 oz had been redeemed or released by the time");

  await giveList(page, barList(n("10000"), START + 12n * sdk.DAY), "10000", "2026-03-30");
  await submit(page, { "Counted at": "2026-03-30T17:00" }, "Review count");
  await expect(page.getByRole("dialog")).toContainText(
    "By then 0 oz had been redeemed or released, and 0 oz are cleared",
  );
  await expect(warnings(page)).toHaveCount(0);
  await button(page, "Close").click();
  await expect(form).toContainText(
    "0 oz had been redeemed or released by the time of this count. Another 399.9441096 oz came after it",
  );

  await submit(page, { Cleared: "399" }, "Review count");
  await expect(warnings(page)).toHaveText([/Cleared too much.*399 oz can be issued again/]);
  await expectAccessible(page, "clearing");
  await confirm(page, "399 oz are cleared");
  await page.getByRole("link", { name: "Overview" }).click();
  await expect(page.getByRole("alert")).toHaveText([
    /The count of 30 Mar 2026 clears 399 oz, and only 0 oz/,
  ]);
  await expect(panel(page, "Counts of the vault")).toContainText("It cleared 399 oz more");
});

test("an old list that hides a shortfall is warned of, and the shortfall stays on the record", async ({
  page,
  visit,
  world,
}) => {
  const { chain, mint, attestor } = world;
  await world.goToDay(42n);
  await count(chain, mint, attestor, -n("100"));
  await installWallet(page, attestor);
  await visit(chain.url, `/token/${mint}/attestor`);
  await connect(page);
  await giveList(page, barList(n("10000"), START), "10000", "2026-03-18");
  await button(page, "Review count").click();
  await expect(warnings(page)).toHaveText([
    /Reused list.*as the count of 18 Mar 2026/,
    /List of another day.*dated 18 Mar 2026/,
  ]);
  await confirm(page, "Attest 10,000 oz");

  await page.getByRole("link", { name: "Overview" }).click();
  await expect(page.getByRole("alert")).toHaveText([
    /Past shortfall.*29 Apr 2026 fell short, by 100 oz/,
    /Reused list/,
  ]);
  const rows = panel(page, "Counts of the vault").locator("tbody tr");
  await expect(rows).toHaveText([
    /29 Apr 202610,000 ozNone.*The same list as on 18 Mar 2026/,
    /29 Apr 20269,900 oz100 oz short/,
    /18 Mar 202610,000 ozNone[\da-f]{12}…/,
  ]);
  await expect(rows.last().getByRole("link").first()).toHaveAttribute(
    "href",
    "https://example.com/bars.csv",
  );
  for (const width of [1280, 375]) {
    await page.setViewportSize({ width, height: 800 });
    await expectAccessible(page, "record");
  }
});

test("a true list that was replaced is not called false", async ({ page, visit, world }) => {
  await world.goToDay(30n);
  await count(world.chain, world.mint, world.attestor, 0n);
  await visit(world.chain.url, `/token/${world.mint}/verify`);
  await page.getByLabel("Drop a bar list here").setInputFiles(file(barList(n("10000"), START)));
  const answer = panel(page, "Check a bar list").getByRole("alert");
  await expect(answer).toContainText("Attested on 18 Mar 2026, and since replaced");
  await expect(answer).not.toHaveClass(/danger/);
});

test("a shortfall is beside the calculator's figures, a request, a fulfilment and a redemption", async ({
  page,
  visit,
  world,
}) => {
  const { chain, mint, issuer: signer, read } = world;
  await count(chain, mint, world.attestor, n("1000"));
  await chain.send(
    await sdk.issue(chain.rpc, await read(), {
      signer,
      to: signer.address,
      asset: n("1000"),
      reference: "b",
    }),
  );
  await count(chain, mint, world.attestor, -n("1100"));
  await installWallet(page, signer);
  await visit(chain.url, `/token/${mint}/holding`);
  await expect(panel(page, "The cost of holding").locator(".cover")).toHaveText([
    /only 90 oz of it/,
    /only 89.73 oz/,
  ]);

  await connect(page);
  await submit(page, { "Tokens to redeem": "100" }, "Review request");
  await expect(warnings(page)).toHaveText([/Shortfall.*1100 oz short/]);
  await confirm(page, "The last count covers only 90 oz of it");
  await button(page, "Download CSV").click();
  await expect(panel(page, "Statement").getByRole("alert")).toContainText("1100 oz short");

  await page.getByRole("link", { name: "Issuer", exact: true }).click();
  await expect(panel(page, "Room to issue")).toContainText("1100 oz short");
  await submit(panel(page, "Redeem"), { Amount: "200", Reference: "c" }, "Review redemption");
  await expect(page.getByRole("dialog")).toContainText("200 oz. The last count covers only 180 oz");
  await refused(page, "Shortfall");
  await button(page, "Fulfil").click();
  await expect(warnings(page)).toHaveText([/Shortfall/]);
  await confirm(page, "for 100 oz. The last count covers only 90 oz of it");
});
