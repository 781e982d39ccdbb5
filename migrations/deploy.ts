/**
 * `anchor migrate`: creates the token that `token.toml` describes, unless it exists.
 *
 * The mint's address follows from the wallet and the symbol, and the token is created in one
 * transaction, so a second run finds either the whole token or nothing.
 */

import { join } from "node:path";

import { type AnchorProvider, type Idl, Program, web3 } from "@anchor-lang/core";
import * as sdk from "@frs/sdk";
import { getConfigDecoder } from "@frs/sdk/generated";
import { address, createSolanaRpc } from "@solana/kit";
import * as spl from "@solana/spl-token";
import { pack } from "@solana/spl-token-metadata";
import { fetchSysvarClock } from "@solana/sysvars";

import idl from "../idl/frs.json";
import { instructionOf, signerOf } from "./to-kit";
import { NotAnAddressError, readTokenFile, type TokenFile } from "./token-file";

const TOKEN_2022 = spl.TOKEN_2022_PROGRAM_ID;
const [FAILED, WRONG_ADDRESS] = [1, 2];

const INTERVALS = ["day", "hour", "second"];

async function createMint(
  provider: AnchorProvider,
  mint: web3.PublicKey,
  seed: string,
  file: TokenFile,
): Promise<[rent: web3.TransactionInstruction, ...web3.TransactionInstruction[]]> {
  const { name, symbol, uri } = file;
  const [wallet, updateAuthority] = [provider.wallet.publicKey, file.terms.admin];
  const space = spl.getMintLen([spl.ExtensionType.MetadataPointer]);
  const metadata =
    spl.TYPE_SIZE +
    spl.LENGTH_SIZE +
    pack({ mint, updateAuthority, name, symbol, uri, additionalMetadata: [] }).length;
  const lamports = await provider.connection.getMinimumBalanceForRentExemption(space + metadata);

  // Anyone can send lamports to the address beforehand, which would stop `createAccountWithSeed`.
  return [
    web3.SystemProgram.transfer({ fromPubkey: wallet, toPubkey: mint, lamports }),
    web3.SystemProgram.allocate({
      accountPubkey: mint,
      basePubkey: wallet,
      seed,
      space,
      programId: TOKEN_2022,
    }),
    spl.createInitializeMetadataPointerInstruction(mint, null, mint, TOKEN_2022),
    spl.createInitializeMint2Instruction(mint, 9, wallet, null, TOKEN_2022),
    spl.createInitializeInstruction({
      programId: TOKEN_2022,
      metadata: mint,
      updateAuthority,
      mint,
      mintAuthority: wallet,
      name,
      symbol,
      uri,
    }),
  ];
}

/** Whether they fit in one transaction, together with its price. */
function fits(payerKey: web3.PublicKey, rest: web3.TransactionInstruction[]): boolean {
  const instructions = [
    web3.ComputeBudgetProgram.setComputeUnitPrice({ microLamports: 0 }),
    ...rest,
  ];
  const recentBlockhash = web3.PublicKey.default.toBase58();
  const message = web3.Message.compile({ payerKey, instructions, recentBlockhash });
  return 1 + web3.SIGNATURE_LENGTH_IN_BYTES + message.serialize().length <= web3.PACKET_DATA_SIZE;
}

function hasTerms(config: sdk.Config, { terms, denomination }: TokenFile): boolean {
  return (
    `${INTERVALS[config.interval]}` in terms.interval &&
    `${["never", "yearly"][config.rollover]}` in terms.rollover &&
    config.notice === BigInt(terms.notice.toString()) &&
    config.rateCap === BigInt(terms.rateCap.toString()) &&
    sdk.assetOf(config) === denomination.asset &&
    sdk.unitOf(config) === (denomination.unit ?? "oz")
  );
}

