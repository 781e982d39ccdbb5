/** Which accounts keep a transaction from working, where a mint's accounts start frozen. */

import { ASSOCIATED_TOKEN_PROGRAM_ADDRESS } from "@solana-program/token-2022";
import { type Address, type Instruction, isWritableRole } from "@solana/kit";

import { FrsInstruction, parseFrsInstruction } from "../generated/index.js";
import { awaitsThaw, fetchSettings, thawIn } from "../instructions/acl.js";
import { asHolding } from "../instructions/transfers.js";
import { fetchAccounts, type FrsRpc } from "../rpc/node.js";
import { decodeMintInfo } from "../token/mint.js";

/** A token account that has to be thawed before its first use. */
export interface Unthawed {
  account: Address;
  owner: Address;
  mint: Address;
  /** Who can thaw it: the freeze authority, or under Token ACL the key behind that. */
  authority: Address | null;
  /** What creates it, if it does not exist. A transaction that fails creates nothing, so send this alone. */
  creation: Instruction | null;
}

type Candidate = Omit<Unthawed, "account" | "authority">;

function creationOf(instructions: readonly Instruction[], account: Address): Candidate | null {
  const creation = instructions.find(
    (it) =>
      it.programAddress === ASSOCIATED_TOKEN_PROGRAM_ADDRESS &&
      it.accounts?.[1]?.address === account,
  );
  const [, , owner, mint] = creation?.accounts ?? [];
  return creation && owner && mint ? { owner: owner.address, mint: mint.address, creation } : null;
}

/** A frozen collector holds up only the payment of carry. Any other instruction goes on without it. */
function spareCollector(instruction: Instruction, program: Address): Address | null {
  const { programAddress, accounts = [], data = new Uint8Array() } = instruction;
  if (programAddress !== program) return null;
  const call = parseFrsInstruction({ programAddress, accounts, data });
  return "collector" in call.accounts && call.instructionType !== FrsInstruction.CollectCarry
    ? call.accounts.collector.address
    : null;
}

/** The accounts of `instructions` that start frozen, and that they do not thaw themselves. */
export async function findUnthawed(
  rpc: FrsRpc,
  instructions: readonly Instruction[],
  program: Address,
): Promise<Unthawed[]> {
  const harmless = instructions.map((it) => thawIn(it)?.account ?? spareCollector(it, program));
  const metas = instructions.flatMap(({ accounts = [] }) => accounts);
  const written = metas.filter(({ role }) => isWritableRole(role)).map((it) => it.address);
  const keys = [...new Set(written)].filter((it) => !harmless.includes(it));
  const holdings = (await fetchAccounts(rpc, keys)).map(asHolding);

  const found: Unthawed[] = [];
  for (const [index, account] of keys.entries()) {
    const held = holdings[index];
    const candidate = held
      ? awaitsThaw(held) && { owner: held.owner, mint: held.mint, creation: null }
      : creationOf(instructions, account);
    if (!candidate) continue;
    const [mint] = await fetchAccounts(rpc, [candidate.mint]);
    const info = mint && decodeMintInfo(mint.data);
    if (!info?.defaultFrozen) continue;
    const settings = await fetchSettings(rpc, candidate.mint, info);
    found.push({ ...candidate, account, authority: settings?.authority ?? info.freezeAuthority });
  }
  return found;
}
