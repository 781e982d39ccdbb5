/** A fresh token on a sandbox, whose payer is its admin and its issuer. */

import { randomUUID } from "node:crypto";

import * as sdk from "@frs/sdk";
import { type Address, generateKeyPairSigner } from "@solana/kit";

import type { Sandbox } from "../../../tests/js/sandbox.js";

export const START = 1_773_792_000n;

export async function newToken(
  { rpc, payer: signer, send }: Sandbox,
  terms: Partial<sdk.NewTerms> = {},
  checking: sdk.Checking = {},
) {
  const mint = await generateKeyPairSigner();
  await send(
    await sdk.createToken(rpc, {
      ...checking,
      payer: signer,
      mint,
      name: "Silver",
      symbol: "XAG",
      terms: { rate: 0n, admin: signer.address, ...terms },
    }),
  );
  const read = () => sdk.fetchToken(rpc, mint.address);
  const issue = async (to: Address, asset = sdk.ONE) => {
    const order = { ...checking, signer, to, asset, reference: randomUUID() };
    return send(await sdk.issue(rpc, await read(), order));
  };
  return { mint: mint.address, token: await read(), read, issue };
}
