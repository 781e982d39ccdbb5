import { expect } from "@playwright/test";

import { count } from "../dev/seed.js";
import { button, confirm, connect, installWallet, n, panel, refused, test } from "./fixtures.js";

test("every view uses the token's own unit, and a form converts to it", async ({
  page,
  world,
  visit,
}) => {
  const terms = { asset: "<b>wheat\u202e", unit: "kg", rate: n("0.2"), rateCap: n("0.3") };
  const mint = await world.create("Grain", "", terms);
  await count(world.chain, mint, world.attestor, n("2000"));
  await installWallet(page, world.issuer);
  await visit(world.chain.url, `/token/${mint}/issuer`);
  await connect(page);
  await page.getByLabel("Reference").first().fill("a");
  await page.getByLabel("Kilograms added").fill("1 oz t");
  await button(page, "Review issue").click();
  await refused(page, "between 0.031103476 and 0.031103477 kg");
  await page.getByLabel("Kilograms added").fill("1.5t");
  await button(page, "Review issue").click();
  await confirm(page, "Issue 1,500 tokens for 1,500 kg");

  const main = page.getByRole("main");
  await expect(main).toContainText("q is at its floor of 0.1 from 16 Sep");
  for (const [view, text] of [
    ["Overview", "kg of \u2068<b>wheat�\u2069"],
    ["Overview", "Kilograms of"],
    ["Events", "Attest 2,000 kg"],
    ["Holder", "1,500.000000000 kg"],
    ["Admin", "Kilograms to release"],
    ["Attestor", "Cleared in all, in kilograms"],
    ["Bar list", "2,000.000000000 kg"],
  ]) {
    await page.getByRole("navigation").getByRole("link", { name: view }).click();
    await expect(main).toContainText(text);
    await expect(main).not.toContainText(/\boz\b|\bounce|metal/i);
  }
  await expect(panel(page, "The last attestation")).toBeVisible();
});
