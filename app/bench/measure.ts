/** Runs the audit and the built dashboard through a proxy, and prints what each asked of it. */

import assert from "node:assert/strict";
import { execFile } from "node:child_process";
import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { promisify } from "node:util";

import * as sdk from "@frs/sdk";
import { chromium } from "@playwright/test";
import { preview } from "vite";

import { type Proxy, startProxy } from "../../tests/js/busy.js";
import { FRS, type Sandbox } from "../../tests/js/sandbox.js";
import config from "../playwright.config.js";

type Row = ReturnType<Proxy["take"]> & { megabytes?: number };

async function audit(proxy: Proxy, token: sdk.Token, cache: string): Promise<Row> {
  const options = ["--url", proxy.url, "--cache-dir", cache, "--output", "json"];
  const command = ["-f", "%M", FRS, "audit", token.addresses.mint, ...options];
  const { stdout, stderr } = await promisify(execFile)("/usr/bin/time", command, {
    maxBuffer: Infinity,
  });
  const { verdict, events } = JSON.parse(stdout) as { verdict: string; events: number };
  assert.deepEqual([verdict, BigInt(events)], ["pass", token.config.sequence]);
  const kibibytes = Number(stderr.trim().split("\n").at(-1));
  return { ...proxy.take(), megabytes: Math.round((kibibytes * 1024) / 1e6) };
}

async function dashboard(proxy: Proxy, token: sdk.Token): Promise<Record<string, Row>> {
  const site = await preview({ root: join(import.meta.dirname, ".."), preview: { port: 0 } });
  const browser = await chromium.launch(config.use?.launchOptions);
  try {
    const page = await browser.newPage();
    page.setDefaultTimeout(600_000);
    const whole = page.getByRole("link", { name: /^All [\d,]+ events$/ });
    await page.goto(
      `${site.resolvedUrls?.local[0]}?rpc=${proxy.url}#/token/${token.addresses.mint}`,
    );
    await page.locator(".headline").waitFor();
    await page.locator(".recharts-area-curve").first().waitFor({ state: "attached" });
    const first = proxy.take();
    await whole.waitFor();
    const rest = proxy.take();
    await page.reload();
    await whole.waitFor();
    await page.waitForLoadState("networkidle");
    return {
      "Dashboard, cold: headline and first chart": first,
      "Dashboard, cold: the rest of the history": rest,
      "Dashboard, reloaded": proxy.take(),
    };
  } finally {
    await Promise.all([browser.close(), site.close()]);
  }
}

export async function measure(chain: Sandbox, token: sdk.Token): Promise<void> {
  const [proxy, cache] = [await startProxy(chain.url), mkdtempSync(join(tmpdir(), "frs-bench-"))];
  try {
    const cold = await audit(proxy, token, cache);
    const pages = await dashboard(proxy, token);
    await chain.travelTo(token.time + sdk.DAY);
    await chain.send(sdk.reconcile(token));
    const later = await audit(proxy, await sdk.fetchToken(chain.rpc, token.addresses.mint), cache);
    console.table({ "Audit, cold": cold, "Audit, one event later": later, ...pages });
  } finally {
    proxy.stop();
    rmSync(cache, { recursive: true });
  }
}
