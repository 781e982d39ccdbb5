/** What Token-2022 needs around the program's transfers: accounts, a hook's accounts, and a way past CPI Guard. */

import {
  getApproveInstruction,
  getCreateAssociatedTokenIdempotentInstruction,
  getRevokeInstruction,
  getTokenDecoder,
  resolveExtraAccountMetasForExecute,
  type Token as Holding,
  TOKEN_2022_PROGRAM_ADDRESS,
} from "@solana-program/token-2022";
import {
  type Address,
  fetchEncodedAccount,
  type Instruction,
  type TransactionSigner,
  unwrapOption,
} from "@solana/kit";

import { formatAmount } from "../amounts.js";
import { asAddress } from "../keys.js";
import { type Account, type FrsRpc, isUnsupported } from "../rpc/node.js";
import { fetchHoldings } from "../rpc/read.js";
import { tokenAccounts } from "../rpc/scan.js";
import { findAccount } from "../token/addresses.js";
import { extensionOf, type Minted } from "../token/mint.js";
import type { Token } from "../token/snapshot.js";

const ACCOUNT_TYPE_OFFSET = 165;

/** Null unless it is a token account of Token-2022's. */
export function asHolding(account: Pick<Account, "owner" | "data"> | null): Holding | null {
  if (account?.owner !== TOKEN_2022_PROGRAM_ADDRESS) return null;
  const { data } = account;
  const isHolding = data.length === ACCOUNT_TYPE_OFFSET || data[ACCOUNT_TYPE_OFFSET] === 2;
  return isHolding ? getTokenDecoder().decode(data) : null;
}

/** The token account at `address`, or null if it is not one. */
export async function findHolding(rpc: FrsRpc, address: Address): Promise<Holding | null> {
  const account = await fetchEncodedAccount(rpc, asAddress(address, "token account"), {
    commitment: "confirmed",
  });
  return asHolding(account.exists ? { owner: account.programAddress, data: account.data } : null);
}

export async function holdingAt(rpc: FrsRpc, address: Address): Promise<Holding> {
  const holding = await findHolding(rpc, address);
  if (!holding) throw new Error(`There is no token account at ${address}`);
  return holding;
}

/**
 * The account that `owner` spends a token, or any mint, from: the associated one, or, if that is
 * empty, the only one that is not. To spend `everything`, one account must hold it all.
 */
export async function findSource(
  rpc: FrsRpc,
  token: Token | Address,
  owner: Address,
  everything: boolean,
): Promise<Address> {
  const mint = typeof token === "string" ? token : token.addresses.mint;
  const usual = await findAccount(mint, owner);
  const isFunded = Boolean((await findHolding(rpc, usual))?.amount);
  if (isFunded && !everything) return usual;
  const listing =
    typeof token === "string" ? tokenAccounts(rpc, mint, owner) : fetchHoldings(rpc, token, owner);
  const holdings = await listing.catch((error: unknown) => {
    if (isFunded && isUnsupported(error)) return [];
    throw error;
  });
  const funded = holdings.filter(({ tokens }) => tokens > 0n);
  if (funded.length < 2) return funded[0]?.account ?? usual;
  const list = funded.map(({ account, tokens }) => `${formatAmount(tokens)} in ${account}`);
  throw new Error(`The tokens are in several accounts: ${list.join(", ")}. Give one as \`source\``);
}

/** The associated token account of `owner`, and the instruction that creates it if need be. */
export async function associated(
  { addresses: { mint } }: { addresses: { mint: Address } },
  owner: Address,
  payer: TransactionSigner,
): Promise<[Address, Instruction]> {
  const ata = await findAccount(mint, owner);
  return [ata, getCreateAssociatedTokenIdempotentInstruction({ payer, ata, owner, mint })];
}

/** Appends the accounts of the mint's transfer hook, for a transfer that `owner` signs. */
export async function withHook(
  rpc: FrsRpc,
  token: Minted,
  instruction: Instruction,
  transfer: { source: Address; destination: Address; owner: Address; amount: bigint },
): Promise<Instruction> {
  const { transferHook } = token.mint;
  if (!transferHook) return instruction;
  const input = {
    rpc,
    ...transfer,
    mint: token.addresses.mint,
    transferHookProgramAddress: transferHook,
  };
  return {
    ...instruction,
    accounts: [
      ...(instruction.accounts ?? []),
      ...(await resolveExtraAccountMetasForExecute(input)),
    ],
  };
}

/**
 * Spends up to `amount` from `source`. Under CPI Guard, Config is the delegate for the length of
 * the instruction, and the old delegate is then restored. `build` gets whoever will sign the transfer.
 */
export async function spend(
  rpc: FrsRpc,
  token: Token,
  { source, owner, amount }: { source: Address; owner: TransactionSigner; amount: bigint },
  build: (authority: Address) => Instruction[] | Promise<Instruction[]>,
): Promise<Instruction[]> {
  const [holding, { config }] = [await holdingAt(rpc, source), token.addresses];
  const delegate = unwrapOption(holding.delegate);
  if (!extensionOf(holding, "CpiGuard")?.lockCpi) {
    return build(delegate === config && holding.delegatedAmount >= amount ? config : owner.address);
  }
  return [
    getApproveInstruction({ source, owner, delegate: config, amount }),
    ...(await build(config)),
    delegate
      ? getApproveInstruction({ source, owner, delegate, amount: holding.delegatedAmount })
      : getRevokeInstruction({ source, owner }),
  ];
}
