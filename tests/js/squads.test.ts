/** What `frs --unsigned` prints, taken through Squads v4 as `docs/multisig.md` describes. */

import assert from "node:assert/strict";
import { spawnSync, type SpawnSyncReturns } from "node:child_process";
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { after, before, test } from "node:test";

import * as sdk from "@frs/sdk";
import * as kit from "@solana/kit";
import * as spl from "@solana/spl-token";
import * as web3 from "@solana/web3.js";

import { balances, drain, newBasket, newComponent } from "./baskets.js";
import { newSigner, nextSeed } from "./keys.js";
import { FRS, type Sandbox, startSandbox } from "./sandbox.js";
import { installSquads, Multisig, sendAs } from "./squads.js";

const DAY = 86_400;
const CREATE = "create --name Silver --symbol XAG --rate 0.3%";

interface Printed {
  mint: kit.Address;
  message: string;
  transaction: string;
  transaction_base58: string;
  execute_by: string | null;
  warnings: string[];
  rent: string;
}

let chain: Sandbox;
let folder: string;

before(async () => {
  folder = mkdtempSync(join(tmpdir(), "frs-squads-"));
  chain = await startSandbox(1_773_792_000n);
  await installSquads(chain);
  await chain.fund(writeKey("id.json"));
});

after(() => {
  chain.stop();
  rmSync(folder, { recursive: true });
});

function writeKey(file: string): kit.Address {
  const key = web3.Keypair.fromSeed(nextSeed());
  writeFileSync(join(folder, file), JSON.stringify([...key.secretKey]));
  return kit.address(key.publicKey.toBase58());
}

const run = (line: string): SpawnSyncReturns<string> =>
  spawnSync(FRS, line.split(" "), {
    cwd: folder,
    env: { HOME: folder, FRS_URL: chain.url, FRS_KEYPAIR: "id.json" },
    encoding: "utf8",
  });

function frs(line: string): string {
  const { status, stdout, stderr } = run(line);
  assert.equal(status, 0, stderr);
  return stdout.trim();
}

const json = (line: string): Printed => JSON.parse(frs(`${line} --output json`)) as Printed;
const unsigned = ({ vault }: Multisig, line: string): Printed =>
  json(`${line} --keypair ${vault} --unsigned`);
const bytes = (base58: string): Buffer => Buffer.from(kit.getBase58Encoder().encode(base58));
const messageOf = ({ message }: Printed): web3.VersionedMessage =>
  web3.VersionedMessage.deserialize(bytes(message));

const now = async (mint: kit.Address): Promise<number> =>
  Number((await sdk.fetchToken(chain.rpc, mint)).time);
const configOf = async (mint: kit.Address): Promise<sdk.Token["config"]> =>
  (await sdk.fetchToken(chain.rpc, mint)).config;
const wait = async (mint: kit.Address, days: number): Promise<void> =>
  chain.travelTo(BigInt((await now(mint)) + days * DAY));

function lastSecond({ execute_by }: Printed): number {
  assert.ok(execute_by, "it says by when it must execute");
  return Date.parse(execute_by) / 1000;
}

/** A token that any key creates, naming the vault as its admin, issuer and guardian. */
async function setUp(options = "", timeLock = 0): Promise<[Multisig, kit.Address]> {
  const multisig = await Multisig.create(chain, timeLock);
  const roles = ["admin", "issuer", "guardian"].map((role) => `--${role} ${multisig.vault}`);
  return [multisig, json(`${CREATE} ${roles.join(" ")} ${options}--yes`).mint];
}

async function approved(multisig: Multisig, printed: Printed): Promise<bigint> {
  const index = await multisig.propose(messageOf(printed));
  await multisig.approve(index);
  return index;
}

async function carryOut(multisig: Multisig, printed: Printed): Promise<void> {
  await multisig.execute(await approved(multisig, printed));
}

