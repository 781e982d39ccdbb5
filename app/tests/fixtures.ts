/** The built site, a sandbox with one token, and a wallet that signs real transactions. */

import { join } from "node:path";

import * as sdk from "@frs/sdk";
import { test as base, expect, type Locator, type Page } from "@playwright/test";
import * as kit from "@solana/kit";
import axe from "axe-core";
import { preview } from "vite";

import { newSigner } from "../../tests/js/keys.js";
import { type Sandbox, startSandbox } from "../../tests/js/sandbox.js";
import { count } from "../dev/seed.js";

export const START = 1_773_792_000n;
export const n = sdk.parseAmount;

/** 10,000 attested and issued to a holder, at 0.30%. The chain's payer is the admin, the issuer and the guardian. */
async function createWorld() {
  const chain = await startSandbox(START);
  const { rpc, send, payer: issuer } = chain;
  const [attestor, holder] = [await newSigner(), await newSigner()];
  for (const { address } of [attestor, holder]) await chain.fund(address);
  const create = async (name: string, uri = "", more: Partial<sdk.NewTerms> = {}) => {
    const terms = {
      rate: sdk.parseRate("0.3%"),
      admin: issuer.address,
      attestor: attestor.address,
      guardian: issuer.address,
      ...more,
    };
    const mint = await newSigner();
    await send(
      await sdk.createToken(rpc, { payer: issuer, mint, name, symbol: "XAG", uri, terms }),
    );
    return mint.address;
  };
  const mint = await create("Test Silver");
  const read = () => sdk.fetchToken(rpc, mint);
  await count(chain, mint, attestor, n("10000"));
  await send(
    await sdk.issue(rpc, await read(), {
      signer: issuer,
      to: holder.address,
      asset: n("10000"),
      reference: "first",
    }),
  );
  const goToDay = (day: bigint) => chain.travelTo(START + day * sdk.DAY + 12n * sdk.HOUR);
  return { chain, issuer, attestor, holder, mint, create, read, goToDay };
}

export const test = base.extend<
  {
    world: Awaited<ReturnType<typeof createWorld>>;
    visit: (rpcUrl: string, path: string) => Promise<void>;
  },
  { site: string; shared: Sandbox }
>({
  site: [
    async ({ browserName }, use) => {
      expect(browserName).toBe("chromium");
      const server = await preview({ root: join(import.meta.dirname, ".."), preview: { port: 0 } });
      await use(server.resolvedUrls.local[0]);
      await server.close();
    },
    { scope: "worker" },
  ],
  // For tests that make tokens of their own, and take the clock as they find it.
  shared: [
    async ({ browserName }, use) => {
      expect(browserName).toBe("chromium");
      const chain = await startSandbox(START);
      await use(chain);
      chain.stop();
    },
    { scope: "worker" },
  ],
  page: async ({ page }, use) => {
    const crashes = [];
    page.on("pageerror", (error) => crashes.push(error));
    await use(page);
    expect(crashes).toEqual([]);
  },
  world: async ({ browserName }, use) => {
    expect(browserName).toBe("chromium");
    const world = await createWorld();
    await use(world);
    world.chain.stop();
  },
  visit: ({ page, site }, use) =>
    use(async (rpcUrl, path) => {
      await page.addInitScript((url) => (localStorage["frs.rpcUrl"] ??= url), rpcUrl);
      await page.goto(`${site}#${path}`);
    }),
});

