/** The heir, and recoveries of the admin. */

import assert from "node:assert/strict";
import { after, before, test } from "node:test";

import * as sdk from "@frs/sdk";

import { newSigner } from "../../../tests/js/keys.js";
import { type Sandbox, startSandbox } from "../../../tests/js/sandbox.js";
import { newToken, START } from "./world.js";

const NONE = { pending: null, recovery: null, opposed: null };
let chain: Sandbox;

before(async () => (chain = await startSandbox(START)));
after(() => chain.stop());

async function family(hasHeir = true) {
  const [heir, guardian, next] = [await newSigner(), await newSigner(), await newSigner()];
  const terms = {
    rate: sdk.parseRate("1%"),
    guardian: guardian.address,
    heir: hasHeir ? heir.address : null,
  };
  const { mint, read } = await newToken(chain, terms);
  const newAdmin = next.address;
  const act = async (build, signer, more = {}) =>
    chain.send(build(await read(), { signer, newAdmin, ...more }));
  const start = async (signer = heir) =>
    chain.send(await sdk.startRecovery(chain.rpc, await read(), { signer, newAdmin }));
  const state = async () => sdk.successionOf(await read());
  const expectWhole = async (...names: string[]) => {
    const token = await read();
    const history = await sdk.fetchHistory(chain.rpc, token);
    assert.deepEqual(
      history.events.map(({ name }) => name),
      ["Initialized", ...names],
    );
    assert.equal(sdk.checksOfHistory(token, history)[0].state, "holds");
  };
  return { mint, heir, guardian, next, read, act, start, state, expectWhole };
}

test("the heir alone replaces a lost admin after 90 days", async () => {
  const { heir, guardian, next, read, act, start, state, expectWhole } = await family();
  assert.deepEqual(await state(), { ...NONE, heir: heir.address });
  await assert.rejects(start(guardian), new RegExp(`The heir is ${heir.address}`));
  await start();
  const readyAt = (await read()).config.updatedAt + 90n * sdk.DAY;
  const deadline = readyAt + 30n * sdk.DAY;
  assert.deepEqual((await state()).recovery, {
    newAdmin: next.address,
    seconded: false,
    readyAt,
    deadline,
  });
  await assert.rejects(act(sdk.finishRecovery, next), /can take over from/);

  await chain.travelTo(readyAt);
  const token = await read();
  assert.equal(sdk.expiryOf(token, sdk.finishRecovery(token, { signer: next })).time, deadline);
  await act(sdk.finishRecovery, next);
  assert.equal((await read()).config.admin.key, next.address);
  await expectWhole("HeirNamed", "RecoveryStarted", "RecoveryFinished");
});

test("the guardian overrules a stolen admin, whose rate is dropped from the timeline", async () => {
  const { heir, guardian, next, read, act, start, state, expectWhole } = await family();
  const thief = chain.payer;
  const effectiveAt = sdk.earliestRateDate(await read(), (await read()).time + 20n * sdk.DAY);
  await act(sdk.scheduleRate, thief, { rate: sdk.parseRate("2%"), effectiveAt });
  await start();
  const { recovery } = await state();
  await act(sdk.cancelRecovery, thief);
  assert.deepEqual(await state(), { ...NONE, heir: heir.address, opposed: recovery });
  await act(sdk.secondRecovery, guardian);
  await assert.rejects(act(sdk.cancelRecovery, thief), sdk.RefusalError);

  await chain.travelTo((await state()).recovery.readyAt);
  await act(sdk.finishRecovery, next);
  await chain.travelTo(effectiveAt + sdk.DAY);
  await chain.send(await sdk.proposeHeir(chain.rpc, await read(), { signer: next, heir: null }));
  const token = await read();
  const epochs = sdk.epochsOf(token, await sdk.fetchHistory(chain.rpc, token));
  assert.deepEqual(
    epochs.map(({ rate }) => rate),
    [sdk.parseRate("1%")],
  );
  const steps = ["Started", "Cancelled", "Seconded", "Finished"].map((it) => `Recovery${it}`);
  await expectWhole("HeirNamed", "RateScheduled", ...steps, "HeirProposed");
});

test("an heir is named later, after notice and unless the guardian vetoes", async () => {
  const { mint, heir, guardian, read, act, state, expectWhole } = await family(false);
  const propose = async (heir) =>
    chain.send(await sdk.proposeHeir(chain.rpc, await read(), { signer: chain.payer, heir }));
  assert.equal((await read()).config.version, 1);
  await assert.rejects(propose(mint), sdk.MisfitError);
  await assert.rejects(newToken(chain, { heir: mint }), sdk.MisfitError);
  await propose(heir.address);
  await act(sdk.cancelHeir, guardian);
  assert.deepEqual(await state(), { ...NONE, heir: null });

  await propose(heir.address);
  const readyAt = (await read()).config.updatedAt + 7n * sdk.DAY;
  assert.deepEqual((await state()).pending, { heir: heir.address, readyAt });
  await chain.travelTo(readyAt);
  await assert.rejects(act(sdk.applyHeir, heir, { deadline: readyAt - 1n }), sdk.RefusalError);
  await act(sdk.applyHeir, heir, { deadline: readyAt + sdk.DAY });
  assert.deepEqual(await state(), { ...NONE, heir: heir.address });
  await expectWhole("HeirProposed", "HeirCancelled", "HeirProposed", "HeirApplied");
});
