import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { test } from "node:test";

import * as sdk from "@frs/sdk";
import { getAddressDecoder, getU64Encoder } from "@solana/kit";

const { base, cases, histories } = JSON.parse(
  readFileSync(new URL("../../../tests/judgements.json", import.meta.url), "utf8"),
);
const NOW = 1_773_792_000n;
const n = sdk.parseAmount;

const key = (letter?: string | null) =>
  getAddressDecoder().decode(new Uint8Array(32).fill(letter?.charCodeAt(0) ?? 0));
const holder = (letter?: string) => sdk.somebody(key(letter));

function spareOf({ heir, recovery }) {
  const spare = new Uint8Array(168).fill(heir?.charCodeAt(0) ?? 0, 48, 80);
  if (recovery) {
    spare.set(getU64Encoder().encode(NOW + BigInt(recovery.readyIn)), 152);
    spare[160] = ["started", "seconded", "opposed"].indexOf(recovery.stage) + 1;
  }
  return spare;
}

/** As much of a token as a judgement reads. */
function tokenOf({ count, powers, ...given }): sdk.Token {
  const roles = ["admin", "issuer", "attestor", "guardian", "beneficiary"];
  const config = {
    ...Object.fromEntries(roles.map((role) => [role, { key: key(given[role]) }])),
    reserve: n(given.reserve),
    surplus: n(given.surplus),
    supply: n(given.supply),
    interval: sdk.Interval.Day,
    rollover: sdk.Rollover.Never,
    epochStart: NOW,
    epochBase: sdk.ONE,
    epochRate: n(given.rate),
    nextCheckpoint: 0n,
    updatedAt: NOW,
    spare: spareOf(given),
    paused: Number(given.paused),
    removals: { units: 0n },
    attestationMaxAge: { value: BigInt(given.maxAge) },
    attestation: {
      postedAt: count ? NOW : 0n,
      amount: n(count?.amount ?? "0"),
      countedAt: NOW - BigInt(count?.age ?? 0),
      cleared: { units: 0n },
      sha256: new Uint8Array(32).fill(Number(count !== null && count.list !== false)),
      uri: new Uint8Array(),
    },
  };
  const mint = {
    supply: n(given.mintSupply ?? given.supply),
    mintAuthority: key(given.mintAuthority ? "z" : "e"),
    paused: given.mintPaused,
    permanentDelegate: holder(powers["permanent-delegate"]),
    freezeAuthority: holder(powers.freeze),
    pauseAuthority: holder(powers.pause),
    hookAuthority: holder(powers["hook-authority"]),
    transferHook: holder(powers.hook),
    metadataAuthority: holder(powers.metadata),
  };
  const { collectorFrozen } = given;
  return { addresses: { config: key("z") }, config, mint, collectorFrozen, time: NOW } as sdk.Token;
}

const against = (checks: sdk.Check[]) =>
  Object.fromEntries(
    checks.filter((it) => it.asked && it.state !== "holds").map((it) => [it.name, it.state]),
  );

for (const { name, given, expected } of cases) {
  test(`the judgement of ${name}`, () => {
    const state = { ...base, ...given };
    const token = tokenOf(state);
    const judgement = sdk.judgementOf(token, holder(state.powers.upgrade));
    const requests = state.requests?.map(({ waited, tokens, minAsset, forAsset }) => ({
      spare: Uint8Array.of(forAsset ? 1 : 0),
      requestedAt: NOW - BigInt(waited),
      tokens: n(tokens),
      minAsset: n(minAsset),
    }));
    const own = sdk.checksOfToken(token, holder(state.powers.upgrade));
    const checks = sdk.joinChecks(own, requests ? [sdk.checkRequests(token, requests)] : []);
    assert.equal(judgement.level, sdk.levelOf(own));
    assert.equal(checks.length, own.length);
    const covered = sdk.coveredAsset(token, 90n * sdk.ONE);
    assert.deepEqual(
      {
        ...judgement,
        level: sdk.levelOf(checks),
        against: against(checks),
        withoutNotice: judgement.withoutNotice.map(({ power }) => power),
        covered: covered === null ? null : sdk.formatAmount(covered),
      },
      // The released type of `shared` has no place for the heir, so only the check names it.
      { ...expected, shared: expected.shared.filter((roles) => !roles.includes("heir")) },
    );
    const keys = own.find(({ name }) => name === "keys").sentence;
    for (const role of expected.shared.flat()) assert.match(keys, new RegExp(role));
  });
}

