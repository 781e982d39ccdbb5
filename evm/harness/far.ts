/** Hyperlane's own contracts on anvil, and the feed beside them. */

import * as core from "@hyperlane-xyz/core";
import type { PublicKey } from "@solana/web3.js";
import { type Address, type Hex, type TransactionReceipt, zeroAddress } from "viem";

import { type Anvil, type Contract, WALLET } from "./anvil.js";
import { built } from "./artifacts.js";
import { word } from "./bytes.js";
import { BEACON, FAR_DOMAIN, HOME_DOMAIN } from "./home.js";
import { attest, QUORUM, THRESHOLD, VALIDATORS } from "./validators.js";

export interface FeedTerms {
  mailbox: Address;
  verifier: Address;
  home: number;
  beacon: PublicKey;
}

export class Far {
  private constructor(
    readonly chain: Anvil,
    readonly mailbox: Contract,
    readonly verifier: Address,
  ) {}

  static async deploy(chain: Anvil): Promise<Far> {
    const mailbox = await chain.deploy(core.Mailbox__factory, FAR_DOMAIN);
    const tree = await chain.deploy(core.MerkleTreeHook__factory, mailbox.address);
    const noFee = await chain.deploy(core.ProtocolFee__factory, 0n, 0n, WALLET, WALLET);
    const factory = await chain.deploy(core.StaticMessageIdMultisigIsmFactory__factory);
    const rule = [VALIDATORS.map((it) => it.address), THRESHOLD];
    await chain.write(factory, "deploy", ...rule);
    const verifier = await chain.read<Address>(factory, "getAddress", ...rule);
    await chain.write(mailbox, "initialize", WALLET, verifier, noFee.address, tree.address);
    return new Far(chain, mailbox, verifier);
  }

  /** A `HypERC20` that is backed by the escrow of `warp`. */
  async deployToken(warp: PublicKey, decimals: number): Promise<Contract> {
    const { chain, mailbox, verifier } = this;
    const token = await chain.deploy(core.HypERC20__factory, decimals, 1n, 1n, mailbox.address);
    await chain.write(token, "initialize", 0n, "Silver", "XAGV", zeroAddress, verifier, WALLET);
    await chain.write(token, "enrollRemoteRouter", HOME_DOMAIN, word(warp));
    return token;
  }

  /** A feed for `mint`, with `changes` to what a right one is given. */
  deployFeed(mint: PublicKey, changes: Partial<FeedTerms> = {}): Promise<Contract> {
    const right = { mailbox: this.mailbox.address, verifier: this.verifier, home: HOME_DOMAIN };
    const { mailbox, verifier, home, beacon = BEACON } = { ...right, ...changes };
    const args = [mailbox, verifier, home, word(beacon), word(mint)];
    return this.chain.deploy(built("FrsFeed"), ...args);
  }

  async deliver(message: Hex, signers = QUORUM): Promise<TransactionReceipt> {
    return this.chain.write(this.mailbox, "process", await attest(message, signers), message);
  }
}
