/** Finding and fetching baskets, balances and claims. */

import {
  AccountState,
  getTokenDecoder,
  TOKEN_2022_PROGRAM_ADDRESS,
} from "@solana-program/token-2022";
import type { Address } from "@solana/kit";

import * as generated from "../generated/basket/index.js";
import { addressBytes, asAddress, derive } from "../keys.js";
import { type Account, fetchAccounts, type FrsRpc } from "../rpc/node.js";
import { fetchToken } from "../rpc/read.js";
import { mintsIn, programAccounts, tokenAccounts } from "../rpc/scan.js";
import { decodeMintInfo, type MintInfo, somebody } from "../token/mint.js";
import type { Token } from "../token/snapshot.js";

/** A basket's own accounts, and its program. */
export interface BasketAddresses {
  program: Address;
  mint: Address;
  /** Its account, which owns the vaults. */
  basket: Address;
  eventAuthority: Address;
}

/** One FRS token in a basket. */
export interface Component {
  token: Token;
  /** Its tokens behind one basket token. Fixed. */
  tokens: bigint;
  vault: Address;
  vaultState: "missing" | "open" | "frozen";
  /** The tokens in the vault. */
  balance: bigint;
  /** What holders have deferred, and not yet withdrawn. */
  claims: bigint;
}

/** A basket's accounts, with each component's token. */
export interface Basket {
  addresses: BasketAddresses;
  mint: MintInfo;
  /** In the recipe's order. */
  components: Component[];
  /** Its lookup table, if it has one. */
  table: Address | null;
  /** The latest of its components' times. */
  time: bigint;
  /** Of its account's layout. */
  version?: number;
}

/** The two programs, where they are not at their usual addresses. */
export interface Deployment {
  program?: Address;
  frsProgram?: Address;
}

/** There is no basket with this mint on the node's chain. */
export class NotABasketError extends Error {
  constructor(readonly mint: Address) {
    super(`${mint} is not the mint of a basket on this chain`);
    this.name = "NotABasketError";
  }
}

/** Derives a basket's addresses from its mint. It asks no node. */
export async function findBasketAddresses(
  mint: Address,
  program: Address = generated.FRS_BASKET_PROGRAM_ADDRESS,
): Promise<BasketAddresses> {
  const basket = await derive(program, "basket", addressBytes(mint, "mint"));
  return { program, mint, basket, eventAuthority: await derive(program, "__event_authority") };
}

/** Where the record of what `holder` has deferred is kept. */
export function findClaim({ program, basket }: BasketAddresses, holder: Address): Promise<Address> {
  return derive(program, "claim", addressBytes(basket), addressBytes(holder, "holder"));
}

/** The mints of all of the program's baskets, in order of address. Anyone can create one. */
export function findBaskets(
  rpc: FrsRpc,
  program: Address = generated.FRS_BASKET_PROGRAM_ADDRESS,
): Promise<Address[]> {
  return mintsIn(rpc, program, generated.BASKET_DISCRIMINATOR);
}

function readVault(account?: Account | null): Pick<Component, "vaultState" | "balance"> {
  // Anyone can send lamports to its address before it exists.
  if (account?.owner !== TOKEN_2022_PROGRAM_ADDRESS) return { vaultState: "missing", balance: 0n };
  const { state, amount } = getTokenDecoder().decode(account.data);
  return { vaultState: state === AccountState.Frozen ? "frozen" : "open", balance: amount };
}

/** Throws {@link NotABasketError} if `mint` is not a basket's. */
export async function fetchBasket(
  rpc: FrsRpc,
  mint: Address,
  { program, frsProgram }: Deployment = {},
): Promise<Basket> {
  const addresses = await findBasketAddresses(mint, program);
  const decode = (account?: Account | null): generated.Basket => {
    if (account?.owner !== addresses.program) throw new NotABasketError(mint);
    const state = generated.getBasketDecoder().decode(account.data);
    return { ...state, components: state.components.slice(0, state.count) };
  };
  const { components: recipe } = decode((await fetchAccounts(rpc, [addresses.basket]))[0]);

  // The claims, the supply and the vaults are read together, since they must add up.
  const keys = [addresses.basket, mint, ...recipe.map(({ vault }) => vault)];
  const [basketAccount, mintAccount, ...vaults] = await fetchAccounts(rpc, keys);
  if (!mintAccount) throw new NotABasketError(mint);
  const state = decode(basketAccount);
  const components = await Promise.all(
    state.components.map(async ({ mint, ...rest }, index) => ({
      ...rest,
      ...readVault(vaults[index]),
      token: await fetchToken(rpc, mint, frsProgram),
    })),
  );
  return {
    addresses,
    mint: decodeMintInfo(mintAccount.data),
    components,
    version: state.version,
    table: somebody(state.table),
    time: components.reduce((latest, { token }) => (token.time > latest ? token.time : latest), 0n),
  };
}

/** Each of `owner`'s accounts for the basket's own tokens, the fullest first. */
export async function fetchBasketHoldings(
  rpc: FrsRpc,
  basket: Basket,
  owner: Address,
): Promise<{ account: Address; tokens: bigint }[]> {
  return tokenAccounts(rpc, basket.addresses.mint, asAddress(owner, "owner"));
}

/** What `holder` has deferred, with `tokens` in the recipe's order; or null if nothing. */
export async function fetchClaim(
  rpc: FrsRpc,
  { addresses, components }: Basket,
  holder: Address,
): Promise<generated.Claim | null> {
  const [account] = await fetchAccounts(rpc, [await findClaim(addresses, holder)]);
  if (account?.owner !== addresses.program) return null;
  const claim = generated.getClaimDecoder().decode(account.data);
  return { ...claim, tokens: claim.tokens.slice(0, components.length) };
}

/** Every holder's claim. */
export async function fetchClaims(rpc: FrsRpc, { addresses }: Basket): Promise<generated.Claim[]> {
  const prefix = Uint8Array.of(...generated.CLAIM_DISCRIMINATOR, ...addressBytes(addresses.basket));
  const found = await programAccounts(rpc, addresses.program, prefix);
  return found.map(({ data }) => generated.getClaimDecoder().decode(data));
}
