/** Serves the dashboard beside a sandbox with two tokens and a basket on it. `scripts/dashboard` runs this. */

import { address, isAddress } from "@solana/kit";
import { createServer } from "vite";

import { seed } from "./seed.js";

const wallet = process.argv[2];
if (wallet !== undefined && !isAddress(wallet)) {
  console.error("error: the argument must be your wallet's address");
  process.exit(2);
}

console.log("Playing a year of two tokens on a sandbox…");
const { chain } = await seed(
  BigInt(Date.now()) / 1000n,
  wallet === undefined ? undefined : address(wallet),
  { port: Number(process.env.FRS_SANDBOX_PORT ?? 8899), still: false },
);
process.on("exit", chain.stop).on("SIGINT", () => process.exit());

process.env.VITE_RPC_URL = chain.url;
const server = await (await createServer()).listen();
console.log(`The sandbox is at ${chain.url}. Stop both with Ctrl-C.`);
server.printUrls();
