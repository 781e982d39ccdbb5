import * as sdk from "@frs/sdk";
import { expect } from "@playwright/test";

import { startSandbox } from "../../tests/js/sandbox.js";
import { barList, seed } from "../dev/seed.js";
import { button, expectAccessible, n, panel, START, test } from "./fixtures.js";

test("a year of two tokens: every view, on a desktop and on a phone", async ({ page, visit }) => {
  test.slow();
  const { chain, silver } = await seed(START);
  try {
    await visit(chain.url, "/");
    await expect(page.getByRole("row", { name: /Sample Gold/ })).toContainText("0.997500000");
    await page.getByRole("link", { name: "Sample Silver" }).click();

    await expect(page.getByText(`Mint ${silver}`)).toBeVisible();
    await expect(page.locator(".headline .figure")).toHaveText([
      "184,000",
      "Sound",
      "0.99599",
      "0.50%",
    ]);
    await expect(page.locator(".headline")).toContainText("It changes to 0.35% on");
    await expect(panel(page, "Tokens, reserve and vault")).toContainText("at 0.995990051 oz each");
    await expect(panel(page, "Tokens, reserve and vault").locator("dd")).toContainText(
      Array(3).fill("184,000.000000000 oz"),
    );
    await expect(page.locator(".recharts-area-curve")).toHaveCount(6);
    await expect(panel(page, "Epochs").locator("tbody tr")).toHaveText([
      /1.000000000.*0.30%Ended/,
      /0.998520548.*0.50%In force/,
      /0.35%Scheduled/,
    ]);
    await expect(panel(page, "Who holds each authority").getByRole("link").nth(1)).toHaveAttribute(
      "href",
      `https://explorer.solana.com/address/${chain.payer.address}?cluster=custom&customUrl=${encodeURIComponent(chain.url)}`,
    );
    await page.context().grantPermissions(["clipboard-read", "clipboard-write"]);
    await button(page, "Copy the mint").click();
    await expect.poll(() => page.evaluate(() => navigator.clipboard.readText())).toBe(silver);

    for (const width of [1280, 375]) {
      await page.setViewportSize({ width, height: 800 });
      for (const [tab, path, text] of [
        ["Events", "/events", "Announce a rate of 0.35%"],
        ["Holder", "/holding", "No Solana wallet was found"],
        ["Issuer", "/issuer", "There are no open requests"],
        ["Attestor", "/attestor", "Post a count"],
        ["Guardian", "/guardian", "Veto"],
        ["Admin", "/admin", "Withdraw"],
        ["Bar list", "/verify", "Drop a bar list here"],
        ["Overview", "", "Carry minted"],
      ]) {
        await page.getByRole("link", { name: tab, exact: true }).click();
        await expect(page).toHaveURL(new RegExp(`#/token/${silver}${path}$`));
        await expect(page.getByRole("main")).toContainText(text);
        await expect(page.getByRole("link", { name: tab, exact: true })).toBeFocused();
        await expectAccessible(page, tab);
      }
      await page.getByRole("link", { name: /^FRS/ }).click();
      await expect(panel(page, "Baskets on this chain")).toContainText("oz of gold");
      await expectAccessible(page, "list");
      await page.getByRole("link", { name: "Sample Metals" }).click();
      await expect(page.getByRole("main")).toContainText("What one token will hold");
      await expect(page.getByRole("main")).toBeFocused();
      await expectAccessible(page, "metals");
      await page.getByRole("link", { name: "Its page" }).last().click();
    }
  } finally {
    chain.stop();
  }
});

test("each trouble has its own alert, and a token without trouble has none", async ({
  page,
  visit,
  world,
}) => {
  const { chain, issuer: signer, attestor, mint } = world;
  await visit(chain.url, `/token/${mint}`);
  await expect(page.locator(".headline .figure")).toHaveText(["10,000", "Caution", "1", "0.30%"]);
  await expect(page.getByRole("alert")).toHaveCount(0);

  await world.goToDay(40n);
  const token = await world.read();
  await chain.send([
    ...sdk.pause(token, { signer }),
    ...sdk.scheduleRate(token, {
      signer,
      rate: sdk.parseRate("2%"),
      effectiveAt: START + 181n * sdk.DAY,
    }),
    ...sdk.proposeChange(token, { signer, change: { __kind: "Attestor", fields: [null] } }),
  ]);
  // The page notices by itself.
  await expect(page.getByRole("alert")).toContainText([
    /Stale count.*The vault was last counted 40 days ago/,
    "Issuing and redeeming are paused",
    "from 0.30% to 2.00% on 15 Sept 2026",
    "the attestor to nobody",
  ]);
  // It costs no holder anything, so it is no alert.
  await expect(page.getByText("The crank is late")).toHaveClass("note");
  await expect(page.getByRole("alert").filter({ hasText: "crank" })).toHaveCount(0);

  const report = {
    amount: n("9993"),
    countedAt: token.time,
    cleared: 0n,
    sha256: new Uint8Array(32),
    uri: "",
  };
  await chain.send(sdk.attest(token, { signer: attestor, report }));
  await page.reload();
  await expect(page.getByRole("alert").first()).toContainText(
    /Shortfall.*7 oz short of the 10000 oz on the books/,
  );
  await expect(page.locator(".headline .figure").nth(1)).toHaveText("Alarm");
  await expectAccessible(page, "troubles");
});

