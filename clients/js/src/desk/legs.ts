/** What the two transfers of an instruction need: token accounts, thaws, and the accounts of hooks. */

import {
  getCreateAssociatedTokenIdempotentInstruction,
  TOKEN_2022_PROGRAM_ADDRESS,
} from "@solana-program/token-2022";
import type { Address, Instruction, TransactionSigner } from "@solana/kit";

import type { FundInput } from "../generated/desk/index.js";
import { thaw } from "../instructions/acl.js";
import type { Acting } from "../instructions/building.js";
import { withHook } from "../instructions/transfers.js";
import { fetchAccounts, type FrsRpc } from "../rpc/node.js";
import type { MintInfo } from "../token/mint.js";
import type { Token } from "../token/snapshot.js";
import { type Cash, formatCash } from "./cash.js";
import { accountFor, type Desk, stockOf } from "./read.js";

/** Who deals with a desk. Its accounts default to its associated ones. */
export interface Party extends Acting {
  tokenAccount?: Address;
  cashAccount?: Address;
}

/** The token or the cash. */
type Currency = Omit<Cash, "info"> & { info: MintInfo | null };

/** An amount that goes into its vault or out of it. */
type Flow = { in: bigint } | { out: bigint | "all" };

export function currencyOf({ addresses: { mint }, mint: info }: Token): Currency {
  return { mint, program: TOKEN_2022_PROGRAM_ADDRESS, decimals: 9, info };
}

/** Creates the associated token account of `owner`, unless it exists. */
export async function creation(
  currency: Currency,
  owner: Address,
  payer: TransactionSigner,
): Promise<Instruction> {
  const { mint, program: tokenProgram } = currency;
  const ata = await accountFor(currency, owner);
  return getCreateAssociatedTokenIdempotentInstruction({ payer, ata, owner, mint, tokenProgram });
}

/** The instruction that `build` makes, with all that its flows of `tokens` and `cash` need. */
export async function moving(
  rpc: FrsRpc,
  desk: Desk,
  party: Party,
  [tokens, cash]: [Flow, Flow],
  build: (accounts: Omit<FundInput, "owner" | "tokens" | "cash">) => Instruction,
): Promise<Instruction[]> {
  const [{ addresses, state }, token] = [desk, currencyOf(desk.token)];
  const {
    signer,
    payer = signer,
    tokenAccount = await accountFor(token, signer.address),
    cashAccount = await accountFor(desk.cash, signer.address),
  } = party;
  const legs = [
    { currency: token, vault: state.tokenVault, own: tokenAccount, flow: tokens },
    { currency: desk.cash, vault: state.cashVault, own: cashAccount, flow: cash },
  ];
  let call = build({ ...state, ...addresses, tokenAccount, cashAccount });
  const setup: Instruction[] = [];
  for (const { currency, vault, own, flow } of legs) {
    const { asked, source, owner, destination, recipient } =
      "in" in flow
        ? {
            asked: flow.in,
            source: own,
            owner: signer.address,
            destination: vault,
            recipient: addresses.desk,
          }
        : {
            asked: flow.out,
            source: vault,
            owner: addresses.desk,
            destination: own,
            recipient: signer.address,
          };
    if (asked === 0n) continue;
    const [from, to] = (await fetchAccounts(rpc, [source, destination])).map(stockOf);
    const held = from?.amount ?? 0n;
    const amount = asked === "all" ? held : asked;
    if (held < amount) {
      const [needed, has] = [amount, held].map((it) => formatCash(it, currency));
      throw new RangeError(
        `It takes ${needed} of ${currency.mint}, and the account ${source} holds ${has}`,
      );
    }
    if (!to && destination === (await accountFor(currency, recipient)))
      setup.push(await creation(currency, recipient, payer));
    if (!currency.info) continue;
    const minted = { addresses: currency, mint: currency.info };
    setup.push(...(await thaw(rpc, minted, { account: destination, owner: recipient, payer })));
    call = await withHook(rpc, minted, call, { source, destination, owner, amount });
  }
  return [...setup, call];
}
