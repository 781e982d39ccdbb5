/** Each role does its work through the page, on a desktop and on a phone. */

import { createHash } from "node:crypto";
import { readFileSync, writeFileSync } from "node:fs";

import * as sdk from "@frs/sdk";
import { expect } from "@playwright/test";
import * as spl from "@solana-program/token-2022";

import { barList, count } from "../dev/seed.js";
import { cast, frs } from "./cast.js";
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

for (const width of [1280, 375]) {
  test.describe(`at ${width} pixels`, () => {
    test.use({ viewport: { width, height: 740 }, hasTouch: true });

    test("a guardian pauses in three taps, and vetoes in three", async ({
      page,
      visit,
      shared,
    }) => {
      const { mint, admin: signer, guardian, read } = await cast(shared);
      const token = await read();
      const effectiveAt = sdk.earliestRateDate(token, token.time + sdk.DAY);
      await shared.send([
        ...sdk.scheduleRate(token, { signer, rate: sdk.parseRate("2%"), effectiveAt }),
        ...sdk.proposeChange(token, { signer, change: { __kind: "Attestor", fields: [null] } }),
        ...sdk.proposeChange(token, { signer, change: { __kind: "Guardian", fields: [null] } }),
      ]);
      await installWallet(page, guardian);
      await visit(shared.url, `/token/${mint}`);
      await connect(page);

      for (const name of ["Pause issuing and redeeming", "Veto", "Veto"]) {
        await visit(shared.url, `/token/${mint}`);
        await page.reload();
        await page.getByRole("link", { name: "Guardian", exact: true }).tap();
        await button(page, name).first().tap();
        await button(page, "Sign and send").tap();
        await expect(page.getByRole("dialog")).toContainText("Done.");
        await page.keyboard.press("Escape");
      }
      await expect(button(page, "Veto")).toHaveCount(0);
      await expect(page.locator("main:focus-within")).toHaveCount(1);
      await expect(panel(page, "Announced changes")).toContainText("cannot veto its own");
      await expectAccessible(page, "paused");
      const after = await read();
      expect([after.config.paused, sdk.quote(after).nextChange]).toEqual([1, null]);
      expect(sdk.pendingChanges(after).map(({ setting }) => setting)).toEqual(["Guardian"]);
    });

    test("an attestor posts a list with its printout", async ({ page, visit, shared }, info) => {
      const { mint, issuer: signer, attestor, read } = await cast(shared);
      await shared.send(
        await sdk.redeem(shared.rpc, await read(), { signer, asset: n("400"), reference: "out" }),
      );
      const write = (name: string, text: string) => {
        writeFileSync(info.outputPath(name), text);
        return info.outputPath(name);
      };
      const text = barList(n("9600"));
      const [list, gold] = [write("a.csv", text), write("b.csv", `Gold bar list\n${text}`)];
      await installWallet(page, attestor);
      await visit(shared.url, `/token/${mint}/attestor`);
      await connect(page);

      for (const [file, printed, reason] of [
        [list, "9600", "That is not what frs bars prints"],
        [list, await frs("bars", gold), "The printout is of another list"],
        [list, await frs("bars", list, "--unit", "g"), "The total is in g, and the token is in oz"],
        [gold, await frs("bars", gold), "The list is of gold, and the token is of silver"],
        [
          list,
          await frs("bars", list),
          "400 oz had been redeemed or released by the time of this count",
        ],
      ]) {
        await page.getByLabel("Drop the list here").setInputFiles(file);
        await submit(page, { "What frs bars printed": printed }, "Review count");
        await refused(page, reason);
      }
      const format = width === 375 ? "json" : "text";
      const printed = await frs("bars", list, "--output", format);
      await page.getByLabel("What frs bars printed").clear();
      const dataTransfer = await page.evaluateHandle((text) => {
        const transfer = new DataTransfer();
        transfer.items.add(new File([text], "printout"));
        return transfer;
      }, printed);
      await page.getByText("Drop the printout here").dispatchEvent("drop", { dataTransfer });
      await expect(page.getByLabel("What frs bars printed")).toHaveValue(printed);
      await submit(page, { Cleared: "0" }, "Review count");
      await expect(page.getByRole("dialog")).toContainText("Attest 9,600 oz, 400 oz short");
      await button(page, "Close").click();

      const uri = "https://example.com/a.csv";
      await submit(page, { Cleared: "400", "Published at": uri }, "Review count");
      await expect(button(page, "Sign and send")).toBeVisible();
      await expectAccessible(page, "attesting");
      await confirm(page, "400 oz are cleared");
      const sha256 = createHash("sha256").update(text).digest("hex");
      expect(sdk.backing(await read())).toMatchObject({ cover: n("9600"), sha256, uri });
    });

    test("an admin schedules, proposes, applies, unpauses and releases", async ({
      page,
      visit,
      shared,
    }) => {
      const { mint, admin, guardian, holder, read, wait } = await cast(shared);
      const account = await sdk.findAccount(mint, holder.address);
      await shared.send([
        spl.getBurnInstruction({ account, mint, authority: holder, amount: n("50") }),
        ...sdk.pause(await read(), { signer: guardian }),
      ]);
      await installWallet(page, admin);
      await visit(shared.url, `/token/${mint}/admin`);
      await connect(page);
      await button(page, "Unpause").click();
      await confirm(page, "Resume issuing and redeeming");
      await submit(page, { "Ounces to release": "20", Reference: "release" }, "Review release");
      await confirm(page, "Release 20 oz of surplus");

      await submit(page, { "New rate": "0.5%", Effective: "2026-03-19" }, "Review rate");
      await refused(page, "That is within the notice period. The earliest date is");
      await submit(page, { Effective: "" }, "Review rate");
      await confirm(page, "Announce a rate of 0.50%");
      await submit(page, { "New address": account }, "Review change");
      await refused(page, `Its owner is ${holder.address}`);
      await submit(page, { "New address": holder.address }, "Review change");
      await confirm(page, `Propose to change the issuer to ${holder.address}`);
      await page.getByLabel("What to change").selectOption("IssueCap");
      await submit(page, { "New cap": "none" }, "Review change");
      await confirm(page, "the cap on issues to none");
      await expect(button(page, "Withdraw")).toHaveCount(3);
      await expectAccessible(page, "pending");
      await button(page, "Withdraw").last().click();
      await confirm(page, "Withdraw the change of the cap");
      await expect(button(page, "Apply")).toHaveCount(0);

      await wait(9n);
      await page.reload();
      await button(page, "Apply").click();
      await confirm(page, `Change the issuer to ${holder.address}`);
      const token = await read();
      expect(token.config).toMatchObject({ paused: 0, issuer: { key: holder.address } });
      expect([token.config.removals.units, sdk.quote(token).rate]).toEqual([n("20"), n("0.005")]);
    });

    test("an issuer sees its room, issues, redeems, fulfils, and finds its receipts", async ({
      page,
      visit,
      shared,
    }) => {
      const { mint, issuer, attestor, read, request } = await cast(shared);
      await count(shared, mint, attestor, n("3000"));
      await request(1n, "100");
      await installWallet(page, issuer);
      await visit(shared.url, `/token/${mint}/issuer`);
      await connect(page);
      const room = panel(page, "Room to issue").locator("dd");
      await expect(room).toHaveText([/^2,000 oz/, /^3,000 oz/, /^2,000 oz/]);
      await expect(button(page, "Fulfil")).toBeVisible();
      await expectAccessible(page, "requests");

      await submit(panel(page, "Issue"), { added: "500", Reference: "in-2" }, "Review issue");
      await confirm(page, "Issue 500 tokens for 500 oz");
      await expect(room).toHaveText([/^1,500 oz/, /^2,500 oz/, /^1,500 oz/]);
      const redeem = panel(page, "Redeem");
      await submit(redeem, { Amount: "400", Reference: "out-1" }, "Review redemption");
      await confirm(page, "Redeem 400 tokens for 400 oz");
      await submit(redeem, { Amount: "all", Reference: "out-2" }, "Review redemption");
      await confirm(page, "Redeem 1,100 tokens");
      await button(page, "Fulfil").click();
      await confirm(page, "Burn 100 tokens from escrow");
      await expect(button(page, "Fulfil")).toHaveCount(0);
      await expect(page.locator("main:focus-within")).toHaveCount(1);

      const receipts = panel(page, "Receipts");
      await expect(receipts.getByRole("rowheader")).toHaveText([
        /^request-/,
        "out-2",
        "out-1",
        "in-2",
        "deposit-1000",
        "deposit-9000",
      ]);
      await submit(receipts, { "Find an order": "out-1" }, "Find");
      await expect(receipts).toContainText("A redemption of 400 oz and 400 tokens");
      await submit(receipts, { "Find an order": "out-3" }, "Find");
      await expect(receipts).toContainText("No order with that reference");
      expect((await read()).config.reserve).toBe(n("8900"));
    });

    test("a holder is looked up, gets a statement, redeems, and stays connected", async ({
      page,
      visit,
      shared,
    }) => {
      const { rpc, send, url } = shared;
      const { mint, issuer: signer, holder, read, wait, request } = await cast(shared);
      const [first, second] = [await request(1n, "100"), await request(2n, "200")];
      await send(await sdk.fulfilRequest(await read(), { signer, request: first, reference: "a" }));
      await send(await sdk.rejectRequest(rpc, await read(), { signer, request: second }));
      await wait(3n);
      await installWallet(page, holder);
      await visit(url, `/token/${mint}/holding`);
      await submit(page, { "vault's address": "my secret words" }, "Look up");
      await expect(panel(page, "Look up a holder")).toContainText("not a Solana address");
      await submit(page, { "vault's address": mint }, "Look up");
      await expect(page.getByRole("main")).toContainText("it is a mint");
      await submit(page, { "vault's address": holder.address }, "Look up");
      await expect(panel(page, "Holding")).toContainText("8,900.000000000");
      const past = panel(page, "Past requests").locator("tbody tr");
      await expect(past).toHaveText([/2200Rejected by the issuer/, /1100Fulfilled, for 100 oz/]);

      const day = new Date(Number((await read()).time - sdk.DAY) * 1000).toISOString().slice(0, 10);
      const downloading = page.waitForEvent("download");
      await submit(page, { "Last day": day }, "Download CSV");
      const options = `--owner ${holder.address} --to ${day} --url ${url} --no-cache --output csv`;
      expect(readFileSync(await (await downloading).path(), "utf8")).toBe(
        await frs("statement", mint, ...options.split(" ")),
      );

      await connect(page);
      await page.reload();
      const lamports = async () => (await rpc.getBalance(holder.address).send()).value;
      const before = await lamports();
      await submit(page, { "Tokens to redeem": "400" }, "Review request");
      await expect(button(page, "Sign and send")).toBeVisible();
      const costs = (await page.getByRole("dialog").innerText()).matchAll(/is ([\d.]+) SOL/g);
      await confirm(page, "Today they stand for 399.990137");
      expect([...costs].reduce((sum, [, cost]) => sum + n(cost), 0n)).toBe(
        before - (await lamports()),
      );
      await expect(button(page, "Cancel")).toBeVisible();
      await expectAccessible(page, "holder");
      await button(page, "Cancel").click();
      await confirm(page, "return 400 tokens from escrow");
      await expect(past.first()).toContainText("Cancelled");

      await page.getByRole("button", { name: /^Wallet / }).click();
      await button(page, "Disconnect").click();
      await page.reload();
      await expect(panel(page, "Holding")).toContainText("8,900.000000000");
      await expect(button(page, "Connect a wallet")).toBeVisible();
    });
  });
}