/** A token and its events. One that is not `whole` lacks its last event, which is a count. */
function storyOf({ events: told, whole = true, short = false }) {
  const createdAt = NOW - 2n * sdk.YEAR;
  const token = tokenOf({ ...base, count: null });
  const { config } = token;
  const events = [];
  const add = (name: string, time: bigint, fields: object) =>
    events.push({ name, header: { sequence: BigInt(events.length + 1), time }, ...fields });
  add("Initialized", createdAt, { terms: { rate: config.epochRate } });
  for (const { ago, countedAgo = ago, removed, ...count } of whole ? told : [...told, { ago: 0 }]) {
    const time = NOW - BigInt(ago);
    if (removed) {
      add("Redeemed", time, { asset: n(removed) - config.removals.units });
      config.removals.units = n(removed);
      continue;
    }
    const report = {
      amount: n(short ? "1" : "5000"),
      countedAt: NOW - BigInt(countedAgo),
      cleared: n(count.cleared ?? "0"),
      sha256: new Uint8Array(32).fill(count.list ?? 0),
      uri: "",
    };
    add("Attested", time, { report, shortfall: n(count.shortfall ?? "0") });
    // A count that fell short, of a token that is not short, was voided.
    const isKept = short || !count.shortfall;
    const stored = { ...report, cleared: { units: report.cleared }, uri: new Uint8Array() };
    config.attestation = { ...stored, postedAt: isKept ? time : 0n };
  }
  Object.assign(config, { createdAt, epochStart: createdAt, sequence: BigInt(events.length) });
  return { token, history: { events: whole ? events : events.slice(0, -1), complete: whole } };
}

for (const story of histories) {
  test(`the history of ${story.name}`, () => {
    const { token, history } = storyOf(story);
    const lacking = story.whole === false && { history: "not-checked" };
    assert.deepEqual(against(sdk.checksOfHistory(token, history)), {
      ...story.against,
      ...lacking,
    });
  });
}

test("evidence that is missing, or is not the token's, never holds", () => {
  assert.deepEqual([sdk.verdictOf([]), sdk.levelOf([])], ["incomplete", "caution"]);
  const sound = tokenOf(base);
  const unread = { ...sound, mint: { ...sound.mint, mintAuthority: undefined } };
  const checks = [...sdk.checksOfToken(unread, undefined), sdk.checkRequests(sound, undefined)];
  assert.deepEqual(against(checks), {
    mint: "not-checked",
    upgrade: "not-checked",
    requests: "not-checked",
  });
  assert.equal(sdk.verdictOf(checks), "incomplete");

  const told = [
    { ago: 9, removed: "400" },
    { ago: 0, list: 1, cleared: "400" },
  ];
  const { token, history } = storyOf({ events: told });
  const [first, removal, count] = history.events;
  const unproven = {
    "past-shortfall": "not-checked",
    cleared: "not-checked",
    "list-reused": "not-checked",
  };
  for (const [events, expected] of [
    [[first, removal, count], {}],
    [[], { history: "not-checked", ...unproven }],
    [[first, count], { history: "not-checked", ...unproven }],
    [[first, removal, removal], { history: "fails", ...unproven }],
    [[first, { ...removal, asset: 1n }, count], { history: "fails", ...unproven }],
    [
      [first, removal, { ...count, report: { ...count.report, amount: 1n } }],
      { history: "fails", ...unproven },
    ],
    [[first, { ...removal, unconfirmed: true }, count], { "history-file": "doubtful" }],
  ] as const) {
    // Its own word that it is complete counts for nothing.
    assert.deepEqual(against(sdk.checksOfHistory(token, { events, complete: true })), expected);
  }
  assert.match(sdk.checksOfHistory(token, history)[0].sentence, /were not replayed/);
});

test("a new count, and a list, are set against the counts so far", () => {
  const day = Number(sdk.DAY);
  const told = [
    { ago: 50 * day, list: 1 },
    { ago: 40 * day, list: 2 },
    { ago: 7 * day, removed: "400" },
  ];
  const { token, history } = storyOf({ events: told });
  token.config.updatedAt = NOW - 7n * sdk.DAY;
  const none = { events: [], complete: false };
  for (const [days, cleared, list, known, expected] of [
    [12n, "0", 3, history, {}],
    [12n, "400", 3, history, { cleared: "doubtful" }],
    [7n, "400", 3, history, {}],
    [0n, "0", 1, history, { "list-reused": "doubtful" }],
    [40n, "0", 2, history, {}],
    [12n, "400", 1, none, { cleared: "not-checked", "list-reused": "not-checked" }],
    [0n, "400", 2, none, { "list-reused": "doubtful" }],
  ] as const) {
    const [countedAt, sha256] = [NOW - days * sdk.DAY, new Uint8Array(32).fill(list)];
    const report = { amount: 1n, countedAt, cleared: n(cleared), sha256, uri: "" };
    assert.deepEqual(against(sdk.checksOfReport(token, known, report)), expected);
  }

  for (const [byte, known, state, sentence] of [
    ["02", none, "holds", /not added up/],
    ["01", history, "not-checked", /^Attested on 27 Jan 2026, and since replaced$/],
    ["01", none, "fails", /an earlier count may have/],
    ["03", history, "fails", /No count has named it/],
    ["00", history, "fails", /No count has named it/],
  ] as const) {
    const check = sdk.checkList(token, known, byte.repeat(32));
    assert.equal(check.state, state);
    assert.match(check.sentence, sentence);
  }
});

test("a list's date is the count's if it is so in some time zone", () => {
  const [first, last] = [NOW - 14n * sdk.HOUR, NOW + 36n * sdk.HOUR - 1n];
  assert.deepEqual(
    [first - 1n, first, last, last + 1n].map((time) => sdk.checkListDate(NOW, time).state),
    ["doubtful", "holds", "holds", "doubtful"],
  );
});
