/** Creating a basket and its vaults. */

import { AccountRole, type Address, type Instruction, type TransactionSigner } from "@solana/kit";

import { parseQuantity } from "../amounts.js";
import { getCreateInstruction } from "../generated/basket/index.js";
import { createMint, type NewMint } from "../instructions/new-mint.js";
import { associated } from "../instructions/transfers.js";
import { assetToTokens } from "../math.js";
import type { FrsRpc } from "../rpc/node.js";
import { fetchToken } from "../rpc/read.js";
import { unitOf } from "../token/denomination.js";
import { qAt } from "../token/figures.js";
import { type Basket, type Deployment, findBasketAddresses } from "./read.js";

/** An FRS token, and the asset of it behind one basket token today: in its unit, or as text such as `1.5kg`. */
export interface Ingredient {
  mint: Address;
  asset: bigint | string;
}

/**
 * Creates a mint and makes it a basket, in one transaction. The recipe is converted to tokens at
 * today's q, rounded up, and never changes. The payer can edit the metadata.
 */
export async function createBasket(
  rpc: FrsRpc,
  input: NewMint & Deployment & { components: Ingredient[] },
): Promise<Instruction[]> {
  const { payer, mint: mintAuthority, components } = input;
  if (components.length < 2 || components.length > 8)
    throw new RangeError(`A basket has two to eight components, and not ${components.length}`);
  const recipe = await Promise.all(
    components.map(async ({ mint, asset: given }, index) => {
      const token = await fetchToken(rpc, mint, input.frsProgram);
      if (components.findIndex((other) => other.mint === mint) < index)
        throw new RangeError(`${mint} is given twice. Give each component once`);
      const asset = typeof given === "string" ? parseQuantity(given, unitOf(token.config)) : given;
      if (asset <= 0n) throw new RangeError(`The amount of ${mint} must be above zero`);
      return { config: token.addresses.config, tokens: assetToTokens(asset, qAt(token), "up") };
    }),
  );
  const addresses = await findBasketAddresses(mintAuthority.address, input.program);
  const create = getCreateInstruction(
    { ...addresses, payer, mintAuthority, recipe: recipe.map(({ tokens }) => tokens) },
    { programAddress: addresses.program },
  );
  const configs = recipe.map(({ config }) => ({ address: config, role: AccountRole.READONLY }));
  return [
    ...(await createMint(rpc, input, payer.address)),
    { ...create, accounts: [...create.accounts, ...configs] },
  ];
}

/** Anyone: creates the vaults that are missing. The first minting would otherwise. */
export function openVaults(
  { addresses, components }: Basket,
  { payer }: { payer: TransactionSigner },
): Promise<Instruction[]> {
  const missing = components.filter(({ vaultState }) => vaultState === "missing");
  return Promise.all(
    missing.map(async ({ token }) => (await associated(token, addresses.basket, payer))[1]),
  );
}
