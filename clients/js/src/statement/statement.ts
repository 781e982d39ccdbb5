/** A holder's balances and movements over a period, and the carry that it bore. */

import type { Address, Signature } from "@solana/kit";

import { formatAmount } from "../amounts.js";
import { epochsOf, qOnEpochs } from "../history/epochs.js";
import type { History } from "../history/past.js";
import { DAY, ONE, tokensToAsset } from "../math.js";
import type { FrsRpc } from "../rpc/node.js";
import type { Token } from "../token/snapshot.js";
import { moment, untrusted } from "../token/text.js";
import { findMovements } from "./movements.js";

/** In `tokens` and in `asset`, the lines above the closing one add up to it. */
export interface StatementLine {
  time: bigint;
  /**
   * First `opening`, and last `carry` and `closing`. Between them `issued`, `redeemed`,
   * `carry collected`, `to escrow`, `from escrow`, `in` or `out`. A fulfilled request is `from escrow`,
   * and then `redeemed`.
   */
  entry: string;
  tokens: bigint;
  asset: bigint;
  q: bigint | null;
  signature: Signature | null;
  /** Of the order behind an issue or a redemption. Untrusted text. */
  reference?: string | null;
  /** Of an `in` or an `out`: the wallet at the other end, if the transaction shows just one. */
  counterparty?: Address | null;
}

/** A holder's balances and movements over a period, and the carry that it bore. */
export interface Statement {
  /** The token accounts that it covers. */
  accounts: Address[];
  lines: StatementLine[];
}

/**
 * What `frs statement` gives, for a wallet or one token account: `from` a time or from its first
 * day, `until` a time or until `token.time`. The `history` must be complete, for q comes from it.
 */
export async function fetchStatement(
  rpc: FrsRpc,
  token: Token,
  history: History,
  input: { owner: Address; from?: bigint; until?: bigint; rateLimit?: number },
): Promise<Statement> {
  const end = input.until !== undefined && input.until < token.time ? input.until : token.time;
  if (input.from !== undefined && input.from > end)
    throw new RangeError("The period starts after it ends, or after the chain's time");
  if (!history.complete)
    throw new Error("A statement needs all of the token's events, and some are missing");
  const { accounts, movements } = await findMovements(rpc, token, history, input);

  const { createdAt } = token.config;
  // An adopted mint's movements can be older than its token.
  const first = [movements[0]?.time ?? end, end, createdAt].reduce((a, b) => (a < b ? a : b));
  const from = input.from ?? first - (first % DAY);
  const epochs = epochsOf(token, history);
  const position = (entry: string, time: bigint, tokens: bigint): StatementLine => {
    const q = time < createdAt ? ONE : qOnEpochs(token, epochs, time);
    return {
      time,
      entry,
      tokens,
      asset: tokensToAsset(tokens, q),
      q,
      signature: null,
      reference: null,
      counterparty: null,
    };
  };

  // At the close of the second before the period, so that statements join up.
  let held = movements.filter(({ time }) => time < from).at(-1)?.balance ?? 0n;
  const lines = [position("opening", from > 0n ? from - 1n : 0n, held)];
  for (const { time, kind, balance, ...details } of movements) {
    if (time < from || time > end) continue;
    const [before, after] = [position(kind, time, held), position(kind, time, balance)];
    const [tokens, asset] = [balance - held, after.asset - before.asset];
    lines.push({ ...after, tokens, asset, ...details });
    held = balance;
  }
  // Between movements only q changes, and what the tokens lose by that is the carry.
  const closing = position("closing", end, held);
  const carry = lines.reduce((rest, { asset }) => rest - asset, closing.asset);
  lines.push({ ...closing, entry: "carry", tokens: 0n, asset: carry, q: null }, closing);
  return { accounts, lines };
}

/** A stranger's text, as a cell that no spreadsheet takes for a formula or a number, or splits. */
function textCell(text: string): string {
  const safe = untrusted(text)
    .replaceAll(";", "\\u{3b}")
    .replace(/^(?=\P{L})/u, "'");
  return /[",]/.test(safe) ? `"${safe.replaceAll('"', '""')}"` : safe;
}

/** As `frs statement --output csv` prints it. */
export function statementCsv({ lines }: Statement): string {
  const rows = lines.map(
    ({ time, entry, tokens, asset, q, signature, reference, counterparty }) => [
      moment(time),
      entry,
      formatAmount(tokens),
      formatAmount(asset),
      q === null ? "" : formatAmount(q),
      signature ?? "",
      textCell(reference ?? ""),
      counterparty ?? "",
    ],
  );
  return [
    "time,entry,tokens,asset,q,signature,reference,counterparty",
    ...rows.map((row) => row.join(",")),
    "",
  ].join("\n");
}
