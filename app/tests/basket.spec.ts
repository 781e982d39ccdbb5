import { fetchHoldings, YEAR } from "@frs/sdk";
import * as baskets from "@frs/sdk/basket";
import { expect } from "@playwright/test";
import { getBase58Encoder, getCompiledTransactionMessageDecoder } from "@solana/kit";

import {
  balances,
  drain,
  newAccount,
  newBasket,
  newComponent,
  setPaused,
} from "../../tests/js/baskets.js";
import {
  button,
  confirm,
  expectAccessible,
  installWallet,
  n,
  panel,
  refused,
  START,
  test,
} from "./fixtures.js";

test("on a phone, a holder mints eight components, defers a paused one, and claims it", async ({
  page,
  world: { chain, holder },
  visit,
}) => {
  const mints = [];
  for (const asset of ["gold", "silver", "platinum", "palladium", "copper", "tin", "zinc", "lead"])
    mints.push(await newComponent(chain, holder.address, { asset, unit: "g", rate: n("0.01") }));
  const read = await newBasket(
    chain,
    "Eight Metals",
    mints.map((mint) => ({ mint, asset: "2" })),
  );
  await chain.travelTo(START + YEAR);
  const held = () => balances(chain, holder.address, mints);

  await chain.cheat(
    "surfnet_setProgramAuthority",
    baskets.FRS_BASKET_PROGRAM_ADDRESS,
    chain.payer.address,
  );
  await page.setViewportSize({ width: 375, height: 740 });
  await installWallet(page, holder);
  await visit(chain.url, "/");
  await expect(panel(page, "Baskets on this chain")).toContainText("1.98 g of silver");
  await page.getByLabel("A token's mint address").fill((await read()).addresses.mint);
  await button(page, "Open").click();
  const silver = page.getByRole("region", { name: /^silver/ });
  await expect(silver).toContainText("1.980000000 g of silver");
  await expect(silver).toContainText(
    /No count proves it.*Caution.*Permanent delegate.*Hook authority/,
  );
  await expect(silver.getByRole("button", { name: "Copy the vault" })).toBeVisible();
  await expect(page.getByText("can replace the basket program")).toBeVisible();
  await expect(page.getByRole("row", { name: /Year\s10/ })).toContainText("1.780000000");

  await button(page, "Mint, redeem or claim").click();
  await expect(button(page, "Connect Test Wallet")).toBeInViewport();
  await button(page, "Connect Test Wallet").click();
  await page.getByLabel("Tokens to mint").fill("501");
  await button(page, "Review minting").click();
  await refused(page, "it takes 1002.000000000 tokens");
  await page.getByLabel("Tokens to mint").fill("100");
  await button(page, "Review minting").click();
  await button(page, "Squads proposal").click();
  await button(page, "Prepare the proposal").click();
  await expect(page.getByRole("dialog")).toContainText(/Pay in 200.*not expire.*This is no vault/);
  const message = getBase58Encoder().encode(
    await page.getByLabel("Text of the message").inputValue(),
  );
  expect(getCompiledTransactionMessageDecoder().decode(message).version).toBe(0);
  await button(page, "Wallet").click();
  await confirm(page, "Pay in 200 tokens of silver");
  expect(await held()).toEqual(Array(8).fill(n("800")));
  await expect(panel(page, "Holding")).toContainText("198 g of silver");

  await setPaused(chain, mints[1], true);
  await button(page, "Max").click();
  await button(page, "Review redemption").click();
  await expect(page.getByRole("dialog")).toContainText(/silver \(.*\) cannot move now.*paused/);
  const lamports = (lamports: number) =>
    chain.cheat("surfnet_setAccount", holder.address, { lamports });
  await lamports(1_000_000);
  await button(page, "Defer it").click();
  const [, missing] = /send it ([\d.]+) SOL more/.exec(await refused(page, "It holds 0.001 SOL"));
  for (const spare of [-1, 0]) {
    await lamports(1_000_000 + Number(n(missing)) + spare);
    await button(page, "Review redemption").click();
    await button(page, "Defer it").click();
    if (spare < 0) await refused(page, "send it 0.000000001 SOL more");
  }
  await confirm(page, "Defer 200 tokens of silver");
  expect(await held()).toEqual(Array(8).fill(n("1000")).with(1, n("800")));
  await expect(silver).toContainText("No token can move");
  await expect(panel(page, "Claim")).toContainText("198 g of silver");
  await expectAccessible(page, "basket");

  await setPaused(chain, mints[1], false);
  await chain.fund(holder.address);
  await button(page, "Review claim").click();
  await confirm(page, "Receive 200 tokens of silver");
  expect(await held()).toEqual(Array(8).fill(n("1000")));
  await expect(panel(page, "Claim")).toHaveCount(0);
});

test("a drain after the review pays nothing less, and a loss is taken only by choice", async ({
  page,
  world: { chain, holder },
  visit,
}) => {
  const mints = [];
  for (const asset of ["gold", "silver"])
    mints.push(await newComponent(chain, holder.address, { asset }));
  const read = await newBasket(
    chain,
    "Pair",
    mints.map((mint) => ({ mint, asset: "1" })),
  );
  const [basket, side] = [await read(), await newAccount(chain, mints[1], holder.address)];
  await chain.send(await baskets.mint(chain.rpc, basket, { signer: holder, tokens: n("100") }));
  const [dialog, claim] = [page.getByRole("dialog"), panel(page, "Claim")];

  await installWallet(page, holder);
  await visit(chain.url, `/basket/${basket.addresses.mint}`);
  await button(page, "Connect Test Wallet").click();
  await page.getByLabel("Tokens to redeem").fill("10");
  await button(page, "Review redemption").click();
  await expect(dialog).toContainText("Receive 10 tokens of silver");
  await drain(chain, basket, 1, "20");
  await button(page, "Sign and send").click();
  await refused(page, "Not confirmed");
  expect(await balances(chain, holder.address, mints)).toEqual([n("900"), n("900")]);
  await expect(panel(page, "Judgement")).toContainText(/Alarm.*silver.*vault lacks 20 tokens/);

  await button(page, "Review redemption").click();
  await expect(dialog).toContainText("You lose 2 tokens for good");
  await button(page, "Close").click();
  await page.getByRole("checkbox", { name: /^Defer silver/ }).check();
  await button(page, "Review redemption").click();
  await confirm(page, "Defer 10 tokens of silver");

  await button(page, "Review claim").click();
  await refused(page, "is short");
  await claim.getByRole("checkbox", { name: /^Take 8 tokens of silver.*lose the other 2/ }).check();
  await claim.getByLabel("Other token accounts").fill(side);
  await expectAccessible(page, "short-basket");
  await button(page, "Review claim").click();
  await confirm(page, "You lose 2 tokens for good");
  const holdings = await fetchHoldings(chain.rpc, basket.components[1].token, holder.address);
  expect(holdings[1]).toEqual({ account: side, tokens: n("8") });
});
