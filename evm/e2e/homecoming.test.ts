/** Tokens sent home that are stranded, or cannot be delivered. */

import assert from "node:assert/strict";
import { test } from "node:test";

import { PublicKey, type TransactionInstruction } from "@solana/web3.js";

import { instruction, reads, signs, uint, writes } from "../harness/bytes.js";
import { ONE, Route } from "../harness/route.js";
import {
  accountOf,
  anyAddress,
  ASSOCIATED,
  nextKey,
  SYSTEM,
  TOKEN_2022,
} from "../harness/solana.js";
import { assertFinds, faultyNode, type Finding, openFirm, type Report, world } from "./support.js";

const { solana, far } = world;
const me = solana.payer.publicKey;
const [FREEZE, THAW] = [10, 11];

async function openFunded(...terms: unknown[]): Promise<Route> {
  const route = await openFirm(terms);
  await far.deliver(await route.lock(100n * ONE));
  return route;
}

const create = ({ mint }: Route, owner: PublicKey): TransactionInstruction =>
  instruction(ASSOCIATED, [
    ...[signs(me), writes(accountOf(owner, mint))],
    ...[owner, mint, SYSTEM, TOKEN_2022].map(reads),
  ]);

const control = (tag: number, { mint }: Route, account: PublicKey): TransactionInstruction =>
  instruction(TOKEN_2022, [writes(account), reads(mint), signs(me)], [tag]);

test("tokens sent to an address that cannot spend them are reported", async () => {
  const route = await openFunded();
  const config = new PublicKey((await solana.frs<{ config: string }>("status", route.mint)).config);
  const mistakes: [PublicKey, string][] = [
    [route.escrow, "the escrow's own address"],
    [route.mint, "the mint"],
    [route.warp, "the warp program"],
    [PublicKey.default, "the zero address"],
    [config, "the token's Config"],
    [accountOf(config, route.mint), "the collector's own address"],
    [accountOf(me, route.mint), "a token account or a mint"],
    [world.home.verifier, "a program"],
  ];
  await route.unlock(await route.burn(ONE, anyAddress()));
  await assertFinds([route], 0);
  for (const [address] of mistakes) await route.unlock(await route.burn(ONE, address));

  const { checks } = await solana.frs<Report>("bridge", "status", route.mint, ...route.file());
  const found = checks.filter((it) => it.name === "stranded" && it.state === "doubtful");
  assert.deepEqual(
    found.map((it) => it.sentence.split(", and are stranded")[0]).sort(),
    mistakes.map(([address, name]) => `1.000000000 tokens were sent to ${name}, ${address}`).sort(),
  );
});

test("a recipient that is frozen is reported, until it is thawed", async () => {
  const [route, holder] = [await openFunded("--freeze-authority", me), anyAddress()];
  const account = accountOf(holder, route.mint);
  await route.unlock(await route.burn(ONE, holder));
  await solana.send([control(FREEZE, route, account)]);
  await assertFinds([route], 0);

  const message = await route.burn(2n * ONE, holder);
  await assert.rejects(route.unlock(message), /frozen/);
  const stuck = new RegExp(`^2\\.0+ tokens in flight cannot reach ${holder}, .* is frozen`);
  await assertFinds([route], 0, ["deliveries doubtful", stuck]);
  await solana.send([control(THAW, route, account)]);
  await route.unlock(message);
  await assertFinds([route], 0);
});

test("a recipient that requires memos is reported, until it does not", async () => {
  const [route, holder] = [await openFunded(), nextKey()];
  const [account, owner] = [
    writes(accountOf(holder.publicKey, route.mint)),
    signs(holder.publicKey),
  ];
  const [REALLOCATE, MEMO_EXTENSION, MEMOS] = [29, 8, 30];
  const memos = (off: number): TransactionInstruction =>
    instruction(TOKEN_2022, [account, owner], [MEMOS, off]);
  const growing = [account, signs(me), reads(SYSTEM), owner];
  const grow = instruction(TOKEN_2022, growing, [REALLOCATE], uint(2, MEMO_EXTENSION));
  await solana.send([create(route, holder.publicKey), grow, memos(0)], holder);

  const message = await route.burn(ONE, holder.publicKey);
  await assert.rejects(route.unlock(message), /memo/i);
  await assertFinds([route], 0, ["deliveries doubtful", /requires memos/]);
  await solana.send([memos(1)], holder);
  await route.unlock(message);
  await assertFinds([route], 0);
});

test("a new recipient is reported where accounts start frozen", async () => {
  const terms = ["--rate", "0.3%", "--freeze-authority", me, "--default-frozen"];
  const [mint, holder] = [await solana.create("create", ...terms), anyAddress()];
  const route = await Route.of(world, mint);
  const admit = (owner: PublicKey): Promise<string> =>
    solana.send([create(route, owner), control(THAW, route, accountOf(owner, mint))]);
  await admit(me);
  await solana.send([control(THAW, route, route.escrow)]);
  await solana.frs("issue", mint, 10, "--reference", "deposit", "--yes");
  await far.deliver(await route.publish());
  await far.deliver(await route.lock(ONE));
  await assertFinds([route], 0, ["deliveries doubtful", /new accounts start frozen/]);

  const message = await route.burn(ONE, holder);
  await assert.rejects(route.unlock(message), /frozen/);
  await assertFinds([route], 0, ["deliveries doubtful", /cannot reach .* would start frozen/]);
  await admit(holder);
  await route.unlock(message);
});

test("a node that gives few logs, or none, vouches for no transfer that it left out", async (t) => {
  const route = await openFunded();
  const refusing = (refuses: (from?: string) => boolean): Promise<string> =>
    faultyNode(t, ({ method, params }, reply) =>
      method === "eth_getLogs" && refuses(params[0].fromBlock)
        ? { error: { code: -32602, message: "the range is too wide" } }
        : reply,
    );
  await world.anvil.client.mine({ blocks: 2000, interval: 0 });
  const [recent, none] = [await refusing((from) => from === "0x0"), await refusing(() => true)];
  const unknown: Finding = ["stranded doubtful", /transfers home are unknown: .*too wide/];
  await assertFinds([route, { url: recent }], 0);
  await assertFinds([route, { url: none }], 0, unknown);

  await route.burn(ONE, me);
  await assertFinds([route], 0);
  await assertFinds([route, { url: recent }], 0, ["deliveries doubtful", /only the latest 1 /]);
  await assertFinds([route, { url: none }], 0, unknown, ["deliveries doubtful", /may be stuck/]);
});
