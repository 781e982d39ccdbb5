import assert from "node:assert/strict";
import { after, test } from "node:test";

import * as sdk from "@frs/sdk";
import { FRS_ERROR__NOT_ISSUER } from "@frs/sdk/generated";
import { getTransferSolInstruction } from "@solana-program/system";
import { getBurnInstruction, TOKEN_2022_PROGRAM_ADDRESS } from "@solana-program/token-2022";
import * as kit from "@solana/kit";

import { newSigner } from "../../../tests/js/keys.js";
import { startSandbox } from "../../../tests/js/sandbox.js";
import { newToken, refuse, START, withFaults } from "./world.js";

const chain = await startSandbox(START);
after(() => chain.stop());
const { rpc, payer } = chain;
const options = { payer, pollMs: 200 };

async function payment(amount = sdk.ONE) {
  const { address: destination } = await newSigner();
  const instructions = [getTransferSolInstruction({ source: payer, destination, amount })];
  return { instructions, paid: async () => (await rpc.getBalance(destination).send()).value };
}

function priceOf(wire: string): bigint {
  const { messageBytes } = kit.getTransactionDecoder().decode(Buffer.from(wire, "base64"));
  const message = kit.getCompiledTransactionMessageDecoder().decode(messageBytes);
  return kit.getTransactionMessageComputeUnitPrice(kit.decompileTransactionMessage(message));
}

/** A node that loses the first `lost` transactions, each of which expires once it was sent twice. */
function losing(lost: number) {
  const wires: string[] = [];
  const isLost = () => new Set(wires).size <= lost;
  const faulty = withFaults(chain, {
    getRecentPrioritizationFees: () => ({ result: [] }),
    sendTransaction: ([wire], real) => (wires.push(wire), isLost() ? refuse(502) : real()),
    async getEpochInfo(_, real) {
      const { result } = await real();
      const isOver = isLost() && wires.at(-1) === wires.at(-2);
      return { result: { ...result, blockHeight: isOver ? 2n ** 50n : 0n } };
    },
  });
  return { faulty, wires };
}

test("the same bytes are resent, and only an expiry brings new ones with a higher bid", async () => {
  const [{ faulty, wires }, { instructions, paid }] = [losing(1), await payment()];
  await sdk.send(faulty, instructions, options);
  assert.equal(wires[0], wires[1]);
  assert.deepEqual([...new Set(wires)].map(priceOf), [10_000n, 40_000n]);
  assert.equal(await paid(), sdk.ONE);

  const hopeless = sdk.send(losing(1).faulty, instructions, { ...options, attempts: 1 });
  await assert.rejects(hopeless, sdk.ExpiredError);
});

test("a lost reply pays once, and a silent node leaves the outcome unknown", async () => {
  const { instructions, paid } = await payment();
  const mute = withFaults(chain, { sendTransaction: (_, real) => real().then(() => refuse(502)) });
  await sdk.send(mute, instructions, options);
  assert.equal(await paid(), sdk.ONE);

  const silent = withFaults(chain, { getSignatureStatuses: () => refuse(502) });
  const sending = sdk.send(silent, (await payment()).instructions, options);
  await assert.rejects(sending, sdk.UnknownOutcomeError);
});

test("a simulation gives the fee that is then paid", async () => {
  const { instructions } = await payment();
  const quiet = withFaults(chain, { getRecentPrioritizationFees: () => ({ result: [] }) });
  const { fee } = await sdk.simulate(quiet, instructions, { payer: payer.address });
  const signature = await sdk.send(quiet, instructions, options);
  assert.equal((await rpc.getTransaction(signature, { encoding: "json" }).send()).meta.fee, fee);
});

test("the refusals of FRS and of Token-2022 come with their figures", async () => {
  const { token, issue, mint } = await newToken(chain, { issueCap: 5n * sdk.ONE, unit: "kg" });
  await issue(payer.address, 4n * sdk.ONE);
  await assert.rejects(
    issue(payer.address, 2n * sdk.ONE),
    /The cap is 5 kg, and 1 kg of it is free. There is room for 2 kg from 2026-03-19T01:00:00Z.$/,
  );

  const order = { payer, to: payer.address, asset: sdk.ONE, reference: "1" };
  const signer = await newSigner();
  await assert.rejects(chain.send(await sdk.issue(rpc, token, { ...order, signer })), {
    message: `Only the issuer may do this. Sign with the issuer's key. The issuer is ${payer.address}.`,
    program: sdk.FRS_PROGRAM_ADDRESS,
    code: FRS_ERROR__NOT_ISSUER,
    signature: null,
  });

  const account = await sdk.findAccount(mint, payer.address);
  const burn = getBurnInstruction({ account, mint, authority: payer, amount: 5n * sdk.ONE });
  await assert.rejects(chain.send([burn]), {
    message: `Token-2022 refused: insufficient funds. The account ${account} holds 4000000000 base units.`,
    program: TOKEN_2022_PROGRAM_ADDRESS,
  });
});

test("a payer with too little SOL is told an amount that is enough", async () => {
  const [poor, mint] = [await newSigner(), await newSigner()];
  const terms = { rate: 0n, admin: payer.address };
  const creation = await sdk.createToken(rpc, { payer: poor, mint, name: "A", symbol: "A", terms });
  const create = () => sdk.send(rpc, creation, { ...options, payer: poor });
  const { message } = await create().catch((error) => error);
  const [, needed] = /too little SOL.* holds 0 SOL, and needs at least ([\d.]+)\.$/.exec(message);

  await chain.cheat("surfnet_setAccount", poor.address, {
    lamports: Number(sdk.parseAmount(needed)),
  });
  await create();
  assert.equal((await sdk.fetchToken(rpc, mint.address)).mint.supply, 0n);
});

test("a refusal after the simulation is explained too, and has its signature", async () => {
  const { token } = await newToken(chain, { guardian: payer.address });
  const pause = sdk.pause(token, { signer: payer });
  let rival: Promise<unknown>;
  const raced = withFaults(chain, {
    async sendTransaction(_, real) {
      await (rival ??= chain.send([...pause, ...(await payment()).instructions]));
      return real();
    },
  });
  const error = await sdk.send(raced, pause, options).catch((it) => it);
  assert.match(error.message, /already paused/);
  assert.ok(kit.isSignature(error.signature));
});

test("what cannot be sent is refused with its cause", async () => {
  const many = await Promise.all(Array.from({ length: 30 }, () => payment()));
  const [{ instructions }] = many;
  await assert.rejects(chain.send(many.flatMap((it) => it.instructions)), /the limit is 1232/);
  await assert.rejects(chain.send([]), /no instructions/);
  await assert.rejects(sdk.send(rpc, instructions, { payer, attempts: 0 }), /attempts/);
  const closed = withFaults(chain, { sendTransaction: () => refuse(403) });
  await assert.rejects(sdk.send(closed, instructions, options), /does not serve sendTransaction/);
});