test("a vault with no SOL pauses, and the proposal never expires", async () => {
  const [multisig, mint] = await setUp();
  const printed = unsigned(multisig, `pause ${mint}`);
  assert.deepEqual([printed.execute_by, printed.rent, printed.warnings], [null, "0.000000000", []]);
  const index = await approved(multisig, printed);
  await wait(mint, 30);
  await multisig.execute(index);
  assert.ok((await configOf(mint)).paused);
});

test("where rent is due, the SOL that the warning names is enough", async () => {
  const [multisig, mint] = await setUp();
  const printed = unsigned(multisig, `issue ${mint} 100 --reference first`);
  const warning = printed.warnings.find((it) => it.includes(multisig.vault));
  const sol = /[Ss]end\D*([\d.]+) SOL/.exec(warning ?? "")?.[1];
  assert.ok(sol, `no amount in ${printed.warnings.join()}`);
  const index = await approved(multisig, printed);
  await assert.rejects(multisig.execute(index), /too little SOL.* found only 0 /);

  await chain.cheat("surfnet_setAccount", multisig.vault, {
    lamports: Number(sdk.parseAmount(sol)),
  });
  await multisig.execute(index);
  assert.equal((await configOf(mint)).reserve, sdk.parseAmount("100"));
});

test("a member named as fee payer does not keep the others from executing", async () => {
  const [multisig, mint] = await setUp();
  const printed = unsigned(multisig, `pause ${mint} --fee-payer ${multisig.members[0].address}`);
  await carryOut(multisig, printed);
  assert.ok((await configOf(mint)).paused);
  assert.deepEqual(printed.warnings, []);
});

test("a member who pays rent must execute, and a warning says so", async () => {
  const [multisig, mint] = await setUp();
  const [payer] = multisig.members;
  const line = `issue ${mint} 100 --reference first --fee-payer ${payer.address}`;
  const printed = unsigned(multisig, line);
  assert.match(printed.warnings.join(), new RegExp(`${payer.address}.*no other member`));
  const index = await approved(multisig, printed);
  await assert.rejects(multisig.execute(index), /InvalidAccount/);
  await multisig.execute(index, payer);
  assert.equal((await configOf(mint)).reserve, sdk.parseAmount("100"));
});

test("a new rate executes days later, up to the time that is printed and not after", async () => {
  const [multisig, mint] = await setUp();
  const printed = unsigned(multisig, `rate schedule ${mint} 0.5%`);
  const [inTime, late] = [await approved(multisig, printed), await approved(multisig, printed)];
  await wait(mint, 6);
  await multisig.execute(inTime);
  await carryOut(multisig, unsigned(multisig, `rate cancel ${mint}`));

  const last = await approved(multisig, printed);
  await chain.travelTo(BigInt(lastSecond(printed) - 3600));
  await multisig.execute(last);
  await carryOut(multisig, unsigned(multisig, `rate cancel ${mint}`));
  await chain.travelTo(BigInt(lastSecond(printed) + 1));
  await assert.rejects(multisig.execute(late), /NoticeTooShort|notice/);
});

test("--execute-within outlasts signing and a time lock of 7 days", async () => {
  const [multisig, mint] = await setUp("", 7 * DAY);
  await chain.fund(multisig.vault);
  const propose = (line: string): Promise<bigint> =>
    multisig.propose(messageOf(unsigned(multisig, line)));
  const [hasty, order, rate] = [
    await propose(`issue ${mint} 1 --reference hasty`),
    await propose(`issue ${mint} 100 --reference patient --execute-within 10d`),
    await propose(`rate schedule ${mint} 0.5% --execute-within 10d`),
  ];
  await wait(mint, 2);
  for (const index of [hasty, order, rate]) await multisig.approve(index);
  await assert.rejects(multisig.execute(order), /TimeLockNotReleased/);

  await wait(mint, 7);
  await assert.rejects(multisig.execute(hasty), /Expired|deadline/);
  await multisig.execute(order);
  await multisig.execute(rate);
  assert.equal((await configOf(mint)).reserve, sdk.parseAmount("100"));
});

