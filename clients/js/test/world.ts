/** A fresh token on a sandbox, whose payer is its admin and its issuer. */

import * as sdk from "@frs/sdk";
import * as kit from "@solana/kit";

import { newSigner } from "../../../tests/js/keys.js";
import type { Sandbox } from "../../../tests/js/sandbox.js";

export const START = 1_773_792_000n;

export async function newToken(
  { rpc, payer: signer, send }: Sandbox,
  terms: Partial<sdk.NewTerms> = {},
  checking: sdk.Checking = {},
) {
  const mint = await newSigner();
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
  let orders = 0;
  const issue = async (to: kit.Address, asset = sdk.ONE) => {
    const order = { ...checking, signer, to, asset, reference: `order-${++orders}` };
    return send(await sdk.issue(rpc, await read(), order));
  };
  return { mint: mint.address, token: await read(), read, issue };
}

/** The sandbox, with `faults` in place of some methods. Each gets the parameters, and the real call. */
export function withFaults(chain: Sandbox, faults): sdk.FrsRpc {
  const http = kit.createDefaultRpcTransport({ url: chain.url });
  return kit.createSolanaRpcFromTransport(async (request) => {
    const { method, params } = request.payload;
    return faults[method] ? faults[method](params, () => http(request)) : http(request);
  });
}

/** An HTTP status, or a JSON-RPC code. */
export function refuse(code: number, headers = {}) {
  if (code < 0) return { error: { code, message: "refused" } };
  const context = { statusCode: code, message: "refused", headers: new Headers(headers) };
  throw new kit.SolanaError(kit.SOLANA_ERROR__RPC__TRANSPORT_HTTP_ERROR, context);
}
