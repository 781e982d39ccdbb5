/** A local EVM chain. */

import assert from "node:assert/strict";

import * as viem from "viem";
import { anvil } from "viem/chains";

import { foundry } from "./foundry.js";
import { serve, type Server } from "./server.js";

export interface Contract {
  abi: viem.Abi;
  address: viem.Address;
}

/** Anvil's first account, which it signs for. */
export const WALLET = "0xf39Fd6e51aad88F6F4ce6aB8827279cffFb92266";

const connect = (url: string) =>
  viem
    .createTestClient({
      mode: "anvil",
      chain: anvil,
      account: WALLET,
      pollingInterval: 20,
      transport: viem.http(url, { retryCount: 0, timeout: 60_000 }),
    })
    .extend(viem.publicActions)
    .extend(viem.walletActions);

export class Anvil {
  readonly url: string;
  readonly client: ReturnType<typeof connect>;

  private constructor(readonly server: Server) {
    this.url = `http://${server.address}`;
    this.client = connect(this.url);
  }

  static async start(time: Date): Promise<Anvil> {
    const options = ["--host", "127.0.0.1", "--port", "0", "--timestamp", String(+time / 1000)];
    // Or it would leave the state of every older block in the user's home folder.
    options.push("--max-persisted-states", "0");
    const it = new Anvil(await serve(foundry("anvil"), options, /Listening on (\S+)\n/));
    // Each block has the time of the last, and not the machine's.
    await it.client.setBlockTimestampInterval({ interval: 0 });
    return it;
  }

  async deploy(code: { abi: unknown; bytecode: string }, ...args: unknown[]): Promise<Contract> {
    const [abi, bytecode] = [code.abi as viem.Abi, code.bytecode as viem.Hex];
    const receipt = await this.#mined(await this.client.deployContract({ abi, bytecode, args }));
    assert.ok(receipt.contractAddress);
    return { abi, address: receipt.contractAddress };
  }

  async read<Value>(contract: Contract, functionName: string, ...args: unknown[]): Promise<Value> {
    return (await this.client.readContract({ ...contract, functionName, args })) as Value;
  }

  async write(
    contract: Contract,
    functionName: string,
    ...args: unknown[]
  ): Promise<viem.TransactionReceipt> {
    const { request } = await this.client.simulateContract({ ...contract, functionName, args });
    return this.#mined(await this.client.writeContract(request));
  }

  async travelTo(time: Date): Promise<void> {
    await this.client.setNextBlockTimestamp({ timestamp: BigInt(+time / 1000) });
    await this.client.mine({ blocks: 1 });
  }

  async #mined(hash: viem.Hash): Promise<viem.TransactionReceipt> {
    for (;;) {
      const receipt = await this.client.getTransactionReceipt({ hash }).catch((error: unknown) => {
        if (!(error instanceof viem.TransactionReceiptNotFoundError)) throw error;
      });
      if (!receipt) continue;
      assert.equal(receipt.status, "success");
      return receipt;
    }
  }
}
