/** Baskets on a sandbox, and components whose mints have controls. The payer holds every authority. */

import * as sdk from "@frs/sdk";
import * as baskets from "@frs/sdk/basket";
import { getCreateAccountInstruction } from "@solana-program/system";
import * as spl from "@solana-program/token-2022";
import type { Address } from "@solana/kit";

import { newSigner } from "./keys.js";
import type { Sandbox } from "./sandbox.js";

/** A token that can be paused and frozen, with a permanent delegate. `holder` gets 1,000 of it. */
export async function newComponent(
  { rpc, payer, send }: Sandbox,
  holder: Address,
  terms: Partial<sdk.NewTerms>,
  hook?: Address,
): Promise<Address> {
  const key = await newSigner();
  const [mint, authority] = [key.address, payer.address];
  const space = spl.getMintSize([
    spl.extension("PausableConfig", { authority, paused: false }),
    spl.extension("PermanentDelegate", { delegate: authority }),
    spl.extension("TransferHook", { authority, programId: authority }),
  ]);
  await send([
    getCreateAccountInstruction({
      payer,
      newAccount: key,
      lamports: 10n ** 9n,
      space,
      programAddress: spl.TOKEN_2022_PROGRAM_ADDRESS,
    }),
    spl.getInitializePausableConfigInstruction({ mint, authority }),
    spl.getInitializePermanentDelegateInstruction({ mint, delegate: authority }),
    spl.getInitializeTransferHookInstruction({ mint, authority, programId: hook ?? null }),
    spl.getInitializeMint2Instruction({
      mint,
      decimals: 9,
      mintAuthority: authority,
      freezeAuthority: authority,
    }),
    ...(await sdk.adoptMint({
      payer,
      mint,
      mintAuthority: payer,
      terms: { rate: 0n, admin: authority, ...terms },
    })),
  ]);
  const order = { signer: payer, to: holder, asset: 1000n * sdk.ONE, reference: "first" };
  await send(await sdk.issue(rpc, await sdk.fetchToken(rpc, mint), order));
  return mint;
}

/** With its vaults and its table. Gives the function that reads it. */
export async function newBasket(
  { rpc, payer, send }: Sandbox,
  name: string,
  components: baskets.Ingredient[],
): Promise<() => Promise<baskets.Basket>> {
  const mint = await newSigner();
  const read = (): Promise<baskets.Basket> => baskets.fetchBasket(rpc, mint.address);
  await send(await baskets.createBasket(rpc, { payer, mint, name, symbol: "BSKT", components }));
  await send(await baskets.openVaults(await read(), { payer }));
  await send(await baskets.createTable(rpc, await read(), { payer }));
  return read;
}

export async function setPaused(
  { payer, send }: Sandbox,
  mint: Address,
  paused: boolean,
): Promise<void> {
  await send([
    (paused ? spl.getPauseInstruction : spl.getResumeInstruction)({ mint, authority: payer }),
  ]);
}

/** The permanent delegate burns so many tokens from the vault of the component at `index`. */
export async function drain(
  { payer, send }: Sandbox,
  { components }: baskets.Basket,
  index: number,
  tokens: string,
): Promise<void> {
  const component = components[index];
  if (!component) throw new RangeError(`The basket has no component ${index}`);
  const [account, mint] = [component.vault, component.token.addresses.mint];
  await send([
    spl.getBurnInstruction({ account, mint, authority: payer, amount: sdk.parseAmount(tokens) }),
  ]);
}

/** A token account of `owner` that is not its associated one. */
export async function newAccount(
  { rpc, payer, send }: Sandbox,
  mint: Address,
  owner: Address,
): Promise<Address> {
  const [newAccount, space] = [await newSigner(), 200n];
  await send([
    getCreateAccountInstruction({
      payer,
      newAccount,
      space,
      lamports: await rpc.getMinimumBalanceForRentExemption(space).send(),
      programAddress: spl.TOKEN_2022_PROGRAM_ADDRESS,
    }),
    spl.getInitializeAccount3Instruction({ account: newAccount.address, mint, owner }),
  ]);
  return newAccount.address;
}

/** In the associated account of `owner`, for each of `mints`. */
export function balances({ rpc }: Sandbox, owner: Address, mints: Address[]): Promise<bigint[]> {
  return Promise.all(
    mints.map(async (mint) => {
      const account = await spl.fetchMaybeToken(rpc, await sdk.findAccount(mint, owner));
      return account.exists ? account.data.amount : 0n;
    }),
  );
}
