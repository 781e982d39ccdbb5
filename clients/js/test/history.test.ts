import assert from "node:assert/strict";
import { after, before, test } from "node:test";

import * as sdk from "@frs/sdk";
import * as kit from "@solana/kit";

import { type Proxy, seedBusy, startProxy } from "../../../tests/js/busy.js";
import { exported, type Sandbox, startSandbox } from "../../../tests/js/sandbox.js";
import { newToken, refuse, START, withFaults } from "./world.js";

const EVENTS = 40;

let chain: Sandbox;
let proxy: Proxy;
let rpc: sdk.FrsRpc;
let token: sdk.Token;
let lines: string[];

before(async () => {
  chain = await startSandbox(START);
  proxy = await startProxy(chain.url);
  rpc = kit.createSolanaRpc(proxy.url);
  token = await seedBusy(chain, EVENTS, 1_200);
  await newToken(chain);
  lines = (await exported(chain, token.addresses.mint)).trimEnd().split("\n");
});
after(() => {
  proxy.stop();
  chain.stop();
});

/** Asserts a complete history, and gives the fetches and the other calls that it took. */
async function cost(of: sdk.Token, options: sdk.HistoryOptions) {
  proxy.take();
  assert.equal((await sdk.fetchHistory(rpc, of, options)).complete, true);
  return Object.values(proxy.take());
}

const announce = (of: sdk.Token, cap: bigint) =>
  chain.send(
    sdk.proposeChange(of, { signer: chain.payer, change: { __kind: "IssueCap", fields: [cap] } }),
  );
const read = (text: string[], of = token) => sdk.readHistoryFile(new Blob([text.join("\n")]), of);
const pruned = () => withFaults(chain, { getSignaturesForAddress: () => ({ result: [] }) });

test("readers and other tokens cost no fetch, and a second search lists only what is new", async () => {
  const storage = new Map();
  const [fetches, others] = await cost(token, { storage });
  assert.ok(fetches === EVENTS && others <= 6, `${fetches} and ${others}`);
  assert.deepEqual(await cost(token, { storage }), [0, 1]);

  const quiet = await newToken(chain);
  await cost(quiet.token, { storage });
  await quiet.issue(chain.payer.address);
  assert.deepEqual(await cost(await quiet.read(), { storage }), [1, 2]);
});

test("a cache saves the fetches, and a limit takes the newest events", async () => {
  const cache = new Map();
  await cost(token, { cache });
  assert.equal((await cost(token, { cache }))[0], 0);
  const { events } = await sdk.fetchHistory(rpc, token, { limit: 10 });
  assert.deepEqual(
    events.map(({ header }) => Number(header.sequence)),
    Array.from({ length: 10 }, (_, index) => EVENTS - 9 + index),
  );
});

test("it goes in steps, can be aborted, and takes up where it stopped", async () => {
  const [storage, stop] = [new Map(), new AbortController()];
  let found = 0;
  await assert.rejects(async () => {
    for await (const step of sdk.searchHistory(rpc, token, { storage, abortSignal: stop.signal })) {
      found = step.events.length;
      if (found > 0) stop.abort();
    }
  }, /aborted/);
  assert.ok(found > 0 && found < EVENTS);
  assert.equal((await cost(token, { storage }))[0], EVENTS - found);
});

test("storage that is broken or damaged is done without", async () => {
  const broken = () => Promise.reject(new Error("no room"));
  for (const get of [broken, () => "[[", () => "[[1]]"])
    assert.equal((await cost(token, { storage: { get, set: broken } }))[0], EVENTS);
});

test("an event that was rolled back is forgotten, and so is a chain that was reset", async () => {
  const [storage, { token: fresh, read }] = [new Map(), await newToken(chain)];
  const { config } = fresh.addresses;
  const { value } = await rpc.getAccountInfo(config, { encoding: "base64" }).send();
  const dropped = await announce(fresh, 1n);
  await cost(await read(), { storage });

  const data = Buffer.from(value.data[0], "base64").toString("hex");
  await chain.cheat("surfnet_setAccount", config, { data });
  const winner = await announce(fresh, 2n);
  const fork = withFaults(chain, {
    getSignaturesForAddress: async (_, real) => ({
      result: (await real()).result.filter(({ signature }) => signature !== dropped),
    }),
    getSignatureStatuses: async ([asked], real) => {
      const reply = await real();
      reply.result.value[asked.indexOf(dropped)] = null;
      return reply;
    },
  });
  const { events, complete } = await sdk.fetchHistory(fork, await read(), { storage });
  assert.deepEqual([complete, events.at(-1).signature], [true, winner]);

  const reset = await startSandbox(START);
  try {
    assert.deepEqual((await sdk.fetchHistory(reset.rpc, await read(), { storage })).events, []);
  } finally {
    reset.stop();
  }
});

