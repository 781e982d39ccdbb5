import * as sdk from "@frs/sdk";
import { expect } from "@playwright/test";
import * as kit from "@solana/kit";
import * as web3 from "@solana/web3.js";

import { installSquads, Multisig } from "../../tests/js/squads.js";
import { cast } from "./cast.js";
import { button, expectAccessible, n, panel, test } from "./fixtures.js";

test("with no wallet, and no SOL in the vault, proposals are copied out that Squads executes", async ({
  page,
  visit,
  shared,
}) => {
  await installSquads(shared);
  const multisig = await Multisig.create(shared);
  const { vault } = multisig;
  const { mint, read } = await cast(shared, { admin: vault, issuer: vault });
  const dialog = page.getByRole("dialog");
  const prepare = async (fields: Record<string, string>, expected: string | RegExp) => {
    for (const [label, text] of Object.entries(fields)) await dialog.getByLabel(label).fill(text);
    await button(page, "Prepare the proposal").click();
    await expect(dialog).toContainText(expected);
  };
  const copy = async (name: string) => {
    await button(page, `Copy ${name}`).click();
    const text = await page.getByLabel(`Text of ${name}`).inputValue();
    await expect.poll(() => page.evaluate(() => navigator.clipboard.readText())).toBe(text);
    return new Uint8Array(kit.getBase58Encoder().encode(text));
  };
  await page.context().grantPermissions(["clipboard-read", "clipboard-write"]);
  await page.setViewportSize({ width: 375, height: 740 });

  await visit(shared.url, `/token/${mint}/issuer`);
  await page.getByLabel("Ounces added").fill("400");
  await panel(page, "Issue").getByLabel("Reference").fill("deposit");
  await button(page, "Review issue").click();
  await prepare({ vault: multisig.account }, `Its vault is ${vault}`);
  await prepare({ vault: shared.payer.address }, "Only the issuer may do this");
  await prepare({ vault, Days: "0" }, "a whole number of days");
  await prepare({ Days: "90" }, /and not 90 days. The attestation then goes stale/);
  await prepare({ Days: "10" }, /Issue 400 tokens for 400 oz.*It must execute by/);
  const [, missing] = /send it ([\d.]+) SOL more/.exec(await dialog.innerText());
  await expectAccessible(page, "proposal");
  const issue = await multisig.propose(
    web3.VersionedMessage.deserialize(await copy("the message")),
  );
  await button(page, "Close").click();

  await page.getByRole("link", { name: "Admin", exact: true }).click();
  await page.getByLabel("New rate").fill("0.5%");
  await button(page, "Review rate").click();
  await prepare({ Days: "10" }, /Announce a rate of 0.50%.*It must execute by/);
  await expect(dialog.getByRole("alert")).toHaveCount(0);
  const whole = web3.VersionedTransaction.deserialize(await copy("the whole transaction"));
  const rate = await multisig.propose(whole.message);

  await shared.travelTo((await read()).time + 10n * sdk.DAY - 12n * sdk.HOUR);
  for (const proposal of [rate, issue]) await multisig.approve(proposal);
  await multisig.execute(rate);
  await shared.cheat("surfnet_setAccount", vault, { lamports: Number(n(missing)) });
  await multisig.execute(issue);
  const token = await read();
  expect([token.config.reserve, sdk.quote(token).nextChange?.rate]).toEqual([n("400"), n("0.005")]);
});
