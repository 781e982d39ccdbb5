/** Builders for a desk's customer, its pricer and its owner. Each result is one transaction. */

import type { Address, Instruction, TransactionSigner } from "@solana/kit";

import * as generated from "../generated/desk/index.js";
import type { Checking } from "../identity.js";
import type { Acting } from "../instructions/building.js";
import { asAddress } from "../keys.js";
import { MAX_AMOUNT } from "../math.js";
import { checkAddress } from "../rpc/identify.js";
import { fetchAccounts, type FrsRpc } from "../rpc/node.js";
import type { Token } from "../token/snapshot.js";
import { cashOf } from "./cash.js";
import { creation, currencyOf, moving, type Party } from "./legs.js";
import { LANDING, type Offer } from "./offer.js";
import { type Desk, findDeskAddresses } from "./read.js";

export type { Party };

const at = ({ addresses }: Desk): { programAddress: Address } => ({
  programAddress: addresses.program,
});

async function checkPricer(
  rpc: FrsRpc,
  token: Token,
  { pricer: address, onWarning }: Checking & { pricer?: Address },
): Promise<void> {
  if (address !== undefined)
    await checkAddress(rpc, token.addresses, { address, use: "role", name: "pricer", onWarning });
}

/** Anyone: makes the trade of an `offer`, within its bound. The `deadline` defaults to ten minutes on. */
export function trade(
  rpc: FrsRpc,
  desk: Desk,
  input: Party & { offer: Offer; deadline?: bigint },
): Promise<Instruction[]> {
  const { signer: customer, deadline = desk.token.time + LANDING } = input;
  const { side, tokens, cash, bound } = input.offer;
  const order = { config: desk.state.config, customer, tokens, deadline };
  return side === generated.Side.Buy
    ? moving(rpc, desk, input, [{ out: tokens }, { in: cash }], (it) =>
        generated.getBuyInstruction({ ...it, ...order, maxCash: bound }, at(desk)),
      )
    : moving(rpc, desk, input, [{ in: tokens }, { out: cash }], (it) =>
        generated.getSellInstruction({ ...it, ...order, minCash: bound }, at(desk)),
      );
}

/** Pricer: posts a quote that holds before `expiresAt`. A side that is left out is off. */
export function postQuote(
  desk: Desk,
  input: { signer: TransactionSigner; bid?: bigint; ask?: bigint; expiresAt: bigint },
): Instruction[] {
  const { signer: pricer, bid = 0n, ask = 0n, expiresAt } = input;
  const quote = { ...desk.addresses, pricer, bid, ask, expiresAt };
  return [generated.getPriceInstruction(quote, at(desk))];
}

/**
 * Anyone: opens a desk and its two vaults, and is its owner. The `id` tells apart one owner's desks
 * for the same two mints. It defaults to the token's time, so that a closed desk's address is not used again.
 */
export async function openDesk(
  rpc: FrsRpc,
  token: Token,
  input: Acting &
    Checking & { cash: Address; terms: generated.DeskTerms; id?: bigint; program?: Address },
): Promise<{ address: Address; instructions: Instruction[] }> {
  const { signer: owner, payer = owner, terms, id = token.time } = input;
  const { program = generated.FRS_DESK_PROGRAM_ADDRESS } = input;
  const [{ mint, config }, cashMint] = [token.addresses, asAddress(input.cash, "cash")];
  const cash = cashOf(cashMint, (await fetchAccounts(rpc, [cashMint]))[0]);
  if (!cash) throw new RangeError(`The cash ${cashMint} is not a mint of either token program`);
  await checkPricer(rpc, token, { ...input, pricer: terms.pricer });

  const addresses = await findDeskAddresses({ mint, cashMint, owner: owner.address, id }, program);
  const open = generated.getOpenInstruction(
    { ...addresses, owner, payer, config, mint, cashMint, id, terms },
    { programAddress: program },
  );
  // A gate cannot have admitted the desk yet, so its vaults are thawed when they are first paid into.
  const vaults = [currencyOf(token), cash].map((it) => creation(it, addresses.desk, payer));
  return { address: addresses.desk, instructions: [open, ...(await Promise.all(vaults))] };
}

/** Owner: changes the terms that are given, at once. A new pricer ends the quote, as do bounds that it is outside of. */
export async function setTerms(
  rpc: FrsRpc,
  desk: Desk,
  input: Checking & { signer: TransactionSigner } & Partial<generated.DeskTerms>,
): Promise<Instruction[]> {
  await checkPricer(rpc, desk.token, input);
  const { signer: owner, pricer = null, floor = null, ceiling = null, dailyLimit = null } = input;
  const terms = { pricer, floor, ceiling, dailyLimit };
  return [generated.getSetInstruction({ ...desk.addresses, owner, ...terms }, at(desk))];
}

/** Owner: adds `tokens`, `cash` or both to the stock. */
export function fund(
  rpc: FrsRpc,
  desk: Desk,
  input: Party & { tokens?: bigint; cash?: bigint },
): Promise<Instruction[]> {
  const { signer: owner, tokens = 0n, cash = 0n } = input;
  return moving(rpc, desk, input, [{ in: tokens }, { in: cash }], (it) =>
    generated.getFundInstruction({ ...it, owner, tokens, cash }, at(desk)),
  );
}

/** Owner: takes `tokens`, `cash` or both out. `"all"` is all that the vault holds when it is executed. */
export function withdraw(
  rpc: FrsRpc,
  desk: Desk,
  input: Party & { tokens?: bigint | "all"; cash?: bigint | "all" },
): Promise<Instruction[]> {
  const { signer: owner, tokens = 0n, cash = 0n } = input;
  const asked = {
    tokens: tokens === "all" ? MAX_AMOUNT : tokens,
    cash: cash === "all" ? MAX_AMOUNT : cash,
  };
  return moving(rpc, desk, input, [{ out: tokens }, { out: cash }], (it) =>
    generated.getWithdrawInstruction({ ...it, owner, ...asked }, at(desk)),
  );
}

/** Owner: takes the stock and the rent. A vault that is left is the owner's again if it opens the same `id`. */
export function closeDesk(
  rpc: FrsRpc,
  desk: Desk,
  input: Party & { leaveTokens?: boolean; leaveCash?: boolean },
): Promise<Instruction[]> {
  const { signer: owner, leaveTokens = false, leaveCash = false } = input;
  const flow = (isLeft: boolean): { out: bigint | "all" } => ({ out: isLeft ? 0n : "all" });
  return moving(rpc, desk, input, [flow(leaveTokens), flow(leaveCash)], (it) =>
    generated.getCloseInstruction({ ...it, owner, leaveTokens, leaveCash }, at(desk)),
  );
}
