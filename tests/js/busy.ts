/** A token that is read far more often than it changes, and a proxy that counts what it costs. */

import { once } from "node:events";
import { createServer } from "node:http";
import type { AddressInfo } from "node:net";
import { text } from "node:stream/consumers";

import * as sdk from "@frs/sdk";
import { getQuoteInstruction } from "@frs/sdk/generated";
import * as kit from "@solana/kit";

import { newSigner } from "./keys.js";
import type { Sandbox } from "./sandbox.js";

const IN_FLIGHT = 16;
const ATTEST_EVERY = 30;

export interface Proxy {
  url: string;
  /** The calls since the last time that they were taken. */
  take(): { fetches: number; others: number };
  stop(): void;
}

/** Sends `count` calls of `quote`, each a transaction, without waiting for them to be confirmed. */
async function read({ rpc, payer }: Sandbox, token: sdk.Token, count: number): Promise<void> {
  const one = async (at: bigint, blockhash: Lifetime): Promise<unknown> => {
    const quote = getQuoteInstruction({ ...token.addresses, at });
    const message = kit.pipe(
      kit.createTransactionMessage({ version: 0 }),
      (it) => kit.setTransactionMessageFeePayerSigner(payer, it),
      (it) => kit.setTransactionMessageLifetimeUsingBlockhash(blockhash, it),
      (it) => kit.appendTransactionMessageInstruction(quote, it),
    );
    const signed = await kit.signTransactionMessageWithSigners(message);
    const wire = kit.getBase64EncodedWireTransaction(signed);
    return rpc.sendTransaction(wire, { encoding: "base64", skipPreflight: true }).send();
  };
  for (let sent = 0; sent < count; sent += IN_FLIGHT) {
    const { value } = await rpc.getLatestBlockhash({ commitment: "processed" }).send();
    // Each asks about another second, so that no two are the same transaction.
    const first = token.time + sdk.DAY + BigInt(sent);
    const length = Math.min(IN_FLIGHT, count - sent);
    await Promise.all(Array.from({ length }, (_, index) => one(first + BigInt(index), value)));
  }
}

type Lifetime = Parameters<typeof kit.setTransactionMessageLifetimeUsingBlockhash>[0];

/** Its creation and an issue, then an event a day: a reconcile, or every thirtieth day a count. */
export async function seedBusy(chain: Sandbox, events: number, reads: number): Promise<sdk.Token> {
  const { rpc, send, payer: signer } = chain;
  const [mint, attestor] = [await newSigner(), await newSigner()];
  const terms = { rate: sdk.parseRate("0.3%"), admin: signer.address, attestor: attestor.address };
  await send(await sdk.createToken(rpc, { payer: signer, mint, name: "Busy", symbol: "B", terms }));
  const { time: start } = await sdk.fetchToken(rpc, mint.address);
  const asset = 10_000n * sdk.ONE;

  for (let day = 1; day < events; day++) {
    await chain.travelTo(start + BigInt(day) * sdk.DAY);
    const token = await sdk.fetchToken(rpc, mint.address);
    const counted = { amount: asset, countedAt: token.time, cleared: 0n };
    const report = { ...counted, sha256: new Uint8Array(32), uri: "" };
    if (day % ATTEST_EVERY === 1) await send(sdk.attest(token, { signer: attestor, report }));
    else if (day > 2) await send(sdk.reconcile(token));
    else
      await send(
        await sdk.issue(rpc, token, { signer, to: signer.address, asset, reference: "1" }),
      );
    const by = (days: number): number => Math.floor((reads * days) / (events - 1));
    await read(chain, token, by(day) - by(day - 1));
  }
  return sdk.fetchToken(rpc, mint.address);
}

/** Forwards to the node at `target`, from browsers too. */
export async function startProxy(target: string): Promise<Proxy> {
  let counts = { fetches: 0, others: 0 };
  const json = { "content-type": "application/json" };
  const cors = { "access-control-allow-origin": "*", "access-control-allow-headers": "*" };
  const forward = async (body: string): Promise<string> => {
    for (const { method } of [JSON.parse(body) as { method: string }].flat())
      counts[method === "getTransaction" ? "fetches" : "others"]++;
    return (await fetch(target, { method: "POST", headers: json, body })).text();
  };
  const server = createServer((request, response) => {
    (request.method === "POST" ? text(request).then(forward) : Promise.resolve("")).then(
      (reply) => response.writeHead(200, { ...json, ...cors }).end(reply),
      () => response.writeHead(502, cors).end(),
    );
  });
  await once(server.listen(0, "127.0.0.1"), "listening");
  return {
    url: `http://127.0.0.1:${(server.address() as AddressInfo).port}`,
    take() {
      const taken = counts;
      counts = { fetches: 0, others: 0 };
      return taken;
    },
    stop: () => server.close().closeAllConnections(),
  };
}
