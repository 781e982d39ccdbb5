/** A sound token whose roles are all different keys, on a sandbox that other tests share. */

import { execFile } from "node:child_process";
import { promisify } from "node:util";

import * as sdk from "@frs/sdk";

import { newSigner } from "../../tests/js/keys.js";
import { FRS, type Sandbox } from "../../tests/js/sandbox.js";
import { count } from "../dev/seed.js";
import { n } from "./fixtures.js";

export const frs = async (...options: string[]) => (await promisify(execFile)(FRS, options)).stdout;

/** 10,000 oz are attested. The holder has 9,000 tokens, and the issuer has 1,000. */
export async function cast(
  chain: Sandbox,
  more: Partial<sdk.NewTerms> = {},
  name = "Vault Silver",
) {
  const { rpc, send, payer } = chain;
  const keys = await Promise.all(Array.from({ length: 6 }, () => newSigner()));
  const [key, admin, issuer, attestor, guardian, holder] = keys;
  for (const { address } of keys.slice(1)) await chain.fund(address);
  const terms = {
    asset: "silver",
    unit: "oz",
    rate: sdk.parseRate("0.3%"),
    issueCap: n("12000"),
    admin: admin.address,
    issuer: issuer.address,
    attestor: attestor.address,
    guardian: guardian.address,
    ...more,
  };
  await send(await sdk.createToken(rpc, { payer, mint: key, name, symbol: "XAGV", terms }));
  const mint = key.address;
  const read = () => sdk.fetchToken(rpc, mint);
  await count(chain, mint, attestor, n("10000"));
  if (!more.issuer) {
    for (const [{ address: to }, asset] of [
      [holder, "9000"],
      [issuer, "1000"],
    ] as const) {
      const order = { signer: issuer, to, asset: n(asset), reference: `deposit-${asset}` };
      await send(await sdk.issue(rpc, await read(), order));
    }
  }
  const wait = async (days: bigint) => chain.travelTo((await read()).time + days * sdk.DAY);
  const request = async (id: bigint, tokens: string) => {
    const token = await read();
    await send(await sdk.requestRedemption(rpc, token, { signer: holder, id, tokens: n(tokens) }));
    return (await sdk.fetchRequests(rpc, token)).at(-1);
  };
  return { mint, admin, issuer, attestor, guardian, holder, read, wait, request };
}
