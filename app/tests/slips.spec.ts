import * as sdk from "@frs/sdk";
import { expect, type Page } from "@playwright/test";

import { openAccount, plantMultisig, repeats, SECRETS } from "../../tests/js/slips.js";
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

async function reviewIssue(page: Page, ounces: string, to: string) {
  await page.getByLabel("Ounces added").fill(ounces);
  await page.getByLabel("Reference").first().fill("deposit");
  await page.getByLabel("Recipient").fill(to);
  await button(page, "Review issue").click();
}

test("the issuer's slips are refused with the address meant, or with their figures", async ({
  page,
  visit,
  world,
}) => {
  const { chain, mint, issuer: signer } = world;
  const { multisig, vault } = await plantMultisig(chain);
  await chain.send(
    sdk.proposeChange(await world.read(), {
      signer,
      change: { __kind: "IssueCap", fields: [n("500")] },
    }),
  );
  await world.goToDay(8n);
  await count(chain, mint, world.attestor, n("1000"));
  const token = await world.read();
  await chain.send([
    ...sdk.applyChange(token, { signer, setting: sdk.Setting.IssueCap }),
    ...(await sdk.issue(chain.rpc, token, {
      signer,
      to: signer.address,
      asset: n("400"),
      reference: "a",
    })),
  ]);
  await installWallet(page, signer);
  await visit(chain.url, `/token/${mint}/issuer`);
  await connect(page);

  for (const [ounces, to, reason] of [
    ["1", mint, "it is a mint"],
    ["1", multisig, `Its vault is ${vault}`],
    ["700", "", "11000 oz is attested, and 600 oz of it is free to issue"],
    ["200", "", "100 oz of it is free. There is room for 200 oz from 2026-03-27T13:00:00Z"],
    ["550", "", "550 oz is more than the whole cap"],
  ]) {
    await reviewIssue(page, ounces, to);
    await refused(page, reason);
  }
  await reviewIssue(page, ".5", vault);
  await expect(page.getByRole("dialog").getByRole("alert")).toContainText("it is off the curve");
  await expectAccessible(page);
  await confirm(page, "for 0.5 oz");
});

test("a holder redeems everything, and is told exactly how much SOL is missing", async ({
  page,
  visit,
  world,
}) => {
  const { chain, mint, holder, issuer: signer } = world;
  const to = await openAccount(chain, mint, holder.address);
  await count(chain, mint, world.attestor, n("100"));
  await chain.send(
    await sdk.issue(chain.rpc, await world.read(), { signer, to, asset: n("100"), reference: "a" }),
  );
  await installWallet(page, holder);
  await visit(chain.url, `/token/${mint}/holding`);
  await button(page, "Connect Test Wallet").click();
  const request = async (tokens: string) => {
    await page.getByLabel("Tokens to redeem").fill(tokens);
    await button(page, "Review request").click();
  };

  await request("ALL");
  await refused(page, "The fullest holds 10,000");
  await button(page, "Max").click();
  await button(page, "Review request").click();
  await confirm(page, "Put 10,000 tokens in escrow");
  await expect(panel(page, "Holding").locator("dd").first()).toHaveText("100.000000000");
  await request("101");
  await refused(page, "You hold 100.");

  const hold = (lamports: bigint) =>
    chain.cheat("surfnet_setAccount", holder.address, { lamports: Number(lamports) });
  await hold(1_000_000n);
  await request("all");
  const [, missing] = /send it ([\d.]+) SOL more/.exec(await refused(page, "It holds 0.001 SOL"));
  await hold(999_999n + n(missing));
  await request("all");
  await refused(page, "send it 0.000000001 SOL more");
  await hold(1_000_000n + n(missing));
  await request("all");
  await confirm(page, "Put 100 tokens in escrow");
});

test("a secret typed as a mint reaches neither the page, its title nor its URL", async ({
  page,
  visit,
  world,
}) => {
  for (const secret of SECRETS) {
    await visit(world.chain.url, "/");
    await page.getByLabel("A token's mint address").fill(secret);
    await page.keyboard.press("Enter");
    await expect(page.getByRole("heading", { level: 1 })).toHaveText(
      "That is not a Solana address",
    );
    await expect(page).toHaveTitle("FRS Reserve Monitor");
    expect(repeats(decodeURIComponent(page.url()) + (await page.content()), secret)).toBe(false);
  }
});
