/** The token in which a desk's prices are paid. */

import { getMintDecoder } from "@solana-program/token-2022";
import type { Address } from "@solana/kit";

import { formatAmount, parseAmount } from "../amounts.js";
import { inTokenProgram, TOKEN_PROGRAMS } from "../rpc/identify.js";
import type { Account } from "../rpc/node.js";
import { decodeMintInfo, extensionOf, type MintInfo } from "../token/mint.js";

/** A mint of either token program. Go by its address: any mint can call itself a dollar. */
export interface Cash {
  mint: Address;
  program: Address;
  /** At most 9. */
  decimals: number;
  /** Null if the mint has been closed, or this release cannot read it. */
  info: (MintInfo & { hasFee: boolean; isScaled: boolean }) | null;
}

/** Null unless `account` is a mint that can be read. */
export function cashOf(mint: Address, account: Account | null | undefined): Cash | null {
  if (!account || !TOKEN_PROGRAMS.includes(account.owner)) return null;
  if (inTokenProgram(account.data)?.kind !== "mint") return null;
  try {
    const state = getMintDecoder().decode(account.data);
    const fees = extensionOf(state, "TransferFeeConfig");
    const hasFee = [fees?.olderTransferFee, fees?.newerTransferFee].some(
      (fee) => fee && fee.transferFeeBasisPoints > 0 && fee.maximumFee > 0n,
    );
    const isScaled = Boolean(
      extensionOf(state, "InterestBearingConfig") ?? extensionOf(state, "ScaledUiAmountConfig"),
    );
    const info = { ...decodeMintInfo(account.data), hasFee, isScaled };
    return { mint, program: account.owner, decimals: state.decimals, info };
  } catch {
    // Anyone can create a mint, and one must not hide the other desks.
    return null;
  }
}

/** Billionths of a whole in the cash's smallest unit. */
export const stepOf = ({ decimals }: Pick<Cash, "decimals">): bigint => 10n ** BigInt(9 - decimals);

/** Reads `1250.5` as `parseAmount` does, into the cash's smallest unit. */
export function parseCash(text: string, cash: Pick<Cash, "decimals">): bigint {
  const units = parseAmount(text);
  if (units % stepOf(cash) !== 0n) throw new RangeError(`The cash has ${cash.decimals} decimals`);
  return units / stepOf(cash);
}

/** With all of the cash's decimals, such as `1250.500000`. */
export function formatCash(amount: bigint, cash: Pick<Cash, "decimals">): string {
  const text = formatAmount(amount * stepOf(cash));
  return text.slice(0, text.length - 9 + cash.decimals).replace(/\.$/, "");
}
