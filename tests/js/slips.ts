/** What people type by mistake, and accounts to mistake for others. */

import { createHash } from "node:crypto";

import { getCreateAccountInstruction } from "@solana-program/system";
import * as spl from "@solana-program/token-2022";
import * as kit from "@solana/kit";

import { newSigner } from "./keys.js";
import type { Sandbox } from "./sandbox.js";

const BYTES = createHash("sha512").update("not a real key").digest();
const BASE58 = kit.getBase58Decoder().decode(BYTES);

/** A made-up secret in each of its forms. The last is of an address's length, with a typing error. */
export const SECRETS = [
  BASE58,
  JSON.stringify([...BYTES]),
  BYTES.toString("hex"),
  "pistol maple rural violin cactus ozone tribe walnut kitten fossil anchor zebra",
  "oak ivy elm ash fir yew box bay fig nut",
  `${BASE58.slice(0, 42)}0`,
];

/** Whether `text` holds any 12 characters in a row of `secret`. */
export function repeats(text: string, secret: string): boolean {
  return [...secret.slice(11)].some((_, at) => text.includes(secret.slice(at, at + 12)));
}

/** An account that is marked as a Squads v4 multisig's own, and that multisig's vault. */
export async function plantMultisig(
  chain: Sandbox,
): Promise<{ multisig: kit.Address; vault: kit.Address }> {
  const programAddress = kit.address("SQDS4ep65T869zMMBKyuUq6aD6EgTu8psMjkvj52pCf");
  const { address: multisig } = await newSigner();
  const data = createHash("sha256").update("account:Multisig").digest("hex").slice(0, 16);
  await chain.cheat("surfnet_setAccount", multisig, { lamports: 1e9, owner: programAddress, data });
  const seeds = ["multisig", kit.getAddressEncoder().encode(multisig), "vault", Uint8Array.of(0)];
  const [vault] = await kit.getProgramDerivedAddress({ programAddress, seeds });
  return { multisig, vault };
}

/** Opens a token account that is not `owner`'s associated one. */
export async function openAccount(
  chain: Sandbox,
  mint: kit.Address,
  owner: kit.Address,
): Promise<kit.Address> {
  const newAccount = await newSigner();
  await chain.send([
    getCreateAccountInstruction({
      payer: chain.payer,
      newAccount,
      lamports: 10n ** 7n,
      space: spl.getTokenSize(),
      programAddress: spl.TOKEN_2022_PROGRAM_ADDRESS,
    }),
    spl.getInitializeAccount3Instruction({ account: newAccount.address, mint, owner }),
  ]);
  return newAccount.address;
}
