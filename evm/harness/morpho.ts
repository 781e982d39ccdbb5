/** Morpho Blue on anvil. Each loan has a market to itself, and anvil's wallet plays every part. */

import assert from "node:assert/strict";

import * as viem from "viem";

import { type Anvil, type Contract, WALLET } from "./anvil.js";
import { built, compiled } from "./artifacts.js";

/** Percentages, as `frs simulate` takes them. */
export interface Terms {
  loan: number;
  liquidateAt: number;
  interest: number;
}

/** The two feeds whose product prices the collateral. */
export interface Feeds {
  assetPrice: Contract;
  q: Contract;
}

export interface Liquidation {
  repaidAssets: bigint;
  seizedAssets: bigint;
}

type Market = Record<"loanToken" | "collateralToken" | "oracle" | "irm", viem.Address> & {
  lltv: bigint;
};

const wad = (percent: number): bigint => viem.parseUnits(String(percent), 16);

function eventOf<Fields>(
  { abi }: Contract,
  eventName: string,
  { logs }: viem.TransactionReceipt,
): Fields {
  const [event] = viem.parseEventLogs({ abi, eventName, logs });
  assert.ok(event, `no ${eventName} event`);
  return event.args as Fields;
}

export const deployMorpho = async (chain: Anvil): Promise<Contract> =>
  chain.deploy(await compiled("@morpho-org/morpho-blue/src/Morpho.sol", "Morpho"), WALLET);

export class Loan {
  private constructor(
    private readonly chain: Anvil,
    private readonly morpho: Contract,
    private readonly market: Market,
    private readonly shares: { lent: bigint; borrowed: bigint },
    private readonly collateral: bigint,
    /** All that the lender supplied, and the borrower took. */
    readonly principal: bigint,
  ) {}

  static async open(
    [chain, morpho]: [Anvil, Contract],
    { token, cash, assetPrice, q }: Feeds & Record<"token" | "cash", Contract>,
    terms: Terms,
    collateral: bigint,
  ): Promise<Loan> {
    const decimals = [await chain.read(token, "decimals"), await chain.read(cash, "decimals")];
    const factors = [assetPrice.address, q.address];
    const oracle = await chain.deploy(built("ProductOracle"), ...factors, ...decimals);
    const { address: irm } = await chain.deploy(built("FixedInterest"), wad(terms.interest));
    const lltv = wad(terms.liquidateAt);
    await chain.write(morpho, "enableIrm", irm);
    if (!(await chain.read(morpho, "isLltvEnabled", lltv))) {
      await chain.write(morpho, "enableLltv", lltv);
    }
    const tokens = { loanToken: cash.address, collateralToken: token.address };
    const market = { ...tokens, oracle: oracle.address, irm, lltv };
    await chain.write(morpho, "createMarket", market);

    const worth = (collateral * (await chain.read<bigint>(oracle, "price"))) / 10n ** 36n;
    const principal = (worth * wad(terms.loan)) / wad(100);
    for (const it of [token, cash])
      await chain.write(it, "approve", morpho.address, viem.maxUint256);
    const supplied = await chain.write(morpho, "supply", market, principal, 0n, WALLET, "0x");
    await chain.write(morpho, "supplyCollateral", market, collateral, WALLET, "0x");
    const borrowed = await chain.write(morpho, "borrow", market, principal, 0n, WALLET, WALLET);
    const shares = {
      lent: eventOf<{ shares: bigint }>(morpho, "Supply", supplied).shares,
      borrowed: eventOf<{ shares: bigint }>(morpho, "Borrow", borrowed).shares,
    };
    return new Loan(chain, morpho, market, shares, collateral, principal);
  }

  /** Repays the whole debt for collateral, unless Morpho says that the loan is healthy. */
  liquidate(): Promise<Liquidation | undefined> {
    return this.#liquidate(0n, this.shares.borrowed);
  }

  /** The same where the collateral no longer covers that: it takes all, and leaves a bad debt. */
  seizeAll(): Promise<Liquidation | undefined> {
    return this.#liquidate(this.collateral, 0n);
  }

  /** Takes out all that the lender is owed, and gives the amount. */
  async withdraw(): Promise<bigint> {
    const args = [this.market, 0n, this.shares.lent, WALLET, WALLET];
    const receipt = await this.chain.write(this.morpho, "withdraw", ...args);
    return eventOf<{ assets: bigint }>(this.morpho, "Withdraw", receipt).assets;
  }

  async #liquidate(seized: bigint, repaidShares: bigint): Promise<Liquidation | undefined> {
    const args = [this.market, WALLET, seized, repaidShares, "0x"];
    try {
      const receipt = await this.chain.write(this.morpho, "liquidate", ...args);
      return eventOf<Liquidation>(this.morpho, "Liquidate", receipt);
    } catch (error) {
      const cause = error instanceof viem.BaseError ? error.cause : undefined;
      const reverted = cause instanceof viem.ContractFunctionRevertedError;
      if (reverted && cause.reason === "position is healthy") return undefined;
      throw error;
    }
  }
}