/** Registers a Wallet Standard wallet, whose key stays outside the page. Call it before the visit. */
export async function installWallet(page: Page, signer: kit.KeyPairSigner, declines = () => false) {
  await page.exposeFunction("signInTest", async (bytes: number[]) => {
    if (declines()) throw new Error("The request was declined.");
    const signed = await kit.signTransaction(
      [signer.keyPair],
      kit.getTransactionDecoder().decode(new Uint8Array(bytes)),
    );
    return [...kit.getTransactionEncoder().encode(signed)];
  });
  await page.addInitScript(
    ([address, key]) => {
      const account = {
        address,
        publicKey: new Uint8Array(key),
        chains: ["solana:localnet"],
        features: ["solana:signTransaction"],
      };
      const signTransaction = async ({ transaction }) => [
        { signedTransaction: new Uint8Array(await window["signInTest"]([...transaction])) },
      ];
      const features = {
        "standard:connect": { version: "1.0.0", connect: async () => ({ accounts: [account] }) },
        "solana:signTransaction": {
          version: "1.0.0",
          supportedTransactionVersions: ["legacy", 0],
          signTransaction,
        },
      };
      const wallet = {
        version: "1.0.0",
        name: "Test Wallet",
        icon: "data:image/png;base64,",
        chains: account.chains,
        accounts: [account],
        features,
      };
      addEventListener("wallet-standard:app-ready", ({ detail }: CustomEvent) =>
        detail.register(wallet),
      );
    },
    [signer.address, [...kit.getAddressEncoder().encode(signer.address)]] as const,
  );
}

export const button = (page: Page, name: string) => page.getByRole("button", { name, exact: true });
export const panel = (page: Page, name: string) => page.getByRole("region", { name, exact: true });

export async function submit(form: Locator | Page, fields: Record<string, string>, name: string) {
  for (const [label, text] of Object.entries(fields)) await form.getByLabel(label).fill(text);
  await form.getByRole("button", { name, exact: true }).click();
}

export async function connect(page: Page) {
  await button(page, "Connect a wallet").click();
  await page.getByRole("dialog").getByRole("button", { name: "Connect Test Wallet" }).click();
  await button(page, "Close").click();
}

/** Checks the preview, signs, and waits until the transaction has landed. */
export async function confirm(page: Page, preview: string) {
  const dialog = page.getByRole("dialog");
  await expect(dialog).toContainText(preview);
  await button(page, "Sign and send").click();
  await expect(dialog).toContainText("Done.");
  await expect(page.locator("dialog:focus-within")).toHaveCount(1);
  await button(page, "Close").click();
  await expect(page.locator("main:focus-within")).toHaveCount(1);
}

/** Waits for the review to give this `reason`, closes it, and gives all that it said. */
export async function refused(page: Page, reason: string) {
  const alert = page.getByRole("dialog").getByRole("alert");
  await expect(alert).toContainText(reason);
  const said = await alert.innerText();
  await button(page, "Close").click();
  return said;
}

/**
 * In light and in dark, axe finds nothing, and nothing passes the screen's edge, even in a box that
 * scrolls. With FRS_SCREENSHOTS set to a folder, a view that has a `name` is saved there.
 */
export async function expectAccessible(page: Page, name?: string) {
  await page.evaluate(axe.source);
  const width = page.viewportSize().width;
  for (const colorScheme of ["dark", "light"] as const) {
    await page.emulateMedia({ colorScheme });
    const { violations } = await page.evaluate(() => (window["axe"] as typeof axe).run());
    expect(violations.map(({ id, nodes }) => `${id}: ${nodes.map(({ html }) => html)}`)).toEqual(
      [],
    );
    if (name && process.env.FRS_SCREENSHOTS) {
      const path = join(process.env.FRS_SCREENSHOTS, `${name}-${width}-${colorScheme}.png`);
      await page.screenshot({ path, fullPage: (await page.locator("dialog").count()) === 0 });
    }
  }
  const overflowing = () =>
    [...document.querySelectorAll("html, main *, dialog, dialog *")]
      .filter((it) => {
        const isCut = it.matches("html, dialog, .scroll") && it.scrollWidth > it.clientWidth;
        return isCut || it.getBoundingClientRect().right > innerWidth;
      })
      .map((it) => it.outerHTML.slice(0, 80));
  await expect.poll(() => page.evaluate(overflowing)).toEqual([]);
}