test("an issue must execute before the attestation goes stale, and says so", async () => {
  const [multisig, mint] = await setUp("--attestor id.json --attestation-max-age 3d ");
  await chain.fund(multisig.vault);
  frs(`attest ${mint} --amount 1000 --yes`);
  const issue = (name: string): Printed =>
    unsigned(multisig, `issue ${mint} 1 --reference ${name}`);
  const [first, second] = [issue("first"), issue("second")];
  assert.match(first.warnings.join(), /attestation/);
  const [inTime, late] = [await approved(multisig, first), await approved(multisig, second)];
  await chain.travelTo(BigInt(lastSecond(first) - 3600));
  await multisig.execute(inTime);
  await chain.travelTo(BigInt(lastSecond(second) + 1));
  await assert.rejects(multisig.execute(late), /[Ss]tale|too old/);
});

test("a proposal to create a new mint cannot execute, and warns of the ways that can", async () => {
  const multisig = await Multisig.create(chain);
  await chain.fund(multisig.vault);
  writeKey("mint.json");
  const printed = unsigned(multisig, `${CREATE} --mint-keypair mint.json`);
  for (const way of [/--admin/, /--adopt/]) assert.match(printed.warnings.join(), way);
  await assert.rejects(carryOut(multisig, printed), /InvalidAccount/);
});

test("a vault adopts a mint whose authority it holds", async () => {
  const [multisig, key] = [await Multisig.create(chain), await newSigner()];
  await chain.fund(multisig.vault);
  const [payer] = multisig.members;
  const [mint, programId] = [new web3.PublicKey(key.address), spl.TOKEN_2022_PROGRAM_ID];
  const vault = new web3.PublicKey(multisig.vault);
  await sendAs(
    chain,
    [payer, key],
    [
      web3.SystemProgram.createAccount({
        fromPubkey: new web3.PublicKey(payer.address),
        newAccountPubkey: mint,
        lamports: 1e9,
        space: spl.MINT_SIZE,
        programId,
      }),
      spl.createInitializeMint2Instruction(mint, 9, vault, null, programId),
    ],
  );
  await carryOut(multisig, unsigned(multisig, `create --adopt ${key.address} --rate 0.3%`));
  assert.equal((await configOf(key.address)).admin.key, multisig.vault);
});

test("the whole transaction is offered in base58, and executes like the message", async () => {
  const [multisig, mint] = await setUp();
  await chain.fund(multisig.vault);
  const line = `pause ${mint} --keypair ${multisig.vault} --unsigned`;
  const whole = web3.VersionedTransaction.deserialize(bytes(frs(`${line} --whole-transaction`)));
  assert.deepEqual(
    web3.Message.from(bytes(frs(line))).compiledInstructions,
    whole.message.compiledInstructions,
  );
  const printed = json(line);
  assert.equal(bytes(printed.transaction_base58).toString("base64"), printed.transaction);

  const index = await multisig.propose(whole.message);
  await multisig.approve(index);
  await multisig.execute(index);
  assert.ok((await configOf(mint)).paused);
});

test("a multisig's own account is refused, naming its vault", async () => {
  const { account, vault } = await Multisig.create(chain);
  const { mint } = json(`${CREATE} --yes`);
  for (const line of [
    `${CREATE} --admin ${account} --yes`,
    `${CREATE} --freeze-authority ${account} --yes`,
    `issue ${mint} 1 --reference first --to ${account} --yes`,
    `change propose ${mint} issuer ${account} --yes`,
    `pause ${mint} --keypair ${account} --unsigned`,
  ]) {
    const { status, stderr } = run(line);
    assert.equal(status, 2, line);
    assert.ok(stderr.includes(vault), stderr);
  }
});

