/** The sandbox, and the `frs` command on it. */

import assert from "node:assert/strict";
import { execFile } from "node:child_process";
import { createHash } from "node:crypto";
import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";

import * as web3 from "@solana/web3.js";

import { derive } from "./bytes.js";
import { PACKAGE } from "./foundry.js";
import { serve, type Server } from "./server.js";

/** The scripts set this; the default is where `cargo build` puts it. */
export const FRS = process.env.FRS_BINARY ?? join(PACKAGE, "../target/debug/frs");
export const SYSTEM = web3.SystemProgram.programId;
export const TOKEN_2022 = new web3.PublicKey("TokenzQdBNbLqP5VEhdkAS6EPFLC1PHnBqCXEpPxuEb");
export const ASSOCIATED = new web3.PublicKey("ATokenGPvbdGVxr1b2hvZbsiqW5xWH25efTNsLJA8knL");

let keys = 0;

/** A new key each time, and the same ones in every run. */
export const nextKey = (): web3.Keypair =>
  web3.Keypair.fromSeed(createHash("sha256").update(`key ${keys++}`).digest());
export const anyAddress = (): web3.PublicKey => nextKey().publicKey;
export const accountOf = (owner: web3.PublicKey, mint: web3.PublicKey): web3.PublicKey =>
  derive(ASSOCIATED, owner, TOKEN_2022, mint);

function save(key: web3.Keypair, path: string): string {
  writeFileSync(path, JSON.stringify([...key.secretKey]), { mode: 0o600 });
  return path;
}

export interface Outcome {
  code: number;
  stdout: string;
  stderr: string;
}

export class Solana {
  readonly rpc: web3.Connection;
  readonly config: string;
  #sent = 0;

  private constructor(
    readonly server: Server,
    readonly folder: string,
    /** The key that `frs` uses. It pays for everything, and holds every role. */
    readonly payer: web3.Keypair,
  ) {
    this.rpc = new web3.Connection(server.address, "confirmed");
    this.config = join(folder, "sandbox.yml");
  }

  static async start(folder: string, time: Date): Promise<Solana> {
    const payer = nextKey();
    save(payer, join(folder, "id.json"));
    const options = ["--port", "0", "--dir", folder, "--start", time.toISOString(), "--still"];
    const server = await serve(FRS, ["sandbox", ...options, "--output", "json"], /"url": "(.*)"/);
    return new Solana(server, folder, payer);
  }

  /** Runs `frs create` or `frs basket create`, and gives the new mint. */
  async create(...args: unknown[]): Promise<web3.PublicKey> {
    const key = nextKey();
    const file = save(key, join(this.folder, `${key.publicKey}.json`));
    await this.frs(
      ...args,
      "--name",
      "Silver",
      "--symbol",
      "XAGV",
      "--mint-keypair",
      file,
      "--yes",
    );
    return key.publicKey;
  }

  /** Runs `frs`, with no variable but those given, so that none can point it at another chain. */
  attempt(args: unknown[], env: Record<string, string> = {}): Promise<Outcome> {
    return new Promise((resolve) => {
      const options = { env: { ...env, FRS_CONFIG: this.config, HOME: this.folder } };
      execFile(FRS, args.map(String), options, (error, stdout, stderr) =>
        resolve({ code: error ? Number(error.code ?? -1) : 0, stdout, stderr }),
      );
    });
  }

  /** The JSON of an `frs` command, which must succeed. */
  async frs<Output>(...args: unknown[]): Promise<Output> {
    const { code, stdout, stderr } = await this.attempt([...args, "--output", "json"]);
    assert.equal(code, 0, `frs ${args.join(" ")}: ${stderr}`);
    return JSON.parse(stdout) as Output;
  }

  /** Calls one of Surfpool's own methods. */
  async cheat(method: string, ...params: unknown[]): Promise<void> {
    const body = JSON.stringify({ jsonrpc: "2.0", id: 1, method, params });
    const request = { method: "POST", headers: { "content-type": "application/json" }, body };
    const reply = (await (await fetch(this.server.address, request)).json()) as { error?: object };
    assert.equal(reply.error, undefined, method);
  }

  async load(bytecode: Uint8Array, address = anyAddress()): Promise<web3.PublicKey> {
    await this.cheat("surfnet_writeProgram", address, Buffer.from(bytecode).toString("hex"), 0);
    return address;
  }

  /** A refusal is thrown with its logs. */
  async send(instructions: web3.TransactionInstruction[], ...more: web3.Signer[]): Promise<string> {
    // A limit of its own makes each transaction new, so that a repeat reaches the program.
    const limit = web3.ComputeBudgetProgram.setComputeUnitLimit({ units: 1e6 + this.#sent++ });
    const transaction = new web3.Transaction(await this.rpc.getLatestBlockhash());
    transaction.add(limit, ...instructions).sign(this.payer, ...more);
    const signature = await this.rpc
      .sendRawTransaction(transaction.serialize())
      .catch((cause: web3.SendTransactionError) => {
        throw new Error(
          [cause.transactionError.message.split("\n")[0], ...(cause.logs ?? [])].join("\n"),
        );
      });
    for (;;) {
      const { value } = await this.rpc.getSignatureStatus(signature);
      assert.ok(!value?.err, `transaction ${signature} failed`);
      if (value && value.confirmationStatus !== "processed") return signature;
      await sleep(10);
    }
  }

  async tokensIn(account: web3.PublicKey): Promise<bigint> {
    return (await this.rpc.getAccountInfo(account))?.data.readBigUInt64LE(64) ?? 0n;
  }
}
