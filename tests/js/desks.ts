/** Desks on a sandbox, and cash for them. */

import * as sdk from "@frs/sdk";
import * as desks from "@frs/sdk/desk";
import { getCreateAccountInstruction } from "@solana-program/system";
import * as spl from "@solana-program/token-2022";
import { type Address, address, type TransactionSigner } from "@solana/kit";

import { newSigner } from "./keys.js";
import type { Sandbox } from "./sandbox.js";

const CLASSIC = address("TokenkegQfeZyiNwAJbNbGKPFXCWuBvf9Ss623VQ5DA");

const n = sdk.parseAmount;
export const dollars = (text: string): bigint => desks.parseCash(text, { decimals: 6 });

/** A mint of six decimals, of which each of `owners` gets 100,000. With `extensions` it is Token-2022's. */
export async function newCash(
  { payer, send }: Sandbox,
  owners: Address[],
  extensions?: spl.ExtensionArgs[],
): Promise<Address> {
  const [newAccount, space] = [await newSigner(), spl.getMintSize(extensions)];
  const [mint, programAddress] = [
    newAccount.address,
    extensions ? spl.TOKEN_2022_PROGRAM_ADDRESS : CLASSIC,
  ];
  await send([
    getCreateAccountInstruction({ payer, newAccount, lamports: 10n ** 9n, space, programAddress }),
    ...spl.getPreInitializeInstructionsForMintExtensions(mint, extensions ?? []),
    spl.getInitializeMint2Instruction(
      { mint, decimals: 6, mintAuthority: payer.address },
      { programAddress },
    ),
  ]);
  for (const owner of owners) {
    const keys = { mint, owner, tokenProgram: programAddress };
    const [[token], amount] = [await spl.findAssociatedTokenPda(keys), dollars("100000")];
    await send([
      spl.getCreateAssociatedTokenIdempotentInstruction({ ...keys, payer, ata: token }),
      spl.getMintToInstruction({ mint, token, mintAuthority: payer, amount }, { programAddress }),
    ]);
  }
  return mint;
}

/** It holds 40 tokens and 50,000 of the cash, trades 30 a day, and quotes 2,640 to 2,660 for a day. The payer is its pricer. */
export async function newDesk(
  { rpc, payer, send }: Sandbox,
  mint: Address,
  cash: Address,
  signer: TransactionSigner,
): Promise<() => Promise<desks.Desk>> {
  const terms = {
    pricer: payer.address,
    floor: n("2500"),
    ceiling: n("3000"),
    dailyLimit: n("30"),
  };
  const token = await sdk.fetchToken(rpc, mint);
  const { address, instructions } = await desks.openDesk(rpc, token, {
    signer,
    payer,
    cash,
    terms,
  });
  const read = (): Promise<desks.Desk> => desks.fetchDesk(rpc, address);
  await send(instructions);
  const desk = await read();
  await send(
    await desks.fund(rpc, desk, { signer, payer, tokens: n("40"), cash: dollars("50000") }),
  );
  const expiresAt = token.time + sdk.DAY;
  await send(desks.postQuote(desk, { signer: payer, bid: n("2640"), ask: n("2660"), expiresAt }));
  return read;
}
