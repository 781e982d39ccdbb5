import * as sdk from "@frs/sdk";
import { expect } from "@playwright/test";

import { newBasket } from "../../tests/js/baskets.js";
import { cast } from "./cast.js";
import { expectAccessible, n, panel, test } from "./fixtures.js";

test("only a sound token is green, in every view", async ({ page, visit, shared }) => {
  const { send, url, payer } = shared;
  const { mint, admin, attestor, guardian, holder, read } = await cast(shared, {}, "Judged");
  const other = await cast(shared, { guardian: payer.address, admin: payer.address });
  const parts = [mint, other.mint].map((mint) => ({ mint, asset: "1" }));
  const basket = (await (await newBasket(shared, "Pair", parts))()).addresses.mint;
  const token = await read();

  const expectEverywhere = async (level: string, fault: string) => {
    for (const [path, place] of [
      ["/", panel(page, "Tokens on this chain").getByRole("row", { name: /Judged/ })],
      [`/basket/${basket}`, page.getByRole("region", { name: /^Judged/ })],
      [`/token/${mint}/holding/${holder.address}`, page.getByRole("main")],
      [`/token/${mint}`, page.getByRole("main")],
    ] as const) {
      await visit(url, path);
      if (path === "/") await page.reload();
      if (path === "/") await page.getByLabel("Search").fill(mint);
      await expect(place).toContainText(level);
      await expect(place).toContainText(fault);
      await expect(place.locator(".good").first()).toHaveCount(level === "Sound" ? 1 : 0);
    }
  };
  const words = panel(page, "What the judgement rests on").locator(".word");

  await expectEverywhere("Sound", "");
  await expect(words).toHaveText(["Attested", "Distinct keys", "No power over tokens"]);
  await expect(page.getByRole("main")).toContainText("Distinct keys do not prove distinct people");
  await expectAccessible(page, "sound");

  await send(sdk.pause(token, { signer: guardian }));
  await expectEverywhere("Caution", "Paused");
  await send(sdk.unpause(token, { signer: admin }));

  await shared.cheat("surfnet_setProgramAuthority", sdk.FRS_PROGRAM_ADDRESS, payer.address);
  try {
    await expectEverywhere("Caution", "Upgrade authority");
    await expect(words).toHaveText(["Attested", "Distinct keys", "Upgrade authority"]);
  } finally {
    await shared.cheat("surfnet_setProgramAuthority", sdk.FRS_PROGRAM_ADDRESS, null);
  }

  const count = { countedAt: token.time, cleared: 0n, sha256: new Uint8Array(32), uri: "" };
  await send(sdk.attest(token, { signer: attestor, report: { ...count, amount: n("9100") } }));
  await expectEverywhere("Alarm", "Shortfall");
  await expect(page.locator(".headline")).toContainText("The last count covers only 0.91 oz");
  await expectAccessible(page, "short");
  await visit(url, `/token/${mint}/holding/${holder.address}`);
  await expect(panel(page, "Holding")).toContainText(
    "What the last count covers8,190.000000000 oz",
  );

  await visit(url, `/token/${other.mint}`);
  await expect(page.getByRole("main")).toContainText("One key is the admin and guardian");

  await page.route(url, (route) =>
    route.request().postData()?.includes("getAccountInfo") ? route.abort() : route.continue(),
  );
  await visit(url, `/token/${(await cast(shared)).mint}`);
  await page.reload();
  await expect(words).toHaveText(["Attested", "Distinct keys", "Upgrades unknown"]);
  await expect(page.locator(".good")).toHaveCount(0);
});
