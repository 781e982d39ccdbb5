/** The probe program, as a transfer hook that counts. */

import { readFileSync } from "node:fs";

import { findExtraAccountMetaListPda } from "@solana-program/token-2022";
import { type Address, address, getAddressEncoder, getBase16Decoder } from "@solana/kit";

import { newSigner } from "./keys.js";
import type { Sandbox } from "./sandbox.js";

export const PROBE = address("FRSProbe11111111111111111111111111111111111");

/** Deploys it, with a list for `mint` of one extra account. Gives that account, the writable counter. */
export async function plantHook({ cheat }: Sandbox, mint: Address): Promise<Address> {
  const [hex, counter] = [getBase16Decoder().decode, (await newSigner()).address];
  const program = readFileSync(new URL("../../target/deploy/frs_probe.so", import.meta.url));
  await cheat("surfnet_writeProgram", PROBE, program.toString("hex"), 0);
  const list = `692565c54bfb661a270000000100000000${hex(getAddressEncoder().encode(counter))}0001`;
  const [listAddress] = await findExtraAccountMetaListPda({ mint }, { programAddress: PROBE });
  await cheat("surfnet_setAccount", listAddress, { lamports: 1e9, owner: PROBE, data: list });
  await cheat("surfnet_setAccount", counter, { lamports: 1e9, owner: PROBE, data: "00" });
  return counter;
}
