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
  const rests = panel(page, "What the judgement rests on");
  const words = rests.locator(".word:visible");

  await expectEverywhere("Sound", "");
  await expect(words).toHaveCount(0);
  await rests.getByText("22 of 22 checks hold").click();
  await expect(rests).toContainText("They were not replayed");
  await expect(page.getByRole("main")).toContainText("Distinct keys do not prove distinct people");
  await expectAccessible(page, "sound");

  await send(sdk.pause(token, { signer: guardian }));
  await expectEverywhere("Caution", "Paused");
  await send(sdk.unpause(token, { signer: admin }));

  await shared.cheat("surfnet_setProgramAuthority", sdk.FRS_PROGRAM_ADDRESS, payer.address);
  try {
    await expectEverywhere("Caution", "Upgrade authority");
    await expect(words).toHaveText(["Upgrade authority"]);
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
  await expect(words).toHaveText(["Upgrades not checked"]);
  await expect(page.locator(".good")).toHaveCount(0);
});

test("an old count, no guardian and an ignored request each rule out sound, with the reason", async ({
  page,
  visit,
  shared,
}) => {
  const terms = { guardian: null, attestationMaxAge: 3650n * sdk.DAY };
  const { mint, request, wait } = await cast(shared, terms);
  await request(1n, "5000");
  await wait(101n);
  await page.setViewportSize({ width: 375, height: 667 });
  await visit(shared.url, `/token/${mint}`);
  await expect(page.locator(".headline .figure").nth(1)).toHaveText("Caution");
  await expect(panel(page, "What the judgement rests on").locator("dd:visible")).toHaveText([
    /counted 101 days ago, which is past the limit of 100 days/,
    /There is no guardian/,
    /A request to redeem 5000 tokens has waited 101 days/,
  ]);
  await expect(page.locator(".headline .figure").first()).toBeInViewport({ ratio: 1 });
  await expect(page.locator(".headline").getByText("Counted 101 days ago.")).toBeInViewport();
  await expectAccessible(page, "caution");
});

test("no token is sound while its history or its requests are unread", async ({
  page,
  visit,
  shared,
}) => {
  const { mint } = await cast(shared);
  const level = page.getByRole("group", { name: "Judgement" }).locator(".badge");
  const held = [];
  let withheld = "getSignaturesForAddress";
  await page.route(shared.url, (route) =>
    route.request().postDataJSON().method === withheld ? held.push(route) : route.continue(),
  );
  const refuse = async () => {
    await expect(level).toHaveText(["Checking…"]);
    await expect.poll(() => held.length).toBe(1);
    await held.pop().fulfill({ status: 410, headers: { "access-control-allow-origin": "*" } });
  };
  await visit(shared.url, `/token/${mint}/guardian`);
  await refuse();
  await expect(level).toContainText(["Caution", "History not checked"]);

  withheld = "getProgramAccounts";
  await page.reload();
  await refuse();
  await expect(level).toHaveText(["Caution", "Requests not checked"]);
});