test("a rate limit is waited out as the node asks, and a pace is kept", async () => {
  const { token: fresh } = await newToken(chain);
  const times = [];
  const limited = (refusals: number, wait: string) =>
    withFaults(chain, {
      getTransaction: (_, real) =>
        times.push(performance.now()) <= refusals ? refuse(429, { "retry-after": wait }) : real(),
    });
  assert.equal((await sdk.fetchHistory(limited(1, "2"), fresh)).complete, true);
  assert.ok(times[1] - times[0] >= 2_000);

  const start = performance.now();
  await assert.rejects(sdk.fetchHistory(limited(99, "0"), fresh, { rateLimit: 10 }), /429/);
  assert.ok(times.length === 8 && times[7] - start >= 600);
  await assert.rejects(sdk.fetchHistory(rpc, fresh, { rateLimit: 0 }), /above zero/);
});

test("a published file serves where the node has pruned, is marked, and is not stored", async () => {
  const storage = new Map();
  const published = await read(["\ufeff" + lines[0], ...lines.slice(1).map((it) => `${it}\r`), ""]);
  const { events, complete } = await sdk.fetchHistory(pruned(), token, { published, storage });
  assert.ok(complete && events.every(({ unconfirmed }) => unconfirmed));
  assert.equal(storage.size, 0);

  const heading = JSON.stringify({ ...JSON.parse(lines[0]), transactions: EVENTS - 3 });
  const older = await read([heading, ...lines.slice(1, -3)]);
  assert.equal((await cost(token, { published: older }))[0], 3);
});

test("a cut, foreign or forged file is refused, with the cause", async () => {
  const [heading, ...rest] = lines;
  const headed = (change) => [JSON.stringify({ ...JSON.parse(heading), ...change }), ...rest];
  const forged = JSON.parse(rest.at(-1));
  const call = forged.meta.innerInstructions[0].instructions.at(-1);
  const data = Buffer.from(kit.getBase58Encoder().encode(call.data));
  data[data.length - 16] ^= 1;
  call.data = kit.getBase58Decoder().decode(data);

  for (const [text, cause] of [
    [[], /not a history file/],
    [["Serial,Fine oz"], /not a history file/],
    [[[...heading].join("\0")], /not UTF-8/],
    [headed({ version: 2 }), /version 2, and needs a newer release/],
    [headed({ mint: chain.payer.address }), /of another mint/],
    [headed({ program: chain.payer.address }), /of another program/],
    [headed({ mint: "<b>" }), /names no mint/],
    [lines.slice(0, -1), /has 40 transactions, and has 39/],
    [[heading, rest[0].slice(0, -9)], /line 2 is cut short or damaged/],
    [[heading, "x".repeat(2 ** 21)], /line 2 is over 1 MiB/],
    [[...lines.slice(0, -1), rest[0]], /event 1 comes twice/],
    [[...lines.slice(0, -1), JSON.stringify(forged)], /last books are not the token's/],
  ] as const) {
    const use = async () => sdk.fetchHistory(pruned(), token, { published: await read([...text]) });
    await assert.rejects(use, { name: "HistoryFileError", message: cause });
  }
});

test("q is known wherever unbroken events show an epoch's start, and nowhere else", async () => {
  const { issue, read } = await newToken(chain, { rate: sdk.parseRate("1%") });
  await issue(chain.payer.address);
  const { time } = await read();
  const day = (count: bigint) => time - (time % sdk.DAY) + count * sdk.DAY;
  for (const at of [100n, 200n]) {
    const change = { signer: chain.payer, rate: at * 1_000n, effectiveAt: day(at + 1n) };
    await chain.send(sdk.scheduleRate(await read(), change));
    for (const next of [at, at + 5n]) {
      await chain.travelTo(day(next));
      await chain.send(sdk.reconcile(await read()));
    }
  }
  const now = await read();
  const history = await sdk.fetchHistory(rpc, now);
  const epochs = sdk.epochsOf(now, history);
  const without = (...missing: bigint[]) =>
    sdk
      .knownStretches(now, {
        events: history.events.filter((it) => !missing.includes(it.header.sequence)),
      })
      .map(({ from, to, epochs }) => [
        (from - day(0n)) / sdk.DAY,
        (to - day(0n)) / sdk.DAY,
        epochs,
      ]);
  assert.equal(epochs.length, 3);
  assert.deepEqual(without(), [[0n, 205n, epochs]]);
  assert.deepEqual(without(1n), [[100n, 205n, epochs.slice(1)]]);
  assert.deepEqual(without(1n, 3n), [[200n, 205n, epochs.slice(2)]]);
  assert.deepEqual(without(6n), [
    [0n, 105n, epochs.slice(0, 2)],
    [200n, 205n, epochs.slice(2)],
  ]);
});
