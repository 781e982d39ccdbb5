/** Tokens whose accounts start frozen, and Token ACL's real bytecode with its test gates. */

import { execFileSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { join } from "node:path";

import * as sdk from "@frs/sdk";
import { getCreateAccountInstruction, SYSTEM_PROGRAM_ADDRESS } from "@solana-program/system";
import * as spl from "@solana-program/token-2022";
import * as kit from "@solana/kit";

import { newSigner } from "./keys.js";
import type { Sandbox } from "./sandbox.js";

const ACL = kit.address("TACLkU6CiCdkQN2MjoyDkVg2yAH9zkxiHDsiztQ52TP");
export const GATES = {
  always_allow: kit.address("Eba1ts11111111111111111111111111111111111112"),
  always_block: kit.address("Eba1ts11111111111111111111111111111111111113"),
  always_allow_with_deps: kit.address("Eba1ts11111111111111111111111111111111111114"),
};

/** The payer is its admin, its issuer and its freeze authority. */
export async function newFrozenToken({ payer, send }: Sandbox): Promise<kit.Address> {
  const newAccount = await newSigner();
  const [mint, admin, state] = [newAccount.address, payer.address, spl.AccountState.Frozen];
  const space = spl.getMintSize([spl.extension("DefaultAccountState", { state })]);
  const programAddress = spl.TOKEN_2022_PROGRAM_ADDRESS;
  const terms = { rate: sdk.parseRate("1%"), admin };
  await send([
    getCreateAccountInstruction({ payer, newAccount, lamports: 10n ** 9n, space, programAddress }),
    spl.getInitializeDefaultAccountStateInstruction({ mint, state }),
    spl.getInitializeMint2Instruction({
      mint,
      decimals: 9,
      mintAuthority: admin,
      freezeAuthority: admin,
    }),
    ...(await sdk.adoptMint({ payer, mint, mintAuthority: payer, terms })),
  ]);
  return mint;
}

/** Hands the freeze authority to Token ACL, and lets anyone thaw by this gate. Gives the way to freeze. */
export async function addGate(
  { payer, send, cheat }: Sandbox,
  mint: kit.Address,
  name: keyof typeof GATES,
): Promise<(account: kit.Address) => Promise<unknown>> {
  const script = join(import.meta.dirname, "../../scripts/token-acl");
  const [folder, gate] = [execFileSync(script, { encoding: "utf8" }).trim(), GATES[name]];
  for (const [program, file] of [
    [ACL, "token_acl.so"],
    [gate, `${name}_gate_program.so`],
  ] as const)
    await cheat("surfnet_writeProgram", program, readFileSync(join(folder, file), "hex"), 0);

  const bytes = kit.getAddressEncoder().encode;
  const derive = async (programAddress: kit.Address, seed: string): Promise<kit.Address> =>
    (await kit.getProgramDerivedAddress({ programAddress, seeds: [seed, bytes(mint)] }))[0];
  const config = await derive(ACL, "MINT_CONFIG");
  const lists = await Promise.all(
    ["thaw", "freeze"].map((it) => derive(gate, `${it}_extra_account_metas`)),
  );
  const [own, system, token] = [
    payer.address,
    SYSTEM_PROGRAM_ADDRESS,
    spl.TOKEN_2022_PROGRAM_ADDRESS,
  ];
  const roleOf = (address: kit.Address): kit.AccountRole =>
    address === system || address === token ? kit.AccountRole.READONLY : kit.AccountRole.WRITABLE;
  // The payer signs in any case.
  const call = (
    programAddress: kit.Address,
    data: number[],
    keys: kit.Address[],
  ): kit.Instruction => ({
    programAddress,
    data: Uint8Array.from(data),
    accounts: keys.map((address) => ({ address, role: roleOf(address) })),
  });
  await send([
    call(ACL, [0, ...bytes(gate)], [own, own, mint, config, system, token]),
    call(ACL, [8, 0, 1], [own, config]),
    call(gate, Array<number>(8).fill(1), [own, mint, ...lists, system]),
  ]);
  return (account) => send([call(ACL, [5], [own, mint, account, config, token])]);
}
