/** Builders that create missing token accounts, and add the accounts of hooks. Each result is one transaction. */

import { AccountRole, type Address, type Instruction } from "@solana/kit";

import { formatAmount } from "../amounts.js";
import * as generated from "../generated/basket/index.js";
import { thaw } from "../instructions/acl.js";
import type { Acting } from "../instructions/building.js";
import { associated, findHolding, findSource, withHook } from "../instructions/transfers.js";
import { asAddress } from "../keys.js";
import type { FrsRpc } from "../rpc/node.js";
import type { Token } from "../token/snapshot.js";
import { openVaults } from "./create.js";
import { deposit, payout, shortfall, withdrawal } from "./figures.js";
import { type Basket, type Component, fetchClaim, findClaim } from "./read.js";

/** A redemption of basket tokens. */
export interface Redeeming extends Acting {
  tokens: bigint | "all";
  /** The mints of the components to claim later, and not take now. */
  defer?: readonly Address[];
  source?: Address;
  /** Token accounts of the signer's, each of which takes the place of its associated one for that component. */
  to?: readonly Address[];
}

/** A withdrawal of what was deferred. */
export interface Claiming extends Acting {
  /** The mints of the components to leave in the claim. */
  defer?: readonly Address[];
  /** The mints of those to take although their vaults are short. What is not paid is lost for good. */
  atALoss?: readonly Address[];
  /** As in a redemption. */
  to?: readonly Address[];
}

/** What is due of a component that leaves its vault. */
interface Due {
  component: Component;
  due: bigint;
}

/** One component on its way between its vault and the holder's `account`. */
interface Leg {
  component: Component;
  account: Address;
  transfer: Parameters<typeof withHook>[3];
}

/** The accounts that a component's hook asks for could not be worked out. */
export class HookError extends Error {}

export const mintOf = ({ token }: Component): Address => token.addresses.mint;

/** One bit for each of `mints`, as the program takes a choice of components. */
function mask({ components }: Basket, mints: readonly Address[]): number {
  return mints.reduce((bits, mint) => {
    const index = components.map(mintOf).indexOf(asAddress(mint, "component"));
    if (index < 0) throw new RangeError(`${mint} is not a component of this basket`);
    return bits | (1 << index);
  }, 0);
}

async function withLegs(rpc: FrsRpc, bare: Instruction, legs: Leg[]): Promise<Instruction> {
  const further = legs.flatMap(({ component, account }) => [
    { address: mintOf(component), role: AccountRole.READONLY },
    { address: component.vault, role: AccountRole.WRITABLE },
    { address: account, role: AccountRole.WRITABLE },
  ]);
  let call: Instruction = { ...bare, accounts: [...(bare.accounts ?? []), ...further] };
  for (const { component, transfer } of legs) {
    call = await withHook(rpc, component.token, call, transfer).catch((cause: unknown) => {
      throw new HookError(
        `The accounts that the hook of ${mintOf(component)} needs could not be worked out`,
        { cause },
      );
    });
  }
  return call;
}

/** The signer's associated account for a basket or a token, and then what creates and thaws it, if need be. */
async function receiving(
  rpc: FrsRpc,
  owned: Basket | Token,
  { signer, payer = signer }: Acting,
): Promise<[Address, ...Instruction[]]> {
  const [account, create] = await associated(owned, signer.address, payer);
  const thawing =
    "config" in owned ? await thaw(rpc, owned, { account, owner: signer.address, payer }) : [];
  return [account, ...((await findHolding(rpc, account)) ? [] : [create]), ...thawing];
}

/** The accounts in `to`, by their mints. */
async function destinations(
  rpc: FrsRpc,
  { components }: Basket,
  { signer, to = [] }: Claiming,
): Promise<Map<Address, Address>> {
  const found = new Map<Address, Address>();
  for (const account of to) {
    const holding = await findHolding(rpc, account);
    if (holding?.owner !== signer.address || !components.map(mintOf).includes(holding.mint))
      throw new RangeError(`${account} is not a token account of yours for one of the components`);
    if (found.has(holding.mint)) throw new RangeError(`Two accounts are given for ${holding.mint}`);
    found.set(holding.mint, account);
  }
  return found;
}

/** What the vaults would pay now. The list ends at the last short one: the program asks for the rest in full. */
function minimumsOf(basket: Basket, dues: Due[]): bigint[] {
  const each = basket.components.map((component) => {
    const due = dues.find((it) => it.component === component)?.due ?? 0n;
    return { due, paid: payout(basket, component, due) };
  });
  const last = each.map(({ due, paid }) => paid < due).lastIndexOf(true);
  return each.slice(0, last + 1).map(({ paid }) => paid);
}

async function payOut(
  rpc: FrsRpc,
  basket: Basket,
  input: Claiming,
  bare: Instruction,
  dues: Due[],
): Promise<Instruction[]> {
  const chosen = await destinations(rpc, basket, input);
  const legs = await Promise.all(
    dues.map(async ({ component, due }) => {
      const other = chosen.get(mintOf(component));
      const [account, ...setup] = other ? [other] : await receiving(rpc, component.token, input);
      const transfer = {
        source: component.vault,
        destination: account,
        owner: basket.addresses.basket,
        amount: payout(basket, component, due),
      };
      return { component, account, transfer, setup };
    }),
  );
  return [...legs.flatMap(({ setup }) => setup), await withLegs(rpc, bare, legs)];
}