test("the headline does not wait for history, and says when that fails", async ({
  page,
  visit,
  world,
}) => {
  const held = [];
  await page.route(world.chain.url, (route) =>
    route.request().postData()?.includes("getSignaturesForAddress")
      ? held.push(route)
      : route.continue(),
  );
  await visit(world.chain.url, `/token/${world.mint}`);
  await expect(page.getByText("Loading the history")).toBeVisible();
  await expect(page.locator(".headline .figure").first()).toHaveText("10,000");

  const headers = { "access-control-allow-origin": "*" };
  await expect.poll(() => held.length).toBe(1);
  await held[0].fulfill({ status: 429, headers });
  await expect.poll(() => held.length).toBe(2);
  await held[1].fulfill({ status: 503, headers });
  await expect(page.getByRole("alert")).toContainText(
    /Could not load the history.*answered HTTP 503/,
  );

  await page.unroute(world.chain.url);
  await button(page, "Try again").click();
  await expect(panel(page, "Latest events")).toContainText("Issue 10,000 tokens for 10,000 oz");
});

test("a stranger's name and URI stay text, and only https becomes a link", async ({
  page,
  visit,
  world,
}) => {
  const name = "<img src=x onerror=alert(1)>\u202e";
  await visit(world.chain.url, `/token/${await world.create(name, "javascript:alert(1)")}`);
  await expect(page.getByRole("heading", { level: 1 })).toContainText(
    "<img src=x onerror=alert(1)>�",
  );
  await expect(page.getByText("no endorsement")).toBeVisible();
  await expect(page.getByRole("alert")).toContainText("Not counted");
  await expect(page.locator("main img")).toHaveCount(0);

  for (const [uri, links] of [
    ["javascript:alert(1)", 0],
    ["http://example.com/a", 0],
    ["https://example.com/a", 1],
  ] as const) {
    await visit(world.chain.url, `/token/${await world.create("A", uri)}`);
    await expect(panel(page, "Terms")).toContainText(uri);
    await expect(panel(page, "Terms").getByRole("link")).toHaveCount(links);
  }
});

test("a dropped or chosen bar list is checked against the attested hash", async ({
  page,
  visit,
  world,
}) => {
  await visit(world.chain.url, `/token/${world.mint}/verify`);
  const list = barList(n("10000"), START);
  const dataTransfer = await page.evaluateHandle((text) => {
    const transfer = new DataTransfer();
    transfer.items.add(new File([text], "bars.csv"));
    return transfer;
  }, list);
  await page.getByText("Drop a bar list here").dispatchEvent("drop", { dataTransfer });
  await expect(page.getByText("This is the attested bar list")).toBeVisible();

  const altered = {
    name: "bars.csv",
    mimeType: "text/csv",
    buffer: Buffer.from(list.replace("S1001", "S1000")),
  };
  await page.getByLabel("Drop a bar list here").setInputFiles(altered);
  await expect(page.getByRole("alert")).toContainText("This is not the attested bar list");
});

test("wrong addresses, an empty chain and a dead node each say what happened", async ({
  page,
  site,
  visit,
  world,
}) => {
  await visit(world.chain.url, "/");
  await page.getByLabel("A token's mint address").fill("silver");
  await page.keyboard.press("Enter");
  await expect(page.getByRole("heading", { level: 1 })).toHaveText("That is not a Solana address");
  await visit(world.chain.url, `/token/${world.holder.address}`);
  await expect(page.getByRole("heading", { level: 1 })).toHaveText(
    "There is no FRS token at this address",
  );
  await expectAccessible(page);

  const empty = await startSandbox(START);
  try {
    await page.goto(`${site}?rpc=${empty.url}#/`);
    await expect(page.getByText("There are no FRS tokens on this chain yet")).toBeVisible();
    await expect(page.getByRole("alert")).toContainText("This link chose the RPC node");
  } finally {
    empty.stop();
  }

  await page.getByRole("button", { name: /^Node/ }).click();
  await page.getByLabel("RPC URL").fill(`${empty.url}/?api-key=s3cr3t`);
  await expectAccessible(page);
  await button(page, "Use this node").click();
  await expect(page.getByRole("alert")).toContainText(
    /Could not load the list of tokens.*did not answer/,
  );
  expect(page.url() + (await page.content())).not.toContain("s3cr3t");
});

test("figures stay, marked with their time, when the node goes down", async ({
  page,
  visit,
  world,
}) => {
  await visit(world.chain.url, `/token/${world.mint}/verify`);
  await expect(panel(page, "The last attestation")).toBeVisible();
  await expect(panel(page, "Counts of the vault").locator("tbody tr")).toHaveCount(1);
  await expect(page.getByText("Loading the history")).toHaveCount(0);
  world.chain.stop();
  await expect(page.getByRole("alert")).toContainText(
    /These figures are from 18 Mar 2026.*did not answer/,
  );
  await expect(panel(page, "The last attestation")).toBeVisible();
});
