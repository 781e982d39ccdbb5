/**
 * `anchor migrate`: creates the token that `token.toml` describes, unless it exists.
 *
 * The mint's address follows from the wallet and the symbol, and the token is created in one
 * transaction, so a second run finds either the whole token or nothing.
 */

import { join } from "node:path";

import { type AnchorProvider, type Idl, Program, web3 } from "@anchor-lang/core";
import * as spl from "@solana/spl-token";
import { pack } from "@solana/spl-token-metadata";
import type BN from "bn.js";

import idl from "../idl/frs.json";
import { readTokenFile, type TokenFile } from "./token-file";

const TOKEN_2022 = spl.TOKEN_2022_PROGRAM_ID;

/** What a Config holds that can never change. */
interface Fixed {
  interval: number;
  rollover: number;
  notice: BN;
  rateCap: BN;
}

async function createMint(
  provider: AnchorProvider,
  mint: web3.PublicKey,
  seed: string,
  file: TokenFile,
): Promise<web3.TransactionInstruction[]> {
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

function hasTerms(config: Fixed, { terms }: TokenFile): boolean {
  return (
    `${["day", "hour", "second"][config.interval]}` in terms.interval &&
    `${["never", "yearly"][config.rollover]}` in terms.rollover &&
    config.notice.eq(terms.notice) &&
    config.rateCap.eq(terms.rateCap)
  );
}

async function deploy(provider: AnchorProvider): Promise<void> {
  const [program, wallet] = [new Program(idl as Idl, provider), provider.wallet.publicKey];
  const file = readTokenFile(process.env.FRS_TOKEN_FILE ?? join(__dirname, "token.toml"), wallet);
  const seed = `frs:${file.symbol}`;
  const mint = await web3.PublicKey.createWithSeed(wallet, seed, TOKEN_2022);
  const [config] = web3.PublicKey.findProgramAddressSync(
    [Buffer.from("config"), mint.toBuffer()],
    program.programId,
  );

  const existing = await provider.connection.getAccountInfo(config, "confirmed");
  if (existing?.owner.equals(program.programId)) {
    if (!hasTerms(program.coder.accounts.decode<Fixed>("config", existing.data), file)) {
      throw new Error(
        `${mint.toBase58()} exists with another interval, rollover, notice or rate cap, and those cannot change. Choose another symbol`,
      );
    }
    console.log(`The token exists, and was left as it is: ${mint.toBase58()}`);
    return;
  }

  const initialize = program.methods.initialize;
  if (!initialize) throw new Error("idl/frs.json has no initialize instruction");
  await initialize(file.terms)
    .accounts({ mintAuthority: wallet, payer: wallet, mint })
    .preInstructions(await createMint(provider, mint, seed, file))
    .rpc({ commitment: "confirmed", preflightCommitment: "confirmed" });
  console.log(`Created the token: ${mint.toBase58()}`);
}

/** Anchor calls this and does not wait for it, so it reports its own failure. */
export = async (provider: AnchorProvider): Promise<void> => {
  await deploy(provider).catch((error: Error) => {
    console.error(`error: ${error.message}`);
    process.exitCode = 1;
  });
};
