/** Values as a refusal words them. */

import { formatAmount } from "../amounts.js";

const MAX_QUOTED = 200;

/** An amount with 9 decimals, such as lamports in SOL: exact, without the zeros at its end. */
export const plain = (units: bigint): string => formatAmount(units).replace(/\.?0+$/, "");

export const moment = (time: bigint): string =>
  new Date(Number(time) * 1000).toISOString().replace(".000Z", "Z");

/** A stranger's text, without the controls that could hide or reorder what is near it. */
export const untrusted = (text: string): string =>
  text.slice(0, MAX_QUOTED).replace(/[\p{C}\p{Zl}\p{Zp}]/gu, "�");