test("a vault takes over the roles from a key, and redeems what it issued", async () => {
  const multisig = await Multisig.create(chain);
  await chain.fund(multisig.vault);
  const { mint } = json(`${CREATE} --yes`);
  for (const role of ["admin", "issuer"])
    frs(`change propose ${mint} ${role} ${multisig.vault} -y`);
  await wait(mint, 7);
  frs(`change apply ${mint} issuer --yes`);
  await carryOut(multisig, unsigned(multisig, `change apply ${mint} admin`));
  assert.equal((await configOf(mint)).admin.key, multisig.vault);
  await carryOut(multisig, unsigned(multisig, `issue ${mint} 100 --reference in`));
  const redeem = unsigned(multisig, `redeem ${mint} --asset 40 --reference out`);
  const index = await approved(multisig, redeem);
  await wait(mint, 6);
  await multisig.execute(index);
  assert.equal((await configOf(mint)).reserve, sdk.parseAmount("60"));
  frs(`audit ${mint}`);
});

test("a vault mints and redeems a basket of eight, and another gets all eight in new accounts", async () => {
  const [multisig, other] = [await Multisig.create(chain), await Multisig.create(chain)];
  const mints = Array.from({ length: 8 }, () => json(`${CREATE} --yes`).mint);
  for (const mint of mints) frs(`issue ${mint} 100 --to ${multisig.vault} --reference first --yes`);
  const recipe = mints.map((mint) => `--component ${mint}=2`).join(" ");
  const basket = json(`basket create --name Eight --symbol BSKT ${recipe} --yes`).mint;
  const assertHolds = async ({ vault }: Multisig, each: string, baskets: string): Promise<void> =>
    assert.deepEqual(
      await balances(chain, vault, [basket, ...mints]),
      [baskets, ...mints.map(() => each)].map(sdk.parseAmount),
    );
  await chain.fund(multisig.vault);
  await chain.fund(other.vault);

  await carryOut(multisig, unsigned(multisig, `basket mint ${basket} 10`));
  await assertHolds(multisig, "80", "10");
  await carryOut(multisig, unsigned(multisig, `basket redeem ${basket} 4`));
  await assertHolds(multisig, "88", "6");

  const [mint, program] = [new web3.PublicKey(basket), spl.TOKEN_2022_PROGRAM_ID];
  const [from, to] = [new web3.PublicKey(multisig.vault), new web3.PublicKey(other.vault)];
  const source = spl.getAssociatedTokenAddressSync(mint, from, true, program);
  const destination = spl.getAssociatedTokenAddressSync(mint, to, true, program);
  const transfer = new web3.TransactionMessage({
    payerKey: from,
    recentBlockhash: web3.PublicKey.default.toBase58(),
    instructions: [
      spl.createAssociatedTokenAccountInstruction(from, destination, to, mint, program),
      spl.createTransferCheckedInstruction(
        source,
        mint,
        destination,
        from,
        6n * sdk.ONE,
        9,
        [],
        program,
      ),
    ],
  });
  const index = await multisig.propose(transfer.compileToLegacyMessage());
  await multisig.approve(index);
  await multisig.execute(index);
  await carryOut(other, unsigned(other, `basket redeem ${basket} 6`));
  await assertHolds(other, "12", "0");
});

test("a proposal to redeem a basket of eight pays what it showed, or does not execute", async () => {
  const multisig = await Multisig.create(chain);
  const mints: kit.Address[] = [];
  while (mints.length < 8) mints.push(await newComponent(chain, multisig.vault, {}));
  const recipe = mints.map((mint) => ({ mint, asset: "1" }));
  const basket = await (await newBasket(chain, "Eight", recipe))();
  const { mint } = basket.addresses;
  await chain.fund(multisig.vault);
  await carryOut(multisig, unsigned(multisig, `basket mint ${mint} 100`));

  const waiting = await multisig.propose(
    messageOf(unsigned(multisig, `basket redeem ${mint} ALL`)),
  );
  await multisig.approve(waiting);
  await drain(chain, basket, 7, "20");
  await assert.rejects(multisig.execute(waiting), /less than its minimum/);

  // With the last vault short, the proposal lists all eight minimums.
  await carryOut(multisig, unsigned(multisig, `basket redeem ${mint} ALL`));
  assert.deepEqual(
    await balances(chain, multisig.vault, mints),
    mints.map((_, index) => sdk.parseAmount(index < 7 ? "1000" : "980")),
  );
});