/**
 * Anyone: pays in each component, and gets so many basket `tokens`. Each comes from the signer's
 * associated or only account for it, unless `sources` names another by the component's mint.
 */
export async function mint(
  rpc: FrsRpc,
  basket: Basket,
  input: Acting & { tokens: bigint; sources?: Readonly<Record<Address, Address>> },
): Promise<Instruction[]> {
  const { signer: holder, payer = holder, tokens, sources = {} } = input;
  // This refuses a source for a mint that is no component.
  mask(basket, Object.keys(sources) as Address[]);
  const legs = await Promise.all(
    basket.components.map(async (component) => {
      const account =
        sources[mintOf(component)] ??
        (await findSource(rpc, mintOf(component), holder.address, false));
      const transfer = {
        source: account,
        destination: component.vault,
        owner: holder.address,
        amount: deposit(component, tokens),
      };
      return {
        component,
        account,
        transfer,
        held: (await findHolding(rpc, account))?.amount ?? 0n,
      };
    }),
  );
  const lacking = legs
    .filter(({ held, transfer }) => held < transfer.amount)
    .map(
      ({ component, held, transfer }) =>
        `${formatAmount(transfer.amount)} tokens of ${mintOf(component)}, and you have ${formatAmount(held)}`,
    );
  if (lacking.length > 0)
    throw new RangeError(`Too few tokens: it takes ${lacking.join("; and ")}`);

  const { addresses } = basket;
  const [account, ...setup] = await receiving(rpc, basket, input);
  const bare = generated.getMintInstruction(
    { ...addresses, holder, account, tokens },
    { programAddress: addresses.program },
  );
  const thaws = await Promise.all(
    basket.components.map(({ token, vault }) =>
      thaw(rpc, token, { account: vault, owner: addresses.basket, payer }),
    ),
  );
  return [
    ...(await openVaults(basket, { payer })),
    ...thaws.flat(),
    ...setup,
    await withLegs(rpc, bare, legs),
  ];
}

/**
 * Holder: burns basket `tokens`, or `"all"`, for each component. Those in `defer` go into its claim,
 * and so does one whose vault would pay nothing. What `basket`'s vaults would pay is the minimum.
 */
export async function redeem(
  rpc: FrsRpc,
  basket: Basket,
  input: Redeeming,
): Promise<Instruction[]> {
  const { addresses, components } = basket;
  const { signer: holder, payer = holder, defer = [] } = input;
  const asked = mask(basket, defer);
  const account =
    input.source ?? (await findSource(rpc, addresses.mint, holder.address, input.tokens === "all"));
  const held = (await findHolding(rpc, account))?.amount ?? 0n;
  const tokens = input.tokens === "all" ? held : input.tokens;
  if (tokens > held || held === 0n)
    throw new RangeError(
      `Too few basket tokens: the account ${account} holds ${formatAmount(held)}`,
    );
  if (components.every((component) => withdrawal(component, tokens) === 0n))
    throw new RangeError("The amount is zero, or comes to nothing. Use a larger one");

  const all = components.map((component) => ({ component, due: withdrawal(component, tokens) }));
  const unpaid = all
    .filter(({ component, due }) => due > 0n && payout(basket, component, due) === 0n)
    .map(({ component }) => mintOf(component));
  const deferred = asked | mask(basket, unpaid);
  const dues = all.filter((_, index) => !(deferred & (1 << index)));

  const claim = deferred === 0 ? undefined : await findClaim(addresses, holder.address);
  const minimums = minimumsOf(basket, dues);
  const bare = generated.getRedeemAtLeastInstruction(
    { ...addresses, holder, payer, account, claim, tokens, deferred, minimums },
    { programAddress: addresses.program },
  );
  return payOut(rpc, basket, input, bare, dues);
}

/**
 * Holder: withdraws all that it has deferred, but for those in `defer`. Empty if that is nothing.
 * A component whose vault is short is taken only if it is in `atALoss`; if no other is left, this
 * throws. What `basket`'s vaults would pay is the minimum.
 */
export async function claim(rpc: FrsRpc, basket: Basket, input: Claiming): Promise<Instruction[]> {
  const { addresses, components } = basket;
  const { signer: holder, defer = [], atALoss = [] } = input;
  const [left, named] = [mask(basket, defer), mask(basket, atALoss)];
  const held = await fetchClaim(rpc, basket, holder.address);
  const wanted = components
    .map((component, index) => ({ component, due: held?.tokens[index] ?? 0n, bit: 1 << index }))
    .filter(({ due, bit }) => due > 0n && !(left & bit));
  if (!held || wanted.length === 0) return [];

  const dues = wanted.filter((it) => named & it.bit || shortfall(basket, it.component) === 0n);
  if (dues.length === 0) {
    const mints = wanted.map(({ component }) => mintOf(component)).join(" and of ");
    throw new RangeError(
      `The vault of ${mints} is short. Wait for it to be made good, or claim at a loss`,
    );
  }
  const bare = generated.getWithdrawAtLeastInstruction(
    {
      ...addresses,
      holder,
      payer: held.payer,
      claim: await findClaim(addresses, holder.address),
      chosen: dues.reduce((bits, { bit }) => bits | bit, 0),
      minimums: minimumsOf(basket, dues),
    },
    { programAddress: addresses.program },
  );
  return payOut(rpc, basket, input, bare, dues);
}
