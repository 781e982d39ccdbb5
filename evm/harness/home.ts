/** Hyperlane's own programs on the sandbox: the mailbox, a multisig verifier and a gas paymaster. */

import { HYPERLANE_SVM_PROGRAM_BYTES as BYTECODE } from "@hyperlane-xyz/sealevel-sdk";
import { type AccountMeta, PublicKey } from "@solana/web3.js";
import { type Hex, keccak256, toBytes, toHex } from "viem";

import { dashed, instruction, reads, signs, sized, uint, writes } from "./bytes.js";
import { type Solana, SYSTEM } from "./solana.js";
import { attest, THRESHOLD, type Validator, VALIDATORS } from "./validators.js";

export const HOME_DOMAIN = 1399811149;
export const FAR_DOMAIN = 31337;
export const BEACON = new PublicKey("FRSBeacon1111111111111111111111111111111111");
export const MAILBOX = new PublicKey("E588QtVUvresuXq2KoNEwAmoifCzYGpRBdHByN9KQMbi");
export const NOOP = new PublicKey("noopb9bkMVfRPU8AsbpTUg8AQkHtKwMYZiFUjNRtMmV");
export const OUTBOX = dashed(MAILBOX, "hyperlane", "outbox");
/** How each instruction of the verifier and of a collateral program starts. */
export const PREFIX = Buffer.alloc(8, 1);
/** The gas that the paymaster's overhead account adds. It asks one lamport for each unit of gas. */
export const OVERHEAD_GAS = 50_000;

const INBOX = dashed(MAILBOX, "hyperlane", "inbox");
/** In a dispatched message's account, after a flag, a tag, the nonce, the slot and the unique key. */
const MESSAGE_OFFSET = 53;

export const storedAt = (unique: PublicKey): PublicKey =>
  dashed(MAILBOX, "hyperlane", "dispatched_message", unique);

export type Paymaster = Record<"program" | "account" | "overhead", PublicKey>;

export class Home {
  private constructor(
    readonly chain: Solana,
    readonly verifier: PublicKey,
  ) {}

  static async deploy(chain: Solana): Promise<Home> {
    const [verifier, owner] = [await chain.load(BYTECODE.multisigIsm), chain.payer.publicKey];
    const home = new Home(chain, verifier);
    await home.deployMailbox(MAILBOX, HOME_DOMAIN);
    await chain.send([
      instruction(verifier, [signs(owner), writes(home.#access), reads(SYSTEM)], PREFIX, [0]),
    ]);
    await home.require(THRESHOLD);
    return home;
  }

  async deployMailbox(address: PublicKey, domain: number): Promise<void> {
    const owner = this.chain.payer.publicKey;
    await this.chain.load(BYTECODE.mailbox, address);
    const boxes = ["inbox", "outbox"].map((box) => writes(dashed(address, "hyperlane", box)));
    const settings = [uint(4, domain), this.verifier, uint(8, 0), uint(8, 0), owner];
    await this.chain.send([
      instruction(address, [reads(SYSTEM), signs(owner), ...boxes], [0], ...settings),
    ]);
  }

  get #access(): PublicKey {
    return dashed(this.verifier, "multisig_ism_message_id", "access_control");
  }

  get #rule(): PublicKey {
    return dashed(this.verifier, "multisig_ism_message_id", uint(4, FAR_DOMAIN), "domain_data");
  }

  /** Sets how many validators must sign what comes from the far chain. */
  async require(threshold: number): Promise<void> {
    const owner = signs(this.chain.payer.publicKey);
    const accounts = [owner, reads(this.#access), writes(this.#rule), reads(SYSTEM)];
    const set = [uint(4, VALIDATORS.length), ...VALIDATORS.map((it) => toBytes(it.address))];
    await this.chain.send([
      instruction(this.verifier, accounts, PREFIX, [1], uint(4, FAR_DOMAIN), ...set, [threshold]),
    ]);
  }

  async deployPaymaster(): Promise<Paymaster> {
    const [program, me] = [await this.chain.load(BYTECODE.igp), this.chain.payer.publicKey];
    const salt = Buffer.alloc(32);
    const account = dashed(program, "hyperlane_igp", "igp", salt);
    const overhead = dashed(program, "hyperlane_igp", "overhead_igp", salt);
    const creating = (it: PublicKey): AccountMeta[] => [reads(SYSTEM), signs(me), writes(it)];
    const setting = (it: PublicKey): AccountMeta[] => [reads(SYSTEM), writes(it), signs(me)];
    const forFarChain = [uint(4, 1), uint(4, FAR_DOMAIN), [1]];
    const [exchangeRate, gasPrice, decimals] = [uint(16, 10n ** 19n), uint(16, 1), [9]];
    await this.chain.send([
      instruction(program, creating(dashed(program, "hyperlane_igp", "program_data")), [0]),
      instruction(program, creating(account), [1], salt, [1], me, me),
      instruction(program, creating(overhead), [2], salt, [1], me, account),
      instruction(program, setting(overhead), [8], ...forFarChain, uint(8, OVERHEAD_GAS)),
      instruction(
        program,
        setting(account),
        [9],
        ...forFarChain,
        [0],
        exchangeRate,
        gasPrice,
        decimals,
      ),
    ]);
    return { program, account, overhead };
  }

  /** Every message that the mailbox has sent, oldest first. */
  async dispatched(mailbox = MAILBOX): Promise<Hex[]> {
    const accounts = await this.chain.rpc.getProgramAccounts(mailbox);
    const stored = accounts.filter((it) => it.account.data.toString("latin1", 1, 9) === "DISPATCH");
    // A message starts with its version and its big-endian nonce.
    return stored.map((it) => toHex(it.account.data.subarray(MESSAGE_OFFSET))).sort();
  }

  /** Delivers to the program `recipient`, which names its verifier in `state` and needs `accounts`. */
  async deliver(
    message: Hex,
    signers: Validator[],
    [recipient, state]: [PublicKey, PublicKey],
    accounts: AccountMeta[],
  ): Promise<void> {
    const all = [
      ...[signs(this.chain.payer.publicKey), reads(SYSTEM), writes(INBOX)],
      reads(dashed(MAILBOX, "hyperlane", "process_authority", recipient)),
      writes(dashed(MAILBOX, "hyperlane", "processed_message", keccak256(message, "bytes"))),
      ...[state, NOOP, this.verifier, this.#rule, recipient].map(reads),
      ...accounts,
    ];
    const data = [await attest(message, signers), message].map((it) => sized(toBytes(it)));
    await this.chain.send([instruction(MAILBOX, all, [1], ...data)]);
  }
}
