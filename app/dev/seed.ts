/** Two tokens with a year of history, and a basket of them, for the dashboard to show. */

import { createHash } from "node:crypto";

import * as sdk from "@frs/sdk";
import * as baskets from "@frs/sdk/basket";
import { type Address, type KeyPairSigner } from "@solana/kit";

import { newBasket } from "../../tests/js/baskets.js";
import { newSigner } from "../../tests/js/keys.js";
import { type Sandbox, type Serving, startSandbox } from "../../tests/js/sandbox.js";

export interface Seeded {
  chain: Sandbox;
  gold: Address;
  silver: Address;
}

const n = sdk.parseAmount;

/** A made-up list of equal bars that adds up to `ounces`, which is a multiple of 100. One of a `time` says so. */
export function barList(ounces: bigint, time?: bigint): string {
  const count = Number(ounces / n("100"));
  return [
    ...(time ? [`As at ${new Date(Number(time) * 1000).toISOString().slice(0, 10)}`] : []),
    "Serial,Fine oz",
    ...Array.from({ length: count }, (_, index) => `S${1001 + index},100.000`),
    "",
  ].join("\n");
}

/** Has `attestor` count exactly what the books say, and `incoming` more. */
export async function count(
  chain: Sandbox,
  mint: Address,
  attestor: KeyPairSigner,
  incoming: bigint,
): Promise<void> {
  const token = await sdk.fetchToken(chain.rpc, mint);
  const amount = token.config.reserve + token.config.surplus + incoming;
  const sha256 = createHash("sha256").update(barList(amount, token.time)).digest();
  const report = {
    amount,
    countedAt: token.time,
    cleared: token.config.removals.units,
    sha256,
    uri: "https://example.com/bars.csv",
  };
  await chain.send(sdk.attest(token, { signer: attestor, report }));
}

/** Starts a sandbox and plays the year up to the day of `now`. `holder` gets SOL and some of each token. */
export async function seed(now: bigint, holder?: Address, serving?: Serving): Promise<Seeded> {
  const start = now - (now % sdk.DAY) - sdk.YEAR;
  const chain = await startSandbox(start, serving);
  const { rpc, send, payer: signer } = chain;
  const [admin, attestor, guardian] = await Promise.all([newSigner(), newSigner(), newSigner()]);

  const create = async (
    name: string,
    symbol: string,
    asset: string,
    rate: string,
    rollover: sdk.Rollover,
  ): Promise<sdk.Token> => {
    const terms = {
      asset,
      unit: "oz",
      rate: sdk.parseRate(rate),
      rollover,
      admin: admin.address,
      issuer: signer.address,
      attestor: attestor.address,
      guardian: guardian.address,
      issueCap: n("250000"),
    };
    const mint = await newSigner();
    await send(await sdk.createToken(rpc, { payer: signer, mint, name, symbol, terms }));
    return sdk.fetchToken(rpc, mint.address);
  };
  const gold = await create("Sample Gold", "XAUS", "gold", "0.25%", sdk.Rollover.Yearly);
  const silver = await create("Sample Silver", "XAGS", "silver", "0.3%", sdk.Rollover.Never);

  for (let day = 0; day <= 365; day++) {
    const time = start + BigInt(day) * sdk.DAY;
    if (day > 0) await chain.travelTo(time);
    await send([...sdk.reconcile(gold), ...sdk.reconcile(silver)]);

    for (const [{ addresses }, scale] of [
      [gold, 1n],
      [silver, 20n],
    ] as const) {
      const deposit = { 0: "4000", 60: "1200", 150: "2400", 270: "800", 330: "1600" }[day];
      if (!deposit && day % 30 !== 0 && day !== 210) continue;
      const [asset, reference] = [n(deposit ?? "0") * scale, `day-${day}`];
      await count(chain, addresses.mint, attestor, asset);
      const token = await sdk.fetchToken(rpc, addresses.mint);
      if (deposit) {
        const to = day === 330 && holder ? holder : signer.address;
        await send(await sdk.issue(rpc, token, { signer, to, asset, reference }));
      } else if (day === 210) {
        await send(await sdk.redeem(rpc, token, { signer, asset: n("800") * scale, reference }));
      }
    }
    if (day === 170)
      await send(
        sdk.scheduleRate(silver, {
          signer: admin,
          rate: sdk.parseRate("0.5%"),
          effectiveAt: start + 181n * sdk.DAY,
        }),
      );
    if (day === 360)
      await send(
        sdk.scheduleRate(silver, {
          signer: admin,
          rate: sdk.parseRate("0.35%"),
          effectiveAt: start + 425n * sdk.DAY,
        }),
      );
  }
  const read = await newBasket(chain, "Sample Metals", [
    { mint: gold.addresses.mint, asset: "0.03" },
    { mint: silver.addresses.mint, asset: "1.1" },
  ]);
  await send(await baskets.mint(rpc, await read(), { signer, tokens: n("5000") }));
  if (holder) await chain.fund(holder);
  return { chain, gold: gold.addresses.mint, silver: silver.addresses.mint };
}
