/** Tokens whose accounts start frozen. */

import assert from "node:assert/strict";
import { after, before, test } from "node:test";

import * as sdk from "@frs/sdk";
import * as baskets from "@frs/sdk/basket";
import * as spl from "@solana-program/token-2022";

import { addGate, GATES, newFrozenToken } from "../../../tests/js/admission.js";
import { balances, newBasket } from "../../../tests/js/baskets.js";
import { newSigner } from "../../../tests/js/keys.js";
import { type Sandbox, startSandbox } from "../../../tests/js/sandbox.js";
import { newToken, START } from "./world.js";

const n = sdk.parseAmount;
let chain: Sandbox;

before(async () => (chain = await startSandbox(START)));
after(() => chain.stop());

async function frozenToken(gate?: keyof typeof GATES) {
  const mint = await newFrozenToken(chain);
  const freeze = gate && (await addGate(chain, mint, gate));
  const read = () => sdk.fetchToken(chain.rpc, mint);
  const issue = async (to, reference = "in") =>
    chain.send(
      await sdk.issue(chain.rpc, await read(), {
        signer: chain.payer,
        to,
        asset: n("100"),
        reference,
      }),
    );
  return { mint, read, issue, freeze };
}

for (const gate of ["always_allow", "always_allow_with_deps"] as const) {
  test(`the gate ${gate} admits a holder, an escrow, the collector and the beneficiary`, async () => {
    const { rpc, send, payer } = chain;
    const [{ mint, read, issue }, holder] = [await frozenToken(gate), await newSigner()];
    await issue(holder.address);
    const asking = { signer: holder, payer, id: 1n, asset: n("40") };
    await send(await sdk.requestAsset(rpc, await read(), asking));
    const [request] = await sdk.fetchRequests(rpc, await read());
    await send(
      await sdk.fulfilAsset(rpc, await read(), { signer: payer, request, reference: "out" }),
    );

    await chain.travelTo((await read()).time + sdk.YEAR);
    const { carryDue } = sdk.quote(await read());
    assert.ok(carryDue > 0n && (await read()).collectorFrozen);
    await send(await sdk.collectCarry(rpc, await read(), { payer }));
    assert.deepEqual(await balances(chain, holder.address, [mint]), [n("60")]);
    assert.deepEqual(await balances(chain, payer.address, [mint]), [carryDue]);
  });
}

test("a gate admits a basket's vault, and a redeemer's new account", async () => {
  const { rpc, send, payer } = chain;
  const [gated, open, other] = [
    await frozenToken("always_allow"),
    await newToken(chain),
    await newSigner(),
  ];
  await gated.issue(payer.address);
  await open.issue(payer.address, n("100"));
  const read = await newBasket(
    chain,
    "Gated",
    [gated, open].map(({ mint }) => ({ mint, asset: "1" })),
  );
  await send(await baskets.mint(rpc, await read(), { signer: payer, tokens: n("10") }));
  const account = await sdk.findAccount((await read()).addresses.mint, payer.address);
  const { mint } = (await read()).addresses;
  const destination = await sdk.findAccount(mint, other.address);
  await send([
    spl.getCreateAssociatedTokenIdempotentInstruction({
      payer,
      ata: destination,
      owner: other.address,
      mint,
    }),
    spl.getTransferCheckedInstruction({
      source: account,
      mint,
      destination,
      authority: payer,
      amount: n("4"),
      decimals: 9,
    }),
  ]);
  await send(await baskets.redeem(rpc, await read(), { signer: other, payer, tokens: "all" }));
  assert.deepEqual(await balances(chain, other.address, [gated.mint, open.mint]), [n("4"), n("4")]);
});

test("a gate that says no is named, with the owner that it must admit", async () => {
  const [{ issue }, { address }] = [await frozenToken("always_block"), await newSigner()];
  await assert.rejects(issue(address), {
    message: `The mint's Token ACL gate ${GATES.always_block} does not admit ${address}.`,
    unthawed: [],
  });
});

test("an account that was frozen with tokens in it is never thawed", async () => {
  const [{ mint, issue, freeze }, { address }] = [
    await frozenToken("always_allow"),
    await newSigner(),
  ];
  await issue(address);
  await freeze(await sdk.findAccount(mint, address));
  await assert.rejects(issue(address, "again"), { message: /frozen/, unthawed: [] });
});

test("under a plain freeze authority, a refusal names the account and gives its creation", async () => {
  const { send, payer } = chain;
  const [{ mint, issue }, { address: owner }] = [await frozenToken(), await newSigner()];
  const account = await sdk.findAccount(mint, owner);
  const naming = `${payer.address} can thaw ${account}, the account of ${owner}`;
  const first = await issue(owner).catch((error) => error);
  assert.ok(first.message.endsWith(`${naming}, once anyone has created it.`), first.message);
  await send(first.unthawed.map(({ creation }) => creation));

  const unthawed = [{ account, owner, mint, authority: payer.address, creation: null }];
  await assert.rejects(issue(owner), { message: new RegExp(`${naming}\\.$`), unthawed });
  await send([spl.getThawAccountInstruction({ account, mint, owner: payer })]);
  await issue(owner);
  assert.deepEqual(await balances(chain, owner, [mint]), [n("100")]);
});
