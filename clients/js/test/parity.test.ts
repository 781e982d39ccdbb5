/** Statements and proposals are what the command line prints, and the list is what single reads give. */

import assert from "node:assert/strict";
import { execFile } from "node:child_process";
import { after, before, test } from "node:test";
import { promisify } from "node:util";

import * as sdk from "@frs/sdk";
import * as spl from "@solana-program/token-2022";
import * as kit from "@solana/kit";
import * as web3 from "@solana/web3.js";

import { newSigner } from "../../../tests/js/keys.js";
import { FRS, type Sandbox, startSandbox } from "../../../tests/js/sandbox.js";
import { openAccount } from "../../../tests/js/slips.js";
import { newToken, START, withFaults } from "./world.js";

const n = sdk.parseAmount;
let chain: Sandbox;

before(async () => (chain = await startSandbox(START)));
after(() => chain.stop());

const frs = async (command: string) =>
  (await promisify(execFile)(FRS, [...command.split(" "), "--url", chain.url])).stdout;
const iso = (time: bigint) => new Date(Number(time) * 1000).toISOString().replace(".000", "");

test("a statement is the command line's, across accounts, a closed one, escrow, tokens sent to the collector and a new rate", async () => {
  const { rpc, send, payer: signer } = chain;
  const { mint, token, read, issue } = await newToken(chain, { rate: sdk.parseRate("1%") });
  const owner = signer.address;
  const [own, other] = [await sdk.findAccount(mint, owner), await openAccount(chain, mint, owner)];
  const move = (source: kit.Address, destination: kit.Address, amount: bigint) =>
    spl.getTransferCheckedInstruction({
      ...{ source, destination, amount, mint },
      authority: signer,
      decimals: 9,
    });
  const day = (count: bigint) => chain.travelTo(START + count * sdk.DAY + sdk.HOUR);
  await issue(owner, n("1000.123456789"));
  await issue(other, n("7"));
  const effectiveAt = sdk.earliestRateDate(token, token.time);
  await send(sdk.scheduleRate(token, { signer, rate: sdk.parseRate("2%"), effectiveAt }));
  await day(20n);
  // Apart, since Surfpool leaves out some balances of a transaction that closes an account.
  await send([move(other, own, n("7"))]);
  await send([
    spl.getCloseAccountInstruction({ account: other, destination: owner, owner: signer }),
  ]);
  await send(await sdk.requestRedemption(rpc, await read(), { signer, id: 1n, tokens: n("33") }));
  await day(50n);
  const [request] = await sdk.fetchRequests(rpc, token);
  await send(await sdk.cancelRequest(rpc, await read(), { signer, request }));
  await send(await sdk.redeem(rpc, await read(), { signer, asset: n("100"), reference: "out" }));
  await send(await sdk.collectCarry(rpc, await read(), { payer: signer }));
  await send([move(own, token.addresses.collector, n("3"))]);
  await day(55n);
  await send(await sdk.collectCarry(rpc, await read(), { payer: signer }));
  for (const reference of ['=1+1;"a",b', "été"]) {
    await send(await sdk.requestRedemption(rpc, await read(), { signer, id: 1n, tokens: n("5") }));
    const [request] = await sdk.fetchRequests(rpc, token);
    await send(await sdk.fulfilRequest(await read(), { signer, request, reference }));
  }
  await day(61n);

  const now = await read();
  const history = await sdk.fetchHistory(rpc, now);
  const until = START + 60n * sdk.DAY - 1n;
  for (const [who, from] of [[owner], [owner, START + 30n * sdk.DAY], [own], [other]] as const) {
    const drawn = await sdk.fetchStatement(rpc, now, history, { owner: who, from, until });
    const period = `--to ${iso(until).slice(0, 10)}${from ? ` --from ${iso(from).slice(0, 10)}` : ""}`;
    const printed = await frs(`statement ${mint} --owner ${who} ${period} --no-cache --output csv`);
    assert.equal(sdk.statementCsv(drawn), printed);
  }
  const { lines } = await sdk.fetchStatement(rpc, now, history, { owner });
  assert.equal(
    lines.map(({ entry }) => entry).join(),
    "opening,issued,issued,to escrow,from escrow,redeemed,carry collected,out,carry collected,in," +
      "to escrow,from escrow,redeemed,".repeat(2) +
      "carry,closing",
  );
  assert.equal(lines.find(({ entry }) => entry === "in").tokens, n("3"));
  assert.equal(lines.find(({ entry }) => entry === "out").counterparty, token.addresses.config);
  assert.deepEqual(
    lines.filter(({ entry }) => entry === "redeemed").map((it) => it.reference),
    ["out", '=1+1;"a",b', "c3a974c3a9".padEnd(64, "0")],
  );

  const pruned = withFaults(chain, {
    async getSignaturesForAddress([, { before }], real) {
      const answer = await real();
      return { ...answer, result: before ? [] : answer.result.slice(0, 1) };
    },
  });
  await assert.rejects(sdk.fetchStatement(pruned, now, history, { owner }), /does not lead to/);
  const partial = { ...history, complete: false };
  await assert.rejects(sdk.fetchStatement(rpc, now, partial, { owner }), /some are missing/);
  const late = { owner, from: now.time + 1n };
  await assert.rejects(sdk.fetchStatement(rpc, now, history, late), /starts after it ends/);
});

