/**
 * Uniswap's own pools on anvil, each with one provider and one arbitrageur. Amounts are in a token's
 * smallest units, and a price is cash for one of them.
 */

import assert from "node:assert/strict";

import { type Address, encodeFunctionData, maxUint256, toHex } from "viem";

import { type Anvil, type Contract, WALLET } from "./anvil.js";
import { built, packaged } from "./artifacts.js";

export interface Pair {
  token: Contract;
  cash: Contract;
}

interface SendingSync {
  Method: "eth_sendTransactionSync";
  Parameters: [transaction: object];
  ReturnType: { status: string };
}

const whole = (amount: number): bigint => BigInt(Math.floor(amount));

export abstract class Pool {
  /** Uniswap numbers a pool's two tokens in the order of their addresses. */
  protected readonly tokenIsFirst: boolean;

  protected constructor(
    protected readonly chain: Anvil,
    protected readonly pair: Pair,
    protected readonly pool: Contract,
  ) {
    this.tokenIsFirst = BigInt(pair.token.address) < BigInt(pair.cash.address);
  }

  /** Makes the most profitable trade, if there is one, for someone who deals at `price` elsewhere. */
  abstract arbitrage(price: number): Promise<void>;

  /** All that the pool holds, fees included, in cash. */
  async worth(price: number): Promise<number> {
    const held = async (it: Contract): Promise<number> =>
      Number(await this.chain.read<bigint>(it, "balanceOf", this.pool.address));
    return (await held(this.pair.token)) * price + (await held(this.pair.cash));
  }

  /** A transaction in one request, where `write` takes four: a year has well over a thousand. */
  protected async send(
    { abi, address: to }: Contract,
    functionName: string,
    ...args: unknown[]
  ): Promise<void> {
    const data = encodeFunctionData({ abi, functionName, args });
    const { status } = await this.chain.client.request<SendingSync>({
      method: "eth_sendTransactionSync",
      params: [{ from: WALLET, to, data, gas: toHex(5_000_000) }],
    });
    assert.equal(status, "0x1", `${functionName}(${args.join(", ")}) reverted`);
  }

  /** `price` as the pool has it: its second token for one of its first. */
  protected quoted(price: number): number {
    return this.tokenIsFirst ? price : 1 / price;
  }
}

export class V2Pool extends Pool {
  /** The thousandths of a payment that are left after the fee. The contract fixes it. */
  static readonly #NET = 997n;

  static async open(chain: Anvil, pair: Pair, tokens: bigint, price: number): Promise<V2Pool> {
    const artifact = (name: string) => packaged(`@uniswap/v2-core/build/UniswapV2${name}.json`);
    const factory = await chain.deploy(artifact("Factory"), WALLET);
    const both = [pair.token.address, pair.cash.address];
    await chain.write(factory, "createPair", ...both);
    const address = await chain.read<Address>(factory, "getPair", ...both);
    const pool = { abi: artifact("Pair").abi, address };
    await chain.write(pair.token, "transfer", address, tokens);
    await chain.write(pair.cash, "transfer", address, whole(Number(tokens) * price));
    await chain.write(pool, "mint", WALLET);
    return new V2Pool(chain, pair, pool);
  }

  async arbitrage(price: number): Promise<void> {
    const { chain, pool, pair } = this;
    const [reserve0, reserve1] = await chain.read<[bigint, bigint]>(pool, "getReserves");
    const sellsFirst = Number(reserve1) / Number(reserve0) > this.quoted(price);
    const sellsToken = sellsFirst === this.tokenIsFirst;
    const [into, from] = sellsFirst ? [reserve0, reserve1] : [reserve1, reserve0];
    const proceeds = (paid: bigint, unit = 1n): bigint =>
      (unit * from * paid * V2Pool.#NET) / (into * 1000n + paid * V2Pool.#NET);

    // It searches for the last unit that brings more than it costs, so that it shares no formula
    // with the model. One unit's proceeds are a small fraction, so they are worked out finely.
    const FINE = 10n ** 30n;
    const cost = whole(Number(FINE) * (sellsToken ? price : 1 / price));
    let paid = 0n;
    for (let step = 1n << 64n; step > 0n; step /= 2n) {
      if (proceeds(paid + step, FINE) - proceeds(paid + step - 1n, FINE) > cost) paid += step;
    }
    const taken = proceeds(paid);
    if (taken === 0n) return;
    await this.send(sellsToken ? pair.token : pair.cash, "transfer", pool.address, paid);
    await this.send(pool, "swap", ...(sellsFirst ? [0n, taken] : [taken, 0n]), WALLET, "0x");
  }
}

export interface Position {
  /** In millionths of a payment. */
  fee: number;
  /** The ticks of the token's price, which is `TICK` to their power, between which it provides. */
  ticks: [lower: number, upper: number];
  liquidity: bigint;
}

export const TICK = 1.0001;
export const EVERY_PRICE: Position["ticks"] = [-887_272, 887_272];

const rootOf = (quoted: number): bigint => whole(Math.sqrt(quoted) * 2 ** 96);

export class V3Pool extends Pool {
  private constructor(
    chain: Anvil,
    pair: Pair,
    pool: Contract,
    private readonly account: Contract,
    private readonly position: Position,
  ) {
    super(chain, pair, pool);
  }

  static async open(chain: Anvil, pair: Pair, position: Position, price: number): Promise<V3Pool> {
    const artifact = (name: string) =>
      packaged(`@uniswap/v3-core/artifacts/contracts/UniswapV3${name}.sol/UniswapV3${name}.json`);
    const factory = await chain.deploy(artifact("Factory"));
    await chain.write(factory, "enableFeeAmount", position.fee, 1);
    const key = [pair.token.address, pair.cash.address, position.fee];
    await chain.write(factory, "createPool", ...key);
    const address = await chain.read<Address>(factory, "getPool", ...key);
    const account = await chain.deploy(built("V3Account"), address);
    const it = new V3Pool(chain, pair, { abi: artifact("Pool").abi, address }, account, position);

    await chain.write(it.pool, "initialize", rootOf(it.quoted(price)));
    for (const token of [pair.token, pair.cash]) {
      await chain.write(token, "approve", account.address, maxUint256);
    }
    const [lower, upper] = position.ticks;
    const ticks = it.tokenIsFirst ? [lower, upper] : [-upper, -lower];
    await chain.write(account, "provide", ...ticks, position.liquidity);
    return it;
  }

  /** It names the price past which the fee takes its profit. The pool works out the amounts. */
  async arbitrage(price: number): Promise<void> {
    const [root] = await this.#slot();
    const net = 1 - this.position.fee / 1e6;
    const [least, most] = [rootOf(this.quoted(price) * net), rootOf(this.quoted(price) / net)];
    if (root > most) await this.send(this.account, "sell", true, most);
    if (root < least) await this.send(this.account, "sell", false, least);
  }

  /** Whether the token's price has fallen out of the range, which then holds only the token. */
  async isBelowRange(): Promise<boolean> {
    const [[, tick], [lower]] = [await this.#slot(), this.position.ticks];
    return this.tokenIsFirst ? tick < lower : tick >= -lower;
  }

  #slot(): Promise<[root: bigint, tick: number]> {
    return this.chain.read(this.pool, "slot0");
  }
}
