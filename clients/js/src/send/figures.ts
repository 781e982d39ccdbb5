/** The figures behind a refusal, read from the accounts of the instruction that was refused. */

import { TOKEN_2022_ERROR__INSUFFICIENT_FUNDS } from "@solana-program/token-2022";
import type { Instruction } from "@solana/kit";

import { formatRate } from "../amounts.js";
import { unitOf } from "../denomination.js";
import { backing } from "../figures.js";
import * as frs from "../generated/index.js";
import { HOUR } from "../math.js";
import { somebody } from "../mint.js";
import { fetchAccounts } from "../node.js";
import { fetchToken, type FrsRpc, type Token } from "../read.js";
import { holdingAt } from "../transfers.js";
import { moment, plain, untrusted } from "./text.js";

const ROLES = new Map<number, "admin" | "issuer" | "attestor" | "guardian">([
  [frs.FRS_ERROR__NOT_ADMIN, "admin"],
  [frs.FRS_ERROR__NOT_ISSUER, "issuer"],
  [frs.FRS_ERROR__NOT_ATTESTOR, "attestor"],
  [frs.FRS_ERROR__NOT_GUARDIAN, "guardian"],
]);

const less = (from: bigint, taken: bigint): bigint => (from > taken ? from - taken : 0n);

const quantity = ({ config }: Token, asset: bigint): string =>
  `${plain(asset)} ${untrusted(unitOf(config))}`;

function cap(token: Token, asset: bigint): string {
  const { issueCap, issued, issuedHour } = token.config;
  // An hour's issues count until that hour has left the window.
  const counted = issued
    .map((amount, age) => ({ amount, until: (issuedHour + BigInt(issued.length - age)) * HOUR }))
    .reverse();
  const roomAt = (when: bigint): bigint =>
    counted.reduce((room, it) => (it.until > when ? less(room, it.amount) : room), issueCap.value);
  const ready = counted.find(({ until }) => until > token.time && roomAt(until) >= asset);
  const when = ready
    ? `There is room for ${quantity(token, asset)} from ${moment(ready.until)}.`
    : `${quantity(token, asset)} is more than the whole cap.`;
  return `The cap is ${quantity(token, issueCap.value)}, and ${quantity(token, roomAt(token.time))} of it is free. ${when}`;
}

/** For an instruction to the FRS program that it refused with `code`. Empty if there are none. */
export async function frsFigures(rpc: FrsRpc, refused: Instruction, code: number): Promise<string> {
  const { programAddress, accounts: metas = [], data = new Uint8Array() } = refused;
  const parsed = frs.parseFrsInstruction({ programAddress, accounts: metas, data });
  if (code === frs.FRS_ERROR__INSUFFICIENT_TOKENS && "source" in parsed.accounts)
    return `It holds ${plain((await holdingAt(rpc, parsed.accounts.source.address)).amount)}.`;

  const [account] = await fetchAccounts(rpc, [parsed.accounts.config.address]);
  if (account?.owner !== programAddress) return "";
  const { mint } = frs.getConfigDecoder().decode(account.data);
  const token = await fetchToken(rpc, mint, programAddress);
  const [{ config }, proof, role] = [token, backing(token), ROLES.get(code)];
  if (role) return `The ${role} is ${somebody(config[role].key) ?? "nobody"}.`;
  if (code === frs.FRS_ERROR__ISSUE_CAP_EXCEEDED && "asset" in parsed.data)
    return cap(token, parsed.data.asset);
  if (code === frs.FRS_ERROR__NOT_COVERED && proof)
    return `${quantity(token, proof.amount)} is attested, and ${quantity(token, less(proof.cover, config.reserve + config.surplus))} of it is free to issue.`;
  if (code === frs.FRS_ERROR__STALE_ATTESTATION && proof)
    return `The count is from ${moment(proof.countedAt)}, and allowed issuing until ${moment(proof.countedAt + config.attestationMaxAge.value)}.`;
  if (code === frs.FRS_ERROR__RATE_ABOVE_CAP) return `The cap is ${formatRate(config.rateCap)}.`;
  return "";
}

/** The same for Token-2022, whose transfers and burns name their source first. */
export async function tokenFigures(
  rpc: FrsRpc,
  { accounts: [source] = [] }: Instruction,
  code: number,
): Promise<string> {
  if (code !== TOKEN_2022_ERROR__INSUFFICIENT_FUNDS || !source) return "";
  const { amount } = await holdingAt(rpc, source.address);
  // The mint may be any, so its decimals are not assumed.
  return `The account ${source.address} holds ${amount} base units.`;
}