test("a proposal has the command line's instructions, and its time to execute by", async () => {
  const { rpc, send, payer: signer } = chain;
  const attestor = await newSigner();
  const terms = { attestor: attestor.address, guardian: signer.address };
  const { mint, token: first, read } = await newToken(chain, terms);
  const effectiveAt = sdk.earliestRateDate(first, first.time + 7n * sdk.DAY);
  const count = { amount: n("9"), countedAt: first.time, cleared: 0n, uri: "" };
  await send([
    ...sdk.attest(first, { signer: attestor, report: { ...count, sha256: new Uint8Array(32) } }),
    ...sdk.scheduleRate(first, { signer, rate: 1n, effectiveAt }),
    ...sdk.proposeChange(first, { signer, change: { __kind: "IssueCap", fields: [n("5")] } }),
  ]);
  const token = await read();
  const issue = async (days: bigint) => {
    const deadline = token.time + days * sdk.DAY;
    const order = { signer, to: signer.address, asset: n("1"), reference: "a", deadline };
    const command = `issue ${mint} 1 --reference a --deadline ${iso(deadline)}`;
    return [command, await sdk.issue(rpc, token, order)] as const;
  };
  const decompiled = (base58: string) => {
    const message = web3.Message.from([...kit.getBase58Encoder().encode(base58)]);
    const { payerKey, instructions } = web3.TransactionMessage.decompile(message);
    return JSON.stringify([payerKey, instructions]);
  };

  for (const [command, instructions] of [
    [`pause ${mint}`, sdk.pause(token, { signer })],
    [`rate schedule ${mint} 0%`, sdk.scheduleRate(token, { signer, rate: 0n, effectiveAt })],
    [`rate cancel ${mint}`, sdk.cancelRate(token, { signer })],
    [
      `change cancel ${mint} issue-cap`,
      sdk.cancelChange(token, { signer, setting: sdk.Setting.IssueCap }),
    ],
    await issue(2n),
    await issue(90n),
  ] as const) {
    const printed = JSON.parse(
      await frs(`${command} --keypair ${signer.address} --unsigned --output json`),
    );
    const ours = await sdk.encodeProposal(rpc, { vault: signer.address, instructions });
    const expiry = sdk.expiryOf(token, instructions);
    assert.equal(decompiled(ours.message), decompiled(printed.message), command);
    assert.equal(expiry && iso(expiry.time), printed.execute_by, command);
    const whole = kit
      .getTransactionDecoder()
      .decode(kit.getBase58Encoder().encode(ours.transaction));
    assert.equal(kit.getBase58Decoder().decode(whole.messageBytes), ours.message);
  }
});

test("a history's checks are those of the command line's audit", async () => {
  const { rpc, send, payer: signer } = chain;
  const attestor = await newSigner();
  const { mint, read, issue } = await newToken(chain, { attestor: attestor.address });
  const attest = async (amount: string, list: number, cleared: string, daysAgo = 0n) => {
    const token = await read();
    const [countedAt, sha256] = [token.time - daysAgo * sdk.DAY, new Uint8Array(32).fill(list)];
    const report = { amount: n(amount), countedAt, cleared: n(cleared), sha256, uri: "" };
    await send(sdk.attest(token, { signer: attestor, report }));
    await chain.travelTo(token.time + 5n * sdk.DAY);
  };
  await attest("1200", 1, "0");
  await issue(signer.address, n("1200"));
  await attest("1100", 2, "0");
  await send(await sdk.redeem(rpc, await read(), { signer, asset: n("400"), reference: "out" }));
  await attest("1200", 1, "400", 1n);

  const token = await read();
  const ours = sdk.joinChecks(
    sdk.checksOfToken(token, await sdk.fetchUpgradeAuthority(rpc)),
    [sdk.checkRequests(token, await sdk.fetchRequests(rpc, token))],
    sdk.checksOfHistory(token, await sdk.fetchHistory(rpc, token)),
  );
  const printed = JSON.parse(await frs(`audit ${mint} --no-cache --output json`));
  const states = (checks) => Object.fromEntries(checks.map(({ name, state }) => [name, state]));
  assert.deepEqual(states(ours), states(printed.checks));
  assert.equal(sdk.verdictOf(ours), printed.verdict);
  for (const name of ["past-shortfall", "cleared", "list-reused"])
    assert.equal(states(ours)[name], "doubtful");
});

test("the list of tokens is each token, and one that cannot be read hides no other", async () => {
  const [{ read }, broken] = [await newToken(chain), await newToken(chain)];
  await chain.cheat("surfnet_setAccount", broken.mint, { data: "00" });
  const [{ tokens, unreadable }, token] = [await sdk.fetchTokens(chain.rpc), await read()];
  const listed = tokens.find(({ addresses }) => addresses.mint === token.addresses.mint);
  assert.deepEqual({ ...listed, time: token.time }, token);
  assert.deepEqual(unreadable, [broken.mint]);
  assert.equal(tokens.length + 1, (await sdk.findMints(chain.rpc)).length);
});
