/** One FRS token with a route: its escrow on the sandbox, and its token and feed on anvil. */

import assert from "node:assert/strict";
import { writeFileSync } from "node:fs";
import { join } from "node:path";

import { HYPERLANE_SVM_PROGRAM_BYTES as BYTECODE } from "@hyperlane-xyz/sealevel-sdk";
import { PublicKey, SystemProgram, SYSVAR_RENT_PUBKEY } from "@solana/web3.js";
import { stringify } from "smol-toml";
import { decodeEventLog, type Hex, toBytes } from "viem";

import { type Contract, WALLET } from "./anvil.js";
import { dashed, instruction, type Part, reads, signs, uint, word, writes } from "./bytes.js";
import { FAR_DOMAIN, HOME_DOMAIN, MAILBOX, NOOP, OUTBOX, PREFIX, storedAt } from "./home.js";
import { accountOf, ASSOCIATED, nextKey, SYSTEM, TOKEN_2022 } from "./solana.js";
import { QUORUM } from "./validators.js";
import type { World } from "./world.js";

export const ONE = 10n ** 9n;
/** In a transfer's message, after Hyperlane's header. */
const RECIPIENT_OFFSET = 77;

export class Route {
  readonly escrow: PublicKey;
  /** Pays the rent of a new holder's token account. */
  readonly accountPayer: PublicKey;
  readonly #state: PublicKey;
  readonly #dispatcher: PublicKey;
  #files = 0;

  private constructor(
    readonly world: World,
    readonly mint: PublicKey,
    readonly warp: PublicKey,
    readonly token: Contract,
    readonly feed: Contract,
  ) {
    this.escrow = dashed(warp, "hyperlane_token", "escrow");
    this.accountPayer = dashed(warp, "hyperlane_token", "ata_payer");
    this.#state = dashed(warp, "hyperlane_message_recipient", "handle", "account_metas");
    this.#dispatcher = dashed(warp, "hyperlane_dispatcher", "dispatch_authority");
  }

  /** Creates a token at 0.30% with `terms`, issues 10,000, and opens its route. */
  static async open(world: World, terms: unknown[] = [], farDecimals = 9): Promise<Route> {
    const mint = await world.solana.create("create", "--rate", "0.3%", ...terms);
    await world.solana.frs("issue", mint, 10_000, "--reference", "deposit", "--yes");
    return Route.of(world, mint, farDecimals);
  }