/** Throws at a role that is certainly wrong, and warns of one that is doubtful. */
async function checkRoles(
  rpc: sdk.FrsRpc,
  token: sdk.TokenAddresses,
  { terms }: TokenFile,
): Promise<void> {
  for (const name of ["admin", "issuer", "attestor", "guardian", "beneficiary"] as const) {
    const key = terms[name];
    if (!key) continue;
    await sdk.checkAddress(rpc, token, {
      address: address(key.toBase58()),
      use: name === "beneficiary" ? "authority" : "role",
      name,
      onWarning: ({ message }) => console.error(`warning: ${message}`),
    });
  }
}

async function warnOfTerms(rpc: sdk.FrsRpc, { terms, denomination }: TokenFile): Promise<void> {
  const stated = {
    rate: BigInt(terms.rate.toString()),
    interval: INTERVALS.findIndex((name) => name in terms.interval),
    rollover: "yearly" in terms.rollover ? sdk.Rollover.Yearly : sdk.Rollover.Never,
    asset: denomination.asset ?? undefined,
    unit: denomination.unit ?? undefined,
  };
  const { unixTimestamp: now } = await fetchSysvarClock(rpc);
  for (const notice of sdk.noticesOfTerms(stated, now)) console.error(`warning: ${notice}`);
}

async function deploy(provider: AnchorProvider): Promise<void> {
  const [program, wallet] = [new Program(idl as Idl, provider), provider.wallet.publicKey];
  const file = readTokenFile(process.env.FRS_TOKEN_FILE ?? join(__dirname, "token.toml"), wallet);
  const seed = `frs:${file.symbol}`;
  const mint = await web3.PublicKey.createWithSeed(wallet, seed, TOKEN_2022);
  const token = await sdk.findTokenAddresses(
    address(mint.toBase58()),
    address(program.programId.toBase58()),
  );
  const config = new web3.PublicKey(token.config);

  const existing = await provider.connection.getAccountInfo(config, "confirmed");
  if (existing?.owner.equals(program.programId)) {
    if (!hasTerms(getConfigDecoder().decode(existing.data), file)) {
      throw new Error(
        `${mint.toBase58()} exists with another interval, rollover, notice, rate cap, asset or unit, and those cannot change. Choose another symbol`,
      );
    }
    console.log(`The token exists, and was left as it is: ${mint.toBase58()}`);
    return;
  }

  const rpc = createSolanaRpc(provider.connection.rpcEndpoint);
  await checkRoles(rpc, token, file);
  await warnOfTerms(rpc, file);

  // A deployment of release 0.1.0 knows only `initialize`.
  const { terms, denomination } = file;
  const isPlain = denomination.asset === null && denomination.unit === null;
  const initialize = program.methods[isPlain ? "initialize" : "initializeDenominated"];
  if (!initialize) throw new Error("idl/frs.json has no initialize instruction");
  const call = initialize(...(isPlain ? [terms] : [terms, denomination])).accounts({
    mintAuthority: wallet,
    payer: wallet,
    mint,
  });
  const [rent, ...setup] = await createMint(provider, mint, seed, file);
  const creation = [...setup, await call.instruction()];
  // The longest texts leave no room to send the mint's rent, which then goes ahead.
  const steps = fits(wallet, [rent, ...creation]) ? [[rent, ...creation]] : [[rent], creation];
  const payer = signerOf(provider.wallet);
  for (const step of steps) await sdk.send(rpc, step.map(instructionOf), { payer });
  console.log(`Created the token: ${mint.toBase58()}`);
}

/** Anchor calls this and does not wait for it, so it reports its own failure. */
export = async (provider: AnchorProvider): Promise<void> => {
  // A closed pipe must change neither what is done nor the exit code.
  for (const output of [process.stdout, process.stderr]) output.on("error", () => undefined);
  await deploy(provider).catch((error: Error) => {
    // A node's URL may hold an API key.
    const { href, host } = new URL(provider.connection.rpcEndpoint);
    console.error(`error: ${error.message.replaceAll(href, host)}`);
    const isWrong = error instanceof sdk.MisfitError || error.cause instanceof NotAnAddressError;
    process.exitCode = isWrong ? WRONG_ADDRESS : FAILED;
  });
};
