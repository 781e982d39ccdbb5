/** Finding and fetching desks. */

import { AccountState, findAssociatedTokenPda, getTokenDecoder } from "@solana-program/token-2022";
import { type Address, containsBytes, getU64Encoder } from "@solana/kit";

import * as generated from "../generated/desk/index.js";
import { addressBytes, asAddress, derive } from "../keys.js";
import { inTokenProgram, TOKEN_PROGRAMS } from "../rpc/identify.js";
import { type Account, fetchAccounts, type FrsRpc } from "../rpc/node.js";
import { fetchToken } from "../rpc/read.js";
import { programAccounts } from "../rpc/scan.js";
import type { Token } from "../token/snapshot.js";
import { type Cash, cashOf } from "./cash.js";

/** A desk's own account, and its program. */
export interface DeskAddresses {
  program: Address;
  desk: Address;
  eventAuthority: Address;
}

/** What a vault holds. One that does not exist holds nothing. */
export interface Stock {
  amount: bigint;
  isFrozen: boolean;
}

/** A desk's account, its token, its cash and its two vaults. Its time is the token's. */
export interface Desk {
  addresses: DeskAddresses;
  state: generated.Desk;
  token: Token;
  cash: Cash;
  tokenStock: Stock;
  cashStock: Stock;
}

/** There is no desk at this address on the node's chain. */
export class NotADeskError extends Error {
  constructor(readonly address: Address) {
    super(`${address} is not a desk on this chain`);
    this.name = "NotADeskError";
  }
}

/** Three accounts for each are within the 100 of one call. */
const BATCH = 33;

export async function findDeskAddresses(
  { mint, cashMint, owner, id }: Pick<generated.Desk, "mint" | "cashMint" | "owner" | "id">,
  program: Address,
): Promise<DeskAddresses> {
  const keys = [mint, cashMint, owner].map((key) => addressBytes(key));
  const desk = await derive(program, "desk", ...keys, getU64Encoder().encode(id));
  return { program, desk, eventAuthority: await derive(program, "__event_authority") };
}

/** The associated token account of `owner`, under either token program. */
export async function accountFor(
  { mint, program: tokenProgram }: Pick<Cash, "mint" | "program">,
  owner: Address,
): Promise<Address> {
  const keys = { mint, owner: asAddress(owner, "owner"), tokenProgram };
  return (await findAssociatedTokenPda(keys))[0];
}

/** Null unless it is a token account. */
export function stockOf(account: Account | null | undefined): Stock | null {
  if (!account || !TOKEN_PROGRAMS.includes(account.owner)) return null;
  if (inTokenProgram(account.data)?.kind !== "token-account") return null;
  // Without its extensions, of which another's mint may have unknown ones.
  const { amount, state } = getTokenDecoder().decode(account.data.slice(0, 165));
  return { amount, isFrozen: state === AccountState.Frozen };
}

async function complete(
  rpc: FrsRpc,
  token: Token,
  states: generated.Desk[],
  program: Address,
): Promise<Desk[]> {
  const [desks, nothing] = [[] as Desk[], { amount: 0n, isFrozen: false }];
  for (let start = 0; start < states.length; start += BATCH) {
    const batch = states.slice(start, start + BATCH);
    const keys = batch.flatMap((it) => [it.cashMint, it.tokenVault, it.cashVault]);
    const accounts = await fetchAccounts(rpc, keys);
    for (const state of batch) {
      const [cashMint, tokenVault, cashVault] = accounts.splice(0, 3);
      const { cashMint: mint, cashProgram, cashDecimals: decimals } = state;
      desks.push({
        addresses: await findDeskAddresses(state, program),
        state,
        token,
        cash: { mint, program: cashProgram, decimals, info: cashOf(mint, cashMint)?.info ?? null },
        tokenStock: stockOf(tokenVault) ?? nothing,
        cashStock: stockOf(cashVault) ?? nothing,
      });
    }
  }
  return desks;
}

/** Throws {@link NotADeskError} unless it is a desk of the desk `program`, for a token of `frsProgram`. */
export async function fetchDesk(
  rpc: FrsRpc,
  address: Address,
  deployment: { program?: Address; frsProgram?: Address } = {},
): Promise<Desk> {
  const { program = generated.FRS_DESK_PROGRAM_ADDRESS, frsProgram } = deployment;
  const [account] = await fetchAccounts(rpc, [asAddress(address, "desk")]);
  if (account?.owner !== program || !containsBytes(account.data, generated.DESK_DISCRIMINATOR, 0))
    throw new NotADeskError(address);
  const state = generated.getDeskDecoder().decode(account.data);
  const token = await fetchToken(rpc, state.mint, frsProgram);
  const [desk] = await complete(rpc, token, [state], program);
  if (!desk || state.config !== token.addresses.config) throw new NotADeskError(address);
  return desk;
}

/** A token's desks, or those of one `owner`, in order of owner and id. */
export async function fetchDesks(
  rpc: FrsRpc,
  token: Token,
  {
    owner,
    program = generated.FRS_DESK_PROGRAM_ADDRESS,
  }: { owner?: Address; program?: Address } = {},
): Promise<Desk[]> {
  const prefix = [...generated.DESK_DISCRIMINATOR, ...addressBytes(token.addresses.mint)];
  const states = (await programAccounts(rpc, program, Uint8Array.from(prefix)))
    .map(({ data }) => generated.getDeskDecoder().decode(data))
    .filter((it) => it.config === token.addresses.config && it.owner === (owner ?? it.owner))
    .sort((a, b) => Number(a.owner > b.owner) - Number(a.owner < b.owner) || Number(a.id - b.id));
  return complete(rpc, token, states, program);
}

/** What `owner` has of a desk's cash, in its associated token account. */
export async function fetchCashBalance(rpc: FrsRpc, cash: Cash, owner: Address): Promise<bigint> {
  const [account] = await fetchAccounts(rpc, [await accountFor(cash, owner)]);
  return stockOf(account)?.amount ?? 0n;
}