  /** Opens a route for a mint that is there already. */
  static async of(world: World, mint: PublicKey, farDecimals = 9): Promise<Route> {
    const { solana, far, home } = world;
    const [warp, me] = [await solana.load(BYTECODE.tokenCollateral), solana.payer.publicKey];
    const token = await far.deployToken(warp, farDecimals);
    const it = new Route(world, mint, warp, token, await far.deployFeed(mint));
    const accounts = [
      ...[reads(SYSTEM), writes(it.#state), writes(it.#dispatcher), signs(me)],
      ...[TOKEN_2022, mint, SYSVAR_RENT_PUBKEY].map(reads),
      ...[it.escrow, it.accountPayer].map(writes),
    ];
    const settings: Part[] = [MAILBOX, [1], home.verifier, [0], [9, farDecimals]];
    await solana.send([
      instruction(warp, accounts, PREFIX, [0], ...settings),
      SystemProgram.transfer({ fromPubkey: me, toPubkey: it.accountPayer, lamports: 1e8 }),
    ]);
    await it.enroll(FAR_DOMAIN);
    return it;
  }

  /** Makes the escrow accept transfers from `token` on the chain `domain`. */
  async enroll(domain: number, token = this.token): Promise<void> {
    const { solana } = this.world;
    const accounts = [reads(SYSTEM), writes(this.#state), signs(solana.payer.publicKey)];
    const router = [uint(4, domain), [1], toBytes(word(token.address))];
    await solana.send([instruction(this.warp, accounts, PREFIX, [2], ...router)]);
  }

  /** Makes `verifier` judge what unlocks the escrow. */
  async trust(verifier: PublicKey): Promise<void> {
    const { solana } = this.world;
    const accounts = [writes(this.#state), signs(solana.payer.publicKey)];
    await solana.send([instruction(this.warp, accounts, PREFIX, [5], [1], verifier)]);
  }

  /** Its entry in a routes file. */
  get entry(): Record<string, unknown> {
    return {
      name: "anvil",
      mint: String(this.mint),
      domain: FAR_DOMAIN,
      url: this.world.anvil.url,
      "warp-program": String(this.warp),
      token: this.token.address,
      feed: this.feed.address,
    };
  }

  /** Writes a routes file, with `changes` to its entry and `more` beside it, and gives the option that names it. */
  file(
    changes: Record<string, unknown> = {},
    more: Record<string, unknown> = {},
  ): ["--routes", string] {
    const path = join(this.world.solana.folder, `${this.mint}-${this.#files++}.toml`);
    writeFileSync(path, stringify({ route: [{ ...this.entry, ...changes }], ...more }));
    return ["--routes", path];
  }

  /** Runs `frs bridge publish`. This and the other senders give their message, undelivered. */
  async publish(changes: Record<string, unknown> = {}): Promise<Hex> {
    await this.world.solana.frs("bridge", "publish", this.mint, ...this.file(changes), "--yes");
    return this.world.lastDispatched();
  }

  /** Locks the payer's tokens, for anvil's wallet. */
  async lock(tokens: bigint): Promise<Hex> {
    const { solana } = this.world;
    const [me, unique] = [solana.payer.publicKey, nextKey()];
    const accounts = [
      ...[SYSTEM, NOOP, this.#state, MAILBOX].map(reads),
      ...[writes(OUTBOX), reads(this.#dispatcher), signs(me), signs(unique.publicKey)],
      ...[writes(storedAt(unique.publicKey)), reads(TOKEN_2022)],
      ...[this.mint, accountOf(me, this.mint), this.escrow].map(writes),
    ];
    const transfer = [uint(4, FAR_DOMAIN), toBytes(word(WALLET)), uint(32, tokens)];
    await solana.send([instruction(this.warp, accounts, PREFIX, [1], ...transfer)], unique);
    return this.world.lastDispatched();
  }

  /** Burns the tokens of anvil's wallet, for `owner` at home. */
  async burn(tokens: bigint, owner: PublicKey): Promise<Hex> {
    const { anvil, far } = this.world;
    const { logs } = await anvil.write(
      this.token,
      "transferRemote",
      HOME_DOMAIN,
      word(owner),
      tokens,
    );
    // The mailbox's first event is `Dispatch`.
    const log = logs.find((it) => it.address === far.mailbox.address);
    assert.ok(log);
    return (decodeEventLog({ ...log, abi: far.mailbox.abi }).args as unknown as { message: Hex })
      .message;
  }

  /** Delivers a burn's message. */
  async unlock(message: Hex, signers = QUORUM): Promise<void> {
    const owner = new PublicKey(toBytes(message).subarray(RECIPIENT_OFFSET, RECIPIENT_OFFSET + 32));
    await this.world.home.deliver(
      message,
      signers,
      [this.warp, this.#state],
      [
        ...[SYSTEM, this.#state, owner, TOKEN_2022, ASSOCIATED, this.mint].map(reads),
        ...[accountOf(owner, this.mint), this.accountPayer, this.escrow].map(writes),
      ],
    );
  }

  locked(): Promise<bigint> {
    return this.world.solana.tokensIn(this.escrow);
  }

  abroad(): Promise<bigint> {
    return this.world.anvil.read(this.token, "totalSupply");
  }

  bounds(): Promise<[lower: bigint, upper: bigint]> {
    return this.world.anvil.read(this.feed, "bounds");
  }
}
